import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { clamp, sum } from '../../../actuarial/arithmetic.ts';
import { premiumDataEnd } from '../../../actuarial/premium/earned.ts';
import { exposureTable } from '../../../actuarial/premium/exposure-table.ts';
import { inForce } from '../../../actuarial/premium/in-force.ts';
import { writtenPremiumAt } from '../../../actuarial/premium/premium-development.ts';
import { civilDate } from '../../../actuarial/time/civil-date.ts';
import { endOfDay, instantInDays, startOfDay } from '../../../actuarial/time/instant.ts';
import { spanOf } from '../../../actuarial/time/period.ts';
import { anyDate, anyPolicies, anySettings, bookOf, codesOf, near, policy } from './books.ts';

function table(input, options = {}) {
  return exposureTable(bookOf(input), { aggregation: 'CALENDAR', grain: 'YEAR', ...options });
}

const column = (rows, unit, figure) => rows.map((row) => row[unit][figure]);

// Werner and Modlin, Basic Ratemaking, ch. 4 and 5.
const SIX = [
  policy('A', '2010-10-01', 200),
  policy('B', '2011-01-01', 250),
  policy('C', '2011-04-01', 300),
  policy('D', '2011-07-01', 400),
  policy('E', '2011-10-01', 350),
  policy('F', '2012-01-01', 225),
];

describe('a policy ledger', () => {
  it("gives the textbook's calendar years", () => {
    const years = table({ policies: SIX });
    expect(column(years, 'exposure', 'written')).toEqual([1, 4, 1]);
    expect(column(years, 'exposure', 'earned')).toEqual(near([0.25, 3.25, 2.5]));
    expect(column(years, 'premium', 'earned')).toEqual(near([50, 912.5, 762.5]));
    expect(column(years, 'premium', 'unearned')).toEqual([...near([150, 537.5]), 0]);
  });

  it('gives policy years as of the end of a day', () => {
    const years = table({ policies: SIX }, { aggregation: 'POLICY', asOf: '2011-12-31' });
    expect(column(years, 'premium', 'earned')).toEqual(near([200, 762.5]));
    expect(column(years, 'premium', 'unearned')).toEqual(near([0, 537.5]));
  });

  it('stops at the valuation date, and says that its period is not over', () => {
    const years = table({ policies: SIX, valuationDate: '2011-06-30' });
    expect(column(years, 'exposure', 'earned')).toEqual(near([0.25, 0.5 + 0.5 + 0.25]));
    expect(years.map(({ complete }) => complete)).toEqual([true, false]);
    expect(codesOf(years[1])).toEqual(['PERIOD_TO_DATE']);
  });

  it('books a cancellation in its own calendar year, and in the year of its policy', () => {
    const policies = [
      SIX[3],
      { ...SIX[3], exposure: -0.25, premium: -100, transactionDate: '2012-04-01' },
    ];
    expect(column(table({ policies }), 'premium', 'written')).toEqual([400, -100]);
    expect(column(table({ policies }, { aggregation: 'POLICY' }), 'premium', 'written')).toEqual([
      300,
    ]);
    expect(table({ policies }, { grain: 'QUARTER' }).at(-1)?.exposure.earned).toBe(0);
    expect(inForce(bookOf({ policies }), civilDate('2012-05-01'))).toMatchObject({
      exposure: 0,
      premium: 0,
    });
  });

  it('earns an audit when it is booked, so that a closed year never changes', () => {
    const policies = [SIX[1], { ...SIX[1], exposure: 0, premium: 20, bookedDate: '2012-06-15' }];
    expect(column(table({ policies }), 'premium', 'earned')).toEqual(near([250, 20]));
  });

  it('earns by actual days on request', () => {
    const quarters = table(
      { dayCount: 'DAYS', policies: [policy('A', '2023-10-17', 366)] },
      { grain: 'QUARTER' },
    );
    expect(column(quarters, 'premium', 'earned')).toEqual(near([76, 91, 91, 92, 16]));
  });

  it("earns a mid-term change by what is left of its policy's pattern", () => {
    const policies = [policy('A', '2021-01-01', 70, { transactionDate: '2021-07-01' })];
    const earned = (earningPattern) =>
      column(table({ policies, earningPattern }, { grain: 'QUARTER' }), 'premium', 'earned');
    expect(earned([0.1, 0.2, 0.3, 0.4])).toEqual(near([30, 40]));
    expect(earned([1, 0])).toEqual(near([35, 35]));
  });

  it('has insured units and full-term premium in force', () => {
    const halfYear = { expirationDate: '2011-10-01', exposure: 0.5 };
    const change = { exposure: 0, transactionDate: '2011-07-01' };
    const book = bookOf({
      policies: [{ ...SIX[2], ...halfYear }, policy('B', '2011-01-01', 200, change)],
    });
    const on = (date) => Object.values(inForce(book, civilDate(date))).slice(0, 2);
    expect(on('2011-06-30')).toEqual(near([1, 300]));
    expect(on('2011-07-01')).toEqual(near([1, 700]));
    expect(on('2011-10-01')).toEqual(near([0, 400]));
  });

  it('develops premium by policy period as audits are booked', () => {
    const audit = { ...SIX[0], exposure: 0, premium: 16, bookedDate: '2012-04-01' };
    const valuations = ['2010-12-31', '2011-12-31', '2012-12-31'].map((date) =>
      endOfDay(civilDate(date)),
    );
    expect([
      ...writtenPremiumAt(bookOf({ policies: [SIX[0], audit, SIX[5]] }), 'YEAR', valuations),
    ]).toEqual([
      ['2010', [200, 200, 216]],
      ['2011', [0, 0, 0]],
      ['2012', [0, 0, 225]],
    ]);
  });

  it('ends with the month of its last booking, not with its run-off', () => {
    expect(premiumDataEnd(bookOf({ policies: SIX }))).toBe('2012-01-31');
    expect(premiumDataEnd(bookOf({ policies: SIX, valuationDate: '2012-06-30' }))).toBe(
      '2012-06-30',
    );
    expect(premiumDataEnd(bookOf({}))).toBeNull();
  });

  it('is asked for where the book has no premium data', () => {
    expect(() => table({})).toThrow(/Add a policy ledger or summary rows/);
    expect(() => inForce(bookOf({}), civilDate('2020-01-01'))).toThrow(/needs a policy ledger/);
  });
});

