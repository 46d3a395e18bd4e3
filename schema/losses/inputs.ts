import type {
  Average,
  GrowthModel,
  TailCurve,
  UltimateMethod,
} from '../../actuarial/losses/development/options.ts';
import { builder } from '../builder.ts';
import { PeriodValueInput } from '../conventions.ts';
import { describedEnum } from '../enum.ts';

export const AverageEnum = describedEnum<Average>('Average', 'How link ratios are averaged.', {
  VOLUME: 'The sum of the later cells over the sum of the earlier ones, a 0 included.',
  SIMPLE: 'The arithmetic mean of the link ratios.',
  GEOMETRIC: 'The geometric mean of the link ratios.',
  MEDIAN: 'The middle link ratio.',
});

export const UltimateMethodEnum = describedEnum<UltimateMethod>(
  'UltimateMethod',
  "How an origin's ultimate is estimated.",
  {
    CHAIN_LADDER: 'Latest x factor to ultimate.',
    BORNHUETTER_FERGUSON: 'Latest + premium x expected loss ratio x the share undeveloped.',
    CAPE_COD: 'Bornhuetter-Ferguson, with the ratio of latest losses to used-up premium.',
    EXPECTED_LOSS: 'Premium x expected loss ratio.',
    GIVEN: 'The ultimate that the book holds, estimated elsewhere.',
  },
);

export const TailCurveEnum = describedEnum<TailCurve>(
  'TailCurve',
  'A curve fitted to the factors above 1, and run on for 100 periods past the triangle.',
  {
    EXPONENTIAL: "ln(factor - 1) is linear in the factor's position.",
    INVERSE_POWER: "ln(factor - 1) is linear in the logarithm of the factor's position.",
  },
);

export const GrowthModelEnum = describedEnum<GrowthModel>(
  'GrowthModel',
  'How exposure is spread within an origin period.',
  {
    CONSTANT_RATE: "It grows at the origin's own constant annual rate.",
    EXPOSURE_WEIGHTS: "It follows the origin's own exposure by month or quarter.",
  },
);

const ExclusionInput = builder.inputType('ExclusionInput', {
  description: 'A link ratio to leave out of the averages.',
  fields: (t) => ({
    origin: t.field({ type: 'Period', required: true, description: 'Its origin period.' }),
    age: t.int({ required: true, description: 'The age of its earlier cell, in months.' }),
    excluded: t.boolean({ required: true, defaultValue: true, description: 'False puts it back.' }),
  }),
});

const AgeValueInput = builder.inputType('AgeValueInput', {
  description: 'A factor from one age to the next.',
  fields: (t) => ({
    age: t.int({ required: true, description: 'The earlier age, in months.' }),
    value: t.float({ description: 'The factor. Null goes back to the average.' }),
  }),
});

const OriginMethodInput = builder.inputType('OriginMethodInput', {
  description: 'The method for one origin period.',
  fields: (t) => ({
    origin: t.field({ type: 'Period', required: true, description: 'The origin period.' }),
    method: t.field({
      type: UltimateMethodEnum,
      description: 'Null goes back to the method of the other origins.',
    }),
  }),
});

export const DevelopmentInput = builder.inputType('DevelopmentInput', {
  description: 'How factors are selected, and ultimates estimated.',
  fields: (t) => ({
    method: t.field({
      type: UltimateMethodEnum,
      description: 'Default CHAIN_LADDER; GIVEN where the book has ultimates and no loss triangle.',
    }),
    methods: t.field({
      type: [OriginMethodInput],
      description: 'Origins that take another method.',
    }),
    average: t.field({ type: AverageEnum, description: 'Default VOLUME.' }),
    latest: t.int({ description: 'Average only this many of the latest diagonals. Default: all.' }),
    excludeHighLow: t.boolean({
      description: 'Drop the highest and the lowest link ratio, where three or more are left.',
    }),
    exclusions: t.field({ type: [ExclusionInput], description: 'Link ratios to leave out.' }),
    selectedFactors: t.field({
      type: [AgeValueInput],
      description:
        'Factors to use in place of the averages. Those past the last age join the tail.',
    }),
    tail: t.float({ description: 'From the last age to ultimate. Default: tailCurve, else 1.' }),
    tailCurve: t.field({ type: TailCurveEnum, description: 'Fits the tail, unless one is given.' }),
    expectedLossRatio: t.float({
      description: 'Of premium, for the expected loss and Bornhuetter-Ferguson methods.',
    }),
  }),
});

export const GrowthInput = builder.inputType('GrowthInput', {
  description: 'How link ratios are freed of the effect of growth.',
  fields: (t) => ({
    model: t.field({ type: GrowthModelEnum, description: 'Default CONSTANT_RATE.' }),
    decay: t.float({
      description:
        'A loss aged x years is 1 - decay ^ x developed. Default: estimated from the triangle.',
    }),
    rates: t.field({
      type: [PeriodValueInput],
      description: "Annual growth within each origin. Default: from the book's exposures.",
    }),
  }),
});

export const SegmentInput = builder.inputType('SegmentInput', {
  description:
    'Limits a book to some levels of one rating variable. In a list, every entry must hold.',
  fields: (t) => ({
    variable: t.string({ required: true, description: 'The rating variable, such as territory.' }),
    levels: t.stringList({ description: 'The levels to keep. Null lifts the limit.' }),
  }),
});
