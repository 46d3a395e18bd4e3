import { describe, expect, it } from 'vitest';
import { inForceAtEnd } from '../../../actuarial/premium/in-force.ts';
import { onLevelEntry, onLevelPeriods } from '../../../actuarial/premium/on-level-table.ts';
import { period } from '../../../actuarial/time/period.ts';
import { bookOf, changes, codesOf, policy } from './books.ts';

const BY_YEAR = { aggregation: 'CALENDAR', grain: 'YEAR' } as const;
const EARNED = { aggregation: 'CALENDAR', basis: 'EARNED', method: 'PARALLELOGRAM' } as const;
const rateChanges = changes(['2020-07-01', 0.1]);
const years = (first, count) =>
  Array.from({ length: count }, (_, at) => ({ period: String(first + at), earnedPremium: 100 }));

describe('the periods of the on-level exhibit', () => {
  it('run until the last change is fully earned, in a book with only a rate history', () => {
    expect(onLevelPeriods(bookOf({ rateChanges }), BY_YEAR)).toEqual(['2020', '2021']);
  });

  it('are the latest eight years of premium, out to a change that follows them', () => {
    const periods = onLevelPeriods(bookOf({ rateChanges, exposures: years(2005, 15) }), BY_YEAR);
    expect([periods[0], periods.at(-1)]).toEqual(['2013', '2020']);
  });

  it('follow bounds of any grain, and either bound alone', () => {
    const book = bookOf({ rateChanges });
    const [from, to] = [period('2020-H2'), period('2020')];
    expect(onLevelPeriods(book, { ...BY_YEAR, grain: 'QUARTER', from, to })).toEqual([
      '2020-Q3',
      '2020-Q4',
    ]);
    expect(onLevelPeriods(book, { ...BY_YEAR, from: period('2030') })).toEqual(['2030']);
    expect(onLevelPeriods(book, { ...BY_YEAR, to: period('2010') })).toEqual(['2010']);
  });

  it('say what is wrong with an empty book, or with bounds out of order', () => {
    expect(() => onLevelPeriods(bookOf({}), BY_YEAR)).toThrow('Enter its rate history');
    const bounds = { from: period('2022'), to: period('2020') };
    expect(() => onLevelPeriods(bookOf({}), { ...BY_YEAR, ...bounds })).toThrow(
      '2022 is after 2020',
    );
  });
});

it('gives a factor with premium where there is some, and alone where there is none', () => {
  const book = bookOf({ rateChanges, exposures: years(2020, 1) });
  expect(onLevelEntry(book, period('2020'), EARNED).onLevel).toBeCloseTo((100 * 1.1) / 1.0125, 9);
  expect(onLevelEntry(book, period('2021'), EARNED)).toMatchObject({
    premium: null,
    factor: { factor: expect.closeTo(1.1 / 1.0875, 9) },
  });
});

describe("what is in force at a period's end", () => {
  const policies = [policy('A', '2020-01-01', 100), policy('B', '2020-10-01', 300)];

  it('is that of its last day, or of the as-of date before it', () => {
    const book = bookOf({ policies });
    expect(inForceAtEnd(book, period('2020'), Infinity).premium).toBe(400);
    expect(inForceAtEnd(book, period('2020'), 2020 * 12 + 6).premium).toBe(100);
  });

  it('says so when its ledger does not agree with the summary rows', () => {
    const notesWith = (writtenPremium) =>
      codesOf(
        inForceAtEnd(
          bookOf({ policies, exposures: [{ period: '2020', writtenPremium }] }),
          period('2020'),
          Infinity,
        ),
      );
    expect(notesWith(400)).toEqual([]);
    expect(notesWith(900)).toEqual(['IN_FORCE_FROM_LEDGER']);
  });
});
