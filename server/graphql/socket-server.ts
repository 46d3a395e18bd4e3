import { STATUS_CODES, type IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { handleProtocols } from 'graphql-ws';
import type { Logger } from 'pino';
import { WebSocketServer } from 'ws';
import { Failure } from '../../actuarial/failure.ts';
import type { Store } from '../../db/store.ts';
import { identify } from '../auth/identify.ts';
import { httpStatus, publicError, type PublicError } from '../errors.ts';
import { guard, type Site } from '../http/guard.ts';
import { requestUrl } from '../http/router.ts';
import { SERVER_LIMITS } from '../limits.ts';
import type { Api } from './api.ts';
import { serveSocket } from './socket.ts';

interface SocketServer {
  readonly upgrade: (request: IncomingMessage, connection: Duplex, head: Buffer) => void;
  close(): void;
}

const GOING_AWAY = 1001;
/** How long a closing socket waits for its client to agree. */
const CLOSING_MS = 1000;

/** Turns handshakes for /graphql into sockets, behind the same guard as every request. */
export function socketServer(api: Api, site: Site, store: Store, log: Logger): SocketServer {
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: SERVER_LIMITS.bodyBytes,
    handleProtocols,
  });

  return {
    upgrade(request, connection, head) {
      try {
        guard(request, site);
        if (requestUrl(request).pathname !== '/graphql') {
          throw new Failure('NOT_FOUND', 'Sockets are served at /graphql.');
        }
      } catch (error) {
        refuse(connection, publicError(error, log), log);
        return;
      }
      sockets.handleUpgrade(request, connection, head, (socket) => {
        serveSocket(socket, api, (params) => identify(store, request.headers, params), log);
      });
    },

    close() {
      sockets.close();
      for (const socket of sockets.clients) {
        socket.close(GOING_AWAY, 'The server is stopping');
        setTimeout(() => socket.terminate(), CLOSING_MS).unref();
      }
    },
  };
}

function refuse(connection: Duplex, error: PublicError, log: Logger): void {
  const status = httpStatus(error);
  const body = JSON.stringify({ errors: [error] });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'connection: close',
    'content-type: application/json; charset=utf-8',
    `content-length: ${Buffer.byteLength(body)}`,
  ];
  log.info({ status }, 'Socket refused');
  connection.on('error', () => connection.destroy());
  connection.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => connection.destroy());
}
