import type { Cell } from '../../book/rows.ts';
import { badInput } from '../../failure.ts';
import { groupBy } from '../../group-by.ts';
import { grainOf, spanOf } from '../../time/period.ts';
import { layoutOf } from './tabulate.ts';
import { nameOf, runningTotal } from './triangle.ts';

// What the write path does to cells before it stores them.

/** Refuses cells that would make a triangle of mixed grains, or one past the limits. */
export function checkTriangles(cells: readonly Cell[]): void {
  for (const triangle of byTriangle(cells)) checkedLayout(triangle);
}

/**
 * Increments as cumulative cells. One that follows an unobserved age cannot be accumulated, and
 * stays an increment.
 */
export function accumulate(increments: readonly Cell[]): Cell[] {
  return byTriangle(increments).flatMap((triangle) => {
    const { ageBefore } = checkedLayout(triangle);
    return [...groupBy(triangle, ({ origin }) => origin).values()].flatMap((row) => {
      const add = runningTotal();
      let reached: number | null = null;
      return row
        .sort((a, b) => a.age - b.age)
        .map(({ measure, basis, origin, age, value }): Cell => {
          if (ageBefore(age) !== reached)
            return { measure, basis, origin, age, value, incremental: true };
          reached = age;
          return { measure, basis, origin, age, value: add(value) };
        });
    });
  });
}

function byTriangle(cells: readonly Cell[]): [Cell, ...Cell[]][] {
  return [...groupBy(cells, ({ measure, basis }) => `${measure} ${basis}`).values()];
}

function checkedLayout(cells: readonly [Cell, ...Cell[]]): ReturnType<typeof layoutOf> {
  const [first] = cells;
  const grain = grainOf(first.origin);
  const stranger = cells.find(({ origin }) => grainOf(origin) !== grain);
  if (stranger)
    throw badInput(
      `The ${nameOf(first)} cannot hold both ${first.origin} and ${stranger.origin}: its origins must all be of one grain`,
    );

  // A fiscal year moves every valuation alike, so the calendar year gives the same layout.
  return layoutOf(
    { measure: first.measure, grain },
    cells.map(({ origin, age }) => ({ origin, age, valuation: spanOf(origin, 12).start + age })),
  );
}
