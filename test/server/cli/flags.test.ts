import { expect, it } from 'vitest';
import { decimal, oneOf, rate, wholeNumber } from '../../../server/cli/flags.ts';

it.each([
  ['0.05', 0.05],
  ['5%', 0.05],
  ['5.1%', 0.051],
  ['-2.5%', -0.025],
  ['.5', 0.5],
])('reads %s as the number %d', (text, value) => {
  expect(decimal(text)).toBe(value);
});

it.each(['', '%', '1,5', '5%%', 'Infinity', '0x10'])('refuses "%s" as a number', (text) => {
  expect(() => decimal(text)).toThrow('0.05 or 5%');
});

it.each(['', '1.5', '13', '0', '1e1'])('refuses "%s" as a month', (text) => {
  expect(() => wholeNumber(1, 12)(text)).toThrow('from 1 to 12');
});

it('does not take a bare 4 for a rate of 400%', () => {
  expect(() => rate('4')).toThrow('Write 4%');
  expect([rate('0.04'), rate('150%')]).toEqual([0.04, 1.5]);
});

it('reads an enum value in any case, and lists the choices otherwise', () => {
  const measure = oneOf(['PAID_LOSS', 'REPORTED_LOSS']);
  expect(measure('paid-loss')).toBe('PAID_LOSS');
  expect(() => measure('paid')).toThrow('PAID_LOSS, REPORTED_LOSS');
});
