import { afterAll, beforeAll, expect, it } from 'vitest';
import { twoYearBook } from './two-year-book.ts';
import { button, cell, indicated, openWorkbench, saved } from './workbench.ts';
import { seriousFindings, type Workbench } from './workbench.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

const points = (text: string) => Number.parseFloat(text.replace('−', '-'));

/** A noise-free growing book whose true rate need is +5%, worked by the standard methods. */
async function standardReview() {
  const { simulateBook } = await bench.server.data(
    `mutation { simulateBook(input: { example: GROWING, noiseFree: true, rateNeed: 0.05 }) {
       book { id scenarios { id } } } }`,
  );
  const { id, scenarios } = simulateBook.book;
  await bench.server.data(
    `mutation ($id: ID!) { updateScenario(id: $id, patch: {
       premiumTrend: { includeMix: false }, lossTrend: { source: UNADJUSTED_CALENDAR } }) { id } }`,
    { id: scenarios[0].id },
  );

  const page = await bench.visit(`/books/${id}/growth-check`);
  const [standard, corrected] = [
    await cell(page, 'Step by step', 0, 1).innerText(),
    await cell(page, 'Step by step', 5, 1).innerText(),
  ];
  await indicated(page).getByText(standard).waitFor();
  return { page, standard, corrected };
}

it('applies a correction as one edit, and the indication moves', async () => {
  const { page, standard } = await standardReview();
  expect(await seriousFindings(page)).toEqual([]);

  const calendar = page.getByRole('region', { name: 'Calendar trend' });
  await calendar.getByRole('button', { name: 'Apply the correction' }).click();
  await calendar.getByText('Corrected', { exact: true }).waitFor();
  await saved(page);
  const moved = await indicated(page).getByRole('button').first().innerText();
  expect(points(moved) - points(standard)).toBeGreaterThan(10);

  await page.keyboard.press('Control+z');
  await calendar.getByText('Not corrected').waitFor();
  await indicated(page).getByText(standard).waitFor();
});

it('reaches the true rate need once every correction is applied', async () => {
  const { page, standard, corrected } = await standardReview();
  await button(page, 'Apply all corrections').click();

  await indicated(page).getByText(corrected).waitFor();
  await page.getByText('There is no correction left to apply.').waitFor();
  expect(Math.abs(points(corrected) - 5)).toBeLessThan(1);

  // The standard answer still opens to its own working, and an effect to its turns.
  const working = page.getByRole('complementary', { name: 'Working' });
  await cell(page, 'Step by step', 0, 1).click();
  await working.getByText('By the standard methods').waitFor();
  const opened = await working.locator('.working-result strong').innerText();
  expect(Math.abs(points(opened) - points(standard))).toBeLessThan(0.06);
  await cell(page, 'Step by step', 3, 1).click();
  await working.getByText('Made fourth, in 25.0% of orders').waitFor();
});

it('says what the data cannot tell, and what to bring', async () => {
  const page = await bench.visit((await twoYearBook(bench)).path('growth-check'));

  await page.getByText("This book's data cannot tell what growth is doing").waitFor();
  const untested = page.getByRole('list', { name: 'What the data cannot tell' });
  expect(await untested.getByRole('listitem').count()).toBe(4);
  await untested.getByText('needs a rating plan').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
});
