import type { ApiClient } from '../api-client.ts';

export const WATCH_BOOK = `subscription ($id: ID!) { bookChanged(id: $id) { revision name } }`;
export const WATCH_SCENARIO = `subscription ($id: ID!) { scenarioRecalculated(id: $id) { revision } }`;

/** An empty book with one scenario, and the two edits that the transport's tests make to them. */
export async function smallReview(client: ApiClient, input: object = {}) {
  const { createBook } = await client.data(
    'mutation ($input: BookInput!) { createBook(input: $input) { id } }',
    { input: { name: 'Homeowners', ...input } },
  );
  const bookId: string = createBook.id;
  const { createScenario } = await client.data(
    'mutation ($bookId: ID!) { createScenario(bookId: $bookId, name: "Base") { id } }',
    { bookId },
  );
  const scenarioId: string = createScenario.id;

  async function rename(name: string): Promise<number> {
    const { updateBook } = await client.data(
      'mutation ($bookId: ID!, $name: String) { updateBook(id: $bookId, patch: { name: $name }) { revision } }',
      { bookId, name },
    );
    return updateBook.revision;
  }

  async function selectTrend(selected: number): Promise<number> {
    const { updateScenario } = await client.data(
      `mutation ($scenarioId: ID!, $selected: Float) {
        updateScenario(id: $scenarioId, patch: { lossTrend: { selected: $selected } }) { revision }
      }`,
      { scenarioId, selected },
    );
    return updateScenario.revision;
  }

  return { bookId, scenarioId, rename, selectTrend };
}
