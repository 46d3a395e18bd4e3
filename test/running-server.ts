import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLog } from '../server/log.ts';
import { startServer, type ServerOptions } from '../server/server.ts';
import { apiClient, type ApiClient } from './api-client.ts';

/** A real server on a temporary database and a free port, with a client for it. */
export async function runningServer(options: Partial<ServerOptions> = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'onlevel-'));
  const db = options.db ?? join(folder, 'onlevel.db');
  const app = await startServer({ port: 0, demo: false, log: createLog('error'), ...options, db });

  const clients: ApiClient[] = [];
  /** A client that sends these headers, such as `authorization` or `cookie`, with everything. */
  function as(headers: Record<string, string>) {
    clients.push(apiClient(app.url, headers));
    return clients.at(-1)!;
  }

  async function close() {
    await Promise.all(clients.map((client) => client.disconnect()));
    await app.close();
    await rm(folder, { recursive: true, force: true });
  }

  return { ...as({}), as, db, store: app.store, close };
}

export type RunningServer = Awaited<ReturnType<typeof runningServer>>;
