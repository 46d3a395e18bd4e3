import { z } from 'zod';
import { badInput } from '../failure.ts';
import { LIMITS } from '../limits.ts';
import { inWords } from '../phrases.ts';
import { civilDateShape } from '../time/civil-date.ts';
import { nameShape, nonNegativeShape, positiveShape } from './fields.ts';

export const SCALES = ['BANDED', 'INTERPOLATED'] as const;

export type Relativity = Readonly<z.output<typeof relativityShape>>;
export const relativityShape = z.object({
  variable: nameShape,
  level: nameShape,
  relativity: positiveShape,
});

/** One version of the rating algorithm. The latest is the current plan. */
export type RatingPlan = Readonly<z.output<typeof ratingPlanShape>>;
export const ratingPlanShape = z.object({
  /** A version with no date comes before every dated one. */
  effectiveDate: civilDateShape.optional(),
  baseRate: positiveShape,
  policyFee: nonNegativeShape.default(0),
  /** For a policy term, before the fee. */
  minimumPremium: nonNegativeShape.default(0),
  /** Variables whose levels are numbers: each band's lower bound, or the points to interpolate. */
  numericVariables: z
    .array(z.object({ variable: nameShape, scale: z.enum(SCALES) }).readonly())
    .max(LIMITS.ratingVariables)
    .readonly()
    .default([]),
  relativities: z.array(relativityShape).max(LIMITS.rows).readonly().default([]),
});

export function checkNumericLevels({ numericVariables, relativities }: RatingPlan): void {
  for (const { variable, scale } of numericVariables) {
    const stray = relativities.find(
      (one) => one.variable === variable && !Number.isFinite(Number(one.level)),
    );
    if (stray)
      throw badInput(
        `${variable} is ${inWords(scale)}, so its levels must be plain numbers, and "${stray.level}" is not`,
      );
  }
}
