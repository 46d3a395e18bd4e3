import type { Schema } from '../graphql.ts';
import { choicesOf } from '../kit/format/format.ts';

// The choices that several steps offer, in the same words on each.

export const GRAINS = choicesOf<Schema<'Grain'>>({
  YEAR: 'Year',
  HALF_YEAR: 'Half',
  QUARTER: 'Quarter',
  MONTH: 'Month',
});

export const AGGREGATIONS = choicesOf<Schema<'Aggregation'>>({
  CALENDAR: 'Calendar',
  POLICY: 'Policy',
});

export const PREMIUM_BASES = choicesOf<Schema<'PremiumBasis'>>({
  EARNED: 'Earned',
  WRITTEN: 'Written',
});

export const ON_LEVEL_METHODS = choicesOf<Schema<'OnLevelMethod'>>({
  PARALLELOGRAM: 'Parallelogram',
  ACTUAL_WRITINGS: 'Actual writings',
  EXTENSION_OF_EXPOSURES: 'Extension of exposures',
});
