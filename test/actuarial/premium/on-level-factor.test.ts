import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range, sum } from '../../../actuarial/arithmetic.ts';
import { onLevelFactors, onLevelPremium } from '../../../actuarial/premium/on-level-premium.ts';
import { centre, outline } from '../../../actuarial/premium/outline.ts';
import { indexedRateChanges } from '../../../actuarial/premium/rate-history.ts';
import { addDays, civilDate } from '../../../actuarial/time/civil-date.ts';
import { startOfDay } from '../../../actuarial/time/instant.ts';
import { period, periodRange, spanOf } from '../../../actuarial/time/period.ts';
import { anyChanges, anySettings, bookOf, changes, codesOf, near, policy } from './books.ts';

const EARNED = { aggregation: 'CALENDAR', basis: 'EARNED', method: 'PARALLELOGRAM' } as const;

function factors(input, from, to = from, options = {}) {
  return onLevelFactors(bookOf(input), {
    ...EARNED,
    from: period(from),
    to: period(to),
    ...options,
  });
}

const anyView = fc.record({
  aggregation: fc.constantFrom('CALENDAR', 'POLICY'),
  basis: fc.constantFrom('EARNED', 'WRITTEN'),
});

// Werner and Modlin, Basic Ratemaking, ch. 5. They round the current index to four places.
const HISTORY: [string, number, string?][] = [
  ['2010-07-01', 0.05],
  ['2011-01-01', 0.1],
  ['2012-04-01', -0.01],
];
const rateChanges = changes(...HISTORY);
const withLaw = changes(...HISTORY, ['2011-07-01', -0.05, 'IN_FORCE']);

