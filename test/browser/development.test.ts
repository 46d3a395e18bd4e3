import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { cellsOf, rowsOf } from '../actuarial/losses/books.ts';
import { cell, openWorkbench, paste, saved, seriousFindings, typeAcross } from './workbench.ts';

// Link ratios: 2, 1.5 and 2.25; then 1.2 and 1.3; then 1.05.
const PAID = [[1000, 2000, 2400, 2520], [1000, 1500, 1950], [2000, 4500], [1000]];
const AVERAGES = 'Averages and selected factors';
const [SIMPLE, SELECTED, TO_ULTIMATE] = [3, 10, 11];

let bench;
beforeAll(async () => (bench = await openWorkbench()));
afterAll(() => bench.close());

function triangle(measure, rows) {
  const cells = cellsOf('2020', rows).map(({ origin, age, value }) => ({ origin, age, value }));
  return { measure, cells };
}

async function open(input = { triangles: [triangle('PAID_LOSS', PAID)] }) {
  const { createBook } = await bench.server.data(
    'mutation ($input: BookInput!) { createBook(input: $input) { id } }',
    {
      input: {
        name: 'Book',
        exposures: rowsOf('earnedPremium', '2020', [4e3, 4e3, 4e3, 4e3]),
        ...input,
      },
    },
  );
  const page = await bench.visit(`/books/${createBook.id}/development`);
  onTestFinished(() => page.close());
  await page.locator('main :is([role=grid], .empty-state)').first().waitFor();

  const scenarios = async () =>
    (
      await bench.server.data(
        'query ($id: ID!) { book(id: $id) { scenarios { assumptions } } }',
        createBook,
      )
    ).book.scenarios;
  return { page, scenarios };
}

const shows = (locator, text) =>
  expect.poll(() => locator.innerText(), { timeout: 20_000 }).toContain(text);
const headline = (page, label) => page.locator(`.headlines dt:text-is("${label}") + dd`);
const standing = (page) => page.getByRole('status', { name: 'Use in the scenario' });
const section = (page, name) =>
  page.getByRole('navigation', { name: 'Sections' }).getByRole('link', { name }).click();

