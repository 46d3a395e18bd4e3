import { describe, expect, it } from 'vitest';
import { bookOf, codesOf, levels, near, relativities } from '../premium/books.ts';
import { cells, effective, FLAT, knownBook, SMALL, worked, yearly } from './scenarios.ts';

const small = bookOf(SMALL);
const geometric = (first, rate, count) =>
  Array.from({ length: count }, (_, at) => first * (1 + rate) ** at);

describe('the loss trend factor of 2021, over two and a half years', () => {
  const row = (lossTrend, book = small) =>
    worked(book, { ...FLAT, lossTrend })
      .losses()
      .periods.at(-1);

  it.each([
    [{ selected: 0.06 }, 1.06 ** 2.5],
    [{ selected: 0.06, compounding: 'CONTINUOUS' }, Math.exp(0.15)],
    [{ selected: 0.06, compounding: 'LINEAR' }, 1.15],
    [{ annualAmount: 6 }, (75 + 15) / 75],
    [{ frequency: -0.02, severity: 0.07 }, (0.98 * 1.07) ** 2.5],
    [{ frequency: -0.02, severity: 0.07, compounding: 'CONTINUOUS' }, Math.exp(0.125)],
    [{ selected: 0.06, projected: 0.02, pivotDate: '2022-07-01' }, 1.06 * 1.02 ** 1.5],
    [
      { frequency: 0.01, severity: 0.05, projectedSeverity: 0.03, pivotDate: '2022-07-01' },
      1.01 ** 2.5 * 1.05 * 1.03 ** 1.5,
    ],
  ])('is as by hand for %j', (lossTrend, factor) => {
    expect(row(lossTrend)).toMatchObject({
      trendYears: 2.5,
      trendFactor: expect.closeTo(factor, 12),
    });
  });

  it("gives its steps' dates, with the pivot at the middle of the latest point", () => {
    const steps = worked(knownBook().book, {
      lossTrend: { selected: 0.06, projected: 0.02 },
    }).losses().periods[0].steps;
    expect(steps).toMatchObject([
      { from: '2019-07-01', to: '2023-07-01', years: 4, rate: 0.06 },
      { from: '2023-07-01', to: '2025-01-01', years: 1.5, rate: 0.02 },
    ]);
  });

  it('is refused where a linear trend takes it to 0 or less', () => {
    expect(() => row({ selected: -0.5, compounding: 'LINEAR' })).toThrow('select a milder trend');
  });
});

describe('a loss trend that is left out', () => {
  const trendOf = (book, lossTrend = {}, rest = {}) => {
    const exhibits = worked(book, { lossTrend, ...rest });
    return [
      effective(exhibits, 'lossTrend/selected').value,
      effective(exhibits, 'lossTrend/source')?.value,
    ];
  };
  const fitted = (rate, source, places = 10) => [expect.closeTo(rate, places), source];
  const exposures = yearly(2019, { earnedExposure: [10, 10, 10], earnedPremium: [900, 900, 900] });
  const ultimates = yearly(2019, { loss: geometric(500, 0.08, 3) }, 'origin');
  const indexPoints = yearly(2018, { value: geometric(100, 0.03, 4) }).map((row) => ({
    ...row,
    index: 'CPI',
  }));

  it('is fitted to adjusted calendar pure premium, which growth does not mislead', () => {
    const { book } = knownBook({ growth: 0.4 });
    expect(trendOf(book)).toEqual(fitted(0.04, 'ADJUSTED_CALENDAR', 3));
    expect(trendOf(book, { source: 'UNADJUSTED_CALENDAR' })[0]).toBeLessThan(0);
    expect(trendOf(book, { source: 'DEVELOPED_PERIODS' })).toEqual(
      fitted(0.04, 'DEVELOPED_PERIODS', 1),
    );
  });

  it('falls back to developed periods, and then to the table of loss figures', () => {
    const lossFigures = yearly(2018, { purePremium: geometric(50, 0.02, 4) });
    expect(trendOf(bookOf({ exposures, ultimates, lossFigures }))).toEqual(
      fitted(0.08, 'DEVELOPED_PERIODS'),
    );
    expect(trendOf(bookOf({ ultimates, lossFigures }))).toEqual(fitted(0.02, 'LOSS_TABLE'));
  });

  it('takes premium for exposure only when the source is typed', () => {
    const book = bookOf({ ultimates, exposures: yearly(2019, { earnedPremium: [900, 900, 900] }) });
    expect(trendOf(book)).toEqual([0, undefined]);
    expect(trendOf(book, { source: 'DEVELOPED_PERIODS' })).toEqual(
      fitted(0.08, 'DEVELOPED_PERIODS'),
    );
  });

  it('fails, and does not fall to 0, when a typed source has no data', () => {
    expect(worked(small, { lossTrend: { source: 'INDEX' } }).losses).toThrow(
      'The book has no index',
    );
  });

  it('follows the model and the number of points', () => {
    const book = bookOf({
      exposures,
      ultimates: yearly(2019, { loss: [100, 500, 550] }, 'origin'),
    });
    expect(trendOf(book, { latest: 2 })[0]).toBeCloseTo(0.1, 10);
    expect(trendOf(book, { latest: 2, model: 'LINEAR' })[0]).toBeCloseTo(50 / 550, 10);
  });

  it('retraces its fit when compounded continuously', () => {
    const factors = (compounding) =>
      worked(bookOf({ exposures, ultimates }), { lossTrend: { compounding } })
        .losses()
        .periods.map((row) => row.trendFactor);
    expect(factors('CONTINUOUS')).toEqual(near([1.08 ** 3.5, 1.08 ** 2.5, 1.08 ** 1.5]));
  });

  it('fits severity beside a typed frequency', () => {
    const counts = cells('REPORTED_COUNT', { 2019: [4, 4, 4], 2020: [4.04, 4.04], 2021: [4.0804] });
    const book = bookOf({ exposures, ultimates, cells: counts });
    expect(trendOf(book, { frequency: -0.05 })[0]).toBeCloseTo((0.95 * 1.08) / 1.01 - 1, 10);
  });

  it("corrects an index for the book's mix, but for the amount of insurance", () => {
    // The average relativities of territory and amount rise by 10% a year.
    const rows = (variable) =>
      geometric(1.2, 0.1, 3).flatMap((average, at) => [
        {
          period: `${2019 + at}`,
          levels: levels({ [variable]: 'low' }),
          earnedExposure: 2 - average,
        },
        {
          period: `${2019 + at}`,
          levels: levels({ [variable]: 'high' }),
          earnedExposure: average - 1,
        },
      ]);
    const variables = ['territory', 'amount'];
    const plan = {
      baseRate: 100,
      relativities: variables.flatMap((name) => relativities(name, { low: 1, high: 2 })),
    };
    const book = bookOf({
      ultimates,
      indexPoints,
      ratingPlans: [plan],
      exposures: variables.flatMap(rows),
    });

    expect(trendOf(book, { index: 'CPI' })).toEqual(fitted(1.03 * 1.21 - 1, 'INDEX'));
    expect(trendOf(book, { index: 'CPI', amountVariable: 'amount' })).toEqual(
      fitted(1.03 * 1.1 - 1, 'INDEX'),
    );
    expect(trendOf(book, { source: 'INDEX', includeMix: false })).toEqual(fitted(0.03, 'INDEX'));
  });

  it('is fitted per unit of payroll, and then given the inflation of payroll', () => {
    const book = bookOf({ exposures, ultimates, indexPoints });
    const exhibits = worked(book, { exposureTrend: { index: 'CPI' } });
    expect(effective(exhibits, 'lossTrend/selected').value).toBeCloseTo(1.08 * 1.03 - 1, 10);
    expect(exhibits.pureLossTrend()).toBeCloseTo(0.08, 10);
    expect(exhibits.premium().periods.at(-1)).toMatchObject({
      projected: expect.closeTo(900 * 1.03 ** 1.5, 8),
      projectedExposure: expect.closeTo(10 * 1.03 ** 1.5, 8),
    });
    expect(exhibits.indication().lossRatio).toBeCloseTo(worked(book).indication().lossRatio, 10);
  });
});

