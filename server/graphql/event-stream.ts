import type { ServerResponse } from 'node:http';
import type { Logger } from 'pino';
import { publicErrors, Stopping } from '../errors.ts';
import { onHeartbeat } from './heartbeat.ts';
import type { States } from './mailbox.ts';

/** Sends a subscription as server-sent events, in graphql-sse's "distinct connections" mode. */
export async function sendEvents(
  response: ServerResponse,
  states: States,
  log: Logger,
): Promise<void> {
  response.writeHead(200, {
    'content-type': 'text/event-stream; charset=utf-8',
    // Tells nginx to pass each event on at once.
    'x-accel-buffering': 'no',
  });

  // A comment keeps proxies from closing a quiet stream, and shows whether it is being read.
  const stopHeartbeat = onHeartbeat({
    ping: () => write(response, ':\n\n'),
    onSilence: () => response.destroy(),
  });
  if (response.closed) void states.return();
  else response.once('close', () => void states.return());

  try {
    for await (const json of states) await write(response, 'event: next\ndata: ', json, '\n\n');
  } catch (error) {
    // With no "complete" event, clients reconnect.
    if (error instanceof Stopping) return;
    const reply = JSON.stringify({ errors: publicErrors(error, log) });
    await write(response, `event: next\ndata: ${reply}\n\nevent: complete\ndata:\n\n`);
  } finally {
    stopHeartbeat();
    response.end();
  }
}

/** Settles when the network has taken the bytes, or the connection has closed. */
function write(response: ServerResponse, ...parts: (string | Buffer)[]): Promise<void> {
  const bytes = Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)),
  );
  return new Promise((done) => response.write(bytes, () => done()));
}
