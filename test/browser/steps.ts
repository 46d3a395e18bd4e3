import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Workbench } from './workbench.ts';

/** Makes a book from a `BookInput` and, given assumptions, a scenario. It gives the book's id. */
export async function newBook(
  { server }: Workbench,
  input: object,
  assumptions?: object,
): Promise<string> {
  const { createBook } = await server.data(
    'mutation ($input: BookInput!) { createBook(input: $input) { id } }',
    { input: { name: 'Test book', ...input } },
  );
  if (assumptions)
    await server.data(
      'mutation ($id: ID!, $assumptions: AssumptionsInput) { createScenario(bookId: $id, name: "Base", assumptions: $assumptions) { id } }',
      { id: createBook.id, assumptions },
    );
  return createBook.id;
}

export function openSection(page: Page, name: string) {
  return page.getByRole('navigation', { name: 'Sections' }).getByRole('link', { name }).click();
}

/** An expectation that waits for the server's figures to arrive. */
export function textOf(locator: Locator) {
  return expect.poll(() => locator.innerText(), { timeout: 30_000 });
}
