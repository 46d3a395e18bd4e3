import type { ServerOptions } from './server.ts';
import { ThreadPool } from './threads/pool.ts';

interface ServeOptions extends Omit<ServerOptions, 'log'> {
  /** One of pino's levels. Default: "info". At "debug" every request is logged. */
  readonly logLevel?: string;
}

/** The reader of files starts this long after the server, so as not to slow the first requests. */
const STAND_BY_AFTER_MS = 1000;

/** Runs a server as this process's one job: until SIGTERM or SIGINT, and then until it drains. */
export async function serve({ logLevel, ...options }: ServeOptions): Promise<void> {
  // Loading the code is most of a start, so a thread loads its copy while this one does.
  const threads = new ThreadPool({ ...options, logLevel });
  threads.warm();
  const log = (await import('./log.ts')).createLog(logLevel);
  const { startServer } = await import('./server.ts');
  const app = await startServer({ ...options, log }, threads);
  // npm passes on the Ctrl+C that its child has also had, so a repeated signal changes nothing.
  const stopped = new Promise<NodeJS.Signals>((stop) =>
    process.on('SIGTERM', stop).on('SIGINT', stop),
  );

  const address = options.origin ? new URL(options.origin).origin : app.url;
  console.log(`Onlevel is at ${address}, and its API at ${address}/graphql`);
  log.info({ url: app.url, db: app.store.path }, 'Listening');

  const { importerOf } = await import('./imports/routes.ts');
  setTimeout(importerOf(app.store).standBy, STAND_BY_AFTER_MS).unref();

  log.info({ signal: await stopped }, 'Draining');
  await app.close();
  log.info('Stopped');
}
