import { sum } from '../../arithmetic.ts';
import { remembered } from '../../remembered.ts';
import type { Instant } from '../../time/instant.ts';
import { spanOf } from '../../time/period.ts';
import { onCycle, type Triangle } from './triangle.ts';

/** A row read by valuation date. It holds 0 before it starts, and is still after the last column. */
export interface OriginHistory {
  readonly start: Instant;
  readonly valueAt: (valuation: Instant) => number | null;
  readonly changeBetween: (from: Instant, to: Instant) => number | null;
}

export const originHistories = remembered((triangle: Triangle): readonly OriginHistory[] => {
  const columnOf = new Map(triangle.ages.map((age, column) => [age, column]));
  const cycle = onCycle(triangle).ages;
  const lastAge = triangle.ages.at(-1)!;
  const isEdge = (age: number): boolean => age <= 0 || age > lastAge || cycle.includes(age);

  return triangle.origins.map((origin, row) => {
    const { start } = spanOf(origin, triangle.yearEndMonth);
    const [values, increments] = [triangle.values[row]!, triangle.increments[row]!];

    function valueAt(valuation: Instant): number | null {
      const age = valuation - start;
      if (age <= 0) return 0;
      if (age > lastAge) return values.at(-1) ?? values[columnOf.get(cycle.at(-1)!)!]!;
      return values[columnOf.get(age) ?? -1] ?? null;
    }

    function changeBetween(from: Instant, to: Instant): number | null {
      const [before, after] = [valueAt(from), valueAt(to)];
      if (before !== null && after !== null) return after - before;

      const [fromAge, toAge] = [from - start, to - start];
      if (!isEdge(fromAge) || !isEdge(toAge)) return null;
      const between = cycle.filter((age) => age > fromAge && age <= toAge);
      return totalOf(between.map((age) => increments[columnOf.get(age)!]!));
    }
    return { start, valueAt, changeBetween };
  });
});

/** Null if any part is unobserved. */
export function totalOf(parts: readonly (number | null)[]): number | null {
  return parts.includes(null) ? null : sum(parts as number[]);
}
