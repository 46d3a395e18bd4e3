import { afterAll, beforeAll, expect, it } from 'vitest';
import { levels, policy, relativities } from '../actuarial/premium/books.ts';
import { newBook, openSection, textOf } from './steps.ts';
import { cell, openWorkbench, seriousFindings, typeAcross, type Workbench } from './workbench.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

// Average premium is flat at 100 until 2018, and then rises by exactly 10% a year.
const RISING = {
  exposures: [100, 100, 100, 110, 121, 133.1].map((average, at) => ({
    period: String(2016 + at),
    writtenExposure: 10,
    earnedExposure: 10,
    writtenPremium: 10 * average,
    earnedPremium: 10 * average,
  })),
  indexPoints: [200, 210, 220.5].map((value, at) => ({
    index: 'Wages',
    period: String(2019 + at),
    value,
  })),
};

async function visitTrend(input, assumptions?, options = {}) {
  const id = await newBook(bench, input, assumptions);
  const page = await bench.visit(`/books/${id}/premium-trend`, options);
  const open = (name) => openSection(page, name);
  return { page, open };
}

it('makes a picked fit the trend, in place of a typed one', async () => {
  const { page } = await visitTrend(RISING);
  const trend = page.getByRole('textbox', { name: /^Premium trend/ });
  await trend.fill('2%');
  await page.keyboard.press('Enter');
  // 2021 earns what was written about 1 January 2021, and the forecast is written about 1 July 2022.
  await textOf(cell(page, 'Premium trend factors', 4, 4)).toBe((1.02 ** 1.5).toFixed(4));

  await cell(page, 'Fits', 0, 2).click();
  await textOf(cell(page, 'Premium trend factors', 4, 4)).toBe((1.1 ** 1.5).toFixed(4));
  expect(await trend.inputValue()).toBe('+10.00%');
  expect(await cell(page, 'Fits', 0, 2).textContent()).toContain('selected');

  await cell(page, 'Premium trend factors', 4, 4).click();
  await page.getByRole('heading', { name: 'Premium trend factor 2021' }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
});

it('shows two steps on the time line, and goes back to one', async () => {
  const { page } = await visitTrend(RISING, {}, { dark: true });
  await page.getByRole('radio', { name: 'Two' }).check();
  await page.getByRole('textbox', { name: /^Projected trend/ }).fill('3%');
  await page.keyboard.press('Enter');

  await page.getByText('Pivot 2021-07-01').waitFor();
  // 2019 reaches the latest average by 133.1 / 110, and then goes on for a year at 3%.
  await textOf(cell(page, 'Premium trend factors', 2, 4)).toBe('1.2100');
  expect(await cell(page, 'Premium trend factors', 2, 7).innerText()).toBe('1.2463');
  await cell(page, 'Premium trend factors', 2, 4).click();
  await page.getByRole('heading', { name: 'Premium trend step 1 factor 2019' }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);

  await page.getByRole('radio', { name: 'One' }).click();
  await page.getByText('Pivot 2021-07-01').waitFor({ state: 'detached' });
});

it('trends exposure by an index, and rates a composite risk on it', async () => {
  const { page, open } = await visitTrend(RISING, {});
  await open('Exposure trend');
  await page.getByRole('switch', { name: 'Exposure moves with inflation' }).click();
  await page.getByLabel('Series', { exact: true }).selectOption({ label: 'Wages' });
  // From the middle of 2021 to 1 January 2023.
  await textOf(cell(page, 'Exposure trend factors', 4, 4)).toBe((1.05 ** 1.5).toFixed(4));

  await page.getByLabel('Proxy', { exact: true }).selectOption({ label: 'Wages' });
  await page.getByLabel('Premium then').fill('1,000');
  await page.keyboard.press('Enter');
  await textOf(cell(page, 'Composite premium', 1, 3)).toBe('1,050');
  expect(await seriousFindings(page)).toEqual([]);
});

it("shows a ledger's mix, and develops its premium by the selected factors", async () => {
  const inTerritory = (territory) => ({ levels: levels({ territory }) });
  const audit = { ...inTerritory('A'), exposure: 0, bookedDate: '2021-03-01' };
  const { page, open } = await visitTrend(
    {
      valuationDate: '2021-12-31',
      ratingPlan: { baseRate: 100, relativities: relativities('territory', { A: 1, B: 2 }) },
      policies: [
        policy('P1', '2020-01-01', 100, inTerritory('A')),
        policy('P1', '2020-01-01', 10, audit),
        policy('P1', '2021-01-01', 100, inTerritory('A')),
        policy('P2', '2021-01-01', 200, inTerritory('B')),
      ],
    },
    {},
  );
  await open('Mix and relativities');
  await textOf(cell(page, 'Average relativities', 1, 1)).toBe('1.5000');
  expect(await seriousFindings(page)).toEqual([]);

  await open('Premium development');
  // 300 × 110 / 100
  await textOf(cell(page, 'Written premium', 1, 4)).toBe('330');
  await cell(page, 'Premium link ratios', 2, 1).click();
  await typeAcross(page, '1.2\n');
  await textOf(cell(page, 'Written premium', 1, 4)).toBe('360');
  expect(await seriousFindings(page)).toEqual([]);
});
