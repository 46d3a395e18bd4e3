import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openWorkbench, seriousFindings, type Workbench } from './workbench.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

const BOOKS = {
  simulated: 'mutation { made: simulateBook(input: { policies: 5000 }) { book { id } } }',
  empty: 'mutation { made: createBook(input: { name: "Empty" }) { id } }',
};

function overflowsSideways(page: Page) {
  return page.getByRole('main').evaluate((main) => main.scrollWidth > main.clientWidth);
}

it.each([
  ['simulated', 1600, false],
  ['simulated', 1024, true],
  ['empty', 1024, false],
] as const)(
  'shows every step of a book that is %s, %i px wide, within the window and with no serious finding by axe',
  { timeout: 300_000 },
  async (kind, width, dark) => {
    const { made } = await bench.server.data(BOOKS[kind]);
    const page = await bench.visit(`/books/${(made.book ?? made).id}`, { width, dark });
    await page.getByRole('heading', { level: 1 }).waitFor();

    const steps = page
      .getByRole('navigation', { name: 'Steps' })
      .getByRole('link', { name: /^(?!Report)/ });
    expect(await steps.count()).toBe(9);

    for (const step of await steps.all()) {
      await step.click();
      const [name] = (await step.innerText()).split(/[\n,]/);
      await page.getByRole('heading', { level: 1, name }).waitFor();
      await page.getByText('Loading…').first().waitFor({ state: 'detached' });

      expect(await seriousFindings(page), name).toEqual([]);
      expect(await overflowsSideways(page), name).toBe(false);
    }
  },
);
