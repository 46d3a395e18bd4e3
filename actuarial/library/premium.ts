import { z } from 'zod';
import type { Book } from '../book/book.ts';
import { AGGREGATIONS } from '../book/rows.ts';
import * as average from '../premium/average-premium.ts';
import { ON_LEVEL_METHODS, PREMIUM_BASES } from '../premium/conventions.ts';
import { type ExposurePeriod, exposureTable } from '../premium/exposure-table.ts';
import * as force from '../premium/in-force.ts';
import type { OnLevelFactor } from '../premium/on-level-factor.ts';
import * as onLevel from '../premium/on-level-premium.ts';
import { civilDate, civilDateShape } from '../time/civil-date.ts';
import { GRAINS, periodShape } from '../time/period.ts';
import type { Series } from '../trend/series.ts';
import { checked } from './input.ts';

const aggregation = z.enum(AGGREGATIONS).default('CALENDAR');
const method = z.enum(ON_LEVEL_METHODS).default('PARALLELOGRAM');

const exposuresShape = z.object({
  aggregation,
  grain: z.enum(GRAINS).default('YEAR'),
  asOf: civilDateShape.optional(),
});

/** Written, earned and unearned exposure and premium, by period. */
export function exposures(
  book: Book,
  options: z.input<typeof exposuresShape> = {},
): readonly ExposurePeriod[] {
  return exposureTable(book, checked(exposuresShape, options, 'options'));
}

/** The exposure and premium in force on a day, written like 2011-07-01. */
export function inForce(book: Book, on: string): force.InForce {
  return force.inForce(book, civilDate(on));
}

const factorsShape = z.object({
  from: periodShape,
  to: periodShape,
  aggregation,
  basis: z.enum(PREMIUM_BASES).default('EARNED'),
  method,
});

/** The factors that restate each period's premium at current rates. */
export function onLevelFactors(book: Book, options: z.input<typeof factorsShape>): OnLevelFactor[] {
  return onLevel.onLevelFactors(book, checked(factorsShape, options, 'options'));
}

const averageShape = z.object({
  basis: z.enum(PREMIUM_BASES).default('WRITTEN'),
  grain: z.enum(GRAINS).default('QUARTER'),
  method,
});

/** Premium at current rates per exposure, to which a premium trend is fitted. */
export function averagePremium(book: Book, options: z.input<typeof averageShape> = {}): Series {
  return average.averagePremium(book, checked(averageShape, options, 'options'));
}
