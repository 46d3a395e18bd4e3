import { describe, expect, it } from 'vitest';
import { compositePremium, compositeRating } from '../../../actuarial/premium/composite-rating.ts';
import { exposureTrend } from '../../../actuarial/premium/exposure-trend.ts';
import { period } from '../../../actuarial/time/period.ts';
import { bookOf, codesOf, near, policy } from './books.ts';

const indexOf = (index, ...values) =>
  values.map((value, at) => ({ index, period: `${2020 + at}`, value }));

describe('exposure trend', () => {
  it("is that of payroll per policy, so the book's growth is not in it", () => {
    const policies = [
      policy('A', '2020-01-01', 1, { exposure: 1000 }),
      policy('A', '2021-01-01', 1, { exposure: 1000 }),
      policy('A', '2021-01-01', 1, { exposure: 80, bookedDate: '2022-03-01' }),
      policy('B', '2021-06-01', 1, { exposure: 1000 }),
    ];
    expect(exposureTrend(bookOf({ policies }), { grain: 'YEAR' }).annualTrend).toBeCloseTo(
      0.04,
      10,
    );
  });

  it('can come from an index', () => {
    const book = bookOf({ indexPoints: indexOf('Wages', 100, 103, 106.09) });
    expect(exposureTrend(book, { grain: 'YEAR', index: 'Wages' }).annualTrend).toBeCloseTo(
      0.03,
      10,
    );
  });

  it('warns that the trend of summary rows holds growth too', () => {
    const exposures = [100, 110].map((earnedExposure, at) => ({
      period: `${2020 + at}`,
      earnedExposure,
    }));
    const trend = exposureTrend(bookOf({ exposures }), { grain: 'YEAR' });
    expect(trend.annualTrend).toBeCloseTo(0.1, 10);
    expect(codesOf(trend)).toContain('EXPOSURE_HOLDS_GROWTH');
  });
});

describe('a composite-rated risk', () => {
  it('pays 20% more when its proxy is audited 20% higher', () => {
    expect(compositePremium(500, 1000, 1200)).toEqual({
      rate: 0.5,
      proxy: 1200,
      premium: 600,
      adjustment: 100,
    });
  });

  it("follows its proxy from the book's written premium", () => {
    const book = bookOf({
      indexPoints: indexOf('Sales', 40, 50, 75),
      policies: [policy('A', '2021-01-01', 1000)],
    });
    const rate = (year) => compositeRating(book, { proxy: 'Sales', period: period(year) });
    expect(rate('2021').periods.map(({ premium }) => premium)).toEqual(near([800, 1000, 1500]));
    expect(() => rate('2020')).toThrow(/no written premium for 2020/);
    expect(() => rate('2019')).toThrow(/"Sales" has no value for 2019/);
  });
});
