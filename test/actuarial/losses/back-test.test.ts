import { expect, test } from 'vitest';
import { backTest } from '../../../actuarial/losses/back-test.ts';
import { bookOf, cellsOf, codes, near, rowsOf, triangleIn } from './books.ts';

// At the end of 2023 the factors were 2 and 1.25.
const SQUARE = [
  [40, 80, 100],
  [50, 100, 120],
  [30, 70, 90],
];
const exposures = rowsOf('earnedPremium', '2021', [200, 250, 300, 900]);

function tested(rows, options) {
  const book = bookOf({ cells: cellsOf('2021', rows), exposures });
  return backTest(book, triangleIn(book), options);
}

test('a full square is tested from the end of its last origin', () => {
  const { date, predictions } = tested(SQUARE);
  expect(date).toBe('2023-12-31');
  expect(predictions[0]).toMatchObject({
    method: 'CHAIN_LADDER',
    growthFree: false,
    origins: [
      { origin: '2022', age: 24, value: 100, next: { predicted: 25, actual: 20 }, latestAge: 36 },
      {
        origin: '2023',
        next: { predicted: 30, actual: 40 },
        latest: { predicted: 45, actual: 60 },
      },
    ],
    next: { predicted: 55, actual: 60, error: -5, relativeError: near(-5 / 60), absoluteError: 15 },
    latest: { predicted: 70, actual: 80, absoluteError: 20 },
  });
});

test('Bornhuetter-Ferguson predicts a share of expected losses, or says what it lacked', () => {
  expect(tested(SQUARE).predictions[2].unavailable).toMatch(/expected loss ratio/);
  const { predictions } = tested(SQUARE, { development: { expectedLossRatio: 0.6 } });
  expect(predictions[2].origins[1]).toMatchObject({
    next: { predicted: near(180 * (0.8 - 0.4)) },
    latest: { predicted: near(180 * (1 - 0.4)) },
  });
});

test('nothing that came later reaches a prediction', () => {
  const predicted = ({ predictions }) => predictions.map(({ latest }) => latest?.predicted);
  const other = bookOf({
    cells: cellsOf('2021', [SQUARE[0], [50, 100, 999], [30, 5, 1]]),
    exposures: exposures.slice(0, 3),
  });
  expect(predicted(backTest(other, triangleIn(other)))).toEqual(predicted(tested(SQUARE)));
  expect(predicted(tested(SQUARE))[1]).not.toBe(70);
});

test('a triangle is tested one diagonal back, as far as its factors then ran', () => {
  const result = tested([SQUARE[0], [50, 110], [30]]);
  expect(result.date).toBe('2022-12-31');
  expect(result.predictions[0].origins).toMatchObject([{ origin: '2022', next: { error: -10 } }]);
  expect(codes(result)).toEqual(['TAIL_NOT_TESTED']);
});

test('a date between diagonals takes the earlier one, and one outside them is refused', () => {
  expect(tested(SQUARE, { asOf: '2024-06-30' }).date).toBe('2023-12-31');
  expect(() => tested(SQUARE, { asOf: '2025-12-31' })).toThrow(/from 2022-12-31 to 2024-12-31/);
  expect(() => tested([[1, 2], [1]])).toThrow(/three or more diagonals/);
});
