import { z } from 'zod';
import { claimProblems } from '../../actuarial/losses/claims/problems.ts';
import type {
  ClaimProblem,
  ClaimProblemKind,
  ClaimProblems,
} from '../../actuarial/losses/claims/problems.ts';
import { parse } from '../../actuarial/parse.ts';
import { PAGE_ARGUMENTS } from '../arguments.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';

const pageShape = z.object({ offset: z.int().min(0), limit: z.int().min(0).max(1000) });

const KindEnum = describedEnum<ClaimProblemKind>(
  'ClaimProblemKind',
  'What is amiss with a claim.',
  {
    NO_POLICY_ID: 'None of its records names a policy.',
    UNKNOWN_POLICY: 'The policy ledger has no policy of that id.',
    OUTSIDE_TERM: 'No term of its policy covers the date of loss.',
    DATES_DISAGREE: 'Its records disagree on the loss or report date. The earliest record is used.',
  },
);

const ClaimProblemRef = builder.objectRef<ClaimProblem>('ClaimProblem').implement({
  description: 'A claim that matches no policy, or whose records disagree.',
  fields: (t) => ({
    kind: t.expose('kind', { type: KindEnum, description: 'What is amiss.' }),
    claimId: t.exposeString('claimId', { description: 'The claim number.' }),
    policyId: t.exposeString('policyId', { nullable: true, description: 'The policy it names.' }),
    lossDate: t.expose('lossDate', { type: 'Date', description: 'In its earliest record.' }),
    reportDate: t.expose('reportDate', { type: 'Date', description: 'In its earliest record.' }),
    reported: t.exposeFloat('reported', {
      description: 'Paid plus case reserve, at its last record.',
    }),
  }),
});

const ClaimProblemsRef = builder.objectRef<ClaimProblems>('ClaimProblems').implement({
  description: 'The claims that need a second look.',
  fields: (t) => ({
    unmatchedCount: t.exposeInt('unmatchedCount', {
      description:
        'Claims that match no policy. Triangles by policy period leave them out; those by accident ' +
        'or report period hold them. 0 in a book with no policy ledger.',
    }),
    disagreeingCount: t.exposeInt('disagreeingCount', {
      description: 'Claims whose records disagree on the loss date or the report date.',
    }),
    claims: t.expose('claims', {
      type: [ClaimProblemRef],
      description: 'One page of them: the unmatched first, each kind in ledger order.',
    }),
  }),
});

builder.objectField(BookRef, 'claimProblems', (t) =>
  t.field({
    type: ClaimProblemsRef,
    nullable: true,
    description: 'Claims that match no policy, or whose records disagree on their dates.',
    args: PAGE_ARGUMENTS,
    resolve: async (view, args) => claimProblems(await view.data(), parse(pageShape, args)),
  }),
);
