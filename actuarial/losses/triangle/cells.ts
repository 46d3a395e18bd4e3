import type { Cell } from '../../book/rows.ts';
import { badInput } from '../../failure.ts';
import { groupBy } from '../../group-by.ts';
import { grainOf, spanOf } from '../../time/period.ts';
import { layoutOf, type Layout } from './tabulate.ts';
import { addedOn, nameOf } from './triangle.ts';

// What the write path does to cells before it stores them.

/** Refuses cells that would make a triangle of mixed grains, or one past the limits. */
export function checkTriangles(cells: readonly Cell[]): void {
  for (const triangle of byTriangle(cells)) checkedLayout(triangle);
}

/**
 * Adds each cell marked `incremental` onto the cell before it. One that follows an unobserved age
 * cannot be accumulated, and stays an increment. Cumulative cells stay as they are.
 */
export function accumulate(cells: readonly Cell[]): Cell[] {
  return byTriangle(cells).flatMap((triangle) => {
    const { ageBefore } = checkedLayout(triangle);
    const rows = groupBy(triangle, ({ origin }) => origin).values();
    return [...rows].flatMap((row) => accumulateRow(row, ageBefore));
  });
}

function accumulateRow(row: readonly Cell[], ageBefore: Layout['ageBefore']): Cell[] {
  const totalAt = new Map<number | null, number>([[null, 0]]);
  return row
    .toSorted((a, b) => a.age - b.age)
    .map((cell) => {
      const { incremental, ...cumulative } = cell;
      const before = totalAt.get(ageBefore(cell.age));
      if (incremental && before === undefined) return cell;
      const value = incremental ? addedOn(before!, cell.value) : cell.value;
      totalAt.set(cell.age, value);
      return incremental ? { ...cumulative, value } : cell;
    });
}

function byTriangle(cells: readonly Cell[]): [Cell, ...Cell[]][] {
  return [...groupBy(cells, ({ measure, basis }) => `${measure} ${basis}`).values()];
}

function checkedLayout(cells: readonly [Cell, ...Cell[]]): Layout {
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
