import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../graphql.ts';
import { MONEY, PERIOD } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Badge } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { useBook } from '../../live/workbench.ts';
import { cellOf, term, worked } from '../terms.ts';
import { inWords } from '../units.ts';

const RECONCILIATION = graphql(`
  subscription Reconciliation($id: ID!) {
    bookChanged(id: $id) {
      revision
      reconciliation {
        agrees
        figures {
          aggregation
          period
          field
          summary
          ledger
          difference
          agrees
        }
      }
    }
  }
`);

type Row = NonNullable<
  ResultOf<typeof RECONCILIATION>['bookChanged']['reconciliation']
>['figures'][number];

function termsOf(row: Row): Record<'summary' | 'ledger' | 'difference', Term> {
  const what = `${inWords(row.field).toLowerCase()} of ${row.period}`;
  const summary = worked(
    term('Summary rows', row.summary, MONEY),
    `Σ ${what}, as the rows give it`,
  );
  const ledger = worked(term('Ledger', row.ledger, MONEY), `Σ ${what}, over the policy records`);
  const difference = worked(term('Difference', row.difference, MONEY), 'Ledger − Summary rows', [
    ledger,
    summary,
  ]);
  return { summary, ledger, difference };
}

const COLUMNS: Column<Row>[] = [
  { header: 'Period', format: PERIOD, cell: ({ period }) => period },
  {
    header: 'Figure',
    cell: ({ field, aggregation }) =>
      `${inWords(field)}${aggregation === 'POLICY' ? ', by policy period' : ''}`,
  },
  { header: 'Summary rows', format: MONEY, cell: (row) => cellOf(termsOf(row).summary) },
  { header: 'Ledger', format: MONEY, cell: (row) => cellOf(termsOf(row).ledger) },
  {
    header: 'Difference',
    format: MONEY,
    cell: (row) => ({ ...cellOf(termsOf(row).difference), strong: !row.agrees }),
  },
  {
    header: 'Within 0.1%',
    cell: ({ agrees }) => ({
      value: agrees ? 'Yes' : 'No',
      content: agrees ? undefined : <Badge tone="caution">No</Badge>,
    }),
  },
];

/** Shown only where the book has both a policy ledger and summary rows. */
export function Reconciliation(): ReactNode {
  const reconciliation = useBook(RECONCILIATION).data?.reconciliation;
  if (!reconciliation) return null;
  const { agrees, figures } = reconciliation;

  return (
    <Panel>
      <Grid
        title="Reconciliation"
        units="the policy ledger against the summary rows"
        actions={
          <Badge tone={agrees ? 'good' : 'caution'}>{agrees ? 'They agree' : 'They differ'}</Badge>
        }
        columns={COLUMNS}
        rows={figures}
        rowKey={({ aggregation, period, field }) => `${aggregation} ${period} ${field}`}
        maxHeight={440}
      />
    </Panel>
  );
}
