import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { civilDate, fromDayNumber, toDayNumber } from '../../../actuarial/time/civil-date.ts';
import { dayEndingAt, dayHolding, endOfDay, startOfDay } from '../../../actuarial/time/instant.ts';
import {
  GRAINS,
  period,
  periodHolding,
  periodRange,
  periodsCovering,
  spanOf,
} from '../../../actuarial/time/period.ts';

const anyDate = fc
  .integer({ min: toDayNumber('1900-01-01'), max: toDayNumber('2199-12-31') })
  .map(fromDayNumber);

describe('a date', () => {
  test.each([
    '2023-02-29',
    '2100-02-29',
    '2023-13-01',
    '2023-1-1',
    '1899-12-31',
    '2023-01-01T00:00',
  ])('%s is refused by name', (text) => {
    expect(() => civilDate(text)).toThrow(text);
  });

  test('is its share of its month', () => {
    expect(startOfDay(civilDate('2020-02-29'))).toBeCloseTo(12 * 2020 + 1 + 28 / 29, 10);
    expect(endOfDay(civilDate('2020-12-31'))).toBe(12 * 2021);
  });

  test('holds its own start, and ends at its own end', () => {
    fc.assert(
      fc.property(anyDate, (date) => {
        expect([dayHolding(startOfDay(date)), dayEndingAt(endOfDay(date))]).toEqual([date, date]);
      }),
    );
  });
});

describe('a period', () => {
  test.each(['2011-Q5', '2011-H3', '2011-13', '2011-7', '11'])('%s is refused by name', (text) => {
    expect(() => period(text)).toThrow(text);
  });

  test.each([
    ['2022', '2021-07-01', '2022-06-30'],
    ['2022-H2', '2022-01-01', '2022-06-30'],
    ['2022-Q1', '2021-07-01', '2021-09-30'],
    ['2022-07', '2022-07-01', '2022-07-31'],
  ])('%s runs from %s to %s when years end in June', (name, first, last) => {
    const { start, end } = spanOf(period(name), 6);
    expect([dayHolding(start), dayEndingAt(end)]).toEqual([first, last]);
  });

  test('holds the instants of its span, in any fiscal year', () => {
    fc.assert(
      fc.property(
        anyDate,
        fc.constantFrom(...GRAINS),
        fc.integer({ min: 1, max: 12 }),
        (date, grain, yearEnd) => {
          const holder = periodHolding(startOfDay(date), grain, yearEnd);
          const span = spanOf(holder, yearEnd);
          expect(span.start <= startOfDay(date) && endOfDay(date) <= span.end).toBe(true);
          expect(periodsCovering(span, grain, yearEnd)).toEqual([holder]);
        },
      ),
    );
  });

  test('ranges over a year end, in one grain and within the limit', () => {
    expect(periodRange('2020-Q4', '2021-Q2')).toEqual(['2020-Q4', '2021-Q1', '2021-Q2']);
    expect(() => periodRange('2020', '2021-Q2')).toThrow(/same grain/);
    expect(() => periodRange('2021', '2020')).toThrow(/backwards/);
    expect(() => periodRange('1900-01', '2100-01')).toThrow(/limit is 1200/);
  });
});