describe('the parallelogram', () => {
  it("gives the textbook's cumulative indexes", () => {
    const indexed = indexedRateChanges(bookOf({ rateChanges }).rateChanges);
    expect(indexed.map((one) => one.cumulativeIndex)).toEqual(near([1.05, 1.155, 1.14345]));
  });

  it("gives the textbook's areas and factor for annual policies", () => {
    const [year] = factors({ rateChanges }, '2011');
    expect(year.groups.map(({ index }) => index)).toEqual(near([1, 1.05, 1.155]));
    expect(year.groups.map(({ share }) => share)).toEqual(near([0.125, 0.375, 0.5]));
    expect(year.factor).toBeCloseTo(1.0431, 3);
  });

  it("gives the textbook's factors for six-month policies and for a policy year", () => {
    expect(factors({ rateChanges, policyTermMonths: 6 }, '2011')[0].factor).toBeCloseTo(1.013, 3);
    const [year] = factors({ rateChanges }, '2012', '2012', { aggregation: 'POLICY' });
    expect(year.factor).toBeCloseTo(0.9975, 4);
  });

  it('cuts the areas upright at a change that reaches policies in force', () => {
    const [year] = factors({ rateChanges: withLaw }, '2011');
    expect(year.groups.map(({ index }) => index)).toEqual(near([1, 1.05, 0.9975, 1.155, 1.09725]));
    expect(year.groups.map(({ share }) => share)).toEqual(near([0.125, 0.25, 0.125, 0.125, 0.375]));
    expect(year.factor).toBeCloseTo(1.0171, 4);
  });

  it('counts the premium returned on unexpired cover in calendar written premium', () => {
    const [year] = factors({ rateChanges: withLaw }, '2011', '2011', { basis: 'WRITTEN' });
    const returned = -0.05 * (0.125 * 1.05 + 0.375 * 1.155);
    expect(year.inForceAdjustment).toBeCloseTo(returned, 10);
    expect(year.averageIndex).toBeCloseTo(1.155 * 0.975 + returned, 10);
  });

  it('counts a change from its own day of the month', () => {
    const [year] = factors({ rateChanges: changes(['2022-07-16', 0.1]) }, '2022');
    expect(year.groups[1].share).toBeCloseTo(((6 - 15 / 31) / 12) ** 2 / 2, 10);
  });

  it('names a fiscal year for the year in which it ends', () => {
    const book = { rateChanges: changes(['2021-07-01', 0.1]), yearEndMonth: 6 };
    expect(factors(book, '2021', '2023').map(({ factor }) => factor)).toEqual(
      near([1.1, 1.1 / 1.05, 1]),
    );
  });

  it('makes one group of two changes on one day', () => {
    const book = { rateChanges: changes(['2021-01-01', 0.1], ['2021-01-01', 0.2]) };
    expect(factors(book, '2021')[0].groups.map(({ index }) => index)).toEqual(near([1, 1.32]));
  });

  it('says so when there are no rate changes', () => {
    const [year] = factors({}, '2021');
    expect([year.factor, codesOf(year)]).toEqual([1, ['NO_RATE_CHANGES']]);
  });

  it('refuses changes that compound past any real index', () => {
    const wild = changes(...range(0, 200).map((): [string, number] => ['2020-01-01', 100]));
    expect(() => factors({ rateChanges: wild }, '2021')).toThrow(/0\.05 is \+5%/);
  });

  it('refuses a history that cuts a period into too many groups', () => {
    const daily = range(0, 200).map((day): [string, number, string] => [
      addDays(civilDate('2021-01-01'), day),
      0.001,
      day % 2 ? 'IN_FORCE' : 'NEW_AND_RENEWAL',
    ]);
    expect(() => factors({ rateChanges: changes(...daily) }, '2021')).toThrow(/over 2,000 rate/);
  });

  it('agrees with sampling the diagram on a fine grid', () => {
    fc.assert(
      fc.property(anySettings, anyChanges, (settings, rateChanges) => {
        const book = bookOf({ ...settings, rateChanges });
        const { start } = spanOf(period('2021'), settings.yearEndMonth);
        const dated = book.rateChanges.map((one) => ({
          ...one,
          at: startOfDay(one.effectiveDate),
        }));
        const pattern = settings.earningPattern ?? [1];
        const steps = range(0, 240).map((step) => (step + 0.5) / 240);

        let total = 0;
        for (const elapsed of steps)
          for (const along of steps) {
            const earning = start + 12 * along;
            const written = earning - elapsed * settings.policyTermMonths;
            let index = pattern[Math.floor(elapsed * pattern.length)] * pattern.length;
            for (const { at, change, scope } of dated)
              if (at <= (scope === 'IN_FORCE' ? earning : written)) index *= 1 + change;
            total += index / steps.length ** 2;
          }
        expect(factors({ ...settings, rateChanges }, '2021')[0].averageIndex).toBeCloseTo(total, 2);
      }),
    );
  });

  it("gives a year the mean of its months' average indexes", () => {
    fc.assert(
      fc.property(anySettings, anyChanges, anyView, (settings, rateChanges, view) => {
        const book = { ...settings, yearEndMonth: 12, rateChanges };
        const months = factors(book, '2021-01', '2021-12', view).map((one) => one.averageIndex);
        expect(factors(book, '2021', '2021', view)[0].averageIndex).toBeCloseTo(
          sum(months) / 12,
          9,
        );
      }),
    );
  });
});

describe("a group's outline", () => {
  it('is the triangle that earns in 2011 from policies written before July 2010', () => {
    const [group] = factors({ rateChanges }, '2011')[0].groups;
    const corners = outline(group).map(({ instant, termElapsed }) => [instant / 12, termElapsed]);
    expect(corners.sort()).toEqual([
      [2011, 0.5],
      [2011, 1],
      [2011.5, 1],
    ]);
    expect(centre(group)?.termElapsed).toBeCloseTo(5 / 6);
  });

  it("encloses the group's share of the period when earning is even", () => {
    fc.assert(
      fc.property(anyChanges, fc.constantFrom('CALENDAR', 'POLICY'), (rateChanges, aggregation) => {
        const book = { rateChanges, policyTermMonths: 18 };
        for (const group of factors(book, '2021', '2021', { aggregation })[0].groups) {
          const corners = outline(group);
          const strips = corners.map((from, at) => {
            const to = corners[(at + 1) % corners.length];
            return ((from.instant - to.instant) * (from.termElapsed + to.termElapsed)) / 2;
          });
          expect(sum(strips) / 12).toBeCloseTo(group.share, 8);
        }
      }),
    );
  });
});

