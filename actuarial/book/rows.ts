import { z } from 'zod';
import { civilDateShape } from '../time/civil-date.ts';
import { periodShape } from '../time/period.ts';
import {
  ageShape,
  amountShape,
  changeShape,
  levelsShape,
  nameShape,
  nonNegativeShape,
  positiveShape,
} from './fields.ts';

// The summarised data of a book. A figure that is left out is unobserved, which is not 0.

const RATE_CHANGE_SCOPES = ['NEW_AND_RENEWAL', 'IN_FORCE'] as const;

export const AGGREGATIONS = ['CALENDAR', 'POLICY'] as const;
export type Aggregation = (typeof AGGREGATIONS)[number];

export const ORIGIN_BASES = ['ACCIDENT', 'POLICY', 'REPORT'] as const;
export type OriginBasis = (typeof ORIGIN_BASES)[number];

export const MEASURES = [
  'PAID_LOSS',
  'REPORTED_LOSS',
  'CASE_RESERVE',
  'PAID_ALAE',
  'RECOVERIES',
  'REPORTED_COUNT',
  'CLOSED_COUNT',
  'PAID_COUNT',
  'WRITTEN_PREMIUM',
] as const;
export type Measure = (typeof MEASURES)[number];

export type RateChange = Readonly<z.output<typeof rateChangeShape>>;
export const rateChangeShape = z.object({
  id: nameShape,
  effectiveDate: civilDateShape,
  change: changeShape,
  scope: z.enum(RATE_CHANGE_SCOPES).default('NEW_AND_RENEWAL'),
});

export type ExposureRow = Readonly<z.output<typeof exposureRowShape>>;
export const exposureRowShape = z.object({
  period: periodShape,
  aggregation: z.enum(AGGREGATIONS).default('CALENDAR'),
  levels: levelsShape,
  writtenExposure: amountShape.optional(),
  earnedExposure: amountShape.optional(),
  writtenPremium: amountShape.optional(),
  earnedPremium: amountShape.optional(),
});

/** One observation of a stored triangle. */
export type Cell = Readonly<z.output<typeof cellShape>>;
export const cellShape = z.object({
  measure: z.enum(MEASURES),
  basis: z.enum(ORIGIN_BASES).default('ACCIDENT'),
  origin: periodShape,
  age: ageShape,
  /** Cumulative, unless `incremental`. */
  value: amountShape,
  /** Marks an increment that cannot be accumulated, because an earlier age is unobserved. */
  incremental: z.literal(true).optional(),
});

/** An ultimate loss that was estimated elsewhere. */
export type GivenUltimate = Readonly<z.output<typeof givenUltimateShape>>;
export const givenUltimateShape = z.object({
  origin: periodShape,
  basis: z.enum(ORIGIN_BASES).default('ACCIDENT'),
  levels: levelsShape,
  loss: amountShape,
});

/** A calendar period's expenses, renewals and quotes, for the basic ratios. */
export type OperatingRow = Readonly<z.output<typeof operatingRowShape>>;
export const operatingRowShape = z.object({
  period: periodShape,
  lossAdjustmentExpense: amountShape.optional(),
  commission: amountShape.optional(),
  otherAcquisition: amountShape.optional(),
  taxes: amountShape.optional(),
  generalExpense: amountShape.optional(),
  policiesUpForRenewal: nonNegativeShape.optional(),
  policiesRenewed: nonNegativeShape.optional(),
  quotes: nonNegativeShape.optional(),
  acceptedQuotes: nonNegativeShape.optional(),
});

/** A calendar period's losses, as totals or as rates, for a book that has no triangle. */
export type LossFigureRow = Readonly<z.output<typeof lossFigureRowShape>>;
export const lossFigureRowShape = z.object({
  period: periodShape,
  earnedExposure: amountShape.optional(),
  claimCount: amountShape.optional(),
  losses: amountShape.optional(),
  frequency: amountShape.optional(),
  severity: amountShape.optional(),
  purePremium: amountShape.optional(),
});

/** One point of a named outside series: a price or wage index, or a composite risk's proxy. */
export type IndexPoint = Readonly<z.output<typeof indexPointShape>>;
export const indexPointShape = z.object({
  index: nameShape,
  period: periodShape,
  value: positiveShape,
});
