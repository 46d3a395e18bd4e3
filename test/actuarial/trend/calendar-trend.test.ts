import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rateChangeShape } from '../../../actuarial/book/rows.ts';
import { settingsShape } from '../../../actuarial/book/settings.ts';
import { claimLedger, claimRecordShape } from '../../../actuarial/ledger/claim-ledger.ts';
import { calendarTrend, defaultCalendarOptions } from '../../../actuarial/trend/calendar-trend.ts';
import { fitTrend } from '../../../actuarial/trend/fit.ts';
import { componentOf } from '../../../actuarial/trend/loss-series.ts';
import { bookOf, cellsOf, exposuresOf, messageOf, periodsOf, valuesOf } from './books.ts';

const near = (values, digits = 9) =>
  values.map((value) => (value === null ? null : expect.closeTo(value, digits)));

/**
 * The model of Styrsky, "The Effect of Changing Exposure Levels on Calendar Year Loss Trends": a
 * frequency of 0.2, paid 50%, 30% and 20% over three years at 100, 200 and 400, which rise 5% a year.
 */
function styrsky(exposures) {
  const counts = exposures.map((exposure, at) =>
    [0.5, 0.3, 0.2].slice(0, exposures.length - at).map((share) => 0.2 * share * exposure),
  );
  const losses = counts.map((row, at) =>
    row.map((count, lag) => count * 100 * 2 ** lag * 1.05 ** (at + lag - 2)),
  );
  return bookOf({
    exposures: exposuresOf('2000', exposures),
    cells: [...cellsOf('PAID_COUNT', '2000', counts), ...cellsOf('PAID_LOSS', '2000', losses)],
  });
}

const paidBook = (first, rows, exposures) =>
  bookOf({ cells: cellsOf('PAID_LOSS', first, rows), exposures: exposuresOf(first, exposures) });

describe("Styrsky's books", () => {
  test('growth hides most of the trend until it is adjusted for', () => {
    const { unadjusted, adjusted } = calendarTrend(
      styrsky([100_000, 100_000, 100_000, 104_200, 111_275, 122_700, 139_500]),
    );
    expect(periodsOf(adjusted)).toEqual(['2002', '2003', '2004', '2005', '2006']);
    expect(valuesOf(unadjusted, 'frequency')).toEqual(
      near([0.2, 0.196, 0.1921, 0.1884, 0.1847], 4),
    );
    expect(valuesOf(unadjusted, 'purePremium')).toEqual(near([38, 38.71, 39.27, 39.9, 40.5], 2));
    expect(valuesOf(adjusted, 'severity')).toEqual(near([190, 199.5, 209.48, 219.95, 230.95], 1.9));
    expect(valuesOf(adjusted, 'exposure')).toEqual([100_000, 104_200, 111_275, 122_700, 139_500]);
  });

  test('shrinking inflates it', () => {
    const { unadjusted } = calendarTrend(
      styrsky([100_000, 100_000, 100_000, 90_900, 78_500, 63_475, 48_575]),
    );
    expect(valuesOf(unadjusted, 'purePremium')).toEqual(near([38, 42.84, 48.82, 55.28, 62.64], 2));
  });

  test('the adjusted trend is the true one on any path of exposure', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 4, maxLength: 12 }),
        (exposures) => {
          const { adjusted } = calendarTrend(styrsky(exposures));
          expect(fitTrend(componentOf(adjusted, 'purePremium')).annualTrend).toBeCloseTo(0.05, 9);
          expect(fitTrend(componentOf(adjusted, 'frequency')).annualTrend).toBeCloseTo(0, 9);
        },
      ),
    );
  });

  test('a steady book needs no correction, and no note', () => {
    const { unadjusted, adjusted, notes, credibility } = calendarTrend(
      styrsky(Array(7).fill(5000)),
    );
    expect(valuesOf(adjusted, 'purePremium')).toEqual(near(valuesOf(unadjusted, 'purePremium')));
    expect({ notes, credibility }).toEqual({ notes: [], credibility: 1 });
  });
});