describe('actual writings', () => {
  const ACTUAL = { method: 'ACTUAL_WRITINGS' };
  const quarters = (year, ...exposures) =>
    exposures.map((writtenExposure, at) => ({ period: `${year}-Q${at + 1}`, writtenExposure }));

  it('give the parallelogram when they are steady, however late the rows start', () => {
    const exposures = periodRange(period('2020-Q3'), period('2022-Q4')).map((period) => ({
      period,
      writtenExposure: 250,
    }));
    fc.assert(
      fc.property(anySettings, anyChanges, anyView, (settings, rateChanges, view) => {
        const book = { ...settings, rateChanges, exposures };
        const even = factors(book, '2020', '2022', view).map(({ factor }) => factor);
        const actual = factors(book, '2020', '2022', { ...view, ...ACTUAL });
        expect(actual.map(({ factor }) => factor)).toEqual(near(even));
      }),
    );
  });

  it('weight each rate level by what its quarters earn', () => {
    const exposures = [...quarters(2009, 0, 0, 0, 0), ...quarters(2010, 300, 0, 100, 0)];
    const [year] = factors({ rateChanges, exposures }, '2010', '2010', ACTUAL);
    const [before, after] = [300 * (10.5 / 12), 100 * (4.5 / 12)];
    expect(year.averageIndex).toBeCloseTo((before + 1.05 * after) / (before + after), 10);
  });

  it('say where they are assumed or missing', () => {
    const exposures = quarters(2010, 100, 100);
    expect(codesOf(factors({ rateChanges, exposures }, '2010', '2010', ACTUAL)[0])).toEqual([
      'EARLIER_WRITINGS',
      'MISSING_WRITINGS',
    ]);
    expect(codesOf(factors({ rateChanges, exposures }, '2015', '2015', ACTUAL)[0])).toContain(
      'NO_WRITINGS',
    );
    expect(() => factors({ rateChanges }, '2010', '2010', ACTUAL)).toThrow(/written exposure/);
  });

  it("restate a ledger's premium exactly, through a cancellation, an audit and a law change", () => {
    // Each record is charged 100 x its index. The law takes 5% off the cover after 1 July 2011.
    const policies = [
      policy('A', '2010-04-01', 100),
      policy('B', '2010-10-01', 105),
      policy('B', '2010-10-01', -0.25 * 105 * 0.05, { exposure: 0, transactionDate: '2011-07-01' }),
      policy('B', '2010-10-01', 105 * (0.75 + 0.25 * 0.95), { bookedDate: '2012-02-01' }),
      policy('C', '2011-10-01', 115.5 * 0.95),
      policy('C', '2011-10-01', -0.5 * 115.5 * 0.95, {
        exposure: -0.5,
        transactionDate: '2012-04-01',
      }),
    ];
    const book = bookOf({ rateChanges: withLaw, policies });
    const currentRate = 100 * 1.14345 * 0.95;

    for (const aggregation of ['CALENDAR', 'POLICY'] as const)
      for (const basis of ['EARNED', 'WRITTEN'] as const)
        for (const year of aggregation === 'POLICY' ? ['2010', '2011'] : ['2010', '2011', '2012']) {
          const result = onLevelPremium(book, period(year), {
            aggregation,
            basis,
            method: 'ACTUAL_WRITINGS',
          });
          expect(result.onLevel).toBeCloseTo(result.exposure! * currentRate, 8);
        }
  });

  it('come from older rows for the periods that a ledger is too young for', () => {
    const exposures = [2009, 2010, 2011].flatMap((year) => quarters(year, 5, 5, 5, 5));
    const book = { rateChanges, exposures, policies: [policy('A', '2011-01-01', 100)] };
    expect(factors(book, '2011', '2011', ACTUAL)[0].averageIndex).toBeCloseTo(1.09625, 10);
  });
});

describe('on-level premium', () => {
  it('takes the factor of just the part of the year that has been earned', () => {
    const exposures = ['2011-Q1', '2011-Q2'].map((period) => ({ period, earnedPremium: 500 }));
    const result = onLevelPremium(bookOf({ rateChanges, exposures }), period('2011'), EARNED);
    expect(result.factor?.averageIndex).toBeCloseTo(0.25 * 1 + 0.5 * 1.05 + 0.25 * 1.155, 10);
    expect([result.complete, codesOf(result)]).toEqual([false, ['INCOMPLETE_PERIOD']]);
  });

  it('names the period that has no premium', () => {
    const book = bookOf({ exposures: [{ period: '2011', earnedPremium: 1 }] });
    expect(() => onLevelPremium(book, period('2012'), EARNED)).toThrow(
      /no earned premium for calendar period 2012/,
    );
  });
});