async function enter(page, label, text) {
  await page.getByRole('textbox', { name: label }).fill(text);
  await page.keyboard.press('Enter');
  await saved(page);
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('a triangle pasted from Excel into an empty book is developed at once', async () => {
  const { page } = await open({ exposures: [] });
  expect(await seriousFindings(page)).toEqual([]);
  const lines = [['Paid losses', 12, 24, 36, 48], ...PAID.map((row, at) => [2020 + at, ...row])];
  await paste(page, lines.map((line) => line.join('\t')).join('\r\n'));
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();

  await shows(cell(page, 'Paid losses', 2, 2), '4,500');
  await shows(cell(page, AVERAGES, SELECTED, 2), '1.2429'); // 4,350 / 3,500
  await shows(standing(page), 'No scenario yet');
});

test('an excluded ratio, a picked average, a typed factor and a tail make the ultimate', async () => {
  const { page, scenarios } = await open();
  await cell(page, 'Link ratios', 1, 1).dblclick();
  await shows(cell(page, AVERAGES, SELECTED, 1), '2.1667'); // 6,500 / 3,000
  await shows(cell(page, 'Link ratios', 1, 1).locator('s'), '1.5000');
  await shows(standing(page), 'In the scenario');

  await cell(page, AVERAGES, SIMPLE, 2).click();
  await cell(page, AVERAGES, SELECTED, 1).click();
  await paste(page, '2.1');
  await enter(page, 'Tail factor', '1.1');
  await shows(cell(page, AVERAGES, TO_ULTIMATE, 1), '3.0319'); // 2.1 × 1.25 × 1.05 × 1.1
  await shows(headline(page, 'Ultimate'), '14,553'); // 2,772 + 2,252.25 + 6,496.875 + 3,031.875
  expect((await scenarios())[0].assumptions.experience).toEqual({ measure: 'PAID_LOSS' });

  await cell(page, AVERAGES, TO_ULTIMATE, 2).click();
  await page.getByText('The product of the factors from 24 months on').waitFor();
  await page.getByRole('switch', { name: 'Heat map' }).check();
  expect(await seriousFindings(page)).toEqual([]);

  await cell(page, AVERAGES, SIMPLE, 0).click();
  await shows(cell(page, AVERAGES, SELECTED, 1), '2.1250'); // (2 + 2.25) / 2
});

test('the keyboard alone edits a cell, excludes a ratio, selects an average and types a tail', async () => {
  const { page } = await open();
  async function tabTo(name) {
    const isThere = () => page.evaluate((name) => document.activeElement.ariaLabel === name, name);
    for (let count = 0; count < 80 && !(await isThere()); count++)
      await press(page, 'Escape', 'Tab');
    expect(await isThere()).toBe(true);
  }

  await tabTo('Paid losses');
  await page.keyboard.type('1,600\n');
  await shows(cell(page, 'Link ratios', 0, 1), '1.2500');
  await tabTo('Link ratios');
  await press(page, 'ArrowRight', 'ArrowDown', 'Space');
  await shows(cell(page, AVERAGES, SELECTED, 1), '1.8056'); // 6,500 / 3,600

  await tabTo(AVERAGES);
  await press(page, 'Control+Home', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Space');
  await shows(cell(page, AVERAGES, SELECTED, 1), '1.7500'); // (1.25 + 2.25) / 2
  await press(page, 'Control+End', 'ArrowUp');
  await page.keyboard.type('1.2\n');
  await shows(cell(page, AVERAGES, TO_ULTIMATE, 1), '2.7563'); // 1.75 × 1.25 × 1.05 × 1.2
});

test('a fitted tail runs the factors on', async () => {
  // Factors of 2 and 1.1 run on as 1.01, 1.001, 1.0001 ...
  const { page } = await open({
    triangles: [triangle('PAID_LOSS', [[100, 200, 220], [100, 200], [100]])],
  });
  await cell(page, 'Fitted tails', 1, 1).click();
  await shows(cell(page, AVERAGES, TO_ULTIMATE, 3), '1.0111');
});

test('each origin takes the method picked for it, and a pick that lacks data can be mended', async () => {
  const { page } = await open();
  await cell(page, AVERAGES, SELECTED, 1).click();
  await paste(page, '2\t1.25\t1');
  await shows(standing(page), 'In the scenario');
  await section(page, 'Ultimates');

  await cell(page, 'Selected ultimates', 3, 1).click();
  await page.keyboard.type('Born\n');
  await shows(page.getByRole('alert'), 'needs an expected loss ratio');
  await enter(page, 'Expected loss ratio', '60');
  await shows(cell(page, 'Selected ultimates', 3, 3), '2,440'); // 1,000 + 2,400 × (1 − 1 / 2.5)

  // Cape Cod's ratio is 9,970 / (4,000 × (1 + 1 + 0.8 + 0.4)), on the 800 of 2022 not yet used.
  await cell(page, 'Ultimates by method', 2, 6).click();
  await shows(cell(page, 'Selected ultimates', 2, 3), '5,123');
  await shows(headline(page, 'Ultimate'), '12,033'); // 2,520 + 1,950 + 5,123.125 + 2,440
  expect(await seriousFindings(page)).toEqual([]);
});

test("the growth switch puts each origin's own growth into its factors", async () => {
  // McClenahan's share emerged at age i years, for a decay of 0.25.
  const steady = (i) => 1 + (0.25 ** (i - 1) * 0.75) / Math.log(0.25);
  const doubling = (i) => 1 / Math.log(2) + (0.25 ** (i - 1) * 1.75) / Math.log(0.125);
  const observed = 2 * (4350 / 3500) * 1.05;
  const adjusted = (observed * (doubling(4) / doubling(1))) / (steady(4) / steady(1));

  const { page, scenarios } = await open();
  await enter(page, 'Tail factor', '1');
  await shows(standing(page), 'on observed link ratios');
  await section(page, 'Growth');
  await enter(page, 'Decay', '0.25');
  await cell(page, 'Observed against growth-free', 3, 1).click();
  await page.keyboard.type('100%\n');
  await shows(cell(page, 'Observed against growth-free', 3, 5), adjusted.toFixed(4));

  await page.getByRole('switch', { name: 'Adjust for growth' }).check();
  await shows(standing(page), 'on growth-free link ratios');
  const total = 2520 + 1950 * 1.05 + 4500 * (observed / 2) + 1000 * adjusted;
  await shows(headline(page, 'Ultimate'), Math.round(total).toLocaleString('en-US'));
  await saved(page);
  expect((await scenarios())[0].assumptions.adjustForGrowth).toBe(true);
  expect(await seriousFindings(page)).toEqual([]);
});

test("selections on another triangle are a trial until it is made the scenario's", async () => {
  const reported = triangle('REPORTED_LOSS', [[3000, 3000]]);
  const { page, scenarios } = await open({ triangles: [triangle('PAID_LOSS', PAID), reported] });
  await enter(page, 'Tail factor', '1.5');
  await shows(headline(page, 'Ultimate'), '4,500');

  await page.getByLabel('Measure').selectOption('Paid losses');
  await shows(standing(page), 'Not in the scenario');
  await shows(cell(page, 'Link ratios', 1, 1), '1.5000');
  await cell(page, 'Link ratios', 1, 1).dblclick();
  await shows(cell(page, AVERAGES, SELECTED, 1), '2.1667');
  expect(await scenarios()).toEqual([{ assumptions: { development: { tail: 1.5 } } }]);

  await page.getByRole('button', { name: 'Use this instead' }).click();
  await shows(standing(page), 'develops these paid losses');
  await saved(page);
  expect((await scenarios())[0].assumptions).toEqual({
    experience: { measure: 'PAID_LOSS', basis: 'ACCIDENT' },
    development: { exclusions: [expect.objectContaining({ origin: '2021', age: 12 })] },
  });
});

test('a triangle is started, grown by an origin and a diagonal, edited by increments and deleted', async () => {
  const { page } = await open({});
  await page.getByRole('button', { name: 'New triangle' }).click();
  await page.getByRole('textbox', { name: 'First origin' }).fill('2020Q3');
  await cell(page, 'Values', 0, 1).click();
  await shows(cell(page, 'Values', 2, 0), '2021-Q1');
  await paste(page, '100\t150\n200\t');
  await page.getByRole('button', { name: 'Add to the book' }).click();
  await shows(cell(page, 'Link ratios', 0, 1), '1.5000');

  await page.getByRole('button', { name: 'Add a diagonal' }).click();
  await cell(page, 'Next diagonal', 0, 3).click();
  await paste(page, '180\n260\n90');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await shows(cell(page, 'Reported losses', 0, 3), '180');
  await shows(cell(page, 'Reported losses', 2, 0), '2021-Q1');

  await cell(page, 'Reported losses', 3, 0).click();
  await typeAcross(page, '2021Q2\t70\n');
  await shows(headline(page, 'Latest'), '600');

  await page.getByRole('radio', { name: 'Incremental' }).check();
  await cell(page, 'Reported losses', 0, 2).click();
  await page.keyboard.type('60\n');
  await shows(headline(page, 'Latest'), '610');
  await shows(cell(page, 'Reported losses', 0, 3), '30');

  await page.getByRole('button', { name: 'Delete this triangle' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await page.getByText('This book has no triangle yet').waitFor();
});

test('the back-test sets what was predicted a year ago against what emerged', async () => {
  const { page } = await open();
  await section(page, 'Back-test');
  // At the end of 2022 the factors were 3,500 / 2,000 and 1.2.
  await shows(cell(page, 'Back-test by method', 0, 2), '1,800'); // 1,500 × 0.2 + 2,000 × 0.75
  await shows(cell(page, 'Back-test by method', 0, 1), '2,950');
  await shows(cell(page, 'Back-test by origin', 0, 6), '−150');
  expect(await seriousFindings(page)).toEqual([]);
});
