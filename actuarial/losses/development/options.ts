import { z } from 'zod';
import { ageShape, changeShape, nonNegativeShape, positiveShape } from '../../book/fields.ts';
import { LIMITS } from '../../limits.ts';
import { periodShape } from '../../time/period.ts';

// Scenarios store these as they were typed, so nothing here fills in a default.

const AVERAGES = ['VOLUME', 'SIMPLE', 'GEOMETRIC', 'MEDIAN'] as const;
export type Average = (typeof AVERAGES)[number];

export const ULTIMATE_METHODS = [
  'CHAIN_LADDER',
  'BORNHUETTER_FERGUSON',
  'CAPE_COD',
  'EXPECTED_LOSS',
  'GIVEN',
] as const;
export type UltimateMethod = (typeof ULTIMATE_METHODS)[number];

export const TAIL_CURVES = ['EXPONENTIAL', 'INVERSE_POWER'] as const;
export type TailCurve = (typeof TAIL_CURVES)[number];

const GROWTH_MODELS = ['CONSTANT_RATE', 'EXPOSURE_WEIGHTS'] as const;
export type GrowthModel = (typeof GROWTH_MODELS)[number];

/** Closer to 1, the share developed is lost in rounding. */
const SLOWEST_DECAY = 0.999999;

export const decayShape = z
  .number()
  .positive('the decay must be above 0')
  .max(SLOWEST_DECAY, `the decay must be below 1, and at most ${SLOWEST_DECAY}`);

/** A list in which no two entries have the same key. */
export function keyedList<Entry extends z.ZodType>(
  entry: Entry,
  most: number,
  keyOf: (entry: z.output<Entry>) => string,
): z.ZodArray<Entry> {
  return z
    .array(entry)
    .max(most)
    .superRefine((entries, context) => {
      const seen = new Set<string>();
      const repeated = entries.map(keyOf).find((key) => seen.has(key) || !seen.add(key));
      if (repeated !== undefined) context.addIssue(`${repeated} is given twice`);
    });
}

export type DevelopmentOptions = Readonly<z.output<typeof developmentShape>>;
export const developmentShape = z
  .object({
    method: z.enum(ULTIMATE_METHODS),
    methods: keyedList(
      z.object({ origin: periodShape, method: z.enum(ULTIMATE_METHODS).optional() }),
      LIMITS.periodsInRange,
      ({ origin }) => origin,
    ),
    average: z.enum(AVERAGES),
    latest: z.int().min(1, 'must be at least 1 diagonal'),
    excludeHighLow: z.boolean(),
    exclusions: keyedList(
      z.object({ origin: periodShape, age: ageShape, excluded: z.boolean().default(true) }),
      LIMITS.rows,
      ({ origin, age }) => `${origin} at age ${age}`,
    ),
    selectedFactors: keyedList(
      z.object({ age: ageShape, value: positiveShape.optional() }),
      LIMITS.ageMonths,
      ({ age }) => `age ${age}`,
    ),
    tail: positiveShape,
    tailCurve: z.enum(TAIL_CURVES),
    expectedLossRatio: nonNegativeShape,
  })
  .partial();

export type GrowthOptions = Readonly<z.output<typeof growthShape>>;
export const growthShape = z
  .object({
    model: z.enum(GROWTH_MODELS),
    decay: decayShape,
    rates: keyedList(
      z.object({ period: periodShape, value: changeShape.optional() }),
      LIMITS.periodsInRange,
      ({ period }) => period,
    ),
  })
  .partial();
