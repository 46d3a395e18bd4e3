import { afterAll, beforeAll, expect, test } from 'vitest';
import { cellsOf, claim, near, policy, rowsOf } from '../actuarial/losses/books.ts';
import { runningServer } from '../running-server.ts';

let server, summary, ledgers;

beforeAll(async () => {
  server = await runningServer();
  const create = async (input) =>
    (
      await server.data('mutation ($input: BookInput!) { createBook(input: $input) { id } }', {
        input,
      })
    ).createBook.id;
  const inState = (level) => ({ levels: [{ variable: 'state', level }] });
  const cells = cellsOf('2021', [[40, 80, 100], [50, 100], [30]]);

  summary = await create({
    name: 'Summary',
    exposures: rowsOf('earnedPremium', '2021', [200, 200, 200]).map((row) => ({
      ...row,
      ...inState('TX'),
    })),
    triangles: [
      {
        measure: 'PAID_LOSS',
        cells: cells.map(({ origin, age, value }) => ({ origin, age, value })),
      },
    ],
  });
  ledgers = await create({
    name: 'Ledgers',
    valuationDate: '2022-12-31',
    policies: ['TX', 'OK'].map((state) =>
      policy(state, '2021-01-01', '2022-01-01', inState(state)),
    ),
    claims: [
      ...claim(
        '1',
        '2021-03-01',
        [
          ['2021-04-01', { paid: 70 }],
          ['2022-04-01', { paid: 50, recovery: 10, alae: 5 }],
        ],
        { policyId: 'TX' },
      ),
      ...claim('2', '2021-03-01', [['2021-04-01', { paid: 1 }]], { policyId: 'OK' }),
      ...claim('3', '2022-03-01', [['2022-04-01', { paid: 2 }]], { policyId: 'OK' }),
    ],
  });
});
afterAll(() => server.close());

async function ask(id, selection) {
  const { data, errors } = await server.graphql(
    `query ($id: ID!) { book(id: $id) { ${selection} } }`,
    { id },
  );
  return { ...data.book, errors };
}

test('a development shows its selections and every method', async () => {
  const { triangle } = await ask(
    summary,
    `triangle(measure: PAID_LOSS) { source valuationDate linkRatios
      development(options: { exclusions: [{ origin: "2021", age: 12 }], expectedLossRatio: 0.5,
                             methods: [{ origin: "2023", method: BORNHUETTER_FERGUSON }] }) {
        steps { origins factor } factorsToUltimate averages { label factors }
        origins { method premium reserve } methods { total } } }`,
  );
  expect(triangle).toMatchObject({
    source: 'STORED',
    valuationDate: '2023-12-31',
    linkRatios: [
      [2, 1.25],
      [2, null],
      [null, null],
    ],
    development: {
      steps: [
        { origins: ['2022'], factor: 2 },
        { origins: ['2021'], factor: 1.25 },
      ],
      factorsToUltimate: [2.5, 1.25, 1],
      origins: [
        { reserve: 0 },
        { reserve: 25 },
        { method: 'BORNHUETTER_FERGUSON', premium: 200, reserve: 60 },
      ],
    },
  });
  expect(triangle.development.averages[0]).toEqual({ label: 'Volume, all', factors: [2, 1.25] });
  expect(triangle.development.methods.map(({ total }) => total)).toEqual(
    near([300, 310, 230 * (600 / 440), 300, null]),
  );
});

test('a standard error that cannot be had leaves its siblings', async () => {
  const { triangle, errors } = await ask(
    summary,
    'triangle(measure: PAID_LOSS) { development { ultimate standardError } }',
  );
  expect(triangle.development).toEqual({ ultimate: 300, standardError: null });
  expect(errors[0].extensions.code).toBe('CANNOT_COMPUTE');
});

