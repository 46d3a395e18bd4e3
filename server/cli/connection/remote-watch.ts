import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, type SubscribePayload } from 'graphql-ws';
import WebSocket from 'ws';
import { badInput, Failure } from '../../../actuarial/failure.ts';
import { remark } from '../output.ts';
import { failureOf, type Reply, type ReplyError } from './connection.ts';

const NOT_SIGNED_IN = 4403;
const PING_MS = 10_000;
const LONGEST_RETRY_MS = 10_000;

/** A subscription on a server. Once it has started, it outlasts any loss of the connection. */
export async function* watchServer(
  url: URL,
  headers: Readonly<Record<string, string>>,
  operation: SubscribePayload,
  signal: AbortSignal,
): AsyncGenerator<Reply> {
  let started = false;
  let failures = 0;
  for (;;) {
    try {
      for await (const reply of watchOneSocket(url, headers, operation, signal)) {
        [started, failures] = [true, 0];
        yield reply;
      }
      return signal.throwIfAborted();
    } catch (error) {
      signal.throwIfAborted();
      throwIfRefused(error);
      if (!started) throw badInput(`Cannot open a WebSocket to ${url.origin}.`);
      if (failures === 0) remark('The connection was lost. Trying again.');
      await sleep(Math.min(250 * 2 ** failures++, LONGEST_RETRY_MS), null, { signal });
    }
  }
}

async function* watchOneSocket(
  url: URL,
  headers: Readonly<Record<string, string>>,
  operation: SubscribePayload,
  signal: AbortSignal,
): AsyncGenerator<Reply> {
  let silence: NodeJS.Timeout | undefined;
  const client = createClient({
    url: new URL('/graphql', url).href.replace(/^http/, 'ws'),
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers, handshakeTimeout: PING_MS });
      }
    },
    retryAttempts: 0,
    keepAlive: PING_MS,
    on: {
      // A network that drops packets closes nothing, so an unanswered ping ends the socket.
      ping(received) {
        if (!received) silence = setTimeout(() => client.terminate(), 3 * PING_MS);
      },
      pong(received) {
        if (received) clearTimeout(silence);
      },
    },
  });

  const stop = (): void => client.terminate();
  signal.addEventListener('abort', stop);
  try {
    yield* client.iterate(operation) as AsyncIterable<Reply>;
  } finally {
    signal.removeEventListener('abort', stop);
    clearTimeout(silence);
    client.terminate();
  }
}

/** graphql-ws throws the operation's errors as a list, and a socket's end as its close event. */
function throwIfRefused(error: unknown): void {
  if (Array.isArray(error)) throw failureOf(error as ReplyError[]);
  if ((error as { code?: unknown }).code === NOT_SIGNED_IN) {
    throw new Failure('UNAUTHENTICATED', 'The server does not accept this token or sign-in.');
  }
}
