// Runs before `npm start`: builds the workbench if a file that it is made from is newer than it.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const clientFiles = readdirSync('client', { recursive: true, encoding: 'utf8' });
const sources = [
  'package-lock.json',
  'vite.config.ts',
  'client',
  ...clientFiles.map((file) => join('client', file)),
];
const builtAt = changedAt('dist/client/index.html');

if (sources.some((source) => changedAt(source) > builtAt)) {
  console.log('Building the workbench...');
  const { build } = await import('vite');
  await build({ logLevel: 'warn' }).catch((error: unknown) => {
    console.error(
      `The workbench could not be built, but the API does not need it.\n${String(error)}`,
    );
  });
}
