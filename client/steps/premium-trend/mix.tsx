import { useState, type ReactNode } from 'react';
import { graphql, type FragmentOf, type Schema } from '../../graphql.ts';
import { PeriodChart } from '../../kit/chart/period-chart.tsx';
import { Segmented } from '../../kit/field/segmented.tsx';
import { Select } from '../../kit/field/select.tsx';
import { choicesOf, FACTOR, PERIOD, SHORT_FACTOR } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel, Toolbar } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { useBook } from '../../live/workbench.ts';
import { AGGREGATIONS, GRAINS, PREMIUM_BASES } from '../conventions.ts';
import { ImportButton } from '../import-button.tsx';
import { cellOf, term, worked } from '../terms.ts';
import { fitTerms } from '../trend/fit-working.ts';
import { FITTED_SERIES, TREND } from '../trend/series.ts';
import { useSegment } from '../use-segment.ts';
import { useView } from '../use-view.ts';
import { annualChangeTerm } from './annual-change.ts';

const MIX = graphql(
  `
    subscription Mix(
      $id: ID!
      $aggregation: Aggregation!
      $basis: PremiumBasis!
      $grain: Grain!
      $segment: [SegmentInput!]
      $model: TrendModel! = EXPONENTIAL
    ) {
      bookChanged(id: $id) {
        revision
        mix(aggregation: $aggregation, basis: $basis, grain: $grain, segment: $segment) {
          notes {
            message
          }
          overall {
            ...FittedSeries
          }
          interaction {
            ...FittedSeries
          }
          variables {
            variable
            relativity {
              ...FittedSeries
            }
          }
        }
      }
    }
  `,
  [FITTED_SERIES],
);

interface Part {
  readonly key: string;
  readonly label: string;
  readonly series: FragmentOf<typeof FITTED_SERIES>;
  readonly formula: string;
}

interface View {
  readonly aggregation: Schema<'Aggregation'>;
  readonly basis: Schema<'PremiumBasis'>;
  readonly grain: Schema<'Grain'>;
}

const MEASURES = choicesOf({ level: 'Average', change: 'Annual change' });
const TREND_ROW = 'Trend';

/** How the book drifts between rating levels, and so what the premium trend is made of. */
export function Mix(): ReactNode {
  const { segment, inWords } = useSegment();
  const { view, part } = useView<View>({ aggregation: 'CALENDAR', basis: 'EARNED', grain: 'YEAR' });
  const { data, problem, problemAt } = useBook(MIX, { ...view, segment });
  if (!data) return <Pending problem={problem} />;

  const controls = (
    <Toolbar>
      <Segmented label="Periods" hideLabel choices={AGGREGATIONS} {...part('aggregation')} />
      <Segmented label="Exposure" hideLabel choices={PREMIUM_BASES} {...part('basis')} />
      <Select label="Grain" hideLabel choices={GRAINS} {...part('grain')} />
    </Toolbar>
  );
  const { mix } = data;
  if (!mix)
    return (
      <Panel title="Mix by rating variable" actions={controls}>
        <EmptyState
          title="Bring the rating plan, and exposure by rating level"
          message={problemAt('mix')}
          templates={['rating_plan', 'policies']}
        >
          <ImportButton />
        </EmptyState>
      </Panel>
    );

  const variables = mix.variables.map(({ variable, relativity }) => ({
    key: `variable ${variable}`,
    label: variable,
    series: relativity,
    formula: `Σ exposure × current ${variable} relativity ÷ Σ exposure`,
  }));
  const overall = {
    key: 'overall',
    label: 'All variables',
    series: mix.overall,
    formula: 'Σ exposure × the product of all current relativities ÷ Σ exposure',
  };
  const interaction = mix.interaction && {
    key: 'interaction',
    label: 'Interaction',
    series: mix.interaction,
    formula: "All variables ÷ the product of each variable's average",
  };

  return (
    <Panel>
      <PeriodChart
        title="Mix by rating variable"
        units={`average current relativity${inWords ? `, ${inWords}` : ''}`}
        actions={controls}
        format={SHORT_FACTOR}
        lines={[overall, ...variables].map(({ label, series }) => ({
          label,
          points: series.points,
        }))}
      />
      <MixTable parts={[...variables, ...(interaction ? [interaction] : []), overall]} />
      <Notes notes={mix.notes} />
    </Panel>
  );
}

function MixTable({ parts }: { parts: readonly Part[] }): ReactNode {
  const [measure, setMeasure] = useState(MEASURES[0]!.value);

  function figure({ label, series, formula }: Part, period: string): Term | undefined {
    const fit = series.fits.at(-1);
    if (period === TREND_ROW) return fit && fitTerms(fit, series, FACTOR).trend;

    const point = series.points.find((one) => one.period === period);
    if (point && measure === 'change') return annualChangeTerm(label, point, series.points, FACTOR);
    return point && worked(term(`${label} ${period}`, point.value, FACTOR), formula);
  }

  const columns: Column<string>[] = [
    { header: 'Period', format: PERIOD, cell: (period) => period },
    ...parts.map((part): Column<string> => ({
      key: part.key,
      header: part.label,
      format: measure === 'level' ? FACTOR : TREND,
      cell(period) {
        const found = figure(part, period);
        return found && { ...cellOf(found), strong: part === parts.at(-1) };
      },
    })),
  ];

  return (
    <Grid
      title="Average relativities"
      units="and their fitted trends, a year"
      actions={
        <Segmented
          label="Show"
          hideLabel
          choices={MEASURES}
          value={measure}
          onChange={setMeasure}
        />
      }
      columns={columns}
      rows={[...parts.at(-1)!.series.points.map(({ period }) => period), TREND_ROW]}
      rowKey={(period) => period}
      rowStyle={(period) => period === TREND_ROW && 'total'}
    />
  );
}
