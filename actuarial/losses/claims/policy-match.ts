import type { ClaimLedger } from '../../ledger/claim-ledger.ts';
import { takeIds, type IdColumn } from '../../ledger/id-column.ts';
import { indexIds, NO_ROW } from '../../ledger/id-index.ts';
import { rowsWhere } from '../../ledger/ledger.ts';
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
    const policyRows = coveringRows(lossesOf(claims), policies);
    const unmatched = rowsWhere(policyRows, (claim) => policyRows[claim] === NO_ROW);
    return { policyRows, unmatched, notes: unmatchedNotes(claims, unmatched) };
  },
);

/** One for each claim. */
interface Losses {
  readonly policyIds: IdColumn;
  readonly dates: Int32Array;
}

function lossesOf(claims: ClaimLedger): Losses {
  const histories = claimHistories(claims);
  const { lossDate, policyId } = claims.columns;
  const [namingRows, dates] = [new Int32Array(histories.count), new Int32Array(histories.count)];
  for (let claim = 0; claim < histories.count; claim++) {
    const first = firstRowOf(histories, claim);
    const named = rowNamingPolicy(histories, policyId, claim);
    // With none, its id is the empty one, which no policy has.
    namingRows[claim] = named === NO_ROW ? first : named;
    dates[claim] = lossDate[first]!;
  }
  return { policyIds: takeIds(policyId, namingRows), dates };
}

/** Claims are far fewer than policies, so it is they that are indexed, and each policy that looks. */
function coveringRows({ policyIds, dates }: Losses, policies: PolicyLedger): Int32Array {
  const { policyId, effectiveDate, expirationDate } = policies.columns;
  const { next, finderFor } = indexIds(policyIds);
  const firstClaimOf = finderFor(policyId);
  const rows = new Int32Array(dates.length).fill(NO_ROW);

  for (let row = 0; row < effectiveDate.length; row++)
    for (let claim = firstClaimOf(row); claim !== NO_ROW; claim = next[claim]!) {
      const loss = dates[claim]!;
      const best = rows[claim]!;
      const covers = effectiveDate[row]! <= loss && loss < expirationDate[row]!;
      if (covers && (best === NO_ROW || precedence(policies, row, best, loss) >= 0))
        rows[claim] = row;
    }
  return rows;
}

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
