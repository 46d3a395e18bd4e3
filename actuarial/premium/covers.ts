import { sumByGroup } from '../ledger/distinct-rows.ts';
import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import { groupByDates, subtotalsOf, type Subtotalled } from '../ledger/subtotals.ts';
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

const dateGroups = remembered(groupByDates);

/** The dates and amounts of each cover. Subtotals bring the covers up in the order that records do. */
export const coverTotals = remembered((policies: Subtotalled) => {
  const stored = policies.subtotals?.();
  return stored ? subtotalsOf(stored) : subtotalsOf(policies, dateGroups(policies));
});

export const ledgerCovers = remembered((policies: PolicyLedger): Covers => {
  const { length, columns } = coverTotals(policies);
  const instants = (days: Int32Array): Float64Array => new Float64Array(days).map(startOfDayNumber);
  return {
    length,
    effective: instants(columns.effectiveDate),
    start: instants(columns.transactionDate),
    end: instants(columns.expirationDate),
    booked: instants(columns.bookedDate),
  };
});

/** Each record's position among the covers. */
export function coverOfRecords(policies: PolicyLedger): Int32Array {
  return dateGroups(policies).groupOf;
}

/** An amount for each record, summed to one for each cover. */
export function addByCover(policies: PolicyLedger, amounts: Float64Array): Float64Array {
  return sumByGroup(dateGroups(policies), amounts);
}
