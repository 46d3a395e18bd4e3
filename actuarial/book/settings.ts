import { z } from 'zod';
import { sum } from '../arithmetic.ts';
import { LIMITS } from '../limits.ts';
import { civilDateShape } from '../time/civil-date.ts';
import { nonNegativeShape, termShape } from './fields.ts';

const DAY_COUNTS = ['MONTHS', 'DAYS'] as const;

/** Shares typed to four places, such as three of 0.3333, still count as the whole. */
const SHARE_TOLERANCE = 0.001;

/** The conventions by which a book measures time and earns premium. */
export type Settings = Readonly<z.output<typeof settingsShape>>;
export const settingsShape = z.object({
  policyTermMonths: termShape.default(12),
  dayCount: z.enum(DAY_COUNTS).default('MONTHS'),
  yearEndMonth: z.int().min(1).max(12).default(12),
  valuationDate: civilDateShape.optional(),
  /** Shares of a policy earned in equal slices of its term. Methods scale them to sum to 1. */
  earningPattern: z
    .array(nonNegativeShape)
    .max(LIMITS.earningPatternSlices)
    .refine((shares) => Math.abs(sum(shares) - 1) <= SHARE_TOLERANCE, 'the shares must add up to 1')
    .readonly()
    .optional(),
});
