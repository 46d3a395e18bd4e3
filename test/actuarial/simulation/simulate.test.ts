import { describe, expect, test } from 'vitest';
import { mean, range, sum } from '../../../actuarial/arithmetic.ts';
import { claimRecordAt, claimRecordShape } from '../../../actuarial/ledger/claim-ledger.ts';
import { policyRecordAt, policyRecordShape } from '../../../actuarial/ledger/policy-ledger.ts';
import { groupBy } from '../../../actuarial/group-by.ts';
import { parse } from '../../../actuarial/parse.ts';
import { simulationShape } from '../../../actuarial/simulation/parameters.ts';
import { simulate } from '../../../actuarial/simulation/simulate.ts';

const policiesOf = ({ policies }) =>
  range(0, policies.length).map((row) => policyRecordAt(policies, row));
const claimsOf = ({ claims }) => range(0, claims.length).map((row) => claimRecordAt(claims, row));
const writtenIn = (records, year) =>
  records.filter(({ effectiveDate }) => effectiveDate.startsWith(year));
const total = (records, field) => sum(records.map((record) => record[field]));

function relativityOf({ ratingPlans: [plan] }, { levels }) {
  const find = ({ variable, level }) =>
    plan.relativities.find((row) => row.variable === variable && row.level === level);
  return levels.reduce((product, level) => product * find(level).relativity, 1);
}

function latestDiagonal({ cells }, measure) {
  const rows = groupBy(
    cells.filter((cell) => cell.measure === measure),
    ({ origin }) => origin,
  );
  return sum([...rows.values()].map((row) => row.at(-1).value));
}

describe('a drawn book', () => {
  const { book } = simulate({ policies: 3000 });
  const [policies, claims] = [policiesOf(book), claimsOf(book)];

  test('is the same for one seed, and differs for another', () => {
    expect(claimsOf(simulate({ policies: 3000 }).book)).toEqual(claims);
    expect(claimsOf(simulate({ policies: 3000, seed: 2 }).book)).not.toEqual(claims);
  });

  test('has the policies asked for, some cancelled, in records that an import would accept', () => {
    expect(new Set(policies.map(({ policyId }) => policyId)).size).toBe(3000);
    expect(policies.filter(({ exposure }) => exposure < 0).length).toBeGreaterThan(50);
    for (const record of policies) expect(parse(policyRecordShape, record)).toEqual(record);
    for (const record of claims) expect(parse(claimRecordShape, record)).toEqual(record);
  });

  test('charges each policy by the plan in effect when it was written', () => {
    for (const record of policies.filter(({ exposure }) => exposure > 0)) {
      const plan = book.ratingPlans.findLast(
        ({ effectiveDate = '' }) => effectiveDate <= record.effectiveDate,
      );
      expect(Math.abs(record.premium - plan.baseRate * relativityOf(book, record))).toBeLessThan(
        0.0051,
      );
    }
  });

  test('has claims only while their policy is in force, and nothing after the valuation', () => {
    const recordsOf = groupBy(policies, ({ policyId }) => policyId);
    for (const { policyId, lossDate, transactionDate } of claims) {
      const [term, cancellation] = recordsOf.get(policyId);
      expect(lossDate >= term.effectiveDate).toBe(true);
      expect(lossDate < (cancellation?.transactionDate ?? term.expirationDate)).toBe(true);
      expect(transactionDate <= book.settings.valuationDate).toBe(true);
    }
  });

  test('averages out to the book without noise, less its cancellations', () => {
    const options = { policies: 150_000, frequency: 1 };
    const {
      claims: { columns },
    } = simulate(options).book;
    const expected = simulate({ ...options, noiseFree: true }).book;
    // 5% of policies cancel, half way through on average; the newest have had less time to.
    expect(sum(columns.paid) / latestDiagonal(expected, 'PAID_LOSS')).toBeCloseTo(0.977, 1.5);
    expect(sum(columns.closed) / latestDiagonal(expected, 'CLOSED_COUNT')).toBeCloseTo(0.977, 1.8);
  });
});

describe('a book without noise', () => {
  test('grows and drifts as it was told to', () => {
    const { book } = simulate({ noiseFree: true, growth: [0, 0.3, 0.3], mixDrift: -0.04 });
    const [before, after] = ['2024', '2025'].map((year) => writtenIn(policiesOf(book), year));
    const averageRelativity = (records) =>
      sum(records.map((record) => record.exposure * relativityOf(book, record))) /
      total(records, 'exposure');

    expect(total(after, 'exposure') / total(before, 'exposure')).toBeCloseTo(1.3, 9);
    expect(averageRelativity(after) / averageRelativity(before)).toBeCloseTo(0.96, 9);
  });

  test('with no trend, runs at the loss ratio that its rate need implies', () => {
    const still = { frequencyTrend: 0, severityTrend: 0, paymentLagMonths: 1 };
    const { book } = simulate({ example: 'STEADY', noiseFree: true, rateNeed: 0.1, ...still });
    const paid = book.cells.filter(
      ({ measure, origin, age }) =>
        measure === 'PAID_LOSS' && origin.startsWith('2020') && age === 48,
    );
    // 10,000 policies a year, whose relativities average 1. By hand: (1.1 x 0.78 - 0.08) / 1.1.
    expect(total(paid, 'value') / (10_000 * book.ratingPlans.at(-1).baseRate)).toBeCloseTo(
      0.70727,
      4,
    );
  });

  test('pays after the months that it was told to, on average', () => {
    const { book } = simulate({ example: 'STEADY', noiseFree: true, paymentLagMonths: 9 });
    const row = book.cells.filter(
      ({ measure, origin }) => measure === 'PAID_LOSS' && origin === '2017-Q2',
    );
    const lags = row.map(({ age, value }, at) => (age - 3) * (value - (row[at - 1]?.value ?? 0)));
    expect(sum(lags) / row.at(-1).value).toBeCloseTo(9, 1);
  });

  test('reaches the steepest drift that it accepts, over the longest history', () => {
    const { book } = simulate({ noiseFree: true, growth: Array(20).fill(0), mixDrift: -0.1 });
    const premiumIn = (year) =>
      mean(
        writtenIn(policiesOf(book), year).map(
          (record) => record.exposure * relativityOf(book, record),
        ),
      );
    expect(premiumIn('2025') / premiumIn('2006')).toBeCloseTo(0.9 ** 19, 9);
  });
});

test('a book says that it is simulated, from what, and what it truly needs', () => {
  const { name, description, trueChange } = simulate({
    example: 'SHRINKING',
    policies: 500,
    rateNeed: -0.025,
    seed: 7,
  });
  expect(name).toBe('Simulated: shrinking book (seed 7)');
  expect(description).toMatch(
    /^Simulated data.*true rate need is -2\.5%.*500 policies.*-35%.*seed is 7/,
  );
  expect(trueChange).toBe(-0.025);
});

test('too many policies or claims are refused before any are drawn', () => {
  expect(() => simulate({ policies: 1e9 })).toThrow(/1,000,000,000 policies, and the limit is/);
  expect(() => simulate({ policies: 1e7, frequency: 2 })).toThrow(/claims.*lower frequency/);
});

test('a parameter out of range is named', () => {
  expect(() => parse(simulationShape, { growth: [0, 0, 45] })).toThrow(
    'growth[2]: must be from -75% to 200% (got 45)',
  );
});
