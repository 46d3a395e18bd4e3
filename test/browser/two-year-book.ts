import type { Workbench } from './workbench.ts';

const BOOK = {
  name: 'Two years',
  rateChanges: [{ effectiveDate: '2015-01-01', change: 0.05 }],
  exposures: ['2020', '2021'].map((period) => ({ period, earnedPremium: 1_000_000 })),
  ultimates: ['2020', '2021'].map((origin) => ({ origin, loss: 750_000 })),
};

const ASSUMPTIONS = {
  premiumTrend: { selected: 0 },
  lossTrend: { selected: 0 },
  provisions: { variableExpenseRatio: 0.25 },
};

/** A book to work by hand: a loss ratio of 75% and expenses of 25%, so an indication of 0%. */
export async function twoYearBook(bench: Workbench) {
  const { createBook: book } = await bench.server.data(
    'mutation ($input: BookInput!) { createBook(input: $input) { id } }',
    { input: BOOK },
  );
  const { createScenario: scenario } = await bench.server.data(
    'mutation ($id: ID!, $given: AssumptionsInput) { createScenario(bookId: $id, name: "Base", assumptions: $given) { id } }',
    { id: book.id, given: ASSUMPTIONS },
  );

  return {
    path: (step: string) => `/books/${book.id}/${step}?scenario=${scenario.id}`,
    update: (patch: object) =>
      bench.server.data(
        'mutation ($id: ID!, $patch: AssumptionsInput!) { updateScenario(id: $id, patch: $patch) { id } }',
        { id: scenario.id, patch },
      ),
    /** Fields of the book, as the server now has them. */
    read: async (fields: string) =>
      (await bench.server.data(`query ($id: ID!) { book(id: $id) { ${fields} } }`, { id: book.id }))
        .book,
  };
}
