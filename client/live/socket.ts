import { createClient, type Client } from 'graphql-ws';
import { observable, type Observable } from './observable.ts';

const PING_EVERY_MS = 10_000;
/** Long enough for a server that is busy with a large book. */
const SILENCE_MS = 15_000;
const LONGEST_WAIT_MS = 5_000;
const NOT_SIGNED_IN = 4403;

export type SocketState = 'connecting' | 'open' | 'down';

export interface Socket {
  readonly client: Client;
  readonly state: Observable<SocketState>;
}

interface Options {
  readonly params: () => Record<string, unknown>;
  readonly onSignedOut: () => void;
}

/** A socket that reconnects for ever, and notices a link that has died without closing. */
export function openSocket({ params, onSignedOut }: Options): Socket {
  const state = observable<SocketState>('connecting');
  let watchdog: number | undefined;

  function expectAnswer(): void {
    window.clearTimeout(watchdog);
    watchdog = window.setTimeout(() => client.terminate(), SILENCE_MS);
  }

  const client = createClient({
    url: new URL('/graphql', location.href).href.replace(/^http/, 'ws'),
    connectionParams: params,
    lazyCloseTimeout: 60_000,
    keepAlive: PING_EVERY_MS,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    // The jitter keeps a whole team from returning to a restarted server at one instant.
    retryWait: (retries) =>
      new Promise((resolve) =>
        setTimeout(
          resolve,
          Math.min(250 * 2 ** retries, LONGEST_WAIT_MS) * (0.5 + Math.random() / 2),
        ),
      ),
    on: {
      connecting: expectAnswer,
      ping: (received) => void (received || expectAnswer()),
      message: () => window.clearTimeout(watchdog),
      connected: () => state.set('open'),
      closed(event) {
        const { code } = event as CloseEvent;
        window.clearTimeout(watchdog);
        state.set(code === 1000 ? 'connecting' : 'down');
        if (code === NOT_SIGNED_IN) onSignedOut();
      },
    },
  });
  return { client, state };
}
