import { afterAll, expect, test } from 'vitest';
import { runningServer } from '../running-server.ts';

const server = await runningServer();
afterAll(() => server.close());

const levels = [{ variable: 'state', level: '03' }];
const policy = (policyId) => ({
  policyId,
  effectiveDate: '2020-01-01',
  expirationDate: '2021-01-01',
  exposure: 1,
  premium: 100,
  levels,
});
const input = {
  name: 'Whole',
  yearEndMonth: 6,
  rateChanges: [{ effectiveDate: '2020-07-01', change: 0.05 }],
  ratingPlan: { baseRate: 100, relativities: [{ ...levels[0], relativity: 1.1 }] },
  exposures: [{ period: '2020', levels, earnedPremium: 9 }],
  triangles: [
    {
      measure: 'PAID_LOSS',
      incremental: true,
      cells: [12, 24].map((age) => ({ origin: '2020', age, value: 5 })),
    },
  ],
  ultimates: [{ origin: '2020', loss: 12 }],
  operatingFigures: [{ period: '2020', commission: 2 }],
  lossFigures: [{ period: '2020', losses: 7 }],
  indexPoints: [{ index: 'CPI', period: '2020', value: 101 }],
  policies: ['A', 'B', 'C'].map(policy),
  claims: [
    {
      claimId: '1',
      lossDate: '2020-02-01',
      reportDate: '2020-02-02',
      transactionDate: '2020-02-03',
      status: 'OPEN',
      paid: 3,
    },
  ],
};

async function create(book = input) {
  const { createBook } = await server.data(
    'mutation($book: BookInput!) { createBook(input: $book) { id } }',
    { book },
  );
  return createBook.id;
}
const read = async (id, selection) =>
  (await server.data(`query($id: ID!) { book(id: $id) { ${selection} } }`, { id })).book;
const mutate = (id, mutation) => server.data(`mutation($id: ID!) { ${mutation} }`, { id });

test('all that a book is created with can be read back', async () => {
  const book = await read(
    await create(),
    `name yearEndMonth dayCount valuationDate
     ratingPlans { effectiveDate baseRate policyFee relativities { variable level relativity } }
     exposureRows { period levels { variable level } earnedPremium writtenPremium }
     triangle(measure: PAID_LOSS) { values }
     ultimates { origin loss } operatingFigures { period commission } lossFigures { period losses }
     indexPoints { index period value }
     policies(offset: 1, limit: 5) { total variables records { policyId bookedDate levels { variable level } } }
     claims { records { claimId policyId status paid } }
     contents { cells policies rateChanges }`,
  );
  expect(book).toMatchObject({
    name: 'Whole',
    yearEndMonth: 6,
    dayCount: 'MONTHS',
    valuationDate: null,
    ratingPlans: [{ ...input.ratingPlan, effectiveDate: null, policyFee: 0 }],
    exposureRows: [{ ...input.exposures[0], writtenPremium: null }],
    triangle: { values: [[5, 10]] },
    ultimates: input.ultimates,
    operatingFigures: input.operatingFigures,
    lossFigures: input.lossFigures,
    indexPoints: input.indexPoints,
    policies: {
      total: 3,
      variables: ['state'],
      records: ['B', 'C'].map((policyId) => ({ policyId, bookedDate: '2020-01-01', levels })),
    },
    claims: { records: [{ claimId: '1', policyId: null, status: 'OPEN', paid: 3 }] },
    contents: { cells: 2, policies: 3, rateChanges: 1 },
  });
});

