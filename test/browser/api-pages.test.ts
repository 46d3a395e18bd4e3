import type { Browser } from 'playwright-core';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { demoServer, type DemoServer } from '../docs/demo-server.ts';
import { launchChromium } from './workbench.ts';

let browser: Browser;
let dashboard: ViteDevServer;
let dashboardUrl: string;
let server: DemoServer;

beforeAll(async () => {
  browser = await launchChromium();
  dashboard = await createServer({
    root: 'docs/examples/dashboard',
    cacheDir: '../../../.cache/dashboard',
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  dashboardUrl = (await dashboard.listen()).resolvedUrls!.local[0];
  server = await demoServer({ allowOrigins: [dashboardUrl] });
});
afterAll(() => Promise.all([browser.close(), dashboard.close(), server.close()]));

it("runs GraphiQL's first example, asking nothing of any other host", async () => {
  const page = await browser.newPage();
  const problems: string[] = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.route(
    (url) => url.origin !== server.url,
    (route) => {
      problems.push(route.request().url());
      return route.abort();
    },
  );

  await page.goto(`${server.url}/graphql`);
  await page.getByText('PremiumAtCurrentRates').first().waitFor();
  await page.getByRole('button', { name: /Execute query/ }).click();
  await page.getByRole('menuitem', { name: 'Books' }).click();

  await page.getByText(server.bookId).waitFor();
  expect(problems).toEqual([]);
});

it('shows an edit on the example dashboard, served from another origin', async () => {
  const before = await server.indicatedAt(0.03);
  const page = await browser.newPage();
  await page.goto(`${dashboardUrl}#server=${server.url}`);
  await page.getByRole('cell', { name: before }).waitFor();

  const after = await server.indicatedAt(0.08);
  await page.getByRole('cell', { name: after }).waitFor();
  expect(await page.getByRole('status').textContent()).toBe('Live');
});
