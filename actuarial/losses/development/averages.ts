import { mean, median, ratio, sum } from '../../arithmetic.ts';
import { cannotCompute } from '../../failure.ts';
import { MONTHS_IN, type Period } from '../../time/period.ts';
import { valuationOf, type Triangle } from '../triangle/triangle.ts';
import type { Average, DevelopmentOptions } from './options.ts';

/** A row an origin and a column a step: observed link ratio x adjustment = growth-free. */
export type Adjustments = readonly (readonly number[])[];

/** One origin's cells at two neighbouring ages, both observed. */
export interface Pair {
  readonly origin: Period;
  readonly earlier: number;
  readonly later: number;
  /** To a growth-free basis; 1 on the observed one. */
  readonly adjustment: number;
  /** Adjustment x later / earlier. Null where the earlier cell is 0. */
  readonly ratio: number | null;
}

type Selection = Pick<DevelopmentOptions, 'latest' | 'exclusions' | 'excludeHighLow'>;

/** For each step, the pairs to average: the window first, then exclusions, then high and low. */
export function pairsToAverage(
  triangle: Triangle,
  { latest = Infinity, exclusions = [], excludeHighLow }: Selection,
  adjustments?: Adjustments,
): Pair[][] {
  const { origins, ages, values } = triangle;
  const excluded = new Set(
    exclusions.filter((one) => one.excluded !== false).map(({ origin, age }) => `${origin} ${age}`),
  );
  // Where ages are finer than origins, a column gains a ratio only once an origin period.
  const months = MONTHS_IN[triangle.grain];
  const windowStart = Math.ceil(triangle.valuation) - latest * months;
  const firstStart = valuationOf(triangle, 0, 0) - ages[0]!;

  return ages.slice(1).map((nextAge, column) => {
    const pairs: Pair[] = [];
    origins.forEach((origin, row) => {
      const earlier = values[row]![column];
      const later = values[row]![column + 1];
      if (earlier == null || later == null) return;
      if (firstStart + row * months + nextAge <= windowStart) return;
      if (excluded.size > 0 && excluded.has(`${origin} ${ages[column]}`)) return;
      const adjustment = adjustments?.[row]![column] ?? 1;
      pairs.push({ origin, earlier, later, adjustment, ratio: ratio(later * adjustment, earlier) });
    });
    return excludeHighLow ? withoutHighAndLow(pairs) : pairs;
  });
}

function withoutHighAndLow(pairs: Pair[]): Pair[] {
  const ranked = pairs.filter(({ ratio }) => ratio !== null).sort((a, b) => a.ratio! - b.ratio!);
  if (ranked.length < 3) return pairs;
  return pairs.filter((pair) => pair !== ranked[0] && pair !== ranked.at(-1));
}

/** Null where there is nothing to average. */
export function averageOf(pairs: readonly Pair[], average: Average): number | null {
  if (average === 'VOLUME')
    return ratio(
      sum(pairs.map(({ later, adjustment }) => later * adjustment)),
      sum(pairs.map(({ earlier }) => earlier)),
    );

  const ratios = pairs.flatMap(({ ratio }) => ratio ?? []);
  if (ratios.length === 0) return null;
  if (average === 'SIMPLE') return mean(ratios);
  if (average === 'MEDIAN') return median(ratios);

  const negative = pairs.find(({ ratio }) => ratio !== null && ratio < 0);
  if (negative)
    throw cannotCompute(
      `A geometric average cannot hold ${negative.origin}'s link ratio from ${negative.earlier} to ${negative.later}, which is negative: exclude it, or choose another average`,
    );
  return Math.exp(mean(ratios.map(Math.log)));
}
