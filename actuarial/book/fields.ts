import { z } from 'zod';
import { LIMITS } from '../limits.ts';

// The plain values that a book's rows are made of.

export const amountShape = z
  .number()
  .refine((value) => Math.abs(value) <= LIMITS.amount, `must be within ±${LIMITS.amount}`);

export const nonNegativeShape = amountShape.min(0, 'must not be negative');
export const positiveShape = amountShape.positive('must be above 0');

/** A rate of change, as a fraction: 0.05 is +5%. */
export const changeShape = z
  .number()
  .gt(-1, 'a change must be above -100%')
  .max(100, 'a change must be at most +10,000%');

export const ageShape = z
  .int()
  .min(1, 'an age is at least 1 month')
  .max(LIMITS.ageMonths, `an age is at most ${LIMITS.ageMonths} months`);

export const termShape = z
  .int()
  .min(1, 'a term is at least 1 month')
  .max(LIMITS.policyTermMonths, `a term is at most ${LIMITS.policyTermMonths} months`);

export const nameShape = z
  .string()
  .trim()
  .min(1, 'must not be blank')
  .max(LIMITS.nameLength, `must be at most ${LIMITS.nameLength} characters`);

export const textShape = z
  .string()
  .max(LIMITS.textLength, `must be at most ${LIMITS.textLength} characters`);

/** One level of one rating variable, such as territory 03. */
export type Level = z.output<typeof levelShape>;
const levelShape = z.object({ variable: nameShape, level: nameShape }).readonly();

/** Sorted by variable, so that equal sets of levels are equal lists. */
export const levelsShape = z
  .array(levelShape)
  .max(LIMITS.ratingVariables)
  .refine(
    (levels) => new Set(levels.map(({ variable }) => variable)).size === levels.length,
    'a rating variable is given twice',
  )
  .overwrite((levels) => levels.toSorted((a, b) => (a.variable < b.variable ? -1 : 1)))
  .readonly()
  .default([]);
