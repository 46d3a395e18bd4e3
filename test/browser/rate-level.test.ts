import { afterAll, beforeAll, expect, it } from 'vitest';
import { newBook, textOf } from './steps.ts';
import {
  cell,
  openWorkbench,
  paste,
  saved,
  seriousFindings,
  typeAcross,
  type Workbench,
} from './workbench.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

async function rateLevelOf(input = {}) {
  const id = await newBook(bench, input, {});
  return `/books/${id}/rate-level`;
}

const labelsOf = (locator) => expect.poll(() => locator.allTextContents(), { timeout: 30_000 });

// Werner and Modlin, ch. 5: 2011 has an average index of 1.0963 and a factor of 1.0431.
const TEXTBOOK = [
  { effectiveDate: '2010-07-01', change: 0.05 },
  { effectiveDate: '2011-01-01', change: 0.1 },
  { effectiveDate: '2012-04-01', change: -0.01 },
];

it('moves the diagram and the factors as changes are entered, in every window', async () => {
  const address = await rateLevelOf();
  const [ann, bob] = [
    await bench.visit(address, { name: 'Ann' }),
    await bench.visit(address, { name: 'Bob' }),
  ];
  await bob.getByText('Bring the rate history').waitFor();

  await cell(ann, 'Rate changes', 0, 0).click();
  await typeAcross(ann, '2010-07-01\t5%\n');
  // A change in mid-year reaches an eighth of that year's earned exposure, and 7/8 of the next.
  await labelsOf(bob.locator('.diagram-label')).toEqual([
    '1.00087.5%',
    '1.05012.5%',
    '1.00012.5%',
    '1.05087.5%',
  ]);

  await cell(ann, 'Rate changes', 1, 0).click();
  await paste(ann, '2011-01-01\t10%\n2012-04-01\t-1%\n');
  for (const page of [ann, bob]) await textOf(cell(page, 'On-level factors', 1, 2)).toBe('1.0431');
  expect(await cell(bob, 'On-level factors', 1, 1).innerText()).toBe('1.0963');

  await ann.keyboard.press('Control+z');
  await textOf(cell(bob, 'Rate changes', 1, 0)).toBe('Add a date');
});

it('lights the areas of a row, and opens a factor down to the rate changes', async () => {
  const page = await bench.visit(await rateLevelOf({ rateChanges: TEXTBOOK }));
  const lit = page.locator('.diagram-label[data-lit]');

  await cell(page, 'Rate changes', 0, 0).hover();
  await labelsOf(lit).toEqual(['1.05012.5%', '1.05037.5%']);
  await cell(page, 'On-level factors', 0, 0).click();
  await page.keyboard.press('ArrowDown');
  await labelsOf(lit).toEqual(['1.00012.5%', '1.05037.5%', '1.15550.0%']);

  await cell(page, 'On-level factors', 1, 2).click();
  await page.getByRole('button', { name: /^Average rate index 2011/ }).click();
  await page.getByText('12.50% × 1.0000 + 37.50% × 1.0500 + 50.00% × 1.1550').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
});

it('refuses half a change, and removes a whole one', async () => {
  const page = await bench.visit(await rateLevelOf({ rateChanges: TEXTBOOK }), {
    dark: true,
    width: 1024,
  });
  await cell(page, 'Rate changes', 2, 1).click();
  await page.keyboard.press('Delete');
  await page.getByText('A rate change needs a date and a size').waitFor();
  await page.keyboard.press('Escape');

  await page.getByRole('img', { name: 'Remove the change of 2012-04-01' }).click();
  // 1.155 / 1.09625
  await textOf(cell(page, 'On-level factors', 1, 2)).toBe('1.0536');
  expect(await seriousFindings(page)).toEqual([]);
});

it("restates premium by the scenario's method", async () => {
  // All of 2020 is written in its second half, after the change.
  const exposures = [
    { period: '2020-H1', writtenExposure: 0, writtenPremium: 0 },
    { period: '2020-H2', writtenExposure: 10, writtenPremium: 1100 },
  ];
  const rateChanges = [{ effectiveDate: '2020-07-01', change: 0.1 }];
  const page = await bench.visit(await rateLevelOf({ exposures, rateChanges }));
  await page.getByRole('radio', { name: 'Written' }).check();
  // 1,100 × 1.1 / 1.05
  await textOf(cell(page, 'On-level factors', 0, 4)).toBe('1,152');

  await page
    .getByLabel('On-level method', { exact: true })
    .selectOption({ label: 'Actual writings' });
  await saved(page);
  await textOf(cell(page, 'On-level factors', 0, 4)).toBe('1,100');
});