describe('later lags', () => {
  const book = paidBook(
    '2020',
    [[10, 20, 30, 40], [40, 60, 80], [120, 160], [400]],
    [10, 20, 40, 80],
  );

  test('are by default those past half of the origins, or past the last payment', () => {
    expect(calendarTrend(book).maxLag).toBe(2);
    expect(
      calendarTrend(paidBook('2020', [[1, 1, 0, 0], [1, 1, 0], [1, 1], [1]], [1, 1, 1, 1])).maxLag,
    ).toBe(1);
  });

  test('are set against the exposure at the last lag by GROUP, with a warning', () => {
    const trend = calendarTrend(book, { maxLag: 1 });
    expect(valuesOf(trend.adjusted, 'purePremium')).toEqual([2 + 2, 3 + 90 / 20, 5 + 280 / 40]);
    expect(valuesOf(trend.unadjusted, 'purePremium')).toEqual([60 / 20, 210 / 40, 680 / 80]);
    expect(messageOf(trend, 'OLDER_LAGS_GROUPED')).toMatch(
      /after 1 make up 25.0%.*GROUP overstates/,
    );
  });

  test('are left out of both series by DROP', () => {
    const trend = calendarTrend(book, { maxLag: 1, olderLags: 'DROP' });
    expect(valuesOf(trend.adjusted, 'purePremium')).toEqual([2 + 2, 3 + 3, 5 + 4]);
    expect(valuesOf(trend.unadjusted, 'purePremium')).toEqual([60 / 20, 180 / 40, 560 / 80]);
  });

  test('cannot be so many that no period is complete', () => {
    expect(() => calendarTrend(book, { maxLag: 4 })).toThrow(
      /needs 5 periods, and the losses cover 4 years/,
    );
  });
});

test('a window pools payments when unadjusted, and averages rates when adjusted', () => {
  const book = paidBook('2020-Q1', [[10], [20], [90], [40], [200]], [10, 10, 30, 10, 40]);
  const { unadjusted, adjusted } = calendarTrend(book, { grain: 'QUARTER', window: 4 });
  expect(periodsOf(adjusted)).toEqual(['2020-Q4', '2021-Q1']);
  expect(valuesOf(unadjusted, 'purePremium')).toEqual(near([160 / 60, 350 / 90]));
  expect(valuesOf(adjusted, 'purePremium')).toEqual([2.5, 3.5]);
  expect(valuesOf(adjusted, 'exposure')).toEqual([60, 90]);
});

describe('the diagonals', () => {
  test('stop at the last origin, though a full square runs on', () => {
    const book = paidBook(
      '2020',
      [
        [1, 2, 3],
        [1, 2, 3],
        [1, 2, 3],
      ],
      [1, 1, 1, 1, 1],
    );
    expect(periodsOf(calendarTrend(book).adjusted)).toEqual(['2021', '2022']);
  });

  test('add up ages that are finer than the origins, and leave out an unfinished year', () => {
    const cells = cellsOf('PAID_LOSS', '2020', [[1, 2, 3, 4, 5], [6, 7, 8], [9]], 6);
    const trend = calendarTrend(bookOf({ cells, exposures: exposuresOf('2020', [1, 2, 4]) }));
    expect(valuesOf(trend.adjusted, 'purePremium')).toEqual([13 / 2 + 7]);
    expect(messageOf(trend, 'UNFINISHED_PERIOD')).toMatch(/2022 had not ended by 2022-06-30/);
  });

  test('are refused where they are not calendar periods', () => {
    const cells = cellsOf('PAID_LOSS', '2020', [[1, 2, 3], [1, 2], [1]]).map((cell) => ({
      ...cell,
      age: cell.age - 6,
    }));
    expect(() =>
      calendarTrend(bookOf({ cells, exposures: exposuresOf('2020', [1, 1, 1]) })),
    ).toThrow(/not calendar years/);
  });

  test('give no point where a cell that it needs is unobserved', () => {
    const book = paidBook('2020', [[1, 1], [null, 2], [1, 1], [1]], [1, 1, 1, 1]);
    expect(valuesOf(calendarTrend(book).adjusted, 'purePremium')).toEqual([null, null, 2]);
  });
});

