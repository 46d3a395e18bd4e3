import { describe, expect, test } from 'vitest';
import { indexPointShape, lossFigureRowShape } from '../../../actuarial/book/rows.ts';
import { indexNames, indexSeries } from '../../../actuarial/trend/indices.ts';
import { componentOf } from '../../../actuarial/trend/loss-series.ts';
import { lossTableSeries } from '../../../actuarial/trend/loss-table.ts';
import { bookOf, exposuresOf, messageOf, periodsOf, valuesOf } from './books.ts';

describe('a table of loss figures', () => {
  const tableOf = (rows, parts = {}) =>
    bookOf({ lossFigures: rows.map((row) => lossFigureRowShape.parse(row)), ...parts });
  const quarters = ['2020-Q1', '2020-Q2', '2020-Q3', '2020-Q4', '2021-Q1'].map((period, at) => ({
    period,
    earnedExposure: 100 * (at + 1),
    claimCount: 10,
    losses: 1000 * (at + 1),
  }));

  test('completes each row from whichever figures it has', () => {
    const source = lossTableSeries(
      tableOf([
        { period: '2020', earnedExposure: 200, claimCount: 10, losses: 4000 },
        { period: '2021', frequency: 0.25, severity: 100 },
        { period: '2023', purePremium: 30, severity: 60 },
      ]),
    );
    expect(valuesOf(source, 'frequency')).toEqual([0.05, 0.25, null, 0.5]);
    expect(valuesOf(source, 'severity')).toEqual([400, 100, null, 60]);
    expect(valuesOf(source, 'purePremium')).toEqual([20, 25, null, 30]);
  });

  test('adds quarters into year-ending points, and into whole years only', () => {
    const rolling = lossTableSeries(tableOf(quarters), { window: 4 });
    expect(periodsOf(rolling)).toEqual(['2020-Q4', '2021-Q1']);
    expect(valuesOf(rolling, 'severity')).toEqual([250, 350]);
    expect(valuesOf(lossTableSeries(tableOf(quarters), { grain: 'YEAR' }), 'frequency')).toEqual([
      0.04,
      null,
    ]);
  });

  test("borrows the book's exposure, and says so", () => {
    const source = lossTableSeries(
      tableOf([{ period: '2020', losses: 500 }], { exposures: exposuresOf('2020', [50]) }),
    );
    expect(valuesOf(source, 'purePremium')).toEqual([10]);
    expect(messageOf(componentOf(source, 'purePremium'), 'BOOK_EXPOSURE')).toMatch(/book's own/);
    expect(() => componentOf(source, 'frequency')).toThrow(/add claim counts/);
  });

  test('is asked for when the book has none', () => {
    expect(() => lossTableSeries(bookOf({}))).toThrow(/no table of loss figures/);
  });
});

describe('an index', () => {
  const point = (index, period, value) => indexPointShape.parse({ index, period, value });
  const book = bookOf({
    indexPoints: [
      point('Wages', '2021', 7),
      point('CPI', '2021-Q1', 104),
      point('CPI', '2020', 101),
      point('CPI', '2020-Q1', 100),
    ],
  });

  test('is read at the grain that has the most points', () => {
    const series = indexSeries(book, 'CPI');
    expect(series.points.map(({ value }) => value)).toEqual([100, 104]);
    expect(messageOf(series, 'MIXED_GRAINS')).toMatch(/leaves out 1 point/);
  });

  test('that the book lacks is refused with those that it has', () => {
    expect(indexNames(book)).toEqual(['CPI', 'Wages']);
    expect(() => indexSeries(book, 'PPI')).toThrow(/"PPI".*"CPI" and "Wages"/);
  });
});
