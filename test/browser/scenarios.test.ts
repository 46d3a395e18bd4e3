import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import {
  button,
  indicated,
  openWorkbench,
  saved,
  seriousFindings,
  type Workbench,
} from './workbench.ts';
import { twoYearBook } from './two-year-book.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

async function fromScenarioMenu(page: Page, item: string, name?: string) {
  await button(page, /^Scenario:/).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
  if (name === undefined) return;
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.keyboard.press('Enter');
}

it('follows the indicated change down to the data, by keyboard', async () => {
  const book = await twoYearBook(bench);
  const page = await bench.visit(book.path('history'));
  await indicated(page).getByRole('button', { name: '0.0%' }).press('Enter');

  const working = page.getByRole('complementary', { name: 'Working' });
  await working.getByText('75.00%').first().waitFor();
  expect(await seriousFindings(page)).toEqual([]);

  const heading = working.getByRole('heading', { level: 3 });
  while (!(await working.getByText("From the book's data").isVisible())) {
    const open = await heading.innerText();
    await working.locator('.working-inputs button').first().press('Enter');
    await heading.filter({ hasNot: page.getByText(open, { exact: true }) }).waitFor();
  }
  await working.getByText('750,000', { exact: true }).waitFor();

  await page.keyboard.press('Escape');
  await working.waitFor({ state: 'detached' });
  await indicated(page).locator(':focus').waitFor();
});

it('copies, renames and deletes a scenario, with each in the address', async () => {
  const book = await twoYearBook(bench);
  const page = await bench.visit(book.path('history'));
  await fromScenarioMenu(page, 'Copy…', 'High');
  await button(page, 'Scenario: High').waitFor();
  await fromScenarioMenu(page, 'Rename…', 'Higher');
  await button(page, 'Scenario: Higher').waitFor();

  await page.goBack();
  await button(page, 'Scenario: Base').waitFor();
  await page.goForward();
  const colleague = await bench.visit(page.url());
  await button(colleague, 'Scenario: Higher').waitFor();

  await fromScenarioMenu(page, 'Delete');
  await button(page, 'Scenario: Base').waitFor();
  await colleague.getByText('This scenario is not in the book').waitFor();
  await button(page, 'Undo').click();
  await button(colleague, 'Scenario: Higher').waitFor();
});

it('keeps a sign-off as it was, and restores a revision from the history', async () => {
  const book = await twoYearBook(bench);
  const page = await bench.visit(book.path('history'), { dark: true, width: 1024 });
  await indicated(page).getByText('0.0%').waitFor();
  await fromScenarioMenu(page, 'Sign off…', 'Filed');
  const signOffs = page.getByRole('list', { name: 'Sign-offs' });
  await signOffs.getByText('Filed').waitFor();

  await book.update({ provisions: { variableExpenseRatio: 0.4 } });
  await indicated(page).getByText('+25.0%').waitFor();
  await indicated(page).getByText('▲ 25.00 pts').waitFor();
  await page.getByRole('list', { name: 'Edits' }).getByText('25%40%').waitFor();
  expect(await signOffs.innerText()).toContain('0.0%');
  expect(await seriousFindings(page)).toEqual([]);

  await button(page, 'Restore Base to revision 1').first().click();
  await page.getByLabel('Reason').fill('Back to the filing');
  await page.keyboard.press('Enter');
  await indicated(page).getByText('▼ 25.00 pts').waitFor();
  await page.getByRole('blockquote').getByText('Back to the filing').waitFor();
});

it('drops the reason for a missing indication once there is one', async () => {
  const book = await twoYearBook(bench);
  await book.update({ provisions: { profitProvision: 0.9 } });
  const page = await bench.visit(book.path('history'));
  await indicated(page).and(page.locator('[title]')).waitFor();

  await book.update({ provisions: { profitProvision: null } });
  await indicated(page).getByText('0.0%').waitFor();
  expect(await indicated(page).getAttribute('title')).toBeNull();
});

it('pages through a long history, and undoes an old edit from it', async () => {
  const book = await twoYearBook(bench);
  await book.update({ provisions: { variableExpenseRatio: 0.4 } });
  for (let months = 1; months <= 25; months += 1)
    await book.update({ forecast: { monthsInEffect: months } });

  const page = await bench.visit(book.path('history'), { name: '' });
  await button(page, 'Older edits').click();
  await button(page, 'Undo: Set variable expense ratio').click();
  await saved(page);

  await indicated(page).getByText('0.0%', { exact: true }).waitFor();
  await page.getByText('undone').waitFor();
});
