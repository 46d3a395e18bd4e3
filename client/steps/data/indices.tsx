import type { ReactNode } from 'react';
import { graphql, type Schema } from '../../graphql.ts';
import { PeriodChart } from '../../kit/chart/period-chart.tsx';
import { MONEY, TEXT } from '../../kit/format/format.ts';
import { Columns, Panel, Stack } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { pathOf } from '../../live/field-path.ts';
import { useBook } from '../../live/workbench.ts';
import { PERIOD_KEY } from './formats.ts';
import { entriesOf, plainInput, RowsGrid } from './rows-grid.tsx';

const INDICES = graphql(`
  subscription Indices($id: ID!) {
    bookChanged(id: $id) {
      revision
      indexPoints {
        index
        period
        value
      }
    }
  }
`);

/** More charts than this would bury the table. */
const MOST_CHARTS = 6;

export function Indices(): ReactNode {
  const { data, problem } = useBook(INDICES);
  if (!data) return <Pending problem={problem} />;
  const { indexPoints } = data;
  const names = [...new Set(indexPoints.map(({ index }) => index))].slice(0, MOST_CHARTS);

  return (
    <Columns>
      <Stack>
        <Panel>
          <RowsGrid
            title="Indices"
            units="series from outside the book"
            kind="INDEX"
            purpose="A price, wage or sales index can set the loss trend or the exposure trend."
            keys={[PERIOD_KEY, { key: 'index', header: 'Index', format: TEXT, required: true }]}
            figures={[{ key: 'value', header: 'Value', format: MONEY }]}
            rows={indexPoints.map(entriesOf)}
            pathOf={(row) => pathOf('indexPoints', row.get('index')!, row.get('period')!)}
            patchOf={(patches) => ({
              indexPoints: patches.map(plainInput<Schema<'IndexPointInput'>>),
            })}
          />
        </Panel>
      </Stack>
      {names.length > 0 && (
        <Panel>
          {names.map((name) => (
            <PeriodChart
              key={name}
              title={name}
              units="level of the index"
              height={180}
              format={MONEY}
              lines={[{ label: name, points: indexPoints.filter(({ index }) => index === name) }]}
            />
          ))}
        </Panel>
      )}
    </Columns>
  );
}
