import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amount } from '../../actuarial/phrases.ts';

test('an amount is written as American English writes it', () => {
  const sevenths = fc.integer().map((count) => count / 7);
  fc.assert(
    fc.property(fc.oneof(fc.nat(2000), fc.maxSafeInteger(), sevenths), (value) => {
      expect(amount(value)).toBe(value.toLocaleString('en-US', { maximumFractionDigits: 2 }));
    }),
  );
});

test('an amount that rounds to nothing has no sign', () => {
  expect(amount(-0.001)).toBe('0');
});
