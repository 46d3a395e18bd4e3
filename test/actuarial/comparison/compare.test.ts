import { describe, expect, it } from 'vitest';
import { compare } from '../../../actuarial/comparison/compare.ts';
import { sensitivity } from '../../../actuarial/comparison/sensitivity.ts';
import { shapleyValues } from '../../../actuarial/comparison/shapley.ts';
import { freeze, thaw } from '../../../actuarial/indication/frozen.ts';
import { assume, cells, FLAT, SMALL, worked, yearly } from '../indication/scenarios.ts';
import { bookOf, near } from '../premium/books.ts';

const small = bookOf(SMALL);
const side = (book, typed) => ({ book, exhibits: worked(book, { ...FLAT, ...typed }) });
const bars = (comparison) =>
  Object.fromEntries(comparison.waterfall().map(({ group, change }) => [group, change]));

describe('Shapley values', () => {
  const hasPair = (on) => Number(on.includes('left') && on.length > 1);
  const gloves = shapleyValues(['left', 'right', 'other right'], hasPair);

  it('share the glove game as two thirds, a sixth and a sixth', () => {
    expect(gloves.map(({ change }) => change)).toEqual(near([2 / 3, 1 / 6, 1 / 6]));
  });

  it('show that a right glove counts only when it comes second, and then half of the time', () => {
    expect(gloves[1].turns).toEqual([
      { place: 1, share: 1 / 3, change: 0 },
      { place: 2, share: 1 / 3, change: 0.5 },
      { place: 3, share: 1 / 3, change: 0 },
    ]);
  });

  it('average over the orders that can be worked, and are null if none can', () => {
    const values = { '': 0, a: 1, b: null, ab: 5 };
    expect(shapleyValues(['a', 'b'], (on) => values[on.join('')])).toEqual([
      { change: 1, turns: [{ place: 1, share: 1, change: 1 }] },
      { change: 4, turns: [{ place: 2, share: 1, change: 4 }] },
    ]);
    expect(shapleyValues(['a', 'b'], (on) => (on.length === 1 ? null : 0))).toBeNull();
  });
});

describe('a comparison', () => {
  it('splits the change between groups of assumptions, sharing their interaction', () => {
    const comparison = compare(
      side(small, {}),
      side(small, { development: { tail: 1.2 }, provisions: { laeRatio: 0.1 } }),
    );
    expect(bars(comparison)).toEqual({
      DEVELOPMENT: expect.closeTo(0.675 * 0.2 * 1.05, 12),
      PROVISIONS: expect.closeTo(0.675 * 0.1 * 1.1, 12),
    });
    expect(
      comparison.differences().map(({ path, before, after }) => [path, before.text, after.text]),
    ).toEqual([
      ['development/tail', '1.0000', '1.2000'],
      ['provisions/laeRatio', '0.00%', '10.00%'],
    ]);
  });

  it('gives new data its own bar, even beside a year that the old data lacks', () => {
    const later = bookOf({
      exposures: yearly(2020, { earnedPremium: [1000, 1000, 1000] }),
      cells: cells('REPORTED_LOSS', { 2020: [400, 600, 600], 2021: [500, 840], 2022: [600] }),
    });
    const comparison = compare(
      side(small, { experience: { from: '2020', to: '2021' } }),
      side(later, { experience: { from: '2020', to: '2022' } }),
    );
    expect(bars(comparison)).toEqual({
      DATA: expect.closeTo(0.72 - 0.675, 12),
      EXPERIENCE: expect.closeTo(0.8 - 0.72, 12),
    });
  });

  it('can explain the change after credibility', () => {
    const sides = [side(small, {}), side(small, { credibility: { claimCount: 1082 / 4 } })];
    expect(bars(compare(...sides))).toEqual({ CREDIBILITY: 0 });
    expect(bars(compare(...sides, 'CREDIBILITY_WEIGHTED'))).toEqual({
      CREDIBILITY: expect.closeTo(0.325 / 2, 12),
    });
  });

  it("starts from a frozen result, and names what today's methods do not reproduce", () => {
    const frozen = structuredClone(freeze(small, assume(FLAT)));
    frozen.indication.value.indicatedChange -= 0.01;
    expect(bars(compare({ book: small, exhibits: thaw(frozen) }, side(small, {})))).toEqual({
      METHODS: expect.closeTo(0.01, 12),
    });
  });
});

describe('sensitivity', () => {
  const bar = (result, path) => result.bars.find((one) => one.path === path);

  it('moves each main assumption by a point, widest bar first', () => {
    const result = sensitivity(small, assume(FLAT));
    const changeAt = (trend) => (600 * (1 + trend) ** 3.5 + 750 * (1 + trend) ** 2.5) / 2000 - 1;
    expect(bar(result, 'lossTrend/selected')).toMatchObject({
      rangeSource: 'DEFAULT',
      changeAtLow: expect.closeTo(changeAt(-0.01), 12),
      changeAtHigh: expect.closeTo(changeAt(0.01), 12),
    });
    expect(bar(result, 'provisions/laeRatio')).toMatchObject({ low: 0, high: 0.01 });
    expect(
      result.bars
        .slice(0, 2)
        .map(({ path }) => path)
        .sort(),
    ).toEqual(['lossTrend/selected', 'premiumTrend/selected']);
  });

  it('moves a fitted trend over its interval', () => {
    // The logarithms are 0, 0.13 and 0.2: a slope of 0.1, with residuals of -0.01, 0.02 and -0.01.
    const book = bookOf({
      exposures: yearly(2019, { earnedExposure: [1, 1, 1], earnedPremium: [2, 2, 2] }),
      ultimates: yearly(2019, { loss: [0, 0.13, 0.2].map(Math.exp) }, 'origin'),
    });
    const margin = 12.7062 * Math.sqrt(0.0006 / 2);
    expect(bar(sensitivity(book, {}), 'lossTrend/selected')).toMatchObject({
      rangeSource: 'FITTED',
      low: expect.closeTo(Math.expm1(0.1 - margin), 5),
      high: expect.closeTo(Math.expm1(0.1 + margin), 5),
    });
  });

  it("takes a stated range for any numeric assumption, a list's entry too", () => {
    const path = 'development/selectedFactors/12';
    expect(bar(sensitivity(small, assume(FLAT), [{ path, low: 1, high: 2 }]), path)).toMatchObject({
      value: 1.5,
      changeAtLow: expect.closeTo(-0.45, 12),
      changeAtHigh: expect.closeTo(-0.2, 12),
    });
  });

  it.each([
    [{ path: '__proto__/x', low: 0, high: 1 }, 'no numeric assumption'],
    [{ path: 'development/tail', low: 2, high: 1 }, 'runs backwards'],
    [{ path: 'development/tail', low: -1, high: 1 }, 'must be above 0'],
  ])('refuses the range %j', (range, reason) => {
    expect(() => sensitivity(small, assume(FLAT), [range])).toThrow(reason);
  });
});
