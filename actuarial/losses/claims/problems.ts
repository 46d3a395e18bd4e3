import type { Book } from '../../book/book.ts';
import { claimRecordAt, type ClaimLedger, type ClaimRecord } from '../../ledger/claim-ledger.ts';
import { idAt } from '../../ledger/id-column.ts';
import { indexIds, NO_ROW } from '../../ledger/id-index.ts';
import type { PolicyLedger } from '../../ledger/policy-ledger.ts';
import { claimHistories, firstRowOf } from './histories.ts';
import { matchPolicies, rowNamingPolicy } from './policy-match.ts';

export type ClaimProblemKind =
  'NO_POLICY_ID' | 'UNKNOWN_POLICY' | 'OUTSIDE_TERM' | 'DATES_DISAGREE';

export interface ClaimProblem extends Pick<
  ClaimRecord,
  'claimId' | 'policyId' | 'lossDate' | 'reportDate'
> {
  readonly kind: ClaimProblemKind;
  /** Paid plus the case reserve, after the claim's last record. */
  readonly reported: number;
}

export interface ClaimProblems {
  readonly unmatchedCount: number;
  readonly disagreeingCount: number;
  /** The page asked for: unmatched claims first, each kind in ledger order. */
  readonly claims: readonly ClaimProblem[];
}

/** A book with no policy ledger has nothing to match, so none of its claims counts as unmatched. */
export function claimProblems(
  { claims, policies }: Pick<Book, 'claims' | 'policies'>,
  { offset, limit }: { offset: number; limit: number },
): ClaimProblems {
  const unmatched =
    policies.length > 0 ? matchPolicies(claims, policies).unmatched : new Int32Array();
  const { disagreeing } = claimHistories(claims);
  const [from, to] = [offset, offset + limit].map((at) => Math.max(0, at - unmatched.length));

  return {
    unmatchedCount: unmatched.length,
    disagreeingCount: disagreeing.length,
    claims: [
      ...Array.from(unmatched.subarray(offset, offset + limit), (claim) =>
        problemOf(claims, claim, whyUnmatched(claims, policies, claim)),
      ),
      ...Array.from(disagreeing.subarray(from, to), (claim) =>
        problemOf(claims, claim, 'DATES_DISAGREE'),
      ),
    ],
  };
}

function whyUnmatched(
  claims: ClaimLedger,
  policies: PolicyLedger,
  claim: number,
): ClaimProblemKind {
  const named = rowNamingPolicy(claimHistories(claims), claims.columns.policyId, claim);
  if (named === NO_ROW) return 'NO_POLICY_ID';
  const found = indexIds(policies.columns.policyId).finderFor(claims.columns.policyId)(named);
  return found === NO_ROW ? 'UNKNOWN_POLICY' : 'OUTSIDE_TERM';
}

function problemOf(claims: ClaimLedger, claim: number, kind: ClaimProblemKind): ClaimProblem {
  const histories = claimHistories(claims);
  const { claimId, lossDate, reportDate } = claimRecordAt(claims, firstRowOf(histories, claim));
  const named = rowNamingPolicy(histories, claims.columns.policyId, claim);
  const policyId = named === NO_ROW ? undefined : idAt(claims.columns.policyId, named);

  const { paid, caseReserve } = claims.columns;
  const rows = histories.rows.subarray(histories.starts[claim], histories.starts[claim + 1]);
  const reported = rows.reduce((total, row) => total + paid[row]!, caseReserve[rows.at(-1)!]!);
  return { claimId, policyId, lossDate, reportDate, kind, reported };
}
