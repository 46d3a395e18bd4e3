import { expect, test } from 'vitest';
import { civilDate } from '../../../actuarial/time/civil-date.ts';
import { dayHolding } from '../../../actuarial/time/instant.ts';
import { period } from '../../../actuarial/time/period.ts';
import { completeForecast } from '../../../actuarial/trend/forecast.ts';
import { seriesOf } from '../../../actuarial/trend/series.ts';
import { middleOfPoint, trendPeriod } from '../../../actuarial/trend/trend-period.ts';

function measure(kind, basis, { policyTermMonths = 12, yearEndMonth = 12, ...given }) {
  const forecast = completeForecast(given.forecast ?? {}, {
    effectiveDate: civilDate('2015-01-01'),
    policyTermMonths,
  });
  const { from, to, years } = trendPeriod(
    kind,
    period('2011'),
    basis,
    { policyTermMonths, yearEndMonth },
    forecast,
  );
  return [from, to, years];
}

// Worked by hand, for 2011 and rates that start on 1 January 2015.
test.each([
  ['LOSS', 'ACCIDENT', {}, ['2011-07-01', '2016-01-01', 4.5]],
  ['LOSS', 'REPORT', { policyTermMonths: 6 }, ['2011-07-01', '2015-10-01', 4.25]],
  ['LOSS', 'POLICY', { policyTermMonths: 6 }, ['2011-10-01', '2015-10-01', 4]],
  ['LOSS', 'POLICY', { forecast: { policyTermMonths: 6 } }, ['2012-01-01', '2015-10-01', 3.75]],
  [
    'LOSS',
    'ACCIDENT',
    { forecast: { writing: 'ON_EFFECTIVE_DATE' } },
    ['2011-07-01', '2015-07-01', 4],
  ],
  ['LOSS', 'ACCIDENT', { yearEndMonth: 6 }, ['2011-01-01', '2016-01-01', 5]],
  ['EARNED_PREMIUM', 'POLICY', {}, ['2012-01-01', '2016-01-01', 4]],
  ['WRITTEN_PREMIUM', 'ACCIDENT', {}, ['2011-01-01', '2015-07-01', 4.5]],
  [
    'WRITTEN_PREMIUM',
    'POLICY',
    { forecast: { monthsInEffect: 24 } },
    ['2011-07-01', '2016-01-01', 4.5],
  ],
  ['WRITTEN_PREMIUM', 'ACCIDENT', { policyTermMonths: 3 }, ['2011-05-16', '2015-07-01', 4.125]],
])(
  '%s by %s period with %j is trended between the average dates',
  (kind, basis, terms, expected) => {
    expect(measure(kind, basis, terms)).toEqual(expected);
  },
);

test('the middle of a year-ending point is that of its year, not of its last quarter', () => {
  const middleWith = (window) =>
    dayHolding(middleOfPoint(seriesOf([], [], window), period('2011-Q4'), 12));
  expect([middleWith(1), middleWith(4)]).toEqual(['2011-11-16', '2011-07-01']);
});
