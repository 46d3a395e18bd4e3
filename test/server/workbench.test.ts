import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { runningServer, type RunningServer } from '../running-server.ts';
import { rawRequest } from './raw-clients.ts';

const PAGE = '<!doctype html><title>Onlevel</title>';
const SCRIPT = 'console.log("on level");\n'.repeat(100);

const folder = mkdtempSync(join(tmpdir(), 'onlevel-workbench-'));
const workbench = join(folder, 'client');
let server: RunningServer;

beforeAll(async () => {
  mkdirSync(join(workbench, 'assets'), { recursive: true });
  writeFileSync(join(workbench, 'index.html'), PAGE);
  writeFileSync(join(workbench, 'assets', 'main-1a2b.js'), SCRIPT);
  writeFileSync(join(folder, 'private.txt'), 'private');
  server = await runningServer({ workbench });
});
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

const get = (path: string, headers = {}) => rawRequest(server.url, { path, headers });

it.each(['/', '/books/b1/development?scenario=s1', '/account'])(
  'serves the page at %s',
  async (path) => {
    const { text, headers } = await get(path);
    expect(text).toBe(PAGE);
    expect(headers['cache-control']).toBe('no-cache');
    expect(headers['content-security-policy']).toMatch(
      /^default-src 'self';.*frame-ancestors 'none'/,
    );
  },
);

it('compresses an asset for those who ask, and lets it be kept for good', async () => {
  const { bytes, headers } = await get('/assets/main-1a2b.js', { 'accept-encoding': 'gzip, br' });
  expect(String(gunzipSync(bytes))).toBe(SCRIPT);
  expect(headers['content-type']).toContain('text/javascript');
  expect(headers['cache-control']).toContain('immutable');
  expect((await get('/assets/main-1a2b.js', { 'accept-encoding': 'gzip;q=0' })).text).toBe(SCRIPT);
});

it('sends a file again only if it has been rebuilt', async () => {
  writeFileSync(join(workbench, 'icon.svg'), '<svg/>');
  const unlessChanged = { 'if-none-match': (await get('/icon.svg')).headers.etag };
  expect((await get('/icon.svg', unlessChanged)).status).toBe(304);

  writeFileSync(join(workbench, 'icon.svg'), '<svg></svg>');
  expect((await get('/icon.svg', unlessChanged)).text).toBe('<svg></svg>');
});

it.each(['/assets/gone.js', '/api/gone'])('does not answer %s with the page', async (path) => {
  expect((await get(path)).status).toBe(404);
});

it.each([
  '/../private.txt',
  '/%2e%2e/private.txt',
  '/..%2fprivate.txt',
  '/..\\private.txt',
  '/%00',
])('serves nothing outside its folder for %s', async (path) => {
  expect((await get(path)).text).toBe(PAGE);
});

it('says how to build a workbench that is not there', async () => {
  const unbuilt = await runningServer({ workbench: join(folder, 'missing') });
  expect(await (await unbuilt.fetch('/')).text()).toContain('npm run build:client');
  await unbuilt.close();
});

it('reports its health', async () => {
  expect(await get('/healthz')).toMatchObject({ status: 200, text: '{"status":"ok"}' });
});
