import type { ReactNode } from 'react';
import { graphql } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { CHANGE, counted, NUMBER } from '../../kit/format/format.ts';
import type { CellEdit, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Headlines } from '../../kit/layout/figures.tsx';
import { Heading } from '../../kit/layout/heading.tsx';
import { Notes, Problem } from '../../kit/layout/notes.tsx';
import { Columns, Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { patchOf, type AssumptionsPatch } from '../../live/assumption-paths.ts';
import { useEdits } from '../../live/use-edits.ts';
import { useScenario } from '../../live/workbench.ts';
import { assumptionCell } from '../indication/assumptions-table.tsx';
import { assumptionsInUse, EXHIBITS, workingIn } from '../indication/exhibits.ts';
import type { Assumption, Exhibits } from '../indication/exhibits.ts';
import { NoIndication } from '../indication/no-indication.tsx';
import { MEASURE_FIGURES, type Measure } from './address.ts';
import { Scratch, useCheckedChange, type State } from './scratch.tsx';
import { LinesSideBySide, onlyIn, PeriodsSideBySide, type Side } from './side-by-side.tsx';
import { formatOf, fromCell, toCell } from './what-if-formats.ts';

const WHAT_IF = graphql(
  `
    subscription WhatIf($id: ID!, $patch: AssumptionsInput!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        saved: whatIf(patch: {}) {
          ...AllExhibits
        }
        whatIf(patch: $patch) {
          ...AllExhibits
        }
      }
    }
  `,
  [EXHIBITS],
);

const CHECK = graphql(`
  query CheckWhatIf($id: ID!, $patch: AssumptionsInput!) {
    scenario(id: $id) {
      whatIf(patch: $patch) {
        assumptions
      }
    }
  }
`);

/** By path: the assumption as it was when it was changed, and the value to try. */
export type Trials = ReadonlyMap<string, { readonly row: Assumption; readonly value: unknown }>;

function patchFrom(trials: Trials): AssumptionsPatch {
  return patchOf([...trials].map(([path, { value }]) => ({ path, value })));
}

/** A working that is left open says which what-if it is of. */
function inWords(trials: Trials): string {
  const changes = [...trials.values()].map(
    ({ row, value }) => `${row.label}: ${formatOf(row)!.show(toCell(value)!)}`,
  );
  return ['What if', ...changes].join(' · ');
}

interface Props {
  readonly measure: Measure;
  readonly trials: State<Trials>;
}

/** Prices changes to the scenario without saving them, and can then apply them as one edit. */
export function WhatIf({ measure, trials: state }: Props): ReactNode {
  const [trials, setTrials] = state;
  const { editScenario } = useEdits();
  const patch = patchFrom(trials);
  const { data, problem, problemAt } = useScenario(WHAT_IF, { patch });
  const change = useCheckedChange(state, CHECK, (next) => ({ patch: patchFrom(next) }));
  if (!data?.saved) return <Pending problem={problem} />;
  if (!data.saved.indication && trials.size === 0)
    return (
      <NoIndication title="There is no indication to vary" lacks={problemAt('saved.indication')} />
    );

  const before: Side = { name: 'This scenario', exhibits: data.saved };
  const after: Side | null = data.whatIf && {
    name: 'What if',
    exhibits: data.whatIf,
    of: { name: inWords(trials), patch },
  };
  const lacks = after?.exhibits.indication ? undefined : problemAt('whatIf.indication');

  async function apply(): Promise<void> {
    if (await editScenario(patch)) setTrials(new Map());
  }

  return (
    <>
      <Columns>
        <Panel>
          <Scratch>
            <Grid
              title="What if"
              units="type a value to price it; nothing is saved"
              rows={rowsOf(data.saved.effectiveAssumptions, trials)}
              rowKey={({ path }) => path}
              columns={columnsFor(data.saved, trials)}
              maxHeight={700}
              onEdit={(edits) => change((now) => withEdits(now, edits))}
            />
          </Scratch>
        </Panel>
        <Panel>
          <Heading
            title="The result"
            units={
              trials.size === 0 ? 'no changes yet' : `${counted(trials.size, 'change')}, not saved`
            }
          >
            <Button kind="quiet" disabled={trials.size === 0} onClick={() => setTrials(new Map())}>
              Clear
            </Button>
            <Button kind="primary" edits disabled={trials.size === 0} onClick={() => void apply()}>
              Apply to the scenario
            </Button>
          </Heading>
          <Headlines
            figures={[before, ...(after ? [after] : [])].map((side) => answerOf(side, measure))}
          />
          <Problem message={lacks} />
          {after && <LinesSideBySide before={before} after={after} />}
          {after && <Notes notes={onlyIn(after, before)} />}
        </Panel>
      </Columns>
      {after && (
        <Panel>
          <PeriodsSideBySide before={before} after={after} />
        </Panel>
      )}
    </>
  );
}

function answerOf({ name, exhibits: { indication }, of }: Side, measure: Measure): Term {
  const value =
    measure === 'INDICATED' ? indication?.indicatedChange : indication?.credibilityWeightedChange;
  return { label: name, value, format: CHANGE, working: workingIn(of, MEASURE_FIGURES[measure]) };
}

/** The groups most often tried come first. */
const ORDER = [
  'lossTrend',
  'premiumTrend',
  'exposureTrend',
  'forecast',
  'provisions',
  'credibility',
];

/** A value being tried keeps its row even if the scenario stops using the assumption. */
function rowsOf(assumptions: readonly Assumption[], trials: Trials): Assumption[] {
  const rank = ({ path }: Assumption): number => {
    const place = ORDER.indexOf(path.split('/')[0]!);
    return place < 0 ? ORDER.length : place;
  };
  const unused = [...trials.values()]
    .filter(({ row }) => !assumptions.some(({ path }) => path === row.path))
    .map(({ row }) => row);
  return [...assumptions, ...unused].filter(formatOf).sort((a, b) => rank(a) - rank(b));
}

function withEdits(trials: Trials, edits: readonly CellEdit<Assumption>[]): Trials {
  const next = new Map(trials);
  for (const { row, value } of edits)
    if (value === null) next.delete(row.path);
    else next.set(row.path, { row, value: fromCell(value, row) });
  return next;
}

function columnsFor(saved: Exhibits, trials: Trials): Column<Assumption>[] {
  const inUse = assumptionsInUse(saved);
  return [
    { header: 'Assumption', wrap: true, cell: ({ label }) => label },
    {
      header: 'This scenario',
      format: NUMBER,
      cell: (row) => (inUse.includes(row) ? assumptionCell(row, undefined) : null),
    },
    {
      header: 'What if',
      format: NUMBER,
      input: true,
      width: 110,
      cell: (row) => ({ value: toCell(trials.get(row.path)?.value), format: formatOf(row)! }),
    },
  ];
}
