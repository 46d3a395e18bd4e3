import { z } from 'zod';
import {
  amountShape,
  changeShape,
  nameShape,
  nonNegativeShape,
  positiveShape,
} from '../book/fields.ts';
import { ORIGIN_BASES } from '../book/rows.ts';
import { LIMITS } from '../limits.ts';
import { developmentShape, growthShape, keyedList } from '../losses/development/options.ts';
import { lossOptionsShape } from '../losses/loss-options.ts';
import { ON_LEVEL_METHODS, PREMIUM_BASES } from '../premium/conventions.ts';
import { segmentShape } from '../segment/filter.ts';
import { civilDateShape } from '../time/civil-date.ts';
import { GRAINS, periodShape } from '../time/period.ts';
import { fitOptionsShape } from '../trend/fit.ts';
import { forecastShape } from '../trend/forecast.ts';
import { COMPOUNDINGS } from '../trend/trend-factor.ts';
import { LOSS_MEASURES } from './data-on-hand.ts';

// What a user has typed into a scenario. Whatever is left out is fitted or defaulted when it is
// worked, so it follows the book's data. Each rule concerns one field: two people's edits to
// different fields always merge into valid assumptions.

const LOSS_TREND_SOURCES = [
  'ADJUSTED_CALENDAR',
  'UNADJUSTED_CALENDAR',
  'DEVELOPED_PERIODS',
  'LOSS_TABLE',
  'INDEX',
] as const;
export type LossTrendSource = (typeof LOSS_TREND_SOURCES)[number];

const experienceShape = z.object({
  basis: z.enum(ORIGIN_BASES),
  measure: z.enum(LOSS_MEASURES, 'an indication rests on paid or reported losses'),
  from: periodShape,
  to: periodShape,
  weights: keyedList(
    z.object({ period: periodShape, value: nonNegativeShape.optional() }),
    LIMITS.periodsInRange,
    ({ period }) => period,
  ),
  ...lossOptionsShape.shape,
});

/** Sections share their input types, so a field that this one would ignore is refused. */
function section<Fields extends z.ZodRawShape>(
  name: string,
  fields: Fields,
): z.ZodObject<Fields, z.core.$strict> {
  return z.strictObject(fields, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? `${name} has no ${issue.keys.join(' or ')}` : undefined,
  });
}

const trendFields = {
  selected: changeShape,
  projected: changeShape,
  pivotDate: civilDateShape,
  compounding: z.enum(COMPOUNDINGS),
  grain: z.enum(GRAINS),
  ...fitOptionsShape.shape,
};

const premiumTrendShape = section('a premium trend', {
  ...trendFields,
  annualAmount: amountShape,
  basis: z.enum(PREMIUM_BASES),
  includeMix: z.boolean(),
});

const lossTrendShape = section('a loss trend', {
  ...trendFields,
  annualAmount: amountShape,
  frequency: changeShape,
  severity: changeShape,
  projectedFrequency: changeShape,
  projectedSeverity: changeShape,
  source: z.enum(LOSS_TREND_SOURCES),
  index: nameShape,
  includeMix: z.boolean(),
  amountVariable: nameShape,
});

const exposureTrendShape = section('an exposure trend', { ...trendFields, index: nameShape });

/** Premium develops by the chain ladder alone. */
const premiumDevelopmentShape = section(
  'premium development',
  developmentShape.omit({ method: true, methods: true, expectedLossRatio: true }).shape,
);

const AS_FRACTION = 'write 25% as 0.25';
const loadShape = nonNegativeShape.max(10, `must be at most 1,000% of losses: ${AS_FRACTION}`);
const expenseShape = nonNegativeShape.lt(1, `must be under 100% of premium: ${AS_FRACTION}`);

const provisionsShape = z.object({
  laeRatio: loadShape,
  catastropheLoad: loadShape,
  largeLossLoad: loadShape,
  fixedExpenseRatio: expenseShape,
  fixedExpensePerExposure: nonNegativeShape,
  variableExpenseRatio: expenseShape,
  profitProvision: z
    .number()
    .refine((value) => Math.abs(value) < 1, `must be within ±100% of premium: ${AS_FRACTION}`),
});

const credibilityShape = z.object({
  claimCount: nonNegativeShape,
  standard: positiveShape,
  complement: changeShape,
});

export type Assumptions = Readonly<z.output<typeof assumptionsShape>>;
export const assumptionsShape = z
  .object({
    segment: segmentShape,
    experience: experienceShape.partial(),
    forecast: forecastShape,
    onLevelMethod: z.enum(ON_LEVEL_METHODS),
    developPremium: z.boolean(),
    premiumDevelopment: premiumDevelopmentShape,
    trendExposure: z.boolean(),
    exposureTrend: exposureTrendShape.partial(),
    premiumTrend: premiumTrendShape.partial(),
    lossTrend: lossTrendShape.partial(),
    development: developmentShape,
    adjustForGrowth: z.boolean(),
    growth: growthShape,
    provisions: provisionsShape.partial(),
    credibility: credibilityShape.partial(),
  })
  .partial();

export const NO_ASSUMPTIONS: Assumptions = {};
