import { once } from 'node:events';
import { createServer, IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { badInput } from '../../actuarial/failure.ts';
import { SERVER_LIMITS } from '../limits.ts';

interface Handlers {
  answer(request: IncomingMessage, response: ServerResponse): Promise<void>;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

interface Listener {
  readonly url: string;
  /** Takes no new connection, lets the requests under way finish, and then closes the rest. */
  drain(): Promise<void>;
}

/** Longer than a proxy keeps an idle connection, so that it never writes to one that is closing. */
const KEEP_ALIVE_MS = 75_000;

/**
 * Node gives up on HTTP for any request that offers to upgrade. Only a WebSocket is taken up here:
 * any other offer, such as the h2c that Java's client makes, is answered over HTTP/1.1.
 */
class Request extends IncomingMessage {
  declare private offersUpgrade: boolean | null;

  get upgrade(): boolean {
    return !!this.offersUpgrade && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(offered: boolean | null) {
    this.offersUpgrade = offered;
  }
}

export async function listen(port: number, host: string, handlers: Handlers): Promise<Listener> {
  const underWay = new Map<ServerResponse, Promise<unknown>>();
  const server = createServer({
    IncomingMessage: Request,
    requestTimeout: SERVER_LIMITS.uploadSeconds * 1000,
    keepAliveTimeout: KEEP_ALIVE_MS,
  });
  server.maxConnections = SERVER_LIMITS.connections;

  server.on('upgrade', (request, socket, head) => handlers.upgrade(request, socket, head));
  server.on('request', (request, response) => {
    if (!server.listening) closeAfter(response);
    const done = Promise.allSettled([once(response, 'close'), handlers.answer(request, response)]);
    underWay.set(
      response,
      done.then(() => underWay.delete(response)),
    );
  });

  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw badInput(whyNotListening(error as NodeJS.ErrnoException, port, host));
  }

  async function allAnswered(): Promise<void> {
    while (underWay.size > 0) await Promise.all(underWay.values());
  }

  return {
    url: `http://${reachableAt(host)}:${(server.address() as AddressInfo).port}`,
    async drain() {
      const closed = once(server.close(), 'close');
      for (const response of underWay.keys()) closeAfter(response);
      await Promise.race([
        allAnswered(),
        sleep(SERVER_LIMITS.drainSeconds * 1000, null, { ref: false }),
      ]);
      server.closeAllConnections();
      await closed;
    },
  };
}

function closeAfter(response: ServerResponse): void {
  if (!response.headersSent) response.setHeader('connection', 'close');
}

function reachableAt(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1';
  return host.includes(':') ? `[${host}]` : host;
}

function whyNotListening(error: NodeJS.ErrnoException, port: number, host: string): string {
  return error.code === 'EADDRINUSE'
    ? `Port ${port} is in use. Stop what is using it, or choose another with --port.`
    : `Cannot listen on ${host}, port ${port}: ${error.message}`;
}
