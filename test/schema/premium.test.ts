import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { levels, policy, relativities } from '../actuarial/premium/books.ts';
import { runningServer, type RunningServer } from '../running-server.ts';

const close = (value) => expect.closeTo(value, 8);
const version = (effectiveDate, baseRate) => ({
  effectiveDate,
  baseRate,
  relativities: relativities('territory', { A: 1, B: 2 }),
});
const inTerritory = (territory) => ({ levels: levels({ territory }) });
const claim = (claimId, policyId, lossDate, paid) => ({
  claimId,
  policyId,
  lossDate,
  reportDate: lossDate,
  transactionDate: lossDate,
  status: 'CLOSED',
  paid,
});

// Rates rise 10% on 1 January 2021, when a dearer policy joins the book.
const BOOK = {
  name: 'Two territories',
  valuationDate: '2021-12-31',
  rateChanges: [{ effectiveDate: '2021-01-01', change: 0.1 }],
  ratingPlans: [version('2020-01-01', 100), version('2021-01-01', 110)],
  policies: [
    policy('P1', '2020-01-01', 100, inTerritory('A')),
    policy('P1', '2021-01-01', 110, inTerritory('A')),
    policy('P2', '2021-01-01', 220, inTerritory('B')),
  ],
  claims: [claim('1', 'P1', '2020-05-01', 55), claim('2', 'P2', '2021-05-01', 165)],
  exposures: [{ period: '2021', writtenPremium: 330 }],
  operatingFigures: [{ period: '2021', commission: 33 }],
  indexPoints: [
    { index: 'Sales', period: '2020', value: 50 },
    { index: 'Sales', period: '2021', value: 60 },
  ],
};

describe('the premium fields', () => {
  let server: RunningServer;
  let id: string;
  const ask = (fields) =>
    server.graphql(`query ($id: ID!) { book(id: $id) { ${fields} } }`, { id });

  async function read(fields) {
    const { data, errors } = await ask(fields);
    expect(errors).toBeUndefined();
    return data.book;
  }

  beforeAll(async () => {
    server = await runningServer();
    const create = 'mutation ($input: BookInput!) { createBook(input: $input) { id } }';
    id = (await server.data(create, { input: BOOK })).createBook.id;
  });
  afterAll(() => server.close());

  it('give all that is needed to draw and label the parallelogram', async () => {
    const { rateHistory } = await read(`rateHistory {
      changes { time cumulativeIndex }
      onLevelFactors(from: "2021", to: "2021") {
        start end factor
        groups { share writtenFrom writtenTo earnedFrom earnedTo outline { time termElapsed } label { time } }
      }
    }`);
    const [year] = rateHistory.onLevelFactors;
    expect(rateHistory.changes).toEqual([{ time: 2021, cumulativeIndex: 1.1 }]);
    expect(year).toMatchObject({ start: 2021, end: 2022, factor: close(1.1 / 1.05) });
    expect(year.groups[0]).toEqual({
      share: 0.5,
      writtenFrom: '2020-01-01',
      writtenTo: '2020-12-31',
      earnedFrom: '2021-01-01',
      earnedTo: '2021-12-31',
      outline: [
        { time: 2021, termElapsed: 0 },
        { time: 2022, termElapsed: 1 },
        { time: 2021, termElapsed: 1 },
      ],
      label: { time: close(2021 + 1 / 3) },
    });
  });

  it('limit exposures to a segment, and put them on level by each method', async () => {
    const book = await read(`
      exposures(segment: [{ variable: "territory", levels: ["A"] }]) {
        earnedPremium
        rerated: onLevelPremium(method: EXTENSION_OF_EXPOSURES)
        onLevel(method: ACTUAL_WRITINGS) { factor { factor } }
      }
      inForce(on: "2021-06-30") { exposure premium }
      reconciliation { agrees }`);
    expect(book).toEqual({
      exposures: [
        {
          earnedPremium: close(100),
          rerated: close(110),
          onLevel: { factor: { factor: close(1.1) } },
        },
        {
          earnedPremium: close(110),
          rerated: close(110),
          onLevel: { factor: { factor: close(1) } },
        },
      ],
      inForce: { exposure: 2, premium: 330 },
      reconciliation: { agrees: true },
    });
  });

  it('measure the drift in mix, and take it out of average premium', async () => {
    const book = await read(`
      drifting: averagePremium(grain: YEAR) { fit { annualTrend } }
      constant: averagePremium(grain: YEAR, constantMix: true) { fit { annualTrend } }
      mix { variables { variable } overall { points { value } } }
      indexMixCorrection { annualFactor }`);
    expect(book).toEqual({
      drifting: { fit: { annualTrend: close(0.5) } },
      constant: { fit: { annualTrend: close(0) } },
      mix: {
        variables: [{ variable: 'territory' }],
        overall: { points: [{ value: close(1) }, { value: close(1.5) }] },
      },
      indexMixCorrection: { annualFactor: close(1.5) },
    });
  });

  it('review the rating plan', async () => {
    const book = await read(`
      planChanges { effectiveDate effect { change } }
      relativityReview(variable: "territory") { levels { indicatedChange } }`);
    expect(book).toEqual({
      planChanges: [{ effectiveDate: '2021-01-01', effect: { change: close(0.1) } }],
      relativityReview: {
        levels: [{ indicatedChange: close(-0.5) }, { indicatedChange: close(0.5) }],
      },
    });
  });

  it('give ratios, exposure trend and composite rating', async () => {
    const book = await read(`
      ratios { combinedRatio }
      exposureTrend(index: "Sales") { annualTrend }
      compositeRating(proxy: "Sales", period: "2020") { periods { rating { premium } } }`);
    expect(book).toEqual({
      ratios: [{ combinedRatio: null }, { combinedRatio: close(0.6) }],
      exposureTrend: { annualTrend: close(0.2) },
      compositeRating: { periods: [{ rating: { premium: 100 } }, { rating: { premium: 120 } }] },
    });
  });

  it('fail one by one, each with its cause', async () => {
    const { data, errors } = await ask(`
      rateHistory { currentIndex onLevelFactors(from: "2021", to: "2021-Q4") { factor } }
      averageRelativity(variable: "age") { window }
      compositeRating(proxy: "Sales", period: "2020", premium: -1) { periods { period } }`);
    expect(data.book.rateHistory).toEqual({ currentIndex: 1.1, onLevelFactors: null });
    expect(errors.map(({ extensions, message }) => `${extensions.code} ${message}`).sort()).toEqual(
      [
        expect.stringMatching(/^BAD_INPUT .*not of the same grain/),
        expect.stringMatching(/^BAD_INPUT premium: must be above 0/),
        expect.stringMatching(/^CANNOT_COMPUTE .*no variable "age"/),
      ],
    );
  });
});
