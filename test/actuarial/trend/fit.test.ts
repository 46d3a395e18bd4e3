import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { period, shiftPeriod } from '../../../actuarial/time/period.ts';
import { fitTable, fitTrend } from '../../../actuarial/trend/fit.ts';
import { seriesOf } from '../../../actuarial/trend/series.ts';

function seriesFrom(first, values, window = 1) {
  const points = values.map((value, at) => ({ period: shiftPeriod(period(first), at), value }));
  return seriesOf(points, [], window);
}

const codes = ({ notes }) => notes.map(({ code }) => code);

describe('a series', () => {
  test('compares each point with the one a year earlier, whatever order they came in', () => {
    const { points } = seriesOf([
      { period: period('2021-H1'), value: 110 },
      { period: period('2020-H2'), value: 0 },
      { period: period('2020-H1'), value: 100 },
      { period: period('2021-H2'), value: 5 },
      { period: period('2023-H1'), value: 120 },
    ]);
    expect(points.map(({ value }) => value)).toEqual([100, 0, 110, 5, 120]);
    expect(points.map(({ annualChange }) => annualChange)).toEqual([
      null,
      null,
      expect.closeTo(0.1, 12),
      null,
      null,
    ]);
  });

  test('refuses two grains, and two values for one period', () => {
    const at = (text) => ({ period: period(text), value: 1 });
    expect(() => seriesOf([at('2020'), at('2021-Q1')])).toThrow(/2020 and 2021-Q1/);
    expect(() => seriesOf([at('2020'), at('2020')])).toThrow(/one value for 2020/);
  });
});

describe('a fit', () => {
  // By hand: slope 0.8, residual variance 1.8 / 2, spread of time 5; t(0.975, 2) = 4.302653.
  const [values, margin] = [[1, 3, 2, 4], 4.302653 * Math.sqrt(0.9 / 5)];

  test('states a linear trend and its interval as shares of the last fitted value', () => {
    const fit = fitTrend(seriesFrom('2020', values), { model: 'LINEAR' });
    expect(fit.fitted).toEqual([1.3, 2.1, 2.9, 3.7].map((value) => expect.closeTo(value, 9)));
    expect(fit.annualTrend).toBeCloseTo(0.8 / 3.7, 9);
    expect(fit.rSquared).toBeCloseTo(0.64, 9);
    expect(fit.lower).toBeCloseTo((0.8 - margin) / 3.7, 6);
    expect(fit.upper).toBeCloseTo((0.8 + margin) / 3.7, 6);
  });

  test('fits an exponential trend and its interval on the logarithms', () => {
    const fit = fitTrend(seriesFrom('2020', values.map(Math.exp)));
    expect(fit.slope).toBeCloseTo(0.8, 9);
    expect(fit.lower).toBeCloseTo(Math.exp(0.8 - margin) - 1, 5);
    expect(fit.upper).toBeCloseTo(Math.exp(0.8 + margin) - 1, 4);
  });

  test('doubles the margin for points that each cover four periods, and only for them', () => {
    const fit = fitTrend(seriesFrom('2020', values, 4), { model: 'LINEAR' });
    expect(fit.upper).toBeCloseTo((0.8 + margin) / 3.7, 6);
    expect(fit.widenedUpper).toBeCloseTo((0.8 + 2 * margin) / 3.7, 6);
    expect(fit.widenedLower).toBeCloseTo((0.8 - 2 * margin) / 3.7, 6);
    expect(fitTrend(seriesFrom('2020', values), { model: 'LINEAR' }).widenedUpper).toBe(fit.upper);
  });

  test('finds the annual rate of an exact curve at any grain', () => {
    const grains = [
      ['2020', 1],
      ['2020-H2', 2],
      ['2020-Q3', 4],
      ['2020-11', 12],
    ];
    fc.assert(
      fc.property(
        fc.constantFrom(...grains),
        fc.integer({ min: -50, max: 90 }),
        ([first, perYear], points) => {
          const curve = [0, 1, 2, 3, 4].map((at) => 250 * (1 + points / 100) ** (at / perYear));
          expect(fitTrend(seriesFrom(first, curve)).annualTrend).toBeCloseTo(points / 100, 9);
        },
      ),
    );
  });

  test('skips a point with no value, keeps the time that it took up, and says so', () => {
    const fit = fitTrend(seriesFrom('2018', [7, 100, null, 121, 133.1]), { latest: 3 });
    expect(fit.points.map(({ period }) => period)).toEqual(['2019', '2021', '2022']);
    expect(fit.annualTrend).toBeCloseTo(0.1, 9);
    expect(fit.notes[0].message).toMatch(/skips 2020/);
  });

  test('has no interval on two points, and no R² on values that differ only by rounding', () => {
    expect(fitTrend(seriesFrom('2020', [1, 2]))).toMatchObject({ lower: null, upper: null });
    expect(fitTrend(seriesFrom('2020', [0.3, 0.1 + 0.2, 0.3])).rSquared).toBeNull();
    expect(fitTrend(seriesFrom('2020', [1, 1 + 2e-16, 1 - 4e-16, 1])).rSquared).toBeNull();
  });

  test('names the points that have no logarithm, and does not drop them', () => {
    const series = seriesFrom('2020', [5, 0, 7, 9]);
    expect(() => fitTrend(series)).toThrow(/2021 \(0\)/);
    expect(fitTrend(series, { latest: 2 }).annualTrend).toBeCloseTo(2 / 7, 9);
  });

  test('refuses one point, and a linear trend that ends below 0', () => {
    expect(() => fitTrend(seriesFrom('2020', [5, null]))).toThrow(/at least 2 points/);
    expect(() => fitTrend(seriesFrom('2020', [9, 1, 0]), { model: 'LINEAR' })).toThrow(
      /last fitted/,
    );
  });

  test('says when it has fewer points than were asked for, and when they overlap', () => {
    const fit = fitTrend(seriesFrom('2020-Q1', [1, 2, 3, 4], 4), { latest: 8 });
    expect(codes(fit)).toEqual(['FEWER_POINTS', 'OVERLAPPING_POINTS']);
  });
});

test('the table holds the usual fits that the series is long enough for, then all points', () => {
  const table = fitTable(seriesFrom('2020-Q1', [1, 2, 3, 4, 5, 6, 7, 8, 9]), 'LINEAR');
  expect(table.map(({ latest, points }) => [latest, points.length])).toEqual([
    [4, 4],
    [6, 6],
    [8, 8],
    [null, 9],
  ]);
});
