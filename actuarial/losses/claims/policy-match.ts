import type { ClaimLedger } from '../../ledger/claim-ledger.ts';
import type { IdColumn } from '../../ledger/id-column.ts';
import { indexIds, NO_ROW } from '../../ledger/id-index.ts';
import type { PolicyLedger } from '../../ledger/policy-ledger.ts';
import { note, type Note } from '../../note.ts';
import { remembered } from '../../remembered.ts';
import type { DayNumber } from '../../time/civil-date.ts';
import { claimHistories, firstRowOf, namedClaims, type ClaimHistories } from './histories.ts';

/** Claims are numbered as in `claimHistories`. */
export interface PolicyMatch {
  /** For each claim, the policy record in force at its loss, or NO_ROW. */
  readonly policyRows: Int32Array;
  readonly unmatched: Int32Array;
  readonly notes: readonly Note[];
}

/** Finds, among the terms of each claim's policy, the one that covers its loss date. */
export const matchPolicies = remembered(
  (claims: ClaimLedger, policies: PolicyLedger): PolicyMatch => {
    const histories = claimHistories(claims);
    const policyRows = new Int32Array(histories.count);
    const unmatched: number[] = [];
    const { find, next } = indexIds(policies.columns.policyId);
    const { effectiveDate, expirationDate } = policies.columns;
    const { lossDate, policyId } = claims.columns;

    for (let claim = 0; claim < histories.count; claim++) {
      const loss = lossDate[firstRowOf(histories, claim)]!;
      const named = rowNamingPolicy(histories, policyId, claim);
      let best = NO_ROW;
      let row = named === NO_ROW ? NO_ROW : find(policyId, named);
      for (; row !== NO_ROW; row = next[row]!) {
        const covers = effectiveDate[row]! <= loss && loss < expirationDate[row]!;
        if (covers && (best === NO_ROW || precedence(policies, row, best, loss) >= 0)) best = row;
      }
      policyRows[claim] = best;
      if (best === NO_ROW) unmatched.push(claim);
    }

    const match = { policyRows, unmatched: Int32Array.from(unmatched) };
    return { ...match, notes: unmatchedNotes(claims, match.unmatched) };
  },
);

/** The first of a claim's records that has a policy id, or NO_ROW. */
export function rowNamingPolicy(
  { rows, starts }: ClaimHistories,
  { offsets }: IdColumn,
  claim: number,
): number {
  for (let at = starts[claim]!; at < starts[claim + 1]!; at++)
    if (offsets[rows[at]! + 1]! > offsets[rows[at]!]!) return rows[at]!;
  return NO_ROW;
}

/**
 * Above 0 if record `a` describes the risk on a day better than `b`: its cover has started, it
 * adds exposure (a reversal or a premium audit does not), and it is the later change.
 */
function precedence({ columns }: PolicyLedger, a: number, b: number, day: DayNumber): number {
  const { transactionDate, bookedDate, exposure, premium } = columns;
  return (
    Number(transactionDate[a]! <= day) - Number(transactionDate[b]! <= day) ||
    Math.sign(exposure[a]!) - Math.sign(exposure[b]!) ||
    transactionDate[a]! - transactionDate[b]! ||
    bookedDate[a]! - bookedDate[b]! ||
    Math.sign(premium[a]!) - Math.sign(premium[b]!)
  );
}

function unmatchedNotes(claims: ClaimLedger, unmatched: Int32Array): Note[] {
  if (unmatched.length === 0) return [];
  return [
    note(
      'UNMATCHED_CLAIMS',
      `No policy in the ledger covers the loss date of ${namedClaims(claims, unmatched)}.`,
    ),
  ];
}
