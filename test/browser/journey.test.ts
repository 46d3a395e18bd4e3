import { readFile } from 'node:fs/promises';
import ExcelJS from 'exceljs';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openSection, textOf } from './steps.ts';
import { button, cell, indicated, openWorkbench, paste, saved, typeAcross } from './workbench.ts';
import type { Workbench } from './workbench.ts';

// The review of docs/walkthrough.md, with the numbers that it quotes. They were worked apart from
// Onlevel: ultimates by McClenahan's formula at a decay of 0.2, and trends by least squares.
const LOSS_TREND = 1.045295238;
const PREMIUM_TREND = 1.019670335;
const EXPERIENCE = [
  { ultimate: 3_929_795.62, earned: 5_280_000, averageIndex: 1.025, years: 4, weight: 0.2 },
  { ultimate: 5_141_066.44, earned: 6_930_000, averageIndex: 1.05525, years: 3, weight: 0.3 },
  { ultimate: 8_815_099.49, earned: 11_650_000, averageIndex: 1.08675, years: 2, weight: 0.5 },
];
const LOSS_RATIO = EXPERIENCE.map(({ ultimate, earned, averageIndex, years, weight }) => {
  const premium = earned * ((1.05 * 1.04) / averageIndex) * PREMIUM_TREND ** years;
  return (weight * ultimate * LOSS_TREND ** years) / premium;
}).reduce((total, part) => total + part);
const INDICATED = (LOSS_RATIO * 1.08 + 0.05) / (1 - 0.15 - 0.05) - 1;
const CREDIBILITY = Math.sqrt((250 + 308 + 442) / 1600);
const COMPLEMENT = (LOSS_TREND / PREMIUM_TREND) ** 2 - 1;
const AFTER_CREDIBILITY = CREDIBILITY * INDICATED + (1 - CREDIBILITY) * COMPLEMENT;

const RATIONALE = 'The latest four years follow the present claims practice.';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

it('takes a review from an empty book to signed exhibits', { timeout: 300_000 }, async () => {
  const page = await bench.visit('/');

  await importData(page);
  await enterRateChanges(page);
  await developLosses(page);
  await pickTrends(page);
  await setProvisions(page);
  await followWorking(page);
  await checkGrowth(page);
  await signOff(page);
  const exhibits = await downloadExhibits(page);

  expect(figuresBeside(exhibits, /^Indicated change/)).toContainEqual(expect.closeTo(INDICATED, 7));
  expect(figuresBeside(exhibits, /^Credibility-weighted/)).toContainEqual(
    expect.closeTo(AFTER_CREDIBILITY, 7),
  );
});

async function importData(page: Page) {
  await button(page, 'New book').click();
  await enter(page, /^Name$/, 'Example Auto');
  await page.getByText('Bring premium and losses').waitFor();
  await drop(page, ['premium.csv', 'claim-counts.csv']);

  await page.getByText('Columns left out: "Cars on risk"').waitFor();
  await page.getByLabel(/^Cars on risk/).selectOption({ label: 'Earned exposure' });
  await page.getByRole('definition').getByText('56,900').waitFor();
  await page.getByRole('definition').getByText('31,070,000').waitFor();
  await button(page, 'Import').click();
  await importAs(page, 'Triangle of reported count by accident year');
}

async function enterRateChanges(page: Page) {
  await openStep(page, 'Rate level');
  await cell(page, 'Rate changes', 0, 0).click();
  await typeAcross(page, '2023-01-01\t5%\n2024-07-01\t4%\n');

  for (const [row, factor] of ['1.0920', '1.0920', '1.0654', '1.0348', '1.0048'].entries())
    await textOf(cell(page, 'On-level factors', row, 2)).toContain(factor);
}

async function developLosses(page: Page) {
  await openStep(page, 'Development');
  await paste(page, await example('reported-losses.tsv'));
  await importAs(page, 'Triangle of reported loss by accident year');

  const firstFactor = cell(page, 'Averages and selected factors', 10, 1);
  await textOf(firstFactor).toBe('1.5560'); // 11,670 / 7,500
  await cell(page, 'Link ratios', 1, 1).dblclick();
  await textOf(firstFactor).toBe('1.5000'); // 9,150 / 6,100
  await enter(page, 'Tail factor', '1.01');
  await textOf(headline(page, 'Ultimate')).toBe('22,946,280');

  await openSection(page, 'Growth');
  await enter(page, 'Decay', '0.2');
  await page.getByRole('switch', { name: 'Adjust for growth' }).check();
  await textOf(headline(page, 'Ultimate')).toBe('23,186,367');
  await textOf(cell(page, 'Observed against growth-free', 4, 2)).toBe('1.8460');
  await textOf(cell(page, 'Observed against growth-free', 4, 5)).toBe('1.8957');
}

async function pickTrends(page: Page) {
  await openStep(page, 'Premium trend');
  await cell(page, 'Fits', 0, 2).click();
  await textOf(headline(page, 'Premium trend')).toBe('+1.97%');

  await openStep(page, 'Loss trend');
  await cell(page, 'Fits', 0, 2).click();
  await textOf(headline(page, 'Selected')).toBe('+4.53%');
  await textOf(headline(page, 'Net of premium trend')).toBe('+2.51%');
}