test('one patch empties every part, as one revision that one undo takes back', async () => {
  const id = await create();
  const counts =
    'revision contents { rateChanges ratingPlans exposures cells ultimates operatingFigures lossFigures indexPoints policies claims }';
  const before = await read(id, `${counts} rateHistory { changes { id } }`);

  await mutate(
    id,
    `updateBook(id: $id, patch: {
    rateChanges: [{ id: "${before.rateHistory.changes[0].id}", remove: true }]
    ratingPlans: [{ replace: true }]
    exposures: [{ period: "2020", levels: [{ variable: "state", level: "03" }], earnedPremium: null }]
    triangles: [{ measure: PAID_LOSS, cells: [{ origin: "2020", age: 12 }, { origin: "2020", age: 24, value: null }] }]
    ultimates: [{ origin: "2020", loss: null }]
    operatingFigures: [{ period: "2020", commission: null }]
    lossFigures: [{ period: "2020", losses: null }]
    indexPoints: [{ index: "CPI", period: "2020", value: null }]
    replacePolicies: true, replaceClaims: true }) { id }`,
  );
  const emptied = await read(id, counts);
  expect([emptied.revision, ...new Set(Object.values(emptied.contents))]).toEqual([2, 0]);

  await mutate(id, 'undo(bookId: $id) { id }');
  expect(await read(id, counts)).toEqual({ revision: 3, contents: before.contents });
});

test('a rate change is replaced by its id and deleted, and an unknown id is not found', async () => {
  const id = await create();
  const save = (more, change) =>
    `saveRateChange(bookId: $id, ${more} input: { effectiveDate: "2021-01-01", change: ${change} }) { id cumulativeIndex }`;
  const { saveRateChange: added } = await mutate(id, save('', 0.1));
  const { saveRateChange: replaced } = await mutate(id, save(`id: "${added.id}"`, 0.2));
  expect(replaced).toEqual({ id: added.id, cumulativeIndex: expect.closeTo(1.05 * 1.2, 12) });

  await mutate(id, `deleteRateChange(bookId: $id, id: "${added.id}") { id }`);
  const { errors } = await server.graphql(
    `mutation($id: ID!) { ${save(`id: "${added.id}"`, 0.3)} }`,
    { id },
  );
  expect(errors[0].extensions.code).toBe('NOT_FOUND');
});

test('cells are set at their own grain, and a triangle and a book can be deleted', async () => {
  const id = await create();
  const set = await mutate(
    id,
    'setTriangleCells(bookId: $id, measure: PAID_COUNT, cells: [{ origin: "2020-Q2", age: 3, value: 0 }]) { origins values }',
  );
  expect(set.setTriangleCells).toEqual({ origins: ['2020-Q2'], values: [[0]] });

  const deleted = await mutate(
    id,
    'deleteTriangle(bookId: $id, measure: PAID_LOSS) { contents { cells } }',
  );
  expect(deleted.deleteTriangle.contents.cells).toBe(1);
  await mutate(id, 'deleteBook(id: $id)');
  expect(await read(id, 'id')).toBeNull();
  expect((await server.data('{ deletedBooks { id } }')).deletedBooks).toEqual([{ id }]);
});

test("a subscription that reads a book's other scenarios fires when one of them changes", async () => {
  const bookId = await create();
  const start = async (name) =>
    (await mutate(bookId, `createScenario(bookId: $id, name: "${name}") { id }`)).createScenario.id;
  const [mine, other] = [await start('Mine'), await start('Other')];
  const names = server.subscribe(
    'subscription($bookId: ID!) { bookChanged(id: $bookId) { ...Names } } fragment Names on Book { scenarios { revision } }',
    { bookId },
  );
  const compared = server.subscribe(
    'subscription($mine: ID!, $other: ID!) { scenarioRecalculated(id: $mine) { compare(scenarioId: $other) { differences { path } } } }',
    { mine, other },
  );
  await compared.until(({ data }) => data.scenarioRecalculated.compare.differences.length === 0);

  await mutate(other, 'updateScenario(id: $id, patch: { provisions: { laeRatio: 0.1 } }) { id }');
  await compared.until(({ data }) => data.scenarioRecalculated.compare.differences.length === 1);
  await names.until(({ data }) => data.bookChanged.scenarios[1].revision === 2);
  expect(compared.replies.at(-1).data.scenarioRecalculated.compare.differences).toEqual([
    { path: 'provisions/laeRatio' },
  ]);
});
