import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Page } from 'playwright-core';
import type { ServerOptions } from '../../server/server.ts';
import { runningServer } from '../running-server.ts';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

function chromiumPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.ONLEVEL_CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error('Put chromium on the PATH, or set ONLEVEL_CHROMIUM to its file');
  return found;
}

export function launchChromium() {
  return chromium.launch({ executablePath: chromiumPath(), args: QUIET });
}

/**
 * A real server and a real Chromium. Closing it fails the test if any page threw, broke the
 * content security policy or asked another host for anything.
 */
export async function openWorkbench(options: Partial<ServerOptions> = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'onlevel-browser-'));
  const db = options.db ?? join(folder, 'onlevel.db');
  const browser = await launchChromium();
  let server = await runningServer({ ...options, db });
  const faults: string[] = [];

  /** Each visit is another person, in a browser profile of their own. */
  async function visit(path: string, { name = 'Tester', width = 1400, dark = false } = {}) {
    const context = await browser.newContext({
      baseURL: server.url,
      viewport: { width, height: 900 },
      colorScheme: dark ? 'dark' : 'light',
      locale: 'en-US',
      permissions: ['clipboard-read', 'clipboard-write'],
      storageState: {
        cookies: [],
        origins: [{ origin: server.url, localStorage: [{ name: 'onlevel.name', value: name }] }],
      },
    });
    context.setDefaultTimeout(30_000);

    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (line) => {
      if (line.text().includes('Content Security Policy')) faults.push(line.text());
    });
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== server.url) faults.push(`Asked for ${request.url()}`);
    });
    await page.goto(path);
    return page;
  }

  /** Stops the server, and when `meanwhile` is done starts another on the same file and port. */
  async function restart(meanwhile: () => Promise<unknown>) {
    const port = Number(new URL(server.url).port);
    await server.close();
    try {
      await meanwhile();
    } finally {
      server = await runningServer({ ...options, db, port });
    }
  }

  async function close() {
    await browser.close();
    await server.close();
    await rm(folder, { recursive: true, force: true });
    if (faults.length > 0) throw new Error(faults.join('\n'));
  }

  return {
    get server() {
      return server;
    },
    visit,
    restart,
    close,
  };
}

export type Workbench = Awaited<ReturnType<typeof openWorkbench>>;

export function button(page: Page, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true });
}

export function indicated(page: Page) {
  return page.getByRole('status', { name: 'Indicated change' });
}

/** A body cell of the grid with that title. Rows and columns count from 0, labels included. */
export function cell(page: Page, title: string, row: number, column: number) {
  const grid = page.getByRole('grid', { name: title, exact: true });
  return grid.locator('tbody > tr').nth(row).locator('> *').nth(column);
}

/** Types text in which a tab stands for the Tab key, as a line break does for Enter. */
export async function typeAcross(page: Page, text: string) {
  for (const key of text)
    await (key === '\t' ? page.keyboard.press('Tab') : page.keyboard.type(key));
}

/** Pastes through the real clipboard, into whatever has the focus. */
export async function paste(page: Page, text: string) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('Control+v');
}

/** Waits until every edit has been saved and its result drawn. */
export function saved(page: Page) {
  return page.getByRole('status', { name: 'Connection' }).getByText('Saved').waitFor();
}

/** What axe finds serious or critical on the page as it stands. */
export async function seriousFindings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}
