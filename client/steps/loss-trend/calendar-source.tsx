import { useState, type ReactNode } from 'react';
import { graphql, type Schema } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { AMOUNT, choicesOf, percents, WHOLE } from '../../kit/format/format.ts';
import { Badge } from '../../kit/layout/notes.tsx';
import { Toolbar } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { useBook } from '../../live/workbench.ts';
import { grainOf } from '../calendar.ts';
import { term, worked } from '../terms.ts';
import type { ScenarioTrend } from '../trend/series.ts';
import { useSegment } from '../use-segment.ts';
import { NoSeries } from './no-series.tsx';
import { LOSS_SERIES, type LossSeries } from './queries.ts';
import { SourcePanels } from './source-panels.tsx';
import { useFitOptions, type Source } from './sources.ts';

const CALENDAR_TREND = graphql(
  `
    subscription CalendarTrend(
      $id: ID!
      $model: TrendModel!
      $latest: Int
      $grain: Grain!
      $window: Int!
      $maxLag: Int
      $olderLags: OlderLags!
      $basis: CalendarBasis!
      $segment: [SegmentInput!]
      $netOfRecoveries: Boolean
      $withAlae: Boolean
      $largeLossLimit: Float
      $isVaried: Boolean!
    ) {
      bookChanged(id: $id) {
        revision
        calendarTrend(
          grain: $grain
          window: $window
          maxLag: $maxLag
          olderLags: $olderLags
          basis: $basis
          segment: $segment
          netOfRecoveries: $netOfRecoveries
          withAlae: $withAlae
          largeLossLimit: $largeLossLimit
        ) {
          maxLag
          claimCount
          credibility
          adjusted @include(if: $isVaried) {
            ...LossSeriesParts
          }
          unadjusted @include(if: $isVaried) {
            ...LossSeriesParts
          }
        }
      }
    }
  `,
  [LOSS_SERIES],
);

interface Sides {
  readonly adjusted?: LossSeries | null;
  readonly unadjusted?: LossSeries | null;
}

interface Props extends Sides {
  readonly problem: string | undefined;
  readonly trend: ScenarioTrend | null | undefined;
}

/** Ways to make the series that a scenario does not offer. Null is the scenario's own. */
interface Variation {
  readonly basis: Schema<'CalendarBasis'>;
  readonly olderLags: Schema<'OlderLags'>;
  readonly maxLag: number | null;
  readonly window: number | null;
}

const STANDARD: Variation = { basis: 'PAID', olderLags: 'DROP', maxLag: null, window: null };
const BASES = choicesOf<Variation['basis']>({ PAID: 'Paid', REPORTED: 'Reported' });
const OLDER_LAGS = choicesOf<Variation['olderLags']>({ DROP: 'Dropped', GROUP: 'Grouped' });

/** Calendar-period losses over that period's exposure, against the same over their own. */
export function CalendarSource({ problem, trend, ...standard }: Props): ReactNode {
  const { typed } = useAssumptions();
  const [variation, setVariation] = useState(STANDARD);
  const vary = (change: Partial<Variation>): void => setVariation({ ...variation, ...change });
  const isVaried = JSON.stringify(variation) !== JSON.stringify(STANDARD);

  const { points = [], window = 1 } = standard.adjusted?.exposure ?? {};
  const varied = useBook(CALENDAR_TREND, {
    ...useFitOptions(),
    ...variation,
    isVaried,
    grain: points[0] ? grainOf(points[0].period) : (typed('lossTrend/grain') ?? 'YEAR'),
    window: variation.window ?? window,
    segment: useSegment().segment,
    netOfRecoveries: typed('experience/netOfRecoveries'),
    withAlae: typed('experience/withAlae'),
    largeLossLimit: typed('experience/largeLossLimit'),
  });
  const calendar = varied.data?.calendarTrend;
  // Until a variation's series have come, the standard ones hold their place.
  const showsVaried = isVaried && (calendar === null || calendar?.adjusted !== undefined);
  const sources = sourcesOf(showsVaried ? (calendar ?? {}) : standard);

  return (
    <>
      <Toolbar>
        <Select
          label="Losses"
          choices={BASES}
          value={variation.basis}
          onChange={(basis) => vary({ basis })}
        />
        <NumberField
          label="Periods to a point"
          format={WHOLE}
          placeholder={String(window)}
          value={variation.window}
          onChange={(window) => vary({ window })}
        />
        <NumberField
          label="Last lag"
          format={WHOLE}
          placeholder={String(calendar?.maxLag ?? '')}
          value={variation.maxLag}
          onChange={(maxLag) => vary({ maxLag })}
        />
        <Select
          label="Later lags"
          choices={OLDER_LAGS}
          value={variation.olderLags}
          onChange={(olderLags) => vary({ olderLags })}
        />
      </Toolbar>
      {isVaried && (
        <Toolbar>
          <Badge tone="caution">Not the scenario's series</Badge>
          <span className="soft">A fit that you pick here is kept as a typed trend.</span>
          <Button onClick={() => setVariation(STANDARD)}>Show the scenario's</Button>
        </Toolbar>
      )}
      {sources.length > 0 ? (
        <SourcePanels
          sources={sources}
          trend={trend}
          periods="by calendar period"
          picksAreTyped={showsVaried}
          figures={credibilityOf(calendar)}
          notes={[WHY_THEY_DIFFER]}
        />
      ) : (
        <NoSeries
          title="There are no calendar periods to fit"
          problem={showsVaried ? varied.problemAt('calendarTrend') : problem}
          templates={['triangle', 'exposures']}
        />
      )}
    </>
  );
}

const WHY_THEY_DIFFER = {
  message:
    "A period's losses come mostly from earlier exposure. Unadjusted, they are set against the period's own, so a change in growth looks like trend. Adjusted, each is set against the exposure that produced it.",
};

function sourcesOf({ adjusted, unadjusted }: Sides): Source[] {
  if (!adjusted || !unadjusted) return [];
  const formulas = (of: (what: string) => string): Source['formulas'] => ({
    purePremium: of('losses'),
    frequency: of('claims'),
  });
  return [
    {
      name: 'ADJUSTED_CALENDAR',
      label: 'Adjusted',
      series: adjusted,
      formulas: formulas(
        (what) =>
          `The sum, over the accident periods, of the ${what} that each added in the calendar period ÷ its own exposure. A point of several periods is their mean`,
      ),
    },
    {
      name: 'UNADJUSTED_CALENDAR',
      label: 'Unadjusted',
      series: unadjusted,
      formulas: formulas((what) => `The ${what} added in the calendar period ÷ its exposure`),
    },
  ];
}

function credibilityOf(
  calendar: { claimCount: number | null; credibility: number | null } | null | undefined,
): Term[] {
  if (calendar?.claimCount == null) return [];
  const claims = worked(
    term('Claims', calendar.claimCount, AMOUNT),
    'Those of all the complete periods',
  );
  const rule = 'SQRT(Claims ÷ 1,082), and at most 1';
  return [claims, worked(term('Credibility', calendar.credibility, percents(0)), rule, [claims])];
}
