import { expect, it } from 'vitest';
import { fieldsOf, patchOf, withChanges } from '../../client/live/assumption-paths.ts';
import { runningServer } from '../running-server.ts';

const PATCH = {
  adjustForGrowth: false,
  lossTrend: { selected: 0.05 },
  segment: [{ variable: 'limit/deductible 5%', levels: ['100/300'] }],
  experience: { weights: [{ period: '2021', value: 0 }] },
  growth: { rates: [{ period: '2021', value: 0.1 }] },
  development: {
    selectedFactors: [{ age: 12, value: 1.5 }],
    exclusions: [{ origin: '2020', age: 24, excluded: true }],
    methods: [{ origin: '2021', method: 'CAPE_COD' }],
  },
};

it('builds the same patch back from its fields', () => {
  expect(patchOf(fieldsOf(PATCH))).toEqual(PATCH);
});

it('names each field as the server does', async () => {
  const server = await runningServer();
  const { createBook } = await server.data('mutation { createBook(input: { name: "A" }) { id } }');
  const { createScenario } = await server.data(
    `mutation ($id: ID!, $patch: AssumptionsInput) {
      createScenario(bookId: $id, name: "B", assumptions: $patch) { assumptions history { changes { field } } }
    }`,
    { id: createBook.id, patch: PATCH },
  );
  await server.close();

  const stored = createScenario.history[0].changes.map(({ field }: { field: string }) => field);
  expect(stored).toEqual(expect.arrayContaining(fieldsOf(PATCH).map(({ path }) => path)));
  expect(withChanges(fieldsOf(createScenario.assumptions), [])).toEqual(
    withChanges(fieldsOf(PATCH), []),
  );
});

it('takes back an exclusion with null', () => {
  expect(patchOf([{ path: 'development/exclusions/2020/24', value: null }])).toEqual({
    development: { exclusions: [{ origin: '2020', age: 24, excluded: false }] },
  });
});

it('resets all that lies under a path, and nothing beside it', () => {
  const typed = [
    { path: 'development/methods/2021', value: 'CAPE_COD' },
    { path: 'development/method', value: 'CHAIN_LADDER' },
  ];
  const after = (path: string) => [...withChanges(typed, [{ path, value: null }]).keys()];

  expect(after('development/method')).toEqual(['development/methods/2021']);
  expect(after('development')).toEqual([]);
});
