import { expect, test } from 'vitest';
import { asOf } from '../../../actuarial/segment/as-of.ts';
import { bookOf, cellsOf, claim, codes, policy, rowsOf, triangleIn } from '../losses/books.ts';

test('summary data stops at the date', () => {
  const book = {
    ...bookOf({
      cells: cellsOf('2021', [[1, 2, 3], [4, 5], [6]]),
      exposures: [
        ...rowsOf('earnedPremium', '2021', [10, 20, 30]),
        { period: '2022', aggregation: 'POLICY', writtenPremium: 25, earnedPremium: 25 },
      ],
      ultimates: [{ origin: '2021', loss: 3 }],
    }),
    rateChanges: [{ effectiveDate: '2022-12-31' }, { effectiveDate: '2023-01-01' }],
  };
  const known = asOf(book, '2022-12-31');
  expect(triangleIn(known.book).values).toEqual([
    [1, 2],
    [4, null],
  ]);
  expect(known.book.exposures.map(({ earnedPremium }) => earnedPremium)).toEqual([
    10,
    20,
    undefined,
  ]);
  expect(known.book).toMatchObject({
    rateChanges: [{ effectiveDate: '2022-12-31' }],
    ultimates: [],
  });
  expect(codes(known)).toEqual(['NOT_KNOWN_THEN']);
  expect(asOf(book, '2022-12-31')).toBe(known);
});

const ledgers = bookOf({
  policies: [
    policy('P', '2021-01-01', '2022-01-01'),
    policy('P', '2021-01-01', '2022-01-01', { bookedDate: '2022-03-01' }),
  ],
  claims: claim('1', '2021-02-01', [
    ['2021-09-30', { paid: 1 }],
    ['2022-10-01', { paid: 2 }],
  ]),
});

test('ledgers hold what had been booked', () => {
  const { book } = asOf(ledgers, '2021-09-30');
  expect(book.policies.length).toBe(1);
  expect(triangleIn(book)).toMatchObject({ ages: [9], values: [[1]], notes: [] });
});

test('a later date does not invent quiet years', () => {
  const known = asOf(ledgers, '2030-12-31');
  expect(known.book.settings.valuationDate).toBe('2022-10-31');
  expect(codes(known)).toEqual(['AS_OF_TOO_LATE']);
});
