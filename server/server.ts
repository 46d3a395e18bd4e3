import type { Logger } from 'pino';
import { badInput } from '../actuarial/failure.ts';
import { openStore, type Store } from '../db/store.ts';
import { LOCAL_USER } from '../db/viewer.ts';
import { seedDemo } from './demo.ts';
import { openApi } from './graphql/api.ts';
import { socketServer } from './graphql/socket-server.ts';
import { isLoopback, parseOrigin, type Site } from './http/guard.ts';
import { listen } from './http/listener.ts';
import { answer } from './http/router.ts';
import { createLog } from './log.ts';
import { inPackage } from './package-root.ts';
import { allRoutes } from './routes.ts';
import { ThreadPool, type PoolOptions } from './threads/pool.ts';

export interface ServerOptions extends Omit<PoolOptions, 'logLevel'> {
  /** Default: JSON lines on standard error, from level "info" up. */
  readonly log?: Logger;
  /** 0 takes any free port. Default: 4000. */
  readonly port?: number;
  /** The address to listen on. Any but loopback needs accounts. Default: 127.0.0.1. */
  readonly host?: string;
  /** Where users reach the server through a proxy, such as https://rates.example.com. */
  readonly origin?: string;
  /** Other sites whose pages may use the API. */
  readonly allowOrigins?: readonly string[];
  /** Whether a new database opens with a simulated book. Default: true. */
  readonly demo?: boolean;
  /** The folder of the built workbench. Default: the package's dist/client. */
  readonly workbench?: string;
}

export interface App {
  readonly url: string;
  readonly store: Store;
  /** Ends the subscriptions, lets the requests under way finish, and closes the database. */
  close(): Promise<void>;
}

/** The server takes over `threads`, which a caller may have started early. */
export async function startServer(
  options: ServerOptions,
  threads = new ThreadPool({ ...options, logLevel: options.log?.level }),
): Promise<App> {
  const site = siteOf(options);
  const store = await openStore(options.db, options);
  try {
    await requireAccountsToShare(site, store);
    if (store.created && (options.demo ?? true)) await seedDemo(store.session(LOCAL_USER));
    return await serveStore(store, threads, site, options);
  } catch (error) {
    await store.close();
    throw error;
  }
}

async function serveStore(
  store: Store,
  threads: ThreadPool,
  site: Site,
  options: ServerOptions,
): Promise<App> {
  const { port = 4000, workbench = inPackage('dist', 'client'), log = createLog() } = options;
  const api = openApi({ store, log, threads });
  const sockets = socketServer(api, site, store, log);
  const routing = { routes: allRoutes({ api, threads, workbench }), site, store, log };

  const listener = await listen(port, site.host, {
    answer: (request, response) => answer(request, response, routing),
    upgrade: sockets.upgrade,
  });

  async function drain(): Promise<void> {
    sockets.close();
    api.close();
    await listener.drain();
    await threads.close();
    await store.close();
  }

  let drained: Promise<void> | undefined;
  return { url: listener.url, store, close: () => (drained ??= drain()) };
}

function siteOf({ host = '127.0.0.1', origin, allowOrigins = [] }: ServerOptions): Site {
  return {
    host,
    origin: origin === undefined ? undefined : parseOrigin(origin, '--origin'),
    allowOrigins: allowOrigins.map((allowed) => parseOrigin(allowed, '--allow-origin')),
  };
}

/** Without accounts, whoever reaches the server owns every book. */
async function requireAccountsToShare({ host, origin }: Site, store: Store): Promise<void> {
  if ((isLoopback(host) && !origin) || (await store.accounts.exist())) return;
  throw badInput(
    `${origin ? '--origin' : '--host'} opens the server to other machines, so it needs accounts. ` +
      'Make the first administrator with "onlevel user add".',
  );
}
