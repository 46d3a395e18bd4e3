import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../graphql.ts';
import { counted, DATE, MONEY } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { Pager } from '../../kit/layout/pager.tsx';
import { useBook } from '../../live/workbench.ts';

const CLAIM_PROBLEMS = graphql(`
  subscription ClaimProblems($id: ID!, $offset: Int!, $limit: Int!) {
    bookChanged(id: $id) {
      revision
      claimProblems(offset: $offset, limit: $limit) {
        unmatchedCount
        disagreeingCount
        claims {
          claimId
          policyId
          kind
          lossDate
          reportDate
          reported
        }
      }
    }
  }
`);

type Row = NonNullable<
  ResultOf<typeof CLAIM_PROBLEMS>['bookChanged']['claimProblems']
>['claims'][number];

const LIMIT = 100;

const PROBLEMS: Record<Schema<'ClaimProblemKind'>, string> = {
  NO_POLICY_ID: 'It names no policy',
  UNKNOWN_POLICY: 'Its policy is not in the ledger',
  OUTSIDE_TERM: 'No term of its policy covers the loss',
  DATES_DISAGREE: 'Its records disagree on their dates; the earliest is used',
};

const COLUMNS: Column<Row>[] = [
  { header: 'Claim', cell: ({ claimId }) => claimId },
  { header: 'Policy', cell: ({ policyId }) => policyId },
  { header: 'Loss', format: DATE, cell: ({ lossDate }) => lossDate },
  { header: 'Reported', format: DATE, cell: ({ reportDate }) => reportDate },
  { header: 'Paid and reserved', format: MONEY, cell: ({ reported }) => reported },
  { header: 'What is amiss', cell: ({ kind }) => PROBLEMS[kind] },
];

/** Shown only where some claim needs a second look. */
export function ClaimProblems(): ReactNode {
  const [offset, setOffset] = useState(0);
  const problems = useBook(CLAIM_PROBLEMS, { offset, limit: LIMIT }).data?.claimProblems;
  if (!problems) return null;

  const { unmatchedCount, disagreeingCount, claims } = problems;
  const total = unmatchedCount + disagreeingCount;
  if (total === 0) return null;

  return (
    <Panel>
      <Grid
        title="Claims to check"
        units={`${counted(unmatchedCount, 'claim')} with no policy, ${disagreeingCount} with dates that disagree`}
        actions={<Pager offset={offset} limit={LIMIT} total={total} onChange={setOffset} />}
        columns={COLUMNS}
        rows={claims}
        rowKey={({ kind, claimId }) => `${kind} ${claimId}`}
        maxHeight={340}
      />
      {unmatchedCount > 0 && (
        <p className="soft">
          Triangles by policy period leave out a claim with no policy. Those by accident or report
          period hold it.
        </p>
      )}
    </Panel>
  );
}
