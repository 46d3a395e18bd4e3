import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../graphql.ts';
import { CHANGE, NUMBER } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import type { Elsewhere } from '../../kit/surroundings.ts';
import { useScenario, useWorkbench } from '../../live/workbench.ts';
import { assumptionCell } from '../indication/assumptions-table.tsx';
import { assumptionsInUse, EXHIBITS, workingIn } from '../indication/exhibits.ts';
import { inWords } from '../units.ts';
import { MEASURE_FIGURES, type Measure } from './address.ts';
import { LinesSideBySide, onlyIn, PeriodsSideBySide, type Side } from './side-by-side.tsx';
import { effectTerm, TURN } from './turns.ts';
import { Waterfall, type Step } from './waterfall.tsx';
import './compare.css';

const COMPARISON = graphql(
  `
    subscription Comparison($id: ID!, $scenarioId: ID, $signOffId: ID, $measure: ChangeMeasure!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        compare(scenarioId: $scenarioId, signOffId: $signOffId, measure: $measure) {
          before {
            ...AllExhibits
          }
          after {
            ...AllExhibits
          }
          differences {
            path
            label
          }
          beforeChange
          afterChange
          waterfall {
            label
            change
            turns {
              ...TurnParts
            }
          }
        }
      }
    }
  `,
  [EXHIBITS, TURN],
);

type Comparison = NonNullable<ResultOf<typeof COMPARISON>['scenarioRecalculated']['compare']>;
type Difference = Comparison['differences'][number];

interface Props {
  readonly other: Elsewhere;
  readonly measure: Measure;
}

/** The open scenario against another, or against a sign-off. */
export function Differences({ other, measure }: Props): ReactNode {
  const { scenario } = useWorkbench();
  const { scenarioId, signOffId } = other;
  const { data, problem, problemAt } = useScenario(COMPARISON, { scenarioId, signOffId, measure });
  if (!data) return <Pending problem={problem} />;
  if (!data.compare)
    return <EmptyState title="These cannot be compared" message={problemAt('compare')} />;

  const { differences, beforeChange, afterChange, waterfall } = data.compare;
  const before: Side = { name: other.name, exhibits: data.compare.before, of: other };
  const after: Side = { name: scenario!.name, exhibits: data.compare.after };
  const inUse = [before, after].flatMap(({ exhibits }) => assumptionsInUse(exhibits));
  const end = ({ name, of }: Side, value: number): Step => ({
    label: name,
    value,
    format: CHANGE,
    working: workingIn(of, MEASURE_FIGURES[measure]),
  });

  function whyNoWaterfall(): string | undefined {
    if (beforeChange === null)
      return `${before.name} has no indication. ${problemAt('compare.beforeChange')}.`;
    if (afterChange === null)
      return `${after.name} has no indication. ${problemAt('compare.afterChange')}.`;
    return problemAt('compare.waterfall');
  }

  return (
    <>
      {waterfall && beforeChange !== null && afterChange !== null ? (
        <Waterfall
          title={signOffId ? 'What has moved since' : 'Why the indications differ'}
          from={end(before, beforeChange)}
          steps={waterfall.map(effectTerm)}
          to={end(after, afterChange)}
        >
          <p className="soft">
            {waterfall.length === 0
              ? 'Nothing differs: the two have the same data and the same selections.'
              : 'Each step is averaged over every order of making the changes, so they add up to the whole.'}
          </p>
        </Waterfall>
      ) : (
        <EmptyState title="The change cannot be explained" message={whyNoWaterfall()} />
      )}
      <div className="compared">
        <Panel>
          <Grid
            title="Assumptions that differ"
            units="typed ones first"
            rows={differences.filter(({ path }) => inUse.some((one) => one.path === path))}
            rowKey={({ path }) => path}
            columns={[
              { header: 'Assumption', wrap: true, width: 130, cell: ({ label }) => label },
              ...sideColumns(before, 'before'),
              ...sideColumns(after, 'after'),
            ]}
            empty="None."
          />
          <Notes notes={[...onlyIn(before, after), ...onlyIn(after, before)]} />
        </Panel>
        <Panel>
          <LinesSideBySide before={before} after={after} />
        </Panel>
      </div>
      <Panel>
        <PeriodsSideBySide before={before} after={after} />
      </Panel>
    </>
  );
}

function sideColumns({ name, exhibits, of }: Side, key: string): Column<Difference>[] {
  const byPath = new Map(assumptionsInUse(exhibits).map((one) => [one.path, one]));
  return [
    {
      key,
      header: name,
      format: NUMBER,
      wrap: true,
      width: 104,
      cell: ({ path }) => (byPath.has(path) ? assumptionCell(byPath.get(path)!, of) : null),
    },
    {
      key: `${key} source`,
      header: 'Source',
      cell: ({ path }) => ({ value: inWords(byPath.get(path)?.source ?? 'NOT_USED'), muted: true }),
    },
  ];
}
