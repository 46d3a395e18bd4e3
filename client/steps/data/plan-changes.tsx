import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../../graphql.ts';
import { Field } from '../../kit/field/field.tsx';
import { changes, DATE, MONEY, PERIOD } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { useBook } from '../../live/workbench.ts';
import { cellOf, term, worked } from '../terms.ts';

const PLAN_CHANGES = graphql(`
  subscription PlanChanges($id: ID!, $period: Period) {
    bookChanged(id: $id) {
      revision
      planChanges(period: $period) {
        effectiveDate
        effect {
          averagePremiumBefore
          averagePremiumAfter
          change
          notes {
            message
          }
        }
      }
    }
  }
`);

type Row = NonNullable<ResultOf<typeof PLAN_CHANGES>['bookChanged']['planChanges']>[number];

const EFFECT = changes(2);

function termsOf({ effect }: Row): Record<'before' | 'after' | 'change', Term> {
  const average = (label: string, value: number | undefined, version: string): Term =>
    worked(term(label, value, MONEY), `Premium rerated under ${version} ÷ exposure`);
  const before = average(
    'Average premium before',
    effect?.averagePremiumBefore,
    'the earlier version',
  );
  const after = average('Average premium after', effect?.averagePremiumAfter, 'this version');
  const change = worked(
    term('Overall average effect', effect?.change, EFFECT),
    'Average premium after ÷ Average premium before − 1',
    [after, before],
  );
  return { before, after, change };
}

const COLUMNS: Column<Row>[] = [
  { header: 'Version', format: DATE, cell: ({ effectiveDate }) => effectiveDate },
  {
    header: 'Before',
    group: 'Average premium',
    format: MONEY,
    cell: (row) => cellOf(termsOf(row).before),
  },
  {
    header: 'After',
    group: 'Average premium',
    format: MONEY,
    cell: (row) => cellOf(termsOf(row).after),
  },
  {
    header: 'Average effect',
    format: EFFECT,
    cell: (row) => ({ ...cellOf(termsOf(row).change), strong: true }),
  },
];

/** One book of exposures, rerated under each version and the one before it. */
export function PlanChanges(): ReactNode {
  const [period, setPeriod] = useState<string | null>(null);
  const { data, problem, problemAt } = useBook(PLAN_CHANGES, { period });
  const rows = data?.planChanges ?? [];
  const notes = rows.flatMap(
    ({ effectiveDate, effect }, at) =>
      effect?.notes ?? { message: `${effectiveDate}: ${problemAt(`planChanges.${at}`)}.` },
  );

  return (
    <Panel>
      <Grid
        title="Effect of each change"
        actions={
          <Field<string>
            label="On the exposure of"
            format={PERIOD}
            placeholder="all periods"
            value={period}
            onChange={setPeriod}
          />
        }
        columns={COLUMNS}
        rows={rows}
        rowKey={({ effectiveDate }) => effectiveDate}
        empty={problem ?? problemAt('planChanges') ?? 'Loading…'}
      />
      <Notes notes={notes} />
    </Panel>
  );
}
