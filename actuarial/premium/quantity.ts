import { sum } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import type { Level } from '../book/fields.ts';
import type { ExposureRow } from '../book/rows.ts';
import type { Settings } from '../book/settings.ts';
import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import { remembered } from '../remembered.ts';
import { endOfDay, type Instant } from '../time/instant.ts';
import type { PremiumBasis } from './conventions.ts';
import { coverTotals } from './covers.ts';
import type { Field, Wanted } from './given-rows.ts';

/** The parts of a book that hold exposure and premium. It changes only when one of them does. */
export type PremiumData = Pick<Book, 'settings' | 'exposures' | 'policies'>;

export function premiumData({ settings, exposures, policies }: PremiumData): PremiumData {
  return dataOf(settings, exposures, policies);
}

const dataOf = remembered(
  (settings: Settings, exposures: readonly ExposureRow[], policies: PolicyLedger): PremiumData => ({
    settings,
    exposures,
    policies,
  }),
);

/** The end of the valuation date. A book without one is taken as all booked and fully earned. */
export function valuationOf({ valuationDate }: Settings): Instant {
  return valuationDate ? endOfDay(valuationDate) : Infinity;
}

export const UNITS = ['exposure', 'premium'] as const;
export type Unit = (typeof UNITS)[number];

/**
 * Anything that is written and earned: exposure, premium, or exposure times a rate or a relativity.
 * All of them are aggregated by the same rules.
 */
export interface Quantity {
  readonly data: PremiumData;
  /** The figure of a summary row that it is made from. */
  readonly unit: Unit;
  /** Only the rows that give a level of each of these can serve. */
  readonly variables: readonly string[];
  /** What multiplies the figure of a row with these levels. */
  readonly perUnit: (levels: readonly Level[]) => number;
  /** Its amount for each of the ledger's covers. */
  readonly byCover: () => Float64Array;
}

/** Exposure or premium as the book has it. */
export function booked(book: PremiumData, unit: Unit): Quantity {
  return bookedIn(premiumData(book), unit);
}

const bookedIn = remembered((data: PremiumData, unit: Unit): Quantity => ({
  data,
  unit,
  variables: [],
  perUnit: () => 1,
  byCover: () => coverTotals(data.policies).columns[unit],
}));

/** The exposure of just those rows and records that a weighted quantity is made from. */
export const exposureUnder = remembered(({ data, variables }: Quantity): Quantity => ({
  ...booked(data, 'exposure'),
  variables,
}));

const FIELD_OF = {
  exposure: { WRITTEN: 'writtenExposure', EARNED: 'earnedExposure' },
  premium: { WRITTEN: 'writtenPremium', EARNED: 'earnedPremium' },
} as const;

export function wantedOf({ unit, variables }: Quantity, basis: PremiumBasis): Wanted {
  return { field: FIELD_OF[unit][basis], variables };
}

export function totalOf({ perUnit }: Quantity, rows: readonly ExposureRow[], field: Field): number {
  return sum(rows.map((row) => (row[field] ? row[field] * perUnit(row.levels) : 0)));
}
