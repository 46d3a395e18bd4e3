import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { twoYearBook } from './two-year-book.ts';
import {
  button,
  cell,
  openWorkbench,
  paste,
  saved,
  typeAcross,
  type Workbench,
} from './workbench.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Esc comes first, since Tab would otherwise walk each grid's cells. */
async function tabTo(page: Page, target: Locator) {
  await target.waitFor();
  for (let stops = 0; stops < 100; stops += 1) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await press(page, 'Escape', 'Tab');
  }
  throw new Error('Tab never got there');
}

async function openRates() {
  const book = await twoYearBook(bench);
  const page = await bench.visit(book.path('rate-level'));
  await tabTo(page, page.getByRole('grid', { name: 'Rate changes' }));

  async function stored() {
    await saved(page);
    const { rateHistory } = await book.read(
      'rateHistory { changes { effectiveDate change scope } }',
    );
    return rateHistory.changes.map((one: object) => Object.values(one).join(' '));
  }
  return { book, page, stored };
}

it('adds, mends and removes a rate change without the mouse', async () => {
  const { page, stored } = await openRates();

  await press(page, 'ArrowDown');
  await typeAcross(page, '7/1/2022\t(2.5)\tin\n');
  expect((await stored())[1]).toBe('2022-07-01 -0.025 IN_FORCE');

  await press(page, 'ArrowUp', 'ArrowRight', 'F2', 'Home', 'Delete', 'Enter');
  expect((await stored())[1]).toBe('2022-07-01 0.025 IN_FORCE');

  await press(page, 'ArrowUp', '9', 'Escape', 'ArrowRight', 'Space', 'ArrowUp', 'Enter');
  expect((await stored())[1]).toBe('2022-07-01 0.025 NEW_AND_RENEWAL');

  await press(page, 'ArrowUp', 'End', 'Space');
  expect(await stored()).toEqual(['2015-01-01 0.05 NEW_AND_RENEWAL']);
});

it('refuses a bad value beside its cell, and keeps what was typed', async () => {
  const { page, stored } = await openRates();

  await press(page, 'ArrowRight');
  await page.keyboard.type('1,5\n');
  await page.getByRole('alert').getByText('"1,5" is not a number').waitFor();
  expect(await page.getByRole('grid').getByRole('textbox').inputValue()).toBe('1,5');

  await press(page, 'Control+a');
  await page.keyboard.type('-150\n');
  await page.getByRole('alert').getByText('100%').waitFor();
  expect(await cell(page, 'Rate changes', 0, 1).innerText()).toBe('-150');

  await press(page, 'ArrowUp', 'F2', 'Backspace', 'Enter');
  expect(await stored()).toEqual(['2015-01-01 -0.15 NEW_AND_RENEWAL']);
  expect(await page.getByRole('alert').count()).toBe(0);
});

it('says what a half-typed row lacks', async () => {
  const { page, stored } = await openRates();

  await press(page, 'ArrowDown');
  await page.keyboard.type('2022-01-01\n');
  await page.getByRole('alert').getByText('The new row needs a value under Change').waitFor();
  await page.keyboard.type('3\n');

  expect((await stored())[1]).toBe('2022-01-01 0.03 NEW_AND_RENEWAL');
});

it('takes a pasted range as one edit and one undo, and gives it back unrounded', async () => {
  const { page, stored } = await openRates();

  await paste(page, '1/1/2016\t4.125%\r\n1/1/2017\tfive\r\n');
  await page.getByRole('alert').getByText('Nothing was changed').waitFor();
  await paste(page, '1/1/2016\t4.125%\r\n1/1/2017\t(3%)\r\n1/1/2018\t2%\r\n');
  await cell(page, 'Rate changes', 2, 0).getByText('2018-01-01').waitFor();

  await press(page, 'Control+z');
  expect(await stored()).toEqual(['2015-01-01 0.05 NEW_AND_RENEWAL']);
  await press(page, 'Control+y');
  await cell(page, 'Rate changes', 2, 0).getByText('2018-01-01').waitFor();

  await press(page, 'Shift+ArrowRight', 'Shift+ArrowDown', 'Control+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^2016-01-01\t4.125%\r?\n2017-01-01\t-3%$/,
  );

  const downloading = page.waitForEvent('download');
  await button(page, 'Download Rate changes as CSV').press('Enter');
  const csv = await readFile(await (await downloading).path(), 'utf8');
  expect(csv).toContain('2016-01-01,4.125%,New and renewal,1.04125\r\n');
});

it('types a selection, gives its rationale and resets it without the mouse', async () => {
  const book = await twoYearBook(bench);
  const page = await bench.visit(book.path('rate-level'));
  await tabTo(page, page.getByRole('link', { name: /^Indication/ }));
  await press(page, 'Enter');

  async function stored() {
    await saved(page);
    return (await book.read('scenarios { assumptions }')).scenarios[0].assumptions.forecast;
  }

  const months = page.getByRole('textbox', { name: 'Months in effect' });
  await tabTo(page, months);
  await page.keyboard.type('6\n');
  expect(await stored()).toEqual({ monthsInEffect: 6 });

  await press(page, 'Tab', 'Tab', 'Enter');
  await page.keyboard.type('Filed twice a year');
  await press(page, 'Tab', 'Tab', 'Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByText('Filed twice a year').waitFor();

  await press(page, 'Shift+Tab', 'Enter');
  expect(await stored()).toBeUndefined();
  expect(await months.and(page.locator(':focus')).inputValue()).toBe('12');
});
