import { use, type ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { Select } from '../../kit/field/select.tsx';
import { CHANGE, NUMBER } from '../../kit/format/format.ts';
import type { Cell, CellEdit, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { patchOf } from '../../live/assumption-paths.ts';
import { AssumptionsContext } from '../../live/use-assumptions.ts';
import { useScenario } from '../../live/workbench.ts';
import { ASSUMPTION, assumptionsInUse } from '../indication/exhibits.ts';
import { NoIndication } from '../indication/no-indication.tsx';
import { formatOfUnit } from '../units.ts';
import { MEASURE_FIGURES, type Measure } from './address.ts';
import { Scratch, useCheckedChange, type State } from './scratch.tsx';
import { Tornado } from './tornado.tsx';

const SENSITIVITY = graphql(
  `
    subscription Sensitivity($id: ID!, $ranges: [RangeInput!], $measure: ChangeMeasure!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        effectiveAssumptions {
          ...Assumption
        }
        sensitivity(ranges: $ranges, measure: $measure) {
          indicatedChange
          bars {
            path
            label
            unit
            value
            low
            high
            rangeSource
            changeAtLow
            changeAtHigh
          }
        }
      }
    }
  `,
  [ASSUMPTION],
);

const CHECK = graphql(`
  query CheckRanges($id: ID!, $ranges: [RangeInput!]) {
    scenario(id: $id) {
      sensitivity(ranges: $ranges) {
        indicatedChange
      }
    }
  }
`);

type Reply = ResultOf<typeof SENSITIVITY>['scenarioRecalculated'];
type Bar = NonNullable<Reply['sensitivity']>['bars'][number];
export type Ranges = Schema<'RangeInput'>[];

const SOURCES: Record<Bar['rangeSource'], string> = {
  FITTED: "The fit's 95% interval",
  STATED: 'Stated',
  DEFAULT: 'One point either way',
};

interface Props {
  readonly measure: Measure;
  readonly stated: State<Ranges>;
}

export function Sensitivity({ measure, stated: [stated, setStated] }: Props): ReactNode {
  const { effective } = use(AssumptionsContext)!;
  // A range is set aside while the scenario has no use for its assumption.
  const ranges = stated.filter(({ path }) => typeof effective.get(path)?.value === 'number');
  const { data, problem, problemAt } = useScenario(SENSITIVITY, { ranges, measure });
  const change = useCheckedChange([ranges, setStated], CHECK, (next) => ({ ranges: next }));

  if (!data) return <Pending problem={problem} />;
  if (!data.sensitivity)
    return <NoIndication title="There is no indication to vary" lacks={problemAt('sensitivity')} />;

  const { indicatedChange, bars } = data.sensitivity;
  const others = assumptionsInUse(data).filter(
    ({ path, value }) => typeof value === 'number' && !bars.some((bar) => bar.path === path),
  );

  function add(path: string): Promise<void> {
    const value = effective.get(path)?.value as number;
    return change((now) => [...now, { path, low: value, high: value }]);
  }

  return (
    <>
      <Panel>
        <Tornado centre={indicatedChange} ranges={bars} />
      </Panel>
      <Panel>
        <Scratch>
          <Grid
            title="Ranges"
            units="type your own; they are not saved"
            // The chart is in order of width. Here a row stays put while its range is typed.
            rows={data.effectiveAssumptions.flatMap((one) =>
              bars.filter(({ path }) => path === one.path),
            )}
            rowKey={({ path }) => path}
            columns={columnsFor(measure)}
            onEdit={(edits) => change((now) => withEdits(now, edits))}
            actions={
              <>
                {ranges.length > 0 && (
                  <Button kind="quiet" onClick={() => setStated([])}>
                    Clear my ranges
                  </Button>
                )}
                <Select<string | null>
                  label="Vary another assumption"
                  hideLabel
                  blank="Vary another…"
                  choices={others.map(({ path, label }) => ({ value: path, label }))}
                  value={null}
                  onChange={(path) => path && add(path)}
                />
              </>
            }
          />
        </Scratch>
      </Panel>
    </>
  );
}

/** Typing one end states the range, with the other end where it was. Clearing either drops it. */
function withEdits(ranges: Ranges, edits: readonly CellEdit<Bar>[]): Ranges {
  const byPath = new Map(ranges.map((range) => [range.path, range]));
  for (const { row, column, value } of edits) {
    const { path, low, high } = byPath.get(row.path) ?? row;
    if (value === null) byPath.delete(path);
    else byPath.set(path, { path, low, high, [column]: value });
  }
  return [...byPath.values()];
}

function columnsFor(measure: Measure): Column<Bar>[] {
  function end(key: 'low' | 'high', header: string): Column<Bar> {
    return {
      key,
      header,
      group: 'Range',
      format: NUMBER,
      input: true,
      cell: (bar) => ({
        value: bar.rangeSource === 'STATED' ? bar[key] : null,
        fallback: bar[key],
        format: formatOfUnit(bar.unit, bar[key]),
      }),
    };
  }

  function priced({ path, label, unit }: Bar, value: number, change: number | null): Cell {
    if (change === null) return { value: null, note: 'The scenario cannot be priced at this end' };
    const name = `With ${label.toLowerCase()} at ${formatOfUnit(unit, value).show(value)}`;
    const of = { name, patch: patchOf([{ path, value }]) };
    return { value: change, working: { figure: MEASURE_FIGURES[measure], of } };
  }

  return [
    { header: 'Assumption', cell: ({ label }) => label },
    {
      header: 'This scenario',
      format: NUMBER,
      cell: ({ path, unit, value }) => ({
        value,
        format: formatOfUnit(unit, value),
        working: `assumptions/${path}`,
      }),
    },
    end('low', 'Low'),
    end('high', 'High'),
    {
      header: 'From',
      group: 'Range',
      cell: (bar) => ({ value: SOURCES[bar.rangeSource], muted: true }),
    },
    {
      header: 'At low',
      group: 'Indication',
      format: CHANGE,
      cell: (bar) => priced(bar, bar.low, bar.changeAtLow),
    },
    {
      header: 'At high',
      group: 'Indication',
      format: CHANGE,
      cell: (bar) => priced(bar, bar.high, bar.changeAtHigh),
    },
  ];
}
