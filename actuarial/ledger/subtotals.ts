import { distinctRows, sumByGroup, type DistinctRows } from './distinct-rows.ts';
import { takeNumbers, type Ledger } from './ledger.ts';
import { NO_POLICIES, type PolicyLedger } from './policy-ledger.ts';

/**
 * Policy records, or sums of those that share all four dates. Either gives the same written and
 * earned figures, and a million records have only some tens of thousands of such sums.
 */
export type Subtotals = Ledger<Omit<PolicyLedger['columns'], 'policyId'>>;

/** A ledger whose subtotals may be had without reading its records. */
export type Subtotalled = PolicyLedger & { readonly subtotals?: () => Subtotals | undefined };

/** Not enumerable, so that a ledger made from some of the records never takes the sums of all. */
export function withSubtotals(
  policies: PolicyLedger,
  subtotals: Subtotalled['subtotals'],
): Subtotalled {
  return Object.defineProperty(policies, 'subtotals', { value: subtotals });
}

export function groupByDates({ length, columns }: Subtotals): DistinctRows {
  const { effectiveDate, transactionDate, expirationDate, bookedDate } = columns;
  return distinctRows(length, [effectiveDate, transactionDate, expirationDate, bookedDate]);
}

/** One for each set of dates, in order of appearance. */
export function subtotalsOf(records: Subtotals, groups = groupByDates(records)): Subtotals {
  const { columns } = records;
  const firstRows = new Int32Array(groups.firstRows);
  return {
    length: firstRows.length,
    columns: {
      effectiveDate: takeNumbers(columns.effectiveDate, firstRows),
      expirationDate: takeNumbers(columns.expirationDate, firstRows),
      transactionDate: takeNumbers(columns.transactionDate, firstRows),
      bookedDate: takeNumbers(columns.bookedDate, firstRows),
      exposure: sumByGroup(groups, columns.exposure),
      premium: sumByGroup(groups, columns.premium),
    },
    variables: [],
  };
}

export const NO_SUBTOTALS = subtotalsOf(NO_POLICIES);