describe('from a claim ledger valued in mid-year', () => {
  const claim = (claimId, lossDate, transactionDate, paid) =>
    claimRecordShape.parse({
      claimId,
      lossDate,
      reportDate: lossDate,
      transactionDate,
      paid,
      status: 'CLOSED',
    });
  const book = bookOf({
    settings: settingsShape.parse({ yearEndMonth: 9, valuationDate: '2023-03-31' }),
    exposures: exposuresOf('2020', [10, 20, 40, 25]),
    claims: claimLedger([
      claim('A', '2020-02-01', '2020-10-01', 100),
      claim('B', '2020-11-01', '2021-09-30', 400),
      claim('C', '2021-03-01', '2022-01-15', 60),
      claim('D', '2022-05-01', '2022-06-01', 0),
      claim('E', '2022-07-01', '2023-02-01', 9999),
    ]),
  });

  test("the points are the book's own whole years", () => {
    const { adjusted, claimCount } = calendarTrend(book);
    expect(periodsOf(adjusted)).toEqual(['2021', '2022']);
    expect(valuesOf(adjusted, 'purePremium')).toEqual([400 / 20 + 100 / 10, 60 / 20]);
    expect(valuesOf(adjusted, 'frequency')).toEqual(near([1 / 20 + 1 / 10, 1 / 20]));
    expect(claimCount).toBe(3);
  });

  test('large losses can be capped', () => {
    expect(valuesOf(calendarTrend(book, { largeLossLimit: 200 }).adjusted, 'purePremium')).toEqual([
      20, 3,
    ]);
  });

  test('three claims are shown to have little credibility', () => {
    const trend = calendarTrend(book);
    expect(trend.credibility).toBeCloseTo(Math.sqrt(3 / 1082), 12);
    expect(messageOf(trend, 'FEW_CLAIMS')).toMatch(/3 claims.*5%/);
  });
});

describe('thin data', () => {
  const rows = [[50, 50], [50, 50], [50]];

  test('with no counts there is only pure premium', () => {
    const { adjusted, credibility } = calendarTrend(paidBook('2020', rows, [10, 10, 10]));
    expect(valuesOf(adjusted, 'purePremium')).toEqual([10, 10]);
    expect(() => componentOf(adjusted, 'severity')).toThrow(/no paid count triangle/);
    expect(credibility).toBeNull();
  });

  test('reported counts give a frequency without any losses', () => {
    const book = bookOf({
      cells: cellsOf('REPORTED_COUNT', '2020', rows),
      exposures: exposuresOf('2020', [10, 50, 100]),
    });
    expect(valuesOf(calendarTrend(book, { basis: 'REPORTED' }).adjusted, 'frequency')).toEqual([
      6, 1.5,
    ]);
    expect(() => calendarTrend(book)).toThrow(/no paid loss triangle/);
  });

  test('closed counts stand in for paid counts, with a note', () => {
    const trend = calendarTrend(
      bookOf({
        cells: cellsOf('CLOSED_COUNT', '2020', rows),
        exposures: exposuresOf('2020', [10, 10, 10]),
      }),
    );
    expect(valuesOf(trend.adjusted, 'frequency')).toEqual([10, 10]);
    expect(messageOf(trend, 'CLOSED_AS_PAID')).toMatch(/closed counts stand in/);
  });

  test('premium at current rates stands in for exposure, with a note', () => {
    const trend = calendarTrend(
      bookOf({
        cells: cellsOf('PAID_LOSS', '2020', rows),
        exposures: exposuresOf('2020', [100, 100, 100], 'earnedPremium'),
        rateChanges: [
          rateChangeShape.parse({ id: 'a', effectiveDate: '2023-01-01', change: 0.25 }),
        ],
      }),
    );
    expect(valuesOf(trend.adjusted, 'purePremium')).toEqual(near([0.8, 0.8]));
    expect(trend.premiumStandsIn).toBe(true);
    expect(messageOf(trend, 'PREMIUM_AS_EXPOSURE')).toMatch(/stands in/);
  });

  test('an origin with no exposure blanks the adjusted points that need it', () => {
    const trend = calendarTrend(paidBook('2020', rows, [0, 10, 10]));
    expect(valuesOf(trend.adjusted, 'purePremium')).toEqual([null, 10]);
    expect(valuesOf(trend.unadjusted, 'purePremium')).toEqual([10, 10]);
    expect(messageOf(trend, 'NO_EXPOSURE')).toMatch(/for 2020,/);
  });

  test("a new line's first year is named when it dominates the sum", () => {
    expect(messageOf(calendarTrend(paidBook('2020', rows, [2, 500, 900])), 'SMALL_ORIGIN')).toMatch(
      /of 2020 is so small/,
    );
    expect(
      messageOf(calendarTrend(paidBook('2020', rows, [300, 500, 900])), 'SMALL_ORIGIN'),
    ).toBeUndefined();
  });
});

test("a scenario's default is year-ending quarters only where they give four points", () => {
  const quarters = (count) => paidBook('2020-Q1', Array(count).fill([1]), Array(count).fill(1));
  expect(defaultCalendarOptions(quarters(7))).toEqual({
    grain: 'QUARTER',
    window: 4,
    olderLags: 'DROP',
  });
  expect(defaultCalendarOptions(quarters(6)).grain).toBe('YEAR');
  expect(
    defaultCalendarOptions({ ...quarters(8), exposures: exposuresOf('2020', [4, 4]) }).grain,
  ).toBe('YEAR');
});
