import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { twoYearBook } from './two-year-book.ts';
import { button, cell, indicated, openWorkbench, paste, saved } from './workbench.ts';
import { seriousFindings, type Workbench } from './workbench.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

const ULTIMATES = { A: [600_000, 800_000], B: [900_000, 900_000] };

/** Two years of two territories, each with premium of 1,000,000 on 2,000 exposures. */
async function territoryBook() {
  const rows = Object.entries(ULTIMATES).flatMap(([level, losses]) =>
    losses.map((loss, at) => ({
      year: `${2020 + at}`,
      loss,
      levels: [{ variable: 'territory', level }],
    })),
  );
  const input = {
    name: 'Territories',
    exposures: rows.map(({ year, levels }) => ({
      period: year,
      levels,
      earnedPremium: 1_000_000,
      earnedExposure: 2000,
    })),
    ultimates: rows.map(({ year, levels, loss }) => ({ origin: year, levels, loss })),
  };
  const { createBook } = await bench.server.data(
    'mutation ($input: BookInput!) { createBook(input: $input) { id } }',
    { input },
  );
  return createBook.id;
}

const line = (page: Page, label: string) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: new RegExp(`\\) ${label}$`) }) })
    .getByRole('gridcell');

async function enter(page: Page, label: string, text: string) {
  await line(page, label).first().click();
  await page.keyboard.type(`${text}\n`);
}

it('takes dates, weights, provisions and a segment, and gives the indication worked by hand', async () => {
  const id = await territoryBook();
  await bench.server.data(
    `mutation ($id: ID!) { createScenario(bookId: $id, name: "Base",
       assumptions: { lossTrend: { selected: 0.1 }, premiumTrend: { selected: 0 } }) { id } }`,
    { id },
  );
  const page = await bench.visit(`/books/${id}/indication`);

  await page.getByLabel('Effective date', { exact: true }).fill('2023-01-01');
  await page.keyboard.press('Enter');
  await page.getByLabel('Written', { exact: true }).selectOption('On the effective date');

  await button(page, 'Limit territory').click();
  await page.getByRole('switch', { name: 'A', exact: true }).check();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Limit').click();
  await page.getByText('Only A').waitFor();

  await cell(page, 'Ratios and weights', 0, 4).click();
  await paste(page, '1\n3\n');
  await enter(page, 'LAE ratio', '10');
  await enter(page, 'Fixed expense ratio', '5');
  await page.keyboard.type('15\n5\n');
  await enter(page, 'Fixed expense per exposure', '25');

  // (600,000 × 1.1³ + 3 × 800,000 × 1.1²) / 4,000,000 = 92.565%, and (that × 1.1 + 5%) / 80% = 1.3353.
  await line(page, 'Indicated change').getByText('+33.5%').waitFor();
  await line(page, 'Indicated rate').getByText('667.63').waitFor();
  await indicated(page).getByText('+33.5%').waitFor();
  expect(await cell(page, 'Ratios and weights', 2, 1).innerText()).toBe('92.6%');
  expect(await line(page, 'LAE ratio').nth(1).innerText()).toBe('Typed');
  expect(await line(page, 'Catastrophe load').nth(1).innerText()).toBe('Default');
  expect(await seriousFindings(page)).toEqual([]);
});

it('numbers its columns and lines in one run, and cites them in its formulas', async () => {
  const page = await bench.visit((await twoYearBook(bench)).path('indication'));

  await page.getByRole('columnheader', { name: 'Projected premium (6)' }).waitFor();
  await page.getByRole('columnheader', { name: 'Projected losses (10)' }).waitFor();
  await page.getByText('(11) = (10) ÷ (6)').waitFor();
  await page
    .getByRole('row', { name: '(21) Permissible loss ratio 75.0% 1 − (19) − (20)' })
    .waitFor();
});

it("follows a period's projected premium down to the book's data", async () => {
  const page = await bench.visit((await twoYearBook(bench)).path('indication'));
  await cell(page, 'Projected premium', 1, 6).click();

  const working = page.getByRole('complementary', { name: 'Working' });
  await working.getByRole('button', { name: /^On-level earned premium 2021/ }).click();
  await working.getByRole('button', { name: /^Booked earned premium 2021/ }).click();
  await working.getByText("From the book's data").waitFor();
  await working.getByText('1,000,000', { exact: true }).waitFor();
});

it('refuses a bad provision beside its cell, and keeps those that leave no indication in reach', async () => {
  const page = await bench.visit((await twoYearBook(bench)).path('indication'));

  await enter(page, 'Variable expense ratio', '120');
  await page.getByText('must be under 100% of premium').waitFor();
  await enter(page, 'Variable expense ratio', '90');
  await enter(page, 'Profit provision', '10');
  await page.getByRole('main').getByText('leave no premium for losses').waitFor();

  await enter(page, 'Variable expense ratio', '40');
  await line(page, 'Indicated change').getByText('+50.0%').waitFor();
});

it('offers a way back from weights that are all 0', async () => {
  const page = await bench.visit((await twoYearBook(bench)).path('indication'));
  await cell(page, 'Ratios and weights', 0, 2).click();
  await page.keyboard.type('0\n');

  await page.getByRole('main').getByText('Every weight from 2020 to 2021 is 0').waitFor();
  await button(page, 'Clear the weights').click();
  await line(page, 'Indicated change').getByText('0.0%').waitFor();
});

it('shows a first answer in a book with no scenario, and starts one without losing the cursor', async () => {
  const page = await bench.visit(`/books/${await territoryBook()}/indication`);
  await line(page, 'Indicated change').getByText('%').waitFor();

  await enter(page, 'Variable expense ratio', '15');
  await line(page, 'Permissible loss ratio').getByText('85.0%').waitFor();
  await saved(page);
  await page.keyboard.type('5\n');
  await line(page, 'Permissible loss ratio').getByText('80.0%').waitFor();
});
