import { indexIds, NO_ROW } from '../ledger/id-index.ts';
import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import { remembered } from '../remembered.ts';

/** A ledger's records by policy term: those with one policy id and one effective date. */
interface PolicyTerms {
  readonly count: number;
  /** Rows of the ledger, term after term. Within a term: by the start of cover, then by booking. */
  readonly rows: Int32Array;
  /** Term t is `rows[starts[t]]` up to `rows[starts[t + 1]]`. */
  readonly starts: Int32Array;
}

export const policyTerms = remembered(({ length, columns }: PolicyLedger): PolicyTerms => {
  const { effectiveDate, transactionDate, bookedDate, expirationDate, exposure } = columns;
  const index = indexIds(columns.policyId);
  const [first, next] = [index.first(), index.next];
  const inOrder = (a: number, b: number): number =>
    effectiveDate[a]! - effectiveDate[b]! ||
    transactionDate[a]! - transactionDate[b]! ||
    bookedDate[a]! - bookedDate[b]! ||
    expirationDate[a]! - expirationDate[b]! ||
    exposure[b]! - exposure[a]!;

  const rows = new Int32Array(length);
  const starts = new Int32Array(length + 1);
  let [filled, count] = [0, 0];
  for (let head = 0; head < length; head++) {
    if (first[head] !== head) continue;
    const from = filled;
    let sorted = true;
    for (let row = head; row !== NO_ROW; row = next[row]!) {
      sorted &&= filled === from || inOrder(rows[filled - 1]!, row) <= 0;
      rows[filled++] = row;
    }
    if (!sorted) rows.subarray(from, filled).sort(inOrder);

    for (let at = from; at < filled; at++)
      if (at === from || effectiveDate[rows[at]!] !== effectiveDate[rows[at - 1]!])
        starts[count++] = at;
  }
  starts[count] = length;
  return { count, rows, starts: starts.slice(0, count + 1) };
});

/** 1 for the first record of each term, and 0 for the others. */
export const firstRecords = remembered((policies: PolicyLedger): Float64Array => {
  const { count, rows, starts } = policyTerms(policies);
  const flags = new Float64Array(policies.length);
  for (let term = 0; term < count; term++) flags[rows[starts[term]!]!] = 1;
  return flags;
});
