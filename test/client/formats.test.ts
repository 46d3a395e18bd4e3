import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as formats from '../../client/kit/format/format.ts';
import { readDate, readPeriod } from '../../client/kit/format/read-date.ts';

const { AMOUNT, CHANGE, FACTOR, PERCENT, WHOLE, choicesOf, oneOf, readValue } = formats;

describe('a typed number', () => {
  it.each([
    ['1,234', 1234],
    ['$1,234.50', 1234.5],
    ['(250)', -250],
    ['($1,250)', -1250],
    ['-$250', -250],
    ['−3', -3],
    ['5%', 0.05],
    ['(2.5%)', -0.025],
    ['1.2E+05', 120_000],
    ['.5', 0.5],
    [' $ - ', 0],
    ['', null],
    ['  ', null],
    ['#N/A', null],
  ])('%j is %s', (text, value) => {
    expect(readValue(AMOUNT, text, 'typed')).toBe(value);
  });

  it.each([
    '1,5',
    '0,500',
    '1.234,5',
    '12,34,567',
    '1 2',
    '1$2',
    '(-5)',
    '--5',
    '0x10',
    '1e999',
    '%',
    '=1+1',
  ])('%j is refused, not guessed at', (text) => {
    expect(() => readValue(AMOUNT, text, 'typed')).toThrow(`"${text}" is not a number`);
  });

  it('is a percentage where percentages are shown', () => {
    expect(readValue(CHANGE, '1.1', 'typed')).toBe(0.011);
    expect(readValue(CHANGE, '+1.1%', 'typed')).toBe(0.011);
  });

  it('needs its % sign when pasted, if it could be a fraction or a factor', () => {
    expect(() => readValue(CHANGE, '0.05', 'pasted')).toThrow('% sign');
    expect(() => readValue(CHANGE, '1.05', 'pasted')).toThrow('% sign');
    expect(readValue(CHANGE, '7.5', 'pasted')).toBe(0.075);
  });

  it('is refused with a fraction where it must be whole', () => {
    expect(() => readValue(WHOLE, '6.5', 'typed')).toThrow('not a whole number');
  });

  it('comes back from a copy as it went, to fifteen digits', () => {
    const values = fc
      .double({ min: -1e12, max: 1e12, noNaN: true })
      .filter((v) => Math.abs(v) > 1e-12);
    fc.assert(
      fc.property(values, fc.constantFrom(AMOUNT, PERCENT), (value, format) => {
        expect(readValue(format, format.exact(value), 'pasted')! / value).toBeCloseTo(1, 13);
      }),
    );
  });
});

describe('a shown number', () => {
  it('has separators, fixed places and a true minus sign', () => {
    expect(AMOUNT.show(-1_234_567.8)).toBe('−1,234,568');
    expect(FACTOR.show(1.05)).toBe('1.0500');
    expect(CHANGE.show(0.05)).toBe('+5.0%');
  });

  it('has no sign when it rounds to nothing', () => {
    expect(CHANGE.show(-0.00001)).toBe('0.0%');
    expect(AMOUNT.show(-0.2)).toBe('0');
  });

  it('keeps the digits that someone chose', () => {
    expect(CHANGE.showChosen!(0.0725)).toBe('+7.25%');
  });
});

describe('a typed date', () => {
  it.each([
    '2024-07-01',
    '2024/7/1',
    '7/1/2024',
    '7/1/24',
    '1-Jul-24',
    'July 1, 2024',
    '1 july 2024',
  ])('%j is the first of July', (text) => expect(readDate(text, false)).toBe('2024-07-01'));

  it('has its day first where the locale does', () => {
    expect(readDate('7/1/2024', true)).toBe('2024-01-07');
  });

  it.each(['2023-02-29', '13/13/2021', '7/1', '1 Jux 2024', '2024-07-01-05', '45474'])(
    '%j is refused',
    (text) => {
      expect(() => readDate(text, false)).toThrow('is not a date');
    },
  );
});

describe('a typed period', () => {
  it.each([
    ['AY 2020', '2020'],
    ['2023q3', '2023-Q3'],
    ['4Q23', '2023-Q4'],
    ['H2 2021', '2021-H2'],
    ['2024-7', '2024-07'],
  ])('%j is %s', (text, period) => expect(readPeriod(text)).toBe(period));

  it('is refused past the fourth quarter', () => {
    expect(() => readPeriod('2023Q5')).toThrow('is not a period');
  });
});

it('takes a choice by the start of its label, unless two start so', () => {
  const average = oneOf(choicesOf({ MEAN: 'Mean', MEDIAN: 'Median' }));
  expect(readValue(average, 'med', 'typed')).toBe('MEDIAN');
  expect(() => readValue(average, 'me', 'typed')).toThrow('one of: Mean, Median');
});
