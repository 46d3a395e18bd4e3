import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { Failure } from '../../actuarial/failure.ts';
import { ANY_PATH, type OpenRoute } from './route.ts';
import { sendStaticFile, staticFile, type StaticFile } from './static-file.ts';

/** Nothing from another host, and no inline script or style. */
const POLICY = [
  "default-src 'self'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

const SERVER_PATHS = /^\/(api|graphql|healthz)(\/|$)/;
/** Vite puts a hash of each file's contents into its name. */
const ASSETS = '/assets/';

/** The files of the built workbench. Any other path is a screen, which index.html finds. */
export function workbenchRoute(folder: string): OpenRoute {
  const prepared = new LRUCache<string, StaticFile>({ max: 200 });

  // A parsed URL's path holds no "..", and is not decoded here, so it stays inside the folder.
  async function find(path: string): Promise<StaticFile | undefined> {
    const name = join(folder, path);
    const stats = await stat(name).catch(() => undefined);
    if (!stats?.isFile()) return undefined;

    const version = `${stats.mtimeMs} ${name}`;
    const file = prepared.get(version) ?? (await staticFile(name, await readFile(name)));
    prepared.set(version, file);
    return file;
  }

  return {
    open: true,
    method: 'GET',
    path: ANY_PATH,
    when: (_request, url) => !SERVER_PATHS.test(url.pathname),
    async handle(call) {
      const path = call.url.pathname;
      const isAsset = path.startsWith(ASSETS);
      const file = (await find(path)) ?? (isAsset ? undefined : await find('index.html'));
      if (!file) throw new Failure('NOT_FOUND', isAsset ? `There is no ${path}.` : NOT_BUILT);

      sendStaticFile(call, file, {
        'cache-control': isAsset ? 'public, max-age=31536000, immutable' : 'no-cache',
        'content-security-policy': POLICY,
      });
    },
  };
}

const NOT_BUILT = 'The workbench has not been built. Run "npm run build:client".';
