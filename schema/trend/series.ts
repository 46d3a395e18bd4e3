import { parse } from '../../actuarial/parse.ts';
import { fitOptionsShape, fitTable, fitTrend } from '../../actuarial/trend/fit.ts';
import type { TrendFit, TrendModel } from '../../actuarial/trend/fit.ts';
import type { Series, SeriesPoint } from '../../actuarial/trend/series.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { NOTES } from '../note.ts';

export const TrendModelEnum = describedEnum<TrendModel>('TrendModel', 'The curve to fit.', {
  EXPONENTIAL: 'A constant rate of change: a line through the logarithms of the values.',
  LINEAR: 'A constant amount of change: a line through the values.',
});

const SeriesPointRef = builder.objectRef<SeriesPoint>('SeriesPoint').implement({
  description: "One period's figure.",
  fields: (t) => ({
    period: t.expose('period', { type: 'Period', description: 'The period, or the last of them.' }),
    value: t.exposeFloat('value', { nullable: true, description: 'Null where it is unobserved.' }),
    annualChange: t.exposeFloat('annualChange', {
      nullable: true,
      description: 'The change from the point one year earlier.',
    }),
  }),
});

const WIDENED =
  "but allowing for points that overlap: the margin is multiplied by the root of the series' window.";

export const TrendFitRef = builder.objectRef<TrendFit>('TrendFit').implement({
  description: 'A least-squares fit of a series on time in years.',
  fields: (t) => ({
    model: t.expose('model', { type: TrendModelEnum, description: 'The curve fitted.' }),
    latest: t.exposeInt('latest', {
      nullable: true,
      description: 'How many of the latest points were asked for; null for all of them.',
    }),
    annualTrend: t.exposeFloat('annualTrend', {
      description: 'EXPONENTIAL: exp(slope) - 1. LINEAR: the slope over the last fitted value.',
    }),
    slope: t.exposeFloat('slope', {
      description: 'Per year: of the values (LINEAR) or of their logarithms (EXPONENTIAL).',
    }),
    rSquared: t.exposeFloat('rSquared', {
      nullable: true,
      description: 'The share of the variation that the line explains; null where there is none.',
    }),
    lower: t.exposeFloat('lower', {
      nullable: true,
      description: "The lower end of annualTrend's 95% confidence interval; null for two points.",
    }),
    upper: t.exposeFloat('upper', {
      nullable: true,
      description: "The upper end of annualTrend's 95% confidence interval; null for two points.",
    }),
    widenedLower: t.exposeFloat('widenedLower', {
      nullable: true,
      description: `Like lower, ${WIDENED}`,
    }),
    widenedUpper: t.exposeFloat('widenedUpper', {
      nullable: true,
      description: `Like upper, ${WIDENED}`,
    }),
    periods: t.field({
      type: ['Period'],
      description: 'The periods of the points used, oldest first.',
      resolve: ({ points }) => points.map(({ period }) => period),
    }),
    fitted: t.exposeFloatList('fitted', { description: 'The fitted value at each of periods.' }),
    notes: t.expose('notes', NOTES),
  }),
});

const MODEL = {
  type: TrendModelEnum,
  required: true,
  defaultValue: 'EXPONENTIAL',
  description: 'The curve to fit.',
} as const;

export const SeriesRef = builder.objectRef<Series>('Series').implement({
  description: 'Figures by period, to which a trend can be fitted.',
  fields: (t) => ({
    points: t.expose('points', { type: [SeriesPointRef], description: 'Oldest first.' }),
    window: t.exposeInt('window', {
      description: 'How many periods each point covers: 4 for year-ending quarters.',
    }),
    fit: t.field({
      type: TrendFitRef,
      nullable: true,
      description: 'The trend of the points that have a value.',
      args: {
        model: t.arg(MODEL),
        latest: t.arg.int({ description: 'Fit only this many of the latest. Default: all.' }),
      },
      resolve: (series, options) => fitTrend(series, parse(fitOptionsShape, options)),
    }),
    fits: t.field({
      type: [TrendFitRef],
      description:
        'The fits over the latest 4, 6, 8, 12, 16 and 20 points, then all. One that the series ' +
        'is too short for, or cannot give, is left out; `fit` says why.',
      args: { model: t.arg(MODEL) },
      resolve: (series, { model }) => fitTable(series, model),
    }),
    notes: t.expose('notes', NOTES),
  }),
});
