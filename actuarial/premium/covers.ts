import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import { remembered } from '../remembered.ts';
import { startOfDayNumber } from '../time/instant.ts';

/**
 * The distinct sets of dates in a ledger, as instants. Records with the same dates are written
 * and earned alike, so their amounts are summed first, and only the sums are spread over time.
 */
export interface Covers {
  readonly length: number;
  readonly effective: Float64Array;
  /** When the cover starts: the effective date, or the day of a mid-term change. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly booked: Float64Array;
}

interface LedgerCovers extends Covers {
  /** Each record's position among the covers. */
  readonly coverOf: Int32Array;
}

const EMPTY_SLOT = -1;

export const ledgerCovers = remembered(({ length, columns }: PolicyLedger): LedgerCovers => {
  const { effectiveDate, transactionDate, expirationDate, bookedDate } = columns;
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * length + 2))).fill(EMPTY_SLOT);
  const mask = slots.length - 1;

  function hash(row: number): number {
    const term = mixIn(mixIn(0, effectiveDate[row]!), expirationDate[row]!);
    return mixIn(mixIn(term, transactionDate[row]!), bookedDate[row]!);
  }

  function sameDates(a: number, b: number): boolean {
    return (
      effectiveDate[a] === effectiveDate[b] &&
      transactionDate[a] === transactionDate[b] &&
      expirationDate[a] === expirationDate[b] &&
      bookedDate[a] === bookedDate[b]
    );
  }

  const coverOf = new Int32Array(length);
  const firstRows: number[] = [];
  for (let row = 0; row < length; row++) {
    let slot = hash(row) & mask;
    while (slots[slot] !== EMPTY_SLOT && !sameDates(firstRows[slots[slot]!]!, row))
      slot = (slot + 1) & mask;
    if (slots[slot] === EMPTY_SLOT) slots[slot] = firstRows.push(row) - 1;
    coverOf[row] = slots[slot]!;
  }

  const instants = (days: Int32Array): Float64Array =>
    new Float64Array(firstRows).map((row) => startOfDayNumber(days[row]!));
  return {
    length: firstRows.length,
    effective: instants(effectiveDate),
    start: instants(transactionDate),
    end: instants(expirationDate),
    booked: instants(bookedDate),
    coverOf,
  };
});

function mixIn(hash: number, day: number): number {
  const mixed = Math.imul(hash ^ day, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** An amount for each record, summed to one for each cover. */
export function addByCover(policies: PolicyLedger, amounts: Float64Array): Float64Array {
  const { length, coverOf } = ledgerCovers(policies);
  const sums = new Float64Array(length);
  for (let row = 0; row < amounts.length; row++) sums[coverOf[row]!]! += amounts[row]!;
  return sums;
}
