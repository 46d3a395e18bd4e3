import { useState, type ReactNode } from 'react';
import { graphql } from '../../graphql.ts';
import { PeriodChart } from '../../kit/chart/period-chart.tsx';
import { Select } from '../../kit/field/select.tsx';
import { Toggle } from '../../kit/field/toggle.tsx';
import { FACTOR } from '../../kit/format/format.ts';
import { Headlines } from '../../kit/layout/figures.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Fields, Panel } from '../../kit/layout/page.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { useBook } from '../../live/workbench.ts';
import { term, worked } from '../terms.ts';
import { FitsTable } from '../trend/fits-table.tsx';
import { fitLine, TREND, type Fit, type ScenarioTrend } from '../trend/series.ts';
import { useSegment } from '../use-segment.ts';
import { NoSeries } from './no-series.tsx';
import type { Index } from './queries.ts';
import { formatOf, TONES } from './sources.ts';

const INDEX_MIX = graphql(`
  subscription IndexMix($id: ID!, $excluding: [String!]!, $segment: [SegmentInput!]) {
    bookChanged(id: $id) {
      revision
      ratingPlans {
        relativities {
          variable
        }
      }
      indexMixCorrection(excluding: $excluding, segment: $segment) {
        annualFactor
        variables {
          variable
          annualTrend
        }
        notes {
          message
        }
      }
    }
  }
`);

interface Props {
  readonly indices: readonly Index[];
  readonly trend: ScenarioTrend | null | undefined;
}

/** A series from outside the book, and the correction for the shift in mix that it lacks. */
export function IndexSource({ indices, trend }: Props): ReactNode {
  const { inForce } = useAssumptions();
  const [chosen, setChosen] = useState<string>();
  const [hovered, setHovered] = useState<Fit | null>(null);

  const used = inForce('lossTrend/index');
  const index = indices.find(({ name }) => name === (chosen ?? used)) ?? indices[0];
  if (!index)
    return (
      <NoSeries
        title="The book has no index"
        problem="Bring a price or claim cost index by period. It suits a book too small to show its own trend."
        templates={['index']}
      />
    );

  const { name, series } = index;
  const format = formatOf(series);
  const fit = hovered ?? series.fit;
  const inUse = inForce('lossTrend/source') === 'INDEX' && used === name;
  const picks = [
    { path: 'lossTrend/source', value: 'INDEX' },
    { path: 'lossTrend/index', value: name },
  ];
  const names = indices.map((one) => ({ value: one.name, label: one.name }));

  return (
    <>
      <Panel>
        <PeriodChart
          title={name}
          units="its level, before any correction for mix"
          actions={
            indices.length > 1 && (
              <Select label="Show index" choices={names} value={name} onChange={setChosen} />
            )
          }
          format={format}
          lines={[
            { label: name, points: series.points, tone: TONES.INDEX },
            ...(fit ? [fitLine(fit, TONES.INDEX)] : []),
          ]}
        />
        <FitsTable
          name="lossTrend"
          trend={trend}
          series={[{ label: name, series, format, inUse, picks }]}
          onHover={setHovered}
        />
        <Notes notes={series.notes} />
      </Panel>
      <MixCorrection />
    </>
  );
}

function MixCorrection(): ReactNode {
  const { bind, typed } = useAssumptions();
  const { segment } = useSegment();
  const amountVariable = typed('lossTrend/amountVariable');
  const { data, problemAt } = useBook(INDEX_MIX, {
    excluding: amountVariable ? [amountVariable] : [],
    segment,
  });
  if (!data) return null;

  const correction = data.indexMixCorrection;
  const variables = new Set(data.ratingPlans.at(-1)?.relativities.map(({ variable }) => variable));
  const drifts = (correction?.variables ?? []).map(({ variable, annualTrend }) =>
    worked(
      term(`Drift in ${variable}`, annualTrend, TREND),
      'The exponential trend of its average relativity, by year',
    ),
  );
  const factor = worked(
    term('Mix factor a year', correction?.annualFactor, FACTOR),
    'The product of 1 + each drift',
    drifts,
  );

  return (
    <Panel title="Mix correction" units="1 + the index's trend is multiplied by the mix factor">
      {correction && <Headlines figures={[factor, ...drifts]} />}
      <Fields>
        <Toggle
          label="Correct for mix"
          hint="an index lacks the book's drift between rating levels"
          {...bind('lossTrend/includeMix')}
          fallback={{ value: correction !== null, source: 'DEFAULT' }}
        />
        <Select
          label="Amount of insurance"
          hint="the index holds this variable's drift already"
          blank="None"
          choices={[...variables].map((value) => ({ value, label: value }))}
          {...bind('lossTrend/amountVariable')}
        />
      </Fields>
      <Notes notes={correction?.notes ?? [{ message: problemAt('indexMixCorrection') ?? '' }]} />
    </Panel>
  );
}
