import { distinctRows } from '../ledger/distinct-rows.ts';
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

export const ledgerCovers = remembered(({ length, columns }: PolicyLedger): LedgerCovers => {
  const { effectiveDate, transactionDate, expirationDate, bookedDate } = columns;
  const dates = [effectiveDate, transactionDate, expirationDate, bookedDate];
  const { groupOf: coverOf, firstRows } = distinctRows(length, dates);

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

/** An amount for each record, summed to one for each cover. */
export function addByCover(policies: PolicyLedger, amounts: Float64Array): Float64Array {
  const { length, coverOf } = ledgerCovers(policies);
  const sums = new Float64Array(length);
  for (let row = 0; row < amounts.length; row++) sums[coverOf[row]!]! += amounts[row]!;
  return sums;
}
