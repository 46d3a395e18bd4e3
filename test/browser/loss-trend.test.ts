import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { cellsOf, rowsOf } from '../actuarial/losses/books.ts';
import { cell, openWorkbench, saved, seriousFindings } from './workbench.ts';

// Pure premium is 100 and rises by 10% a year. Half is paid in the accident year, and half in the
// next. Exposure is steady, and then doubles each year.
const EXPOSURES = [100, 100, 100, 100, 200, 400];
const ULTIMATES = EXPOSURES.map((exposure, year) => exposure * 100 * 1.1 ** year);
const PAID = ULTIMATES.map((loss, year) => (year < 5 ? [loss / 2, loss] : [loss / 2]));
const [ADJUSTED, UNADJUSTED] = [1, 5];

let bench;
beforeAll(async () => (bench = await openWorkbench()));
afterAll(() => bench.close());

async function open(input) {
  const { createBook } = await bench.server.data(
    'mutation ($input: BookInput!) { createBook(input: $input) { id } }',
    { input: { name: 'Book', ...input } },
  );
  const page = await bench.visit(`/books/${createBook.id}/loss-trend`);
  onTestFinished(() => page.close());
  return page;
}

const growingBook = () =>
  open({
    exposures: rowsOf('earnedExposure', '2018', EXPOSURES),
    triangles: [
      {
        measure: 'PAID_LOSS',
        cells: cellsOf('2018', PAID).map(({ origin, age, value }) => ({ origin, age, value })),
      },
    ],
  });

const shows = (locator, text) =>
  expect.poll(() => locator.innerText(), { timeout: 20_000 }).toContain(text);
const selected = (page) => page.locator('.headlines dt:text-is("Selected") + dd');

async function enter(page, label, text) {
  await page.getByRole('textbox', { name: label }).fill(text);
  await page.keyboard.press('Enter');
  await saved(page);
}

test('growth drags the unadjusted trend down, and a click makes either the scenario’s', async () => {
  const page = await growingBook();
  // Unadjusted, the last two of four points are (1.1 + 1/2) / (1.1 + 1) of the adjusted ones. That
  // moves the slope of their logarithms by 0.4 of its own: 1.1 × (1.6 / 2.1) ^ 0.4 = 0.98663.
  await shows(cell(page, 'Fits', 0, ADJUSTED), '+10.00%');
  await shows(cell(page, 'Fits', 0, UNADJUSTED), '−1.34%');

  await cell(page, 'Fits', 0, UNADJUSTED).click();
  await shows(selected(page), '−1.34%');
  await cell(page, 'Fits', 0, ADJUSTED).click();
  await shows(selected(page), '+10.00%');
  // From the middle of 2023 to 1 January 2025.
  await shows(cell(page, 'Loss trend factors', 4, 4), (1.1 ** 1.5).toFixed(4));
  expect(await seriousFindings(page)).toEqual([]);
});

test('developed periods are another source, and say so once they are picked', async () => {
  const page = await growingBook();
  await page.getByRole('link', { name: 'Developed periods' }).click();
  await page.getByText('Developed trend').waitFor();
  await shows(cell(page, 'Points', 0, 2), '161.05'); // 100 × 1.1 ^ 5
  await cell(page, 'Fits', 0, 2).click();
  await page.getByRole('link', { name: 'Developed periods (in use)' }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
});

test('a trend is typed whole, or as frequency × severity, and in two steps', async () => {
  const page = await growingBook();
  await enter(page, 'Loss trend a year', '7');
  await shows(selected(page), '+7.00%');
  await enter(page, 'Or frequency', '-2');
  await enter(page, '× severity', '5');
  await shows(selected(page), '+2.90%'); // 0.98 × 1.05

  await page.getByRole('radio', { name: 'Two' }).check();
  await enter(page, 'Projected trend', '10');
  await enter(page, 'Pivot date', '2024-07-01');
  await shows(cell(page, 'Loss trend factors', 4, 7), (1.029 * 1.1 ** 0.5).toFixed(4));
});

test('an index is picked in a book that has no losses to fit', async () => {
  const indexPoints = [100, 104, 108.16].map((value, at) => ({
    index: 'CPI',
    period: `${2020 + at}`,
    value,
  }));
  const page = await open({ indexPoints });
  await page.getByText('There are no calendar periods to fit').waitFor();
  await page.getByRole('link', { name: 'Index' }).click();
  await cell(page, 'Fits', 0, 2).click();
  await shows(selected(page), '+4.00%');
  expect(await seriousFindings(page)).toEqual([]);
});
