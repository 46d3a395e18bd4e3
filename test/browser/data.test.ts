import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { levels, policy, relativities } from '../actuarial/premium/books.ts';
import { newBook, openSection, textOf } from './steps.ts';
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

async function visitData(input = {}, options = {}) {
  const id = await newBook(bench, input, {});
  const page = await bench.visit(`/books/${id}/data`, options);
  const open = (name) => openSection(page, name);
  const read = async (fields) =>
    (await bench.server.data(`{ book(id: "${id}") { ${fields} } }`)).book;
  return { page, open, read };
}

const LEDGERS = {
  valuationDate: '2021-12-31',
  ratingPlans: [
    {
      effectiveDate: '2020-01-01',
      baseRate: 100,
      relativities: relativities('territory', { A: 1, B: 2 }),
    },
  ],
  policies: [
    policy('P1', '2020-07-01', 100, { levels: levels({ territory: 'A' }) }),
    policy('P2', '2021-01-01', 200, { levels: levels({ territory: 'B' }) }),
  ],
  claims: [
    {
      claimId: 'C1',
      policyId: 'P9',
      lossDate: '2021-03-01',
      reportDate: '2021-03-01',
      transactionDate: '2021-03-01',
      status: 'CLOSED',
      paid: 50,
    },
  ],
  exposures: [{ period: '2021', writtenPremium: 210 }],
  indexPoints: [{ index: 'Wages', period: '2021', value: 100 }],
};

it('takes pasted summary rows as one edit, and works what follows from them', async () => {
  const { page, open, read } = await visitData();
  await open('Premium');
  await cell(page, 'Summary rows', 0, 0).click();
  await paste(
    page,
    '2021\t1,050\t1,000\t525,000\t500,000\r\n2022\t1,200\t1,130\t618,000\t575,000\r\n',
  );

  // Unearned premium: 525,000 + 618,000 less 500,000 + 575,000.
  await textOf(cell(page, 'Exposure and premium', 1, 7)).toBe('68,000');
  await saved(page);
  await page.keyboard.press('Control+z');
  await textOf(cell(page, 'Summary rows', 0, 0)).toBe('Add a row');
  expect(await read('exposureRows { period }')).toEqual({ exposureRows: [] });
});

it('takes a row typed across, and moves it whole when its period is mended', async () => {
  const { page, open, read } = await visitData();
  await open('Premium');
  await cell(page, 'Summary rows', 0, 0).click();
  await typeAcross(page, '2012\t10\t9\n');
  await textOf(cell(page, 'Exposure and premium', 0, 0)).toBe('2012');

  await cell(page, 'Summary rows', 0, 0).click();
  await typeAcross(page, '2021\n');
  await textOf(cell(page, 'Exposure and premium', 0, 0)).toBe('2021');
  expect(await read('exposureRows { period writtenExposure earnedExposure }')).toEqual({
    exposureRows: [{ period: '2021', writtenExposure: 10, earnedExposure: 9 }],
  });
});

it('sends a pasted range with headings to the import, which can then be removed', async () => {
  const { page, open } = await visitData();
  await open('Premium');
  await cell(page, 'Summary rows', 0, 0).click();
  await paste(page, 'Earned premium\tCalendar period\n500\t2021\n');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await textOf(cell(page, 'Summary rows', 0, 4)).toBe('500');

  await open('Overview');
  await page.getByRole('list', { name: 'Imports' }).getByRole('button', { name: 'Remove' }).click();
  await page.getByRole('button', { name: 'Remove the import' }).click();
  await page.getByText('Bring premium and losses').waitFor();
});

it('changes settings, and keeps a refused one beside its reason', async () => {
  const { page, read } = await visitData();
  await page.getByLabel('Policy term').fill('6');
  await page.getByLabel('Earning pattern').fill('25% 75%');
  await page.getByLabel('Policy term').fill('0');
  await page.keyboard.press('Enter');

  await page.getByText('a term is at least 1 month').waitFor();
  expect(await page.getByLabel('Policy term').inputValue()).toBe('0');
  expect(await read('policyTermMonths earningPattern')).toEqual({
    policyTermMonths: 6,
    earningPattern: [0.25, 0.75],
  });
});

it('measures the average effect of a new version of the rating plan', async () => {
  const { page, open } = await visitData(LEDGERS);
  await open('Rating plan');
  await page.getByRole('button', { name: 'New version' }).click();
  await page.getByLabel('Effective date').fill('2022-01-01');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await cell(page, 'Relativities', 1, 2).click();
  await typeAcross(page, '2.3\n');
  // One exposure in each territory: (100 + 230) / (100 + 200).
  await textOf(cell(page, 'Effect of each change', 0, 3)).toBe('+10.00%');
});

// Each section, with a heading that it shows last: of a book with ledgers, and of an empty one.
const SECTIONS = [
  ['Overview', 'Settings', 'Settings'],
  ['Premium', 'Reconciliation', 'Summary rows'],
  ['Losses', 'Calendar losses', 'Loss figures'],
  ['Ratios', 'Basic ratios', 'Operating figures'],
  ['Rating plan', 'Relativities', 'Rating plan'],
  ['Indices', 'Wages', 'Indices'],
  ['Ledgers', 'Claims to check', 'Claim ledger'],
];

describe.each([
  ['a book with ledgers', LEDGERS, {}],
  ['an empty book', {}, { dark: true, width: 1024 }],
])('in %s', (_, book, look) => {
  let visit: Awaited<ReturnType<typeof visitData>>;
  beforeAll(async () => void (visit = await visitData(book, look)));

  it.each(SECTIONS)('axe finds nothing serious in %s', async (section, full, empty) => {
    await visit.open(section);
    const name = book === LEDGERS ? full : empty;
    await visit.page.getByRole('heading', { name, exact: true }).waitFor();
    expect(await seriousFindings(visit.page)).toEqual([]);
  });
});
