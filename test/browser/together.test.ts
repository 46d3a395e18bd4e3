import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { TONE_COUNT } from '../../client/kit/chart/tones.ts';
import { twoYearBook } from './two-year-book.ts';
import {
  button,
  cell,
  indicated,
  openWorkbench,
  saved,
  seriousFindings,
  typeAcross,
  type Workbench,
} from './workbench.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

const change = (page: Page, row = 0) => cell(page, 'Rate changes', row, 1);
const connection = (page: Page) => page.getByRole('status', { name: 'Connection' });

async function rateChanges(book: Awaited<ReturnType<typeof twoYearBook>>) {
  const { rateHistory } = await book.read('rateHistory { changes { change } }');
  return rateHistory.changes.map((one: { change: number }) => one.change);
}

it("shows a colleague's cursor and edit, keeps my typing, and lets me settle the conflict", async () => {
  const book = await twoYearBook(bench);
  const first = await bench.visit(book.path('rate-level'), { name: 'First' });
  const second = await bench.visit(book.path('rate-level'), { name: 'Second', dark: true });

  await change(second).click();
  await second.keyboard.type('8');
  await change(first).and(first.locator('[data-visitor=Second]')).waitFor();
  await first.getByRole('list', { name: 'Also here' }).getByLabel('Second').waitFor();

  const flashed = second.locator('[data-flash]').first().waitFor();
  await change(first).click();
  await first.keyboard.type('7\n');
  await flashed;

  await second.keyboard.type('.5\n');
  const conflict = second.getByRole('alertdialog', { name: 'First changed this' });
  expect(await conflict.getByRole('cell').allInnerTexts()).toEqual([
    expect.stringContaining('7%'),
    expect.stringContaining('8.5%'),
  ]);
  expect(await rateChanges(book)).toEqual([0.07]);
  expect(await seriousFindings(second)).toEqual([]);

  await button(second, 'Use mine').click();
  await change(first).getByText('8.5').waitFor();

  await first.keyboard.press('Control+z');
  await first.getByText('Nothing was changed').waitFor();
  expect(await rateChanges(book)).toEqual([0.085]);

  await second.context().close();
  await first.getByRole('list', { name: 'Also here' }).waitFor({ state: 'detached' });
});

it.each([false, true])(
  "keeps a flashing cell legible in any colleague's colour (dark: %s)",
  async (dark) => {
    const page = await bench.visit((await twoYearBook(bench)).path('rate-level'), { dark });
    for (let person = 0; person < TONE_COUNT; person++) {
      await change(page).evaluate((cell, colour) => {
        cell.style.setProperty('--person', colour);
        cell.style.animationPlayState = 'paused';
        cell.dataset.flash = 'true';
      }, `var(--tone-${person})`);
      expect(await seriousFindings(page)).toEqual([]);
    }
  },
);

it('keeps my place when a colleague adds a row above it, and moves the indication', async () => {
  const book = await twoYearBook(bench);
  const page = await bench.visit(book.path('rate-level'));
  await change(page).click();
  await page.keyboard.type('6');

  const colleague = await bench.visit(book.path('rate-level'), { name: 'Colleague' });
  await cell(colleague, 'Rate changes', 1, 0).click();
  await typeAcross(colleague, '2010-01-01\t1\n2022-01-01\t25\n');

  // Premium at current rates rises by 25%, so the loss ratio falls from 75% to 60%.
  await indicated(page).getByText('−20.0%').waitFor();
  await page.keyboard.type('.5\n');
  await saved(page);
  expect(await rateChanges(book)).toEqual([0.01, 0.065, 0.25]);
});

it('survives a restart of the server in the middle of an edit, and sends each edit once', async () => {
  const book = await twoYearBook(bench);
  const page = await bench.visit(book.path('rate-level'));
  await change(page).click();
  await page.keyboard.type('1');

  await bench.restart(async () => {
    await connection(page).getByText('Offline').waitFor();
    await page.keyboard.type('2\n');
    await cell(page, 'Rate changes', 1, 0).click();
    await typeAcross(page, '2022-01-01\t25\n');

    await connection(page).getByText('Offline, 2 edits waiting').waitFor();
    expect(await change(page).innerText()).toContain('12.0');
    await page.getByTitle('Not saved yet').getByText('2022-01-01').waitFor();
  });

  await indicated(page).getByText('−20.0%').waitFor();
  await saved(page);
  expect(await rateChanges(book)).toEqual([0.12, 0.25]);
  expect(await book.read('revision')).toEqual({ revision: 3 });
});

it('notices a socket that has gone silent without closing, and catches up on another', async () => {
  const book = await twoYearBook(bench);
  const page = await bench.visit('/');
  const links: { silent: boolean }[] = [];
  await page.routeWebSocket('**/graphql', (socket) => {
    const link = { silent: false };
    links.push(link);
    socket.connectToServer().onMessage((message) => link.silent || socket.send(message));
  });
  await page.clock.install();
  await page.goto(book.path('history'));
  await indicated(page).getByText('0.0%').waitFor();

  links[0]!.silent = true;
  await book.update({ provisions: { variableExpenseRatio: 0.4 } });
  await page.clock.runFor(26_000);

  await indicated(page).getByText('+25.0%').waitFor();
  expect(links).toHaveLength(2);
});

it('sends after a reload the edit whose answer never came, and it is applied once', async () => {
  const book = await twoYearBook(bench);
  const page = await bench.visit(book.path('rate-level'));
  await cell(page, 'Rate changes', 1, 0).click();
  await page.route('**/graphql', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await typeAcross(page, '2022-01-01\t25\n2023-01-01\t10\n');
  await connection(page).getByText('Offline, 2 edits waiting').waitFor();

  page.on('dialog', (warning) => void warning.accept());
  await page.goto('about:blank');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.goto(book.path('rate-level'));

  await change(page, 2).getByText('10.0').waitFor();
  expect(await rateChanges(book)).toEqual([0.05, 0.25, 0.1]);
});