/** The definition, one record at a time. */
function earnedAt(record, { dayCount, earningPattern = [1] }, instant) {
  if (startOfDay(record.bookedDate) >= instant) return 0;
  const clock = dayCount === 'DAYS' ? instantInDays : (months) => months;
  const [effective, start, end] = [
    record.effectiveDate,
    record.transactionDate,
    record.expirationDate,
  ].map((date) => clock(startOfDay(date)));
  const earnedBy = (time) => {
    const slices = ((time - effective) / (end - effective)) * earningPattern.length;
    return sum(earningPattern.map((share, slice) => share * clamp(slices - slice, 0, 1)));
  };
  const passed = earnedBy(clamp(clock(instant), start, end)) - earnedBy(start);
  return (record.premium * passed) / (1 - earnedBy(start));
}

describe('any ledger', () => {
  const anyBook = fc
    .tuple(anySettings, anyPolicies)
    .map(([settings, policies]) => ({ ...settings, policies }));
  const anyAggregation = fc.constantFrom('CALENDAR', 'POLICY');
  const total = (rows, figure) => sum(column(rows, 'premium', figure));
  afterEach(() => vi.unstubAllEnvs());

  it('earns in each quarter what its records earn one by one', () => {
    fc.assert(
      fc.property(anyBook, anyDate, (book, asOf) => {
        for (const { period, premium } of table(book, { grain: 'QUARTER', asOf })) {
          const { start, end } = spanOf(period, book.yearEndMonth);
          const by = (instant) =>
            sum(book.policies.map((record) => earnedAt(record, book, instant)));
          expect(premium.earned).toBeCloseTo(by(Math.min(end, endOfDay(asOf))) - by(start), 5);
        }
      }),
    );
  });

  it('has written = earned + unearned at any date', () => {
    fc.assert(
      fc.property(anyBook, anyDate, (book, asOf) => {
        const written = sum(
          book.policies.filter((one) => one.bookedDate <= asOf).map((one) => one.premium),
        );
        const calendar = table(book, { asOf });
        const byPolicy = table(book, { asOf, aggregation: 'POLICY' });
        expect(total(calendar, 'earned') + (calendar.at(-1)?.premium.unearned ?? 0)).toBeCloseTo(
          written,
          6,
        );
        expect(total(byPolicy, 'earned') + total(byPolicy, 'unearned')).toBeCloseTo(written, 6);
        expect(total(calendar, 'earned')).toBeCloseTo(total(byPolicy, 'earned'), 6);
      }),
    );
  });

  it('has the same totals by calendar and by policy period once all is earned', () => {
    fc.assert(
      fc.property(anyBook, anyAggregation, (book, aggregation) => {
        const premium = sum(book.policies.map((record) => record.premium));
        const years = table(book, { aggregation });
        expect([total(years, 'written'), total(years, 'earned')]).toEqual(
          near([premium, premium], 6),
        );
      }),
    );
  });

  it('has quarters that add up to its years', () => {
    fc.assert(
      fc.property(anyBook, anyAggregation, anyDate, (book, aggregation, asOf) => {
        const quarters = table(book, { aggregation, asOf, grain: 'QUARTER' });
        for (const { period, premium } of table(book, { aggregation, asOf })) {
          const own = quarters.filter((quarter) => quarter.period.startsWith(period));
          expect([total(own, 'written'), total(own, 'earned')]).toEqual(
            near([premium.written, premium.earned], 6),
          );
        }
      }),
    );
  });

  it('gives the same figures in any order of records and any time zone', () => {
    fc.assert(
      fc.property(
        anyBook,
        fc.constantFrom('Pacific/Kiritimati', 'America/St_Johns'),
        (book, zone) => {
          vi.stubEnv('TZ', 'UTC');
          const earned = column(table(book, { grain: 'MONTH' }), 'premium', 'earned');
          vi.stubEnv('TZ', zone);
          const reversed = table(
            { ...book, policies: book.policies.toReversed() },
            { grain: 'MONTH' },
          );
          expect(column(reversed, 'premium', 'earned')).toEqual(near(earned));
        },
      ),
    );
  });
});
