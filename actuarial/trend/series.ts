import { z } from 'zod';
import { ratio } from '../arithmetic.ts';
import { amountShape } from '../book/fields.ts';
import { badInput } from '../failure.ts';
import { groupBy } from '../group-by.ts';
import { LIMITS } from '../limits.ts';
import type { Note } from '../note.ts';
import {
  grainOf,
  periodShape,
  periodsPerYear,
  shiftPeriod,
  type Grain,
  type Period,
} from '../time/period.ts';

export interface PeriodValue {
  readonly period: Period;
  /** Null or left out is unobserved. */
  readonly value?: number | null;
}

export const periodValuesShape = z
  .array(z.object({ period: periodShape, value: amountShape.optional() }))
  .max(LIMITS.periodsInRange, `a series has at most ${LIMITS.periodsInRange} points`);

export const windowShape = z
  .int()
  .min(1, 'a window is at least 1 period')
  .max(60, 'a window is at most 60 periods');

export interface SeriesPoint {
  readonly period: Period;
  readonly value: number | null;
  /** Against the point one year earlier. */
  readonly annualChange: number | null;
}

/** Figures by period, all of one grain, oldest first. It may skip periods. */
export interface Series {
  readonly points: readonly SeriesPoint[];
  /** How many periods each point covers, ending with its own: 4 for year-ending quarters. */
  readonly window: number;
  readonly notes: readonly Note[];
}

export function seriesOf(
  values: readonly PeriodValue[],
  notes: readonly Note[] = [],
  window = 1,
): Series {
  const byPeriod = valuesByPeriod(values);
  const points = [...byPeriod.keys()].sort().map((period) => {
    const value = byPeriod.get(period) ?? null;
    const yearEarlier = shiftPeriod(period, -periodsPerYear(grainOf(period)));
    const growth = ratio(value, byPeriod.get(yearEarlier));
    return { period, value, annualChange: growth === null ? null : growth - 1 };
  });
  return { points, window, notes };
}

function valuesByPeriod(values: readonly PeriodValue[]): Map<Period, number | null> {
  const byPeriod = new Map<Period, number | null>();
  for (const { period, value } of values) {
    const first = values[0]!.period;
    if (grainOf(period) !== grainOf(first))
      throw badInput(`A series has one grain, and ${first} and ${period} are of two`);
    if (byPeriod.has(period)) throw badInput(`A series has one value for ${period}, not two`);
    byPeriod.set(period, value ?? null);
  }
  return byPeriod;
}

export interface Observation {
  readonly period: Period;
  readonly value: number;
}

/** The points that have a value. */
export function observations({ points }: Series): Observation[] {
  return points.flatMap(({ period, value }) => (value === null ? [] : [{ period, value }]));
}

/** Of rows at several grains, those at the one that has the most make the series. */
export function commonestGrain(rows: readonly { readonly period: Period }[]): Grain {
  const byGrain = [...groupBy(rows, ({ period }) => grainOf(period))];
  return byGrain.toSorted(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? 'YEAR';
}
