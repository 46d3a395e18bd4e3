import { expect, test } from 'vitest';
import { settingsShape } from '../../../actuarial/book/settings.ts';
import { period } from '../../../actuarial/time/period.ts';
import { developedSeries } from '../../../actuarial/trend/developed-trend.ts';
import { componentOf } from '../../../actuarial/trend/loss-series.ts';
import { seriesOfUltimates } from '../../../actuarial/trend/ultimate-series.ts';
import { bookOf, cellsOf, exposuresOf, messageOf, periodsOf, valuesOf } from './books.ts';

// Losses double from 12 to 24 months, and counts rise by a quarter.
const losses = cellsOf('PAID_LOSS', '2020', [[500, 500], [1100, 1100], [2400]]);
const counts = cellsOf('REPORTED_COUNT', '2020', [[8, 2], [16, 4], [32]]);
const exposures = exposuresOf('2020', [100, 200, 400]);

test("each origin's ultimates are set against its own exposure", () => {
  const source = developedSeries(bookOf({ cells: [...losses, ...counts], exposures }));
  expect(valuesOf(source, 'purePremium')).toEqual([10, 11, 12]);
  expect(valuesOf(source, 'frequency')).toEqual([0.1, 0.1, 0.1]);
  expect(valuesOf(source, 'severity')).toEqual([100, 110, 120]);
});

test('a selected factor and a tail develop the losses, and not the counts', () => {
  const development = { selectedFactors: [{ age: 12, value: 3 }], tail: 2 };
  const source = developedSeries(bookOf({ cells: [...losses, ...counts], exposures }), {
    development,
  });
  expect(valuesOf(source, 'purePremium')).toEqual([20, 22, 36]);
  expect(valuesOf(source, 'frequency')).toEqual([0.1, 0.1, 0.1]);
});

test('severity needs no exposure, and pure premium needs no counts', () => {
  const unexposed = developedSeries(bookOf({ cells: [...losses, ...counts] }));
  expect(valuesOf(unexposed, 'severity')).toEqual([100, 110, 120]);
  expect(() => componentOf(unexposed, 'purePremium')).toThrow(/exposure/);

  const uncounted = developedSeries(bookOf({ cells: losses, exposures }));
  expect(() => componentOf(uncounted, 'frequency')).toThrow(/need claim counts/);
});

test('a policy year that is still earning is left out, since its ultimate is for all of its cover', () => {
  const book = bookOf({
    settings: settingsShape.parse({ valuationDate: '2022-12-31' }),
    exposures: exposures.map((row) => ({ ...row, aggregation: 'POLICY' })),
  });
  const ultimates = ['2020', '2021', '2022'].map((year) => ({ origin: period(year), loss: 1000 }));
  const source = seriesOfUltimates(book, 'POLICY', ultimates);
  expect(periodsOf(source)).toEqual(['2020', '2021']);
  expect(messageOf(componentOf(source, 'purePremium'), 'UNFINISHED_PERIOD')).toMatch(
    /leaves out 2022/,
  );
});
