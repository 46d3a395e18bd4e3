import { expect, test, vi } from 'vitest';
import { range } from '../../actuarial/arithmetic.ts';
import { remembered } from '../../actuarial/remembered.ts';

test('a result is remembered by the identity of objects and the value of the rest', () => {
  const wrap = remembered((rows, grain) => ({ rows, grain }));
  const rows = [];
  expect(wrap(rows, 'YEAR')).toBe(wrap(rows, 'YEAR'));
  expect(wrap(rows, 'MONTH').grain).toBe('MONTH');
  expect(wrap([], 'YEAR')).not.toBe(wrap(rows, 'YEAR'));
});

test('a stream of new values forgets the least recently used', () => {
  const compute = vi.fn((_, value) => value);
  const [recall, owner] = [remembered(compute), {}];
  for (const value of [...range(0, 100).flatMap((other) => [other, 'kept']), 0])
    recall(owner, value);
  expect(compute.mock.calls.filter(([, value]) => value === 'kept')).toHaveLength(1);
  expect(compute.mock.calls.filter(([, value]) => value === 0)).toHaveLength(2);
});
