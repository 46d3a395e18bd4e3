import type { Exhibit } from '../../actuarial/indication/exhibits.ts';
import type { LossPeriod, ProjectedLosses } from '../../actuarial/indication/projected-losses.ts';
import type {
  PremiumPeriod,
  ProjectedPremium,
} from '../../actuarial/indication/projected-premium.ts';
import type { TrendStep } from '../../actuarial/indication/trend-steps.ts';
import type { Values } from '../../actuarial/working/exhibit.ts';
import { builder } from '../builder.ts';
import { UltimateMethodEnum } from '../losses/inputs.ts';
import { NOTES } from '../note.ts';

const TrendStepRef = builder.objectRef<Values<TrendStep>>('TrendStep').implement({
  description: "One leg of a trend, on the way from a period's average date to the forecast's.",
  fields: (t) => ({
    from: t.expose('from', { type: 'Date', description: 'The day on which it starts.' }),
    to: t.expose('to', { type: 'Date', description: 'The day on which it ends.' }),
    years: t.exposeFloat('years', { description: 'Negative if the pivot is before the period.' }),
    rate: t.exposeFloat('rate', {
      nullable: true,
      description: 'A year. Null for a step by ratio, or by an amount a year.',
    }),
    factor: t.exposeFloat('factor', { description: "The step's trend factor." }),
  }),
});

const PERIOD = { type: 'Period', description: 'The experience period.' } as const;
const TREND_YEARS = { description: 'The length of the trend period, both steps together.' };
const STEPS: { type: [typeof TrendStepRef]; description: string } = {
  type: [TrendStepRef],
  description: "The trend's one or two steps.",
};

const PremiumPeriodRef = builder
  .objectRef<Values<PremiumPeriod>>('ProjectedPremiumPeriod')
  .implement({
    description: "One period's premium, brought to current rates and to the forecast.",
    fields: (t) => ({
      period: t.expose('period', PERIOD),
      earned: t.exposeFloat('earned', {
        nullable: true,
        description: 'As booked; written, for policies still earning. Null if only rerated.',
      }),
      onLevelFactor: t.exposeFloat('onLevelFactor', {
        nullable: true,
        description: 'On-level premium over booked.',
      }),
      onLevel: t.exposeFloat('onLevel', { description: 'Earned premium at current rates.' }),
      developmentFactor: t.exposeFloat('developmentFactor', {
        nullable: true,
        description: 'For audits and cancellations. Null unless premium is developed.',
      }),
      exposureTrendFactor: t.exposeFloat('exposureTrendFactor', {
        nullable: true,
        description: 'Null unless exposure is trended.',
      }),
      exposureTrendSteps: t.expose('exposureTrendSteps', { ...STEPS, nullable: true }),
      trendYears: t.exposeFloat('trendYears', TREND_YEARS),
      trendFactor: t.exposeFloat('trendFactor', { description: 'The premium trend factor.' }),
      steps: t.expose('steps', STEPS),
      projected: t.exposeFloat('projected', {
        description: 'On-level premium times the development and trend factors.',
      }),
      exposure: t.exposeFloat('exposure', { nullable: true, description: 'Earned exposure.' }),
      projectedExposure: t.exposeFloat('projectedExposure', {
        nullable: true,
        description: 'Times the exposure trend factor. Exposure is not developed.',
      }),
    }),
  });

export const ProjectedPremiumRef = builder
  .objectRef<Exhibit<ProjectedPremium>>('ProjectedPremium')
  .implement({
    description: 'The premium that the experience would bring at current rates, in the forecast.',
    fields: (t) => ({
      periods: t.expose('periods', { type: [PremiumPeriodRef], description: 'Oldest first.' }),
      totalEarned: t.exposeFloat('totalEarned', {
        nullable: true,
        description: 'Of booked premium, if every period has it.',
      }),
      totalOnLevel: t.exposeFloat('totalOnLevel', {
        nullable: true,
        description: 'Of premium at current rates.',
      }),
      total: t.exposeFloat('total', { description: 'Of projected premium.' }),
      notes: t.expose('notes', NOTES),
    }),
  });

const LossPeriodRef = builder.objectRef<Values<LossPeriod>>('ProjectedLossPeriod').implement({
  description: "One period's losses, developed to ultimate and trended to the forecast.",
  fields: (t) => ({
    period: t.expose('period', PERIOD),
    latest: t.exposeFloat('latest', {
      nullable: true,
      description: 'On the latest diagonal. Null for a given ultimate.',
    }),
    factorToUltimate: t.exposeFloat('factorToUltimate', {
      nullable: true,
      description: 'From its latest age. Null for a given ultimate.',
    }),
    method: t.expose('method', {
      type: UltimateMethodEnum,
      description: 'How it reached ultimate.',
    }),
    ultimate: t.exposeFloat('ultimate', { description: "At the period's own cost level." }),
    trendYears: t.exposeFloat('trendYears', TREND_YEARS),
    trendFactor: t.exposeFloat('trendFactor', { description: 'The loss trend factor.' }),
    steps: t.expose('steps', STEPS),
    projected: t.exposeFloat('projected', { description: 'Ultimate times the trend factor.' }),
    weight: t.exposeFloat('weight', { description: 'Its share of the weights.' }),
  }),
});

export const ProjectedLossesRef = builder
  .objectRef<Exhibit<ProjectedLosses>>('ProjectedLosses')
  .implement({
    description:
      'The losses that the experience would bring in the forecast, before loads and LAE.',
    fields: (t) => ({
      periods: t.expose('periods', { type: [LossPeriodRef], description: 'Oldest first.' }),
      totalLatest: t.exposeFloat('totalLatest', {
        nullable: true,
        description: 'Of the latest diagonal, if every period is on it.',
      }),
      totalUltimate: t.exposeFloat('totalUltimate', {
        nullable: true,
        description: 'Of ultimate losses.',
      }),
      total: t.exposeFloat('total', { description: 'Of projected losses.' }),
      weightedAverage: t.exposeFloat('weightedAverage', {
        description: "Of the periods' projected losses, by their weights.",
      }),
      notes: t.expose('notes', NOTES),
    }),
  });
