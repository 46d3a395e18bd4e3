import { describe, expect, it } from 'vitest';
import { relativityReview } from '../../../actuarial/premium/relativity-review.ts';
import { bookOf, codesOf, levels, near, policy, relativities } from './books.ts';

const ratingPlans = [
  { baseRate: 100, relativities: relativities('territory', { A: 1, B: 0.5, C: 2 }) },
];
const inTerritory = (territory, rest) => ({ levels: levels({ territory }), ...rest });

function review(input, options = {}) {
  return relativityReview(bookOf({ ratingPlans, ...input }), {
    variable: 'territory',
    aggregation: 'CALENDAR',
    ...options,
  });
}

const column = (result, name) => result.levels.map((level) => level[name]);

describe('a relativity review from summary rows', () => {
  const exposures = [
    inTerritory('A', { period: '2001', earnedExposure: 10, earnedPremium: 800 }),
    inTerritory('B', { period: '2001', earnedExposure: 20, earnedPremium: 1600 }),
    inTerritory('A', { period: '2002', earnedExposure: 99, earnedPremium: 9900 }),
  ];
  const ultimates = [
    inTerritory('A', { origin: '2001', loss: 500 }),
    inTerritory('B', { origin: '2001', loss: 700 }),
    { origin: '2001', loss: 1200 },
  ];

  it("sets each level's loss ratio at current rates against the book's", () => {
    const result = review({ exposures, ultimates });
    expect(result).toMatchObject({ from: '2001', to: '2001', lossRatio: 0.6 });
    expect(column(result, 'indicatedChange')).toEqual(near([-1 / 6, 1 / 6, null]));
    expect(column(result, 'indicatedRelativity')).toEqual(near([5 / 6, 7 / 12, null]));
  });

  it("adds up a level's losses that are given for only some parts of the year", () => {
    const halves = [
      inTerritory('A', { origin: '2001-H1', loss: 200 }),
      inTerritory('A', { origin: '2001-H2', loss: 300 }),
      inTerritory('B', { origin: '2001-H2', loss: 700 }),
    ];
    const result = review({ exposures, ultimates: halves });
    expect(column(result, 'losses')).toEqual([500, 700, 0]);
    expect(codesOf(result)).toContain('NO_ULTIMATE_FOR_LEVEL');
  });

  it('uses booked premium, with a note, where the rows cannot be rerated', () => {
    const premiumOnly = exposures.map((row) => ({ ...row, earnedExposure: undefined }));
    const result = review({ exposures: premiumOnly, ultimates });
    expect(column(result, 'premium')).toEqual([800, 1600, 0]);
    expect(codesOf(result)).toContain('OVERALL_FACTORS');
  });

  it('names a period that has no losses, and a level that the plan lacks', () => {
    expect(() => review({ exposures, ultimates }, { to: '2002' })).toThrow(/lacks them for 2002/);
    expect(() => review({ exposures })).toThrow(/needs losses by territory/);
    const stray = inTerritory('Z', { origin: '2001', loss: 1 });
    expect(() => review({ exposures, ultimates: [...ultimates, stray] })).toThrow(/territory "Z"/);
  });
});

describe('a relativity review from the ledgers', () => {
  const policies = [
    policy('P1', '2020-01-01', 1, inTerritory('A')),
    policy('P2', '2021-01-01', 1, inTerritory('B', { exposure: 2 })),
    policy('P3', '2021-07-01', 1, inTerritory('C')),
  ];
  const claim = (claimId, policyId, lossDate, transactionDate, caseReserve) => ({
    claimId,
    policyId,
    lossDate,
    reportDate: lossDate,
    transactionDate,
    status: 'OPEN',
    caseReserve,
  });
  // Reported losses double from 12 months to 24.
  const claims = [
    claim('1', 'P1', '2020-03-01', '2020-03-01', 30),
    claim('1', 'P1', '2020-03-01', '2021-03-01', 60),
    claim('2', 'P2', '2021-03-01', '2021-03-01', 30),
  ];
  const data = { valuationDate: '2021-12-31', policies, claims };

  it.each(['CALENDAR', 'POLICY'])(
    'develops losses, so that a young level is not flattered, by %s year',
    (aggregation) => {
      const result = review(data, { aggregation });
      expect(column(result, 'premium')).toEqual(near([100, 100, 100]));
      expect(column(result, 'losses')).toEqual(near([60, 60, 0]));
      expect(column(result, 'claimCount')).toEqual([1, 1, 0]);
      expect(column(result, 'indicatedChange')).toEqual(near([0.5, 0.5, -1]));
    },
  );

  it('names the claims that it cannot place', () => {
    const result = review({
      ...data,
      claims: [...claims, claim('9', 'none', '2021-05-01', '2021-05-01', 5)],
    });
    expect(result.notes.find(({ code }) => code === 'CLAIMS_WITHOUT_LEVEL')?.message).toMatch(
      /1 claim \(9\)/,
    );
  });
});
