import type { Cell, Measure, OriginBasis } from '../../book/rows.ts';
import { remembered } from '../../remembered.ts';
import { grainOf, spanOf } from '../../time/period.ts';
import { tabulate } from './tabulate.ts';
import type { Triangle } from './triangle.ts';

/** The triangle as it was entered, at its own grain; null if the book holds none of its cells. */
export const storedTriangle = remembered(
  (
    cells: readonly Cell[],
    measure: Measure,
    basis: OriginBasis,
    yearEndMonth: number,
  ): Triangle | null => {
    const own = cells.filter((cell) => cell.measure === measure && cell.basis === basis);
    if (!own[0]) return null;

    return tabulate(
      { measure, basis, grain: grainOf(own[0].origin), yearEndMonth, source: 'STORED', notes: [] },
      own.map(({ origin, age, value, incremental }) => ({
        origin,
        age,
        valuation: spanOf(origin, yearEndMonth).start + age,
        value: incremental ? null : value,
        increment: incremental ? value : null,
      })),
    );
  },
);