test('a steady book is its own growth-free version, in a back-test too', async () => {
  const { triangle } = await ask(
    summary,
    `triangle(measure: PAID_LOSS) { growthFree { growthRates factors } backTestDates
      backTest { predictions { growthFree next { predicted actual } } } }`,
  );
  expect(triangle.growthFree).toEqual({ growthRates: [0, 0, 0], factors: near([2, 1.25]) });
  expect(triangle.backTestDates).toEqual(['2022-12-31']);
  expect(triangle.backTest.predictions[1]).toEqual({
    growthFree: true,
    next: { predicted: near(50), actual: 50 },
  });
});

test('a segment of a stored triangle is refused with the reason', async () => {
  const { errors } = await ask(
    summary,
    'triangle(measure: PAID_LOSS, segment: { variable: "state", levels: "TX" }) { ages }',
  );
  expect(errors[0].message).toMatch(/stored triangles, which cannot be split by state/);
});

test('ledger losses can be limited to a segment, a date and a size', async () => {
  const texas = 'segment: { variable: "state", levels: "TX" }';
  const reply = await ask(
    ledgers,
    `variables { variable levels }
     capped: triangle(measure: PAID_LOSS, ${texas}, largeLossLimit: 100, netOfRecoveries: true, withAlae: true) { values }
     earlier: triangle(measure: PAID_LOSS, asOf: "2021-12-31") { values }
     calendarLosses(${texas}) { period paid recoveries notes { code } }`,
  );
  expect(reply).toMatchObject({
    variables: [{ variable: 'state', levels: ['OK', 'TX'] }],
    capped: {
      values: [
        [70, 105],
        [0, null],
      ],
    },
    earlier: { values: [[71]] },
    calendarLosses: [
      { period: '2021', paid: 70, recoveries: 0 },
      { period: '2022', paid: 50, recoveries: 10, notes: [{ code: 'CLAIMS_NOT_IN_SEGMENT' }] },
    ],
  });
});

test('a book lists its triangles and its unmatched claims', async () => {
  const { triangles, claimProblems } = await ask(
    ledgers,
    'triangles { measure basis grain source } claimProblems { unmatchedCount claims { claimId kind } }',
  );
  expect(triangles).toHaveLength(8 * 3 + 1);
  expect(triangles).toContainEqual({
    measure: 'WRITTEN_PREMIUM',
    basis: 'POLICY',
    grain: 'MONTH',
    source: 'LEDGER',
  });
  expect(claimProblems).toEqual({
    unmatchedCount: 1,
    claims: [{ claimId: '3', kind: 'OUTSIDE_TERM' }],
  });
});

test('a triangle whose last cell is cleared says that it has none', async () => {
  const { data, errors } = await server.graphql(
    `mutation ($id: ID!) {
      setTriangleCells(bookId: $id, measure: PAID_ALAE, cells: { origin: "2021", age: 12 }) {
        origins valuationDate development { tail } growthFree { decay } backTest { date }
      }
    }`,
    { id: summary },
  );
  expect(data.setTriangleCells).toMatchObject({ origins: [], valuationDate: null });
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(Array(3).fill('CANNOT_COMPUTE'));
});

test.each([
  ['triangle(measure: PAID_LOSS, largeLossLimit: 0) { ages }', /largeLossLimit/],
  [
    'triangle(measure: PAID_LOSS) { development(options: { latest: 0 }) { tail } }',
    /options.latest/,
  ],
  ['triangle(measure: PAID_LOSS) { growthFree(growth: { decay: 1 }) { decay } }', /growth.decay/],
  ['calendarLosses(segment: { variable: "state", levels: "NM" }) { paid }', /"NM"/],
  ['claimProblems(offset: -1) { unmatchedCount }', /offset/],
])('%s is bad input', async (selection, cause) => {
  const { errors } = await ask(ledgers, selection);
  expect(errors).toMatchObject([
    { message: expect.stringMatching(cause), extensions: { code: 'BAD_INPUT' } },
  ]);
});
