import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { button, cell, openWorkbench, seriousFindings, type Workbench } from './workbench.ts';

const PASSWORD = 'a long enough password';

let bench: Workbench;
let bookId: string;

beforeAll(async () => {
  bench = await openWorkbench();
  const { createBook } = await bench.server.data(`mutation {
    createBook(input: { name: "Auto", rateChanges: [{ effectiveDate: "2021-07-01", change: 0.05 }] }) { id }
  }`);
  bookId = createBook.id;
  await bench.server.data(
    `mutation { addUser(username: "admin", password: "${PASSWORD}") { id } }`,
  );
});
afterAll(() => bench.close());

async function signIn(page: Page, username: string, password = PASSWORD) {
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
}

it('signs in to the page that was asked for, and out again', async () => {
  const page = await bench.visit(`/books/${bookId}/history`);
  await signIn(page, 'admin', 'not the password');
  await page.getByRole('alert').waitFor();
  expect(await seriousFindings(page)).toEqual([]);

  await signIn(page, 'admin');
  await page.getByRole('heading', { name: 'History' }).waitFor();

  await button(page, 'admin: settings').click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
});

it('makes a token that works until it is revoked', async () => {
  const page = await bench.visit('/account');
  await signIn(page, 'admin');
  await button(page, 'New token').click();
  await page.getByLabel('Name', { exact: true }).fill('Dashboard');
  await page.keyboard.press('Enter');

  const script = bench.server.as({
    authorization: `Bearer ${await page.locator('code').innerText()}`,
  });
  expect(await script.data('{ viewer { readOnly } }')).toEqual({ viewer: { readOnly: true } });
  await button(page, 'Done').click();
  expect(await seriousFindings(page)).toEqual([]);

  await button(page, 'Revoke').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
  await page.getByText('None yet').waitFor();
  expect((await script.graphql('{ viewer { id } }')).errors).toMatchObject([
    { extensions: { code: 'UNAUTHENTICATED' } },
  ]);
});

it("follows a colleague's access as it is given, raised and taken away", async () => {
  const admin = await bench.visit('/users');
  await signIn(admin, 'admin');
  await button(admin, 'Add a user').click();
  await admin.getByLabel('Username').fill('reviewer');
  await admin.getByLabel('Password').fill(PASSWORD);
  await button(admin, 'Add').click();
  await button(admin, 'Edit reviewer').waitFor();
  expect(await seriousFindings(admin)).toEqual([]);

  await admin.goto(`/books/${bookId}/history`);
  await button(admin, 'Book: Auto').click();
  await admin.getByRole('menuitem', { name: 'Share…' }).click();
  await admin.getByLabel('Person to add').selectOption({ label: 'reviewer (reviewer)' });
  await admin.getByLabel('Their role').selectOption({ label: 'Viewer' });
  await button(admin, 'Add').click();
  await admin.getByLabel('Role of reviewer').waitFor();
  expect(await seriousFindings(admin)).toEqual([]);

  const reviewer = await bench.visit(`/books/${bookId}/rate-level`);
  await signIn(reviewer, 'reviewer');
  await reviewer.getByText('View only').waitFor();
  const editor = reviewer.getByRole('grid').getByRole('textbox');
  await cell(reviewer, 'Rate changes', 0, 1).dblclick();
  expect(await editor.count()).toBe(0);

  await admin.getByLabel('Role of reviewer').selectOption({ label: 'Editor' });
  await button(reviewer, 'Undo (Ctrl+Z)').waitFor();
  await cell(reviewer, 'Rate changes', 0, 1).dblclick();
  expect(await editor.inputValue()).toBe('5%');

  await button(admin, 'Remove reviewer').click();
  await reviewer.getByText('This book cannot be opened').waitFor();
});
