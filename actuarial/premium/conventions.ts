export const PREMIUM_BASES = ['EARNED', 'WRITTEN'] as const;
export type PremiumBasis = (typeof PREMIUM_BASES)[number];

export const ON_LEVEL_METHODS = [
  'PARALLELOGRAM',
  'ACTUAL_WRITINGS',
  'EXTENSION_OF_EXPOSURES',
] as const;
export type OnLevelMethod = (typeof ON_LEVEL_METHODS)[number];
