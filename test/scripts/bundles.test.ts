import { mkdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { refresh } from '../../scripts/bundles.ts';
import { scratch } from '../server/cli/command-line.ts';

test('a bundle is built again when a source changes, even to an older file, and not otherwise', async () => {
  const { folder, file } = scratch();
  mkdirSync(file('source'));
  const entry = file('source/main.ts', 'export const rate = 1.05;');
  const config = {
    root: folder,
    build: { ssr: entry, rolldownOptions: { output: { entryFileNames: 'main.js' } } },
  };
  const bundle = {
    name: 'sample',
    configFile: file('vite.config.mjs', `export default ${JSON.stringify(config)}`),
    sources: [file('source')],
    stamp: file('dist/.sources'),
  };
  const built = file('dist/main.js');

  await refresh(bundle);
  const { mtimeMs } = statSync(built);
  await refresh(bundle);
  expect(statSync(built).mtimeMs).toBe(mtimeMs);

  utimesSync(file('source/main.ts', 'export const rate = 1.07;'), 0, 0);
  await refresh(bundle);
  expect(readFileSync(built, 'utf8')).toContain('1.07');
});
