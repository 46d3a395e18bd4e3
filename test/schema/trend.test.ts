import { afterAll, beforeAll, expect, test } from 'vitest';
import { runningServer } from '../running-server.ts';

let server;
beforeAll(async () => (server = await runningServer()));
afterAll(() => server.close());

async function ask(input, fields) {
  const create = `mutation($input: BookInput!) { createBook(input: $input) { ${fields} } }`;
  const { data, errors } = await server.graphql(create, { input: { name: 'Trend', ...input } });
  return { book: data.createBook, errors };
}

const values = ({ points }) => points.map(({ value }) => value);

// Each unit of exposure pays 10 in its own year and 10 in the next.
const doubling = {
  exposures: [
    { period: '2020', earnedExposure: 100 },
    { period: '2021', earnedExposure: 200 },
  ],
  triangles: [
    {
      measure: 'PAID_LOSS',
      cells: [
        { origin: '2020', age: 12, value: 1000 },
        { origin: '2020', age: 24, value: 2000 },
        { origin: '2021', age: 12, value: 2000 },
      ],
    },
  ],
};

test('a part of a calendar trend that cannot be computed is null, and its siblings resolve', async () => {
  const series =
    '{ purePremium { points { value } } frequency { window } exposure { points { value } } }';
  const { book, errors } = await ask(
    doubling,
    `calendarTrend { maxLag unadjusted ${series} adjusted ${series} }`,
  );
  const { unadjusted, adjusted, maxLag } = book.calendarTrend;

  expect([
    values(unadjusted.purePremium),
    values(adjusted.purePremium),
    values(adjusted.exposure),
    maxLag,
  ]).toEqual([[15], [20], [200], 1]);
  expect(adjusted.frequency).toBeNull();
  expect(errors[0]).toMatchObject({
    message: expect.stringMatching(/paid count/),
    extensions: { code: 'CANNOT_COMPUTE' },
  });
});

test('developed periods take the selections that they are given', async () => {
  const { book } = await ask(
    doubling,
    'developedTrend(development: { tail: 1.5 }) { purePremium { points { value } } }',
  );
  expect(values(book.developedTrend.purePremium)).toEqual([30, 30]);
});

test('a segment has only its own claims and exposure', async () => {
  const year = { effectiveDate: '2020-01-01', expirationDate: '2021-01-01', premium: 1 };
  const dates = { lossDate: '2020-03-01', reportDate: '2020-03-01', transactionDate: '2020-03-01' };
  const { book } = await ask(
    {
      valuationDate: '2020-12-31',
      policies: ['TX', 'OK'].map((level, at) => ({
        ...year,
        policyId: level,
        exposure: at + 1,
        levels: [{ variable: 'state', level }],
      })),
      claims: ['TX', 'OK'].map((id, at) => ({
        ...dates,
        claimId: id,
        policyId: id,
        status: 'CLOSED',
        paid: 100 + 200 * at,
      })),
    },
    'calendarTrend(segment: [{ variable: "state", levels: ["OK"] }]) { adjusted { purePremium { points { value } } } }',
  );
  expect(values(book.calendarTrend.adjusted.purePremium)).toEqual([150]);
});

test('a table of loss figures and an index can be fitted', async () => {
  const { book } = await ask(
    {
      lossFigures: [
        { period: '2020', purePremium: 100 },
        { period: '2022', purePremium: 121 },
      ],
      indexPoints: [
        { index: 'CPI', period: '2020-H1', value: 100 },
        { index: 'CPI', period: '2020-H2', value: 102 },
      ],
    },
    'lossTableTrend { purePremium { fit { annualTrend periods } } } indices { name series { fits { annualTrend } } }',
  );
  expect(book.lossTableTrend.purePremium.fit).toEqual({
    annualTrend: expect.closeTo(0.1, 9),
    periods: ['2020', '2022'],
  });
  expect(book.indices).toEqual([
    { name: 'CPI', series: { fits: [{ annualTrend: expect.closeTo(0.0404, 9) }] } },
  ]);
});

test.each([
  ['calendarTrend(window: 0) { window }', /window: a window is at least 1/],
  ['calendarTrend(maxLag: -1) { window }', /maxLag: must not be negative/],
  [
    'calendarTrend { adjusted { purePremium { fit(latest: 1) { slope } } } }',
    /latest: a fit needs at least 2/,
  ],
  ['developedTrend(measure: PAID_COUNT) { __typename }', /paid or reported losses/],
])('%s is refused as bad input', async (fields, message) => {
  const { errors } = await ask(doubling, fields);
  expect(errors).toMatchObject([
    { message: expect.stringMatching(message), extensions: { code: 'BAD_INPUT' } },
  ]);
});

test('the calculators need no book, but a trend period needs an effective date', async () => {
  const { calculate } = await server.data(`{ calculate {
    series(points: [{ period: "2021", value: 12 }, { period: "2020", value: 10 }]) { fit(model: LINEAR) { slope } }
    trendPeriod(kind: LOSS, period: "2025", forecast: { effectiveDate: "2027-01-01" }) { from to years }
  } }`);
  expect(calculate).toEqual({
    series: { fit: { slope: 2 } },
    trendPeriod: { from: '2025-07-01', to: '2028-01-01', years: 2.5 },
  });

  const { errors } = await server.graphql(
    '{ calculate { trendPeriod(kind: LOSS, period: "2025", forecast: {}) { years } } }',
  );
  expect(errors[0].message).toBe(
    'forecast.effectiveDate: give the date on which the new rates start',
  );
});
