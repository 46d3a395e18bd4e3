import { EMPTY_BOOK } from '../../../actuarial/book/book.ts';
import { cellShape, exposureRowShape } from '../../../actuarial/book/rows.ts';
import { grainOf, MONTHS_IN, period, shiftPeriod } from '../../../actuarial/time/period.ts';
import { componentOf } from '../../../actuarial/trend/loss-series.ts';

/** A row of increments for each origin from `first`, one a period; null is unobserved. */
export function cellsOf(measure, first, rows, monthsApart = MONTHS_IN[grainOf(period(first))]) {
  return rows.flatMap((row, at) => {
    let total = 0;
    return row.flatMap((increment, lag) => {
      total += increment;
      const cell = {
        measure,
        origin: shiftPeriod(period(first), at),
        age: monthsApart * (lag + 1),
        value: total,
      };
      return increment === null ? [] : [cellShape.parse(cell)];
    });
  });
}

export function exposuresOf(first, amounts, field = 'earnedExposure') {
  return amounts.map((amount, at) =>
    exposureRowShape.parse({ period: shiftPeriod(period(first), at), [field]: amount }),
  );
}

export const bookOf = (parts) => ({ ...EMPTY_BOOK, ...parts });

export const valuesOf = (source, component) =>
  componentOf(source, component).points.map(({ value }) => value);

export const periodsOf = (source) =>
  componentOf(source, 'exposure').points.map(({ period }) => period);

export const messageOf = ({ notes }, code) => notes.find((note) => note.code === code)?.message;
