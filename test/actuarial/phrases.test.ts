import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amount } from '../../actuarial/phrases.ts';

test('an amount is written as American English writes it', () => {
  fc.assert(
    fc.property(fc.oneof(fc.nat(2000), fc.maxSafeInteger(), fc.double()), (value) => {
      expect(amount(value)).toBe(value.toLocaleString('en-US', { maximumFractionDigits: 2 }));
    }),
  );
});
