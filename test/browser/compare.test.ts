import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { twoYearBook } from './two-year-book.ts';
import { button, cell, indicated, openWorkbench, seriousFindings } from './workbench.ts';
import type { Workbench } from './workbench.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

const row = (page: Page, grid: string, name: string | RegExp) =>
  page.getByRole('grid', { name: grid, exact: true }).getByRole('row', { name });

async function baseBook() {
  const book = await twoYearBook(bench);
  const { id, scenarios } = await book.read('id scenarios { id }');
  const scenarioId = scenarios[0].id;
  const made = async (mutation: string) =>
    (await bench.server.data(`mutation { made: ${mutation} { id } }`)).made.id;
  return { ...book, id, scenarioId, made };
}

it('keeps the other side in the address, and stays live when either side changes', async () => {
  const book = await baseBook();
  await book.made(`copyScenario(id: "${book.scenarioId}", name: "First copy")`);
  const other = await book.made(`copyScenario(id: "${book.scenarioId}", name: "Loaded")`);
  const page = await bench.visit(book.path('compare'));
  await page.getByLabel('Compare with').selectOption('Loaded');
  await page.waitForURL(new RegExp(`with=${other}`));
  await page.reload();
  await row(page, 'Step by step', 'Loaded 0.0%').waitFor();

  await book.made(`updateScenario(id: "${other}", patch: { provisions: { laeRatio: 0.1 } })`);
  await row(page, 'Step by step', 'Provisions −10.0 pts').waitFor();
  await row(page, 'Assumptions that differ', 'LAE ratio 10.00% Typed 0.00% Default').waitFor();

  await book.update({ provisions: { laeRatio: 0.3 } });
  await row(page, 'Step by step', 'Provisions +20.0 pts').waitFor();
  await row(page, 'The indications', 'Indicated change +10.0% +30.0%').waitFor();

  await cell(page, 'Step by step', 0, 1).click();
  const working = page.getByRole('complementary', { name: 'Working' });
  await working.getByRole('button', { name: /^Projected loss and LAE ratio 82.50%/ }).click();
  await working.getByRole('button', { name: /^LAE ratio typed 10.00%/ }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
});

it("gives new data its own bar, while the sign-off's exhibits stay as they were", async () => {
  const book = await baseBook();
  const signOff = await book.made(`signOff(scenarioId: "${book.scenarioId}", name: "Filing")`);
  const page = await bench.visit(`${book.path('compare')}&signOff=${signOff}`);
  await page.getByText('Nothing differs').waitFor();

  await book.made(
    `updateBook(id: "${book.id}", patch: { ultimates: [{ origin: "2021", loss: 900000 }] })`,
  );
  await row(page, 'Step by step', 'New data +10.0 pts').waitFor();
  await row(page, 'The exhibits', /^2021 750,000 900,000/).waitFor();

  await page.getByRole('radio', { name: 'As signed' }).click();
  await row(page, 'Loss ratio method', /Indicated change 0.0%/).waitFor();
  expect(await page.locator('main .is-input').count()).toBe(0);
  await cell(page, 'Projected losses', 1, 1).click();
  await page
    .getByRole('complementary', { name: 'Working' })
    .getByText('750,000', { exact: true })
    .waitFor();
  expect(await seriousFindings(page)).toEqual([]);

  await book.made(`copyScenario(id: "${book.scenarioId}", name: "Next year")`);
  await bench.server.data(`mutation { deleteScenario(id: "${book.scenarioId}") }`);
  await page.goto(`/books/${book.id}/compare?view=signed&signOff=${signOff}`);
  await page.getByText('Its scenario has been deleted').waitFor();
});

it('prices a stated range, and refuses one that runs backwards', async () => {
  const page = await bench.visit(`${(await baseBook()).path('compare')}&view=sensitivity`);
  const lae = row(page, 'Ranges', /^LAE ratio/).getByRole('gridcell');

  await lae.nth(2).click();
  await page.keyboard.type('20\n');
  await row(page, 'Ranges', 'LAE ratio 0.00% 0.00% 20.00% Stated 0.0% +20.0%').waitFor();
  await page.getByRole('figure').getByText('at 20.00%').waitFor();
  expect(await seriousFindings(page)).toEqual([]);

  await lae.nth(1).click();
  await page.keyboard.type('30\n');
  await page.getByText('runs backwards').waitFor();
});

it('prices a what-if without saving it, and then applies it as one edit', async () => {
  const book = await baseBook();
  const revision = async () => (await book.read('scenarios { revision }')).scenarios[0].revision;
  const before = await revision();
  const page = await bench.visit(`${book.path('compare')}&view=what-if`);

  await row(page, 'What if', /^LAE ratio/)
    .getByRole('gridcell')
    .last()
    .click();
  await page.keyboard.type('10\n20\n');
  await row(page, 'The indications', 'Indicated change 0.0% +32.0%').waitFor();
  expect(await revision()).toBe(before);
  expect(await seriousFindings(page)).toEqual([]);

  await button(page, 'Apply to the scenario').click();
  await indicated(page).getByText('+32.0%').waitFor();
  await page.getByText('no changes yet').waitFor();
  expect(await revision()).toBe(before + 1);
});
