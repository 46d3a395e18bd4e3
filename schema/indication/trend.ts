import { lossSeriesOf } from '../../actuarial/indication/loss-trend-source.ts';
import type { Trend } from '../../actuarial/indication/trend.ts';
import { ifComputable } from '../../actuarial/failure.ts';
import { dayHolding } from '../../actuarial/time/instant.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';
import { ScenarioRef } from '../scenario/scenario.ts';
import { CompoundingEnum, TrendKindEnum } from '../trend/forecast.ts';
import { LossSeriesRef } from '../trend/loss-series.ts';
import { SeriesRef, TrendFitRef } from '../trend/series.ts';
import { LossTrendSourceEnum } from './assumptions-input.ts';
import { AssumptionSourceEnum } from './exhibits.ts';
import { reviewOf } from './scenario.ts';

const ScenarioTrendRef = builder.objectRef<Trend>('ScenarioTrend').implement({
  description:
    "A scenario's trend, and the series behind it. Each period's dates are in its `steps`.",
  fields: (t) => ({
    rate: t.float({
      nullable: true,
      description:
        'A year; in two steps, of the first. Null for a step by ratio, or by an amount a year.',
      resolve: ({ first }) => (first.by === 'RATE' ? first.rate.value : null),
    }),
    source: t.field({
      type: AssumptionSourceEnum,
      description: 'Why the first step is what it is. A step by ratio counts as fitted.',
      resolve: ({ first }) =>
        first.by === 'RATE' ? first.rate.source : first.by === 'AMOUNT' ? 'TYPED' : 'FITTED',
    }),
    projectedRate: t.float({
      nullable: true,
      description: 'Of the second step, if there is one.',
      resolve: ({ second }) => second?.rate.value,
    }),
    pivotDate: t.field({
      type: 'Date',
      nullable: true,
      description: 'Where the second step starts.',
      resolve: ({ second }) => second && dayHolding(second.pivot.value),
    }),
    compounding: t.expose('compounding', {
      type: CompoundingEnum,
      description: 'How its rates become factors.',
    }),
    kind: t.expose('kind', {
      type: TrendKindEnum,
      description: 'Which average dates it runs between.',
    }),
    description: t.string({
      nullable: true,
      description: 'What the series measures.',
      resolve: ({ data }) => ifComputable(data)?.name,
    }),
    series: t.field({
      type: SeriesRef,
      nullable: true,
      description:
        'What it is fitted to or, if it is typed, would be. Null where the book has none.',
      resolve: ({ data }) => ifComputable(data)?.series,
    }),
    fit: t.field({
      type: TrendFitRef,
      nullable: true,
      description: "Of the series, by the scenario's model and points, before any correction.",
      resolve: ({ data }) => ifComputable(() => data().fit()),
    }),
    notes: t.expose('notes', NOTES),
  }),
});

const TRENDS = {
  premiumTrend: 'The trend of average premium at current rates.',
  lossTrend: 'The trend of the cost of losses.',
  exposureTrend: 'The trend of exposure. Null unless it moves with inflation.',
};

for (const name of Object.keys(TRENDS) as (keyof typeof TRENDS)[])
  builder.objectField(ScenarioRef, name, (t) =>
    t.field({
      type: ScenarioTrendRef,
      nullable: true,
      description: TRENDS[name],
      resolve: async (scenario) => (await reviewOf(scenario))[name](),
    }),
  );

builder.objectField(ScenarioRef, 'lossTrendSeries', (t) =>
  t.field({
    type: LossSeriesRef,
    nullable: true,
    description:
      "Any source's series, as the scenario would fit them: on its segment, losses and factors.",
    args: {
      source: t.arg({ type: LossTrendSourceEnum, required: true, description: 'The source.' }),
    },
    resolve: async (scenario, { source }) => lossSeriesOf(await reviewOf(scenario), source),
  }),
);