async function setProvisions(page: Page) {
  await openStep(page, 'Indication');
  await enter(page, 'First period', '2023');
  await enter(page, 'Effective date', '2026-07-01');
  await textOf(cell(page, 'Ratios and weights', 0, 0)).toBe('2023');
  await cell(page, 'Ratios and weights', 0, 4).click();
  await typeAcross(page, '20\n30\n50\n');

  await enterLine(page, 'LAE ratio', '8');
  await enterLine(page, 'Fixed expense ratio', '5');
  await enterLine(page, 'Variable expense ratio', '15');
  await enterLine(page, 'Profit provision', '5');
  await enterLine(page, 'Full credibility standard', '1,600');

  await textOf(line(page, 'Credibility')).toBe('79.1%');
  await textOf(line(page, 'Projected loss ratio')).toBe('78.2%');
  await textOf(indicated(page).getByRole('button').first()).toBe('+11.8%');
  await textOf(indicated(page).getByRole('button').last()).toBe('+10.4%');
}

async function followWorking(page: Page) {
  const working = page.getByRole('complementary', { name: 'Working' });
  await cell(page, 'Projected losses', 2, 6).click();
  await working.getByText('9,631,749', { exact: true }).waitFor();
  await working.getByRole('button', { name: /^Ultimate losses 2025/ }).click();
  await working.getByText('4,650,000 × 1.8957').waitFor();
  await working.getByRole('button', { name: /^Reported loss 2025 at 12 months/ }).click();
  await working.getByText("From the book's data").waitFor();
  await button(page, 'Close the working').click();
}

async function checkGrowth(page: Page) {
  await openStep(page, 'Growth check');
  await textOf(cell(page, 'Step by step', 0, 1)).toBe('+8.1%');
  await textOf(cell(page, 'Step by step', 2, 1)).toBe('+3.7 pts');

  const untested = page.getByRole('list', { name: 'What the data cannot tell' });
  await textOf(untested).toMatch(/Mix shift.*Calendar trend/s);
}

async function signOff(page: Page) {
  await openStep(page, 'Loss trend');
  await button(page, /^Rationale for Loss trend/i).click();
  await page.getByLabel('Why this selection?').fill(RATIONALE);
  await button(page, 'Save').click();
  await saved(page);

  await fromScenarioMenu(page, 'Copy…', 'Lower profit');
  await button(page, 'Scenario: Lower profit').waitFor();
  await openStep(page, 'Indication');
  await enterLine(page, 'Profit provision', '3');
  await textOf(line(page, 'Indicated change')).toBe('+9.0%');

  await fromScenarioMenu(page, 'Base');
  await textOf(line(page, 'Indicated change')).toBe('+11.8%');
  await fromScenarioMenu(page, 'Sign off…', 'Filed');
  await openStep(page, 'History');
  await textOf(page.getByRole('list', { name: 'Sign-offs' })).toMatch(/Filed.*\+11\.8%/s);
  await textOf(page.getByRole('list', { name: 'Rationales' })).toContain(RATIONALE);
  await textOf(page.getByRole('list', { name: 'Edits' })).toContain('Set profit provision');
}

async function downloadExhibits(page: Page) {
  await openStep(page, 'Indication');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Export to Excel' }).click(),
  ]);
  return new ExcelJS.Workbook().xlsx.readFile(await download.path());
}

/** The results of the formulas in every row that has such a label. */
function figuresBeside({ worksheets }: ExcelJS.Workbook, label: RegExp) {
  return worksheets
    .flatMap((sheet) => sheet.getRows(1, sheet.rowCount) ?? [])
    .map((row) => Object.values(row.values))
    .filter((values) => values.some((value) => typeof value === 'string' && label.test(value)))
    .flatMap((values) =>
      values.flatMap((value) => (value as ExcelJS.CellFormulaValue)?.result ?? []),
    );
}

function example(name: string) {
  return readFile(new URL(`../../docs/examples/review/${name}`, import.meta.url), 'utf8');
}

async function drop(page: Page, names: string[]) {
  const files = await Promise.all(names.map(async (name) => ({ name, text: await example(name) })));
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const { name, text } of files) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

async function importAs(page: Page, description: string) {
  await page.getByRole('heading', { name: description }).waitFor();
  await button(page, 'Import').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function openStep(page: Page, name: string) {
  const rail = page.getByRole('navigation', { name: 'Steps' });
  await rail.getByRole('link', { name: new RegExp(`^${name}`) }).click();
  await page.getByRole('heading', { level: 1, name }).waitFor();
}

async function fromScenarioMenu(page: Page, item: string, name?: string) {
  await button(page, /^Scenario:/).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
  if (name !== undefined) await enter(page, /^Name$/, name);
}

async function enter(page: Page, name: string | RegExp, text: string) {
  await page.getByRole('textbox', { name }).fill(text);
  await page.keyboard.press('Enter');
  await saved(page);
}

function headline(page: Page, label: string) {
  return page.locator(`.headlines dt:text-is("${label}") + dd`);
}

/** The value of a numbered line of the indication. */
function line(page: Page, label: string) {
  const header = page.getByRole('rowheader', { name: new RegExp(`\\) ${label}$`) });
  return page.getByRole('row').filter({ has: header }).getByRole('gridcell').first();
}

async function enterLine(page: Page, label: string, text: string) {
  await line(page, label).click();
  await page.keyboard.type(`${text}\n`);
  await saved(page);
}
