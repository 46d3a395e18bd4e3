import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What Vite makes of the source. Paths are from the root of the checkout. */
interface Bundle {
  readonly name: string;
  readonly configFile: string;
  readonly sources: readonly string[];
  /** Written last, with the fingerprint of the sources that it was made from. */
  readonly stamp: string;
}

export const WORKBENCH: Bundle = {
  name: 'workbench',
  configFile: 'vite.config.ts',
  sources: ['client'],
  stamp: 'dist/client/.sources',
};

export const SERVER: Bundle = {
  name: 'server',
  configFile: 'vite.server.config.ts',
  sources: ['actuarial', 'db', 'schema', 'server'],
  stamp: 'dist/server/.sources',
};

/** Builds a bundle, unless it was last built from its sources as they are now. */
export async function refresh({ name, configFile, sources, stamp }: Bundle): Promise<void> {
  const fingerprint = fingerprintOf(['package-lock.json', configFile, ...sources.flatMap(pathsIn)]);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;

  console.error(`Building the ${name}...`);
  const { build } = await import('vite');
  await build({ configFile, logLevel: 'warn' });
  writeFileSync(stamp, fingerprint);
}

function pathsIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.map((path) => join(folder, path));
}

function fingerprintOf(paths: readonly string[]): string {
  const changes = paths.map((path) => `${path} ${statSync(path).mtimeMs}`);
  return createHash('sha256').update(changes.join('\n')).digest('hex');
}