describe('the premium trend', () => {
  // Werner and Modlin, Basic Ratemaking, ch. 5: 753.00 written in the last quarter, 740.00 earned.
  const textbook = bookOf({
    exposures: [
      { period: '2011-Q3', writtenPremium: 372_305.01, writtenExposure: 497 },
      { period: '2011-Q4', writtenPremium: 377_253, writtenExposure: 501 },
      { period: '2011', earnedPremium: 1_440_788, earnedExposure: 1_440_788 / 740 },
    ],
  });
  const premium = (premiumTrend, forecast = {}) =>
    worked(textbook, {
      premiumTrend,
      experience: { from: '2011', to: '2011' },
      forecast: { effectiveDate: '2013-01-01', ...forecast },
    }).premium();
  const factor = (...given) => premium(...given).periods[0].trendFactor;

  it("gives the textbook's factors in one step and in two", () => {
    expect(factor({ selected: 0.02 })).toBeCloseTo(1.0508, 4);
    expect(factor({ projected: -0.01 })).toBeCloseTo(1.0011, 4);
    expect(factor({ selected: 0.02, projected: -0.01 })).toBeCloseTo(1.001, 4);
  });

  it('adds an amount a year to the average premium', () => {
    expect(factor({ annualAmount: 14.8 })).toBeCloseTo(1.05, 10);
  });

  it('runs between earned dates only if its basis is earned', () => {
    expect(factor({ selected: 0.02 }, { policyTermMonths: 6 })).toBeCloseTo(1.02 ** 2.5, 12);
    expect(factor({ selected: 0.02, basis: 'EARNED' }, { policyTermMonths: 6 })).toBeCloseTo(
      1.02 ** 2.25,
      12,
    );
  });

  it('warns of a typed pivot that a step by ratio does not reach', () => {
    expect(codesOf(premium({ projected: 0.01, pivotDate: '2012-07-01' }))).toContain(
      'PIVOT_OFF_DATA',
    );
  });

  it('holds the drift in mix unless told not to', () => {
    const { book } = knownBook({ mixDrift: -0.03 });
    const typed = (premiumTrend) =>
      worked(book, { premiumTrend, onLevelMethod: 'EXTENSION_OF_EXPOSURES' });
    expect(effective(typed({}), 'premiumTrend/selected')).toMatchObject({
      value: expect.closeTo(-0.03, 8),
      source: 'FITTED',
    });
    expect(effective(typed({ includeMix: false }), 'premiumTrend/selected').value).toBeCloseTo(
      0,
      8,
    );
    expect(typed({ includeMix: false, projected: 0 }).premium().periods[0].trendFactor).toBeCloseTo(
      1,
      8,
    );
  });
});
