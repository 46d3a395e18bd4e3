import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import {
  button,
  cell,
  openWorkbench,
  paste,
  seriousFindings,
  type Workbench,
} from './workbench.ts';

let bench: Workbench;
beforeAll(async () => void (bench = await openWorkbench()));
afterAll(() => bench.close());

function choose(page: Page, files: Record<string, string>) {
  const chosen = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(text),
  }));
  return page.locator('input[type=file]').setInputFiles(chosen);
}

async function bookNamed(search: string, fields: string) {
  const query = `query ($search: String) { books(search: $search) { ${fields} } }`;
  return (await bench.server.data(query, { search })).books[0];
}

it('needs under 250 kB of gzipped script for its first screen', async () => {
  const page = await bench.visit('/');
  await page.getByText('No books yet').waitFor();

  const loaded = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  const scripts = loaded.filter((url) => url.endsWith('.js'));
  const sizes = await Promise.all(
    scripts.map(async (url) => gzipSync(await (await fetch(url)).text()).length),
  );

  expect(scripts).not.toEqual([]);
  expect(sizes.reduce((total, size) => total + size)).toBeLessThan(250_000);
  expect(await seriousFindings(page)).toEqual([]);
});

it('treats a book named <script> as just a name, from its making to its restoring', async () => {
  const name = '<script>alert(1)</script><img src=x onerror=alert(2)>';
  const page = await bench.visit('/');
  await button(page, 'New book').click();
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.keyboard.press('Enter');

  await button(page, `Book: ${name}`).click();
  expect(await page.title()).toContain(name);
  expect(await page.locator('#root script, img[src=x]').count()).toBe(0);

  await page.getByRole('menuitem', { name: 'Delete the book…' }).click();
  await button(page, 'Delete').click();
  await button(page, '1 deleted').click();
  await button(page, 'Restore').click();
  await page.getByRole('link', { name }).waitFor();
});

it('previews a file, takes a mended mapping, and puts the next file in the same book', async () => {
  const page = await bench.visit('/');
  await choose(page, {
    'Fleet.csv':
      'Policy,Eff Dt,Exp Dt,Cars,WP\nA1,1/15/2021,1/15/2022,1,"1,200"\nA2,3/20/2021,3/20/2022,2,900.50\n',
    'rates.csv': 'Effective,Change\n2021-07-01,5%\n',
  });

  await page.getByRole('alert').getByText('exposure').waitFor();
  expect(await button(page, 'Import').isDisabled()).toBe(true);
  await page.getByLabel(/^Cars/).selectOption({ label: 'Exposure' });
  await page.getByRole('definition').getByText('2,100.5').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Import').click();

  await page.getByText('File 2 of 2 · Into Fleet').waitFor();
  await button(page, 'Import').click();
  await button(page, 'Book: Fleet').waitFor();

  expect(
    await bookNamed('Fleet', 'exposures { writtenExposure } rateHistory { currentIndex }'),
  ).toMatchObject({
    exposures: [{ writtenExposure: 3 }, { writtenExposure: 0 }],
    rateHistory: { currentIndex: 1.05 },
  });
});

it('names every bad value of a pasted range, and stores nothing', async () => {
  const page = await bench.visit('/');
  await page.getByText('Drop files here').waitFor();
  await paste(page, 'Effective\tChange\n2021-01-01\t5%\n13/13/2021\tabc\n');

  const refusal = await page.getByRole('alert').innerText();
  expect(refusal).toContain('"13/13/2021" is not a date');
  expect(refusal).toContain('"abc" is not a number');
  await button(page, 'Cancel').click();
  expect(await bookNamed('Pasted', 'id')).toBeUndefined();
});

it('stops a file that is being read, and can try it again', async () => {
  const page = await bench.visit('/');
  await page.route('**/api/imports?*', () => undefined, { times: 1 });
  await choose(page, { 'slow.csv': 'Effective,Change\n2021-07-01,5%\n' });

  await page.getByRole('progressbar').waitFor();
  await button(page, 'Stop').click();
  await button(page, 'Try again').click();
  await page.getByText('Makes the book slow').waitFor();
});

it('simulates a book from an example with parameters of its own, and finds it by search', async () => {
  const page = await bench.visit('/');
  await button(page, /^Shrinking/).click();
  await page.getByLabel('True rate need').fill('12');
  await page.getByLabel('Policies, over all years').fill('2,000');
  await cell(page, 'Writings', 10, 1).click();
  await page.keyboard.type('-10\n');
  await cell(page, 'Writings', 10, 1).getByText('−10.0%').waitFor();
  await button(page, 'Simulate').click();

  await page.getByText('Its true rate need is +12.0%').waitFor();
  await page.getByRole('link', { name: 'All books' }).click();
  await page.getByLabel('Search the books').fill('simulated');
  await page.getByText('1 book', { exact: true }).waitFor();
});
