import type { ServerResponse } from 'node:http';
import type { Logger } from 'pino';
import { publicErrors, Stopping } from '../errors.ts';
import { onHeartbeat } from './heartbeat.ts';
import type { States } from './mailbox.ts';

const NEXT = Buffer.from('event: next\ndata: ');
const END_OF_EVENT = Buffer.from('\n\n');
const COMPLETE = Buffer.from('event: complete\ndata:\n\n');
/** It keeps proxies from closing a quiet stream, and shows whether the stream is being read. */
const COMMENT = Buffer.from(':\n\n');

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

  const stopHeartbeat = onHeartbeat({
    ping: () => write(response, COMMENT),
    onSilence() {
      stop();
      response.destroy();
    },
  });
  function stop(): void {
    stopHeartbeat();
    void states.return();
  }
  if (response.closed) stop();
  else response.once('close', stop);

  try {
    // The next state is asked for only once this one has left, so a slow reader skips states.
    for await (const json of states) await write(response, NEXT, json, END_OF_EVENT);
  } catch (error) {
    // With no "complete" event, clients reconnect.
    if (error instanceof Stopping) return;
    const reply = Buffer.from(JSON.stringify({ errors: publicErrors(error, log) }));
    await write(response, NEXT, reply, END_OF_EVENT, COMPLETE);
  } finally {
    stop();
    response.end();
  }
}

/** Settles when the network has taken the bytes, or the connection has closed. */
function write(response: ServerResponse, ...parts: Buffer[]): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('close', done);
      resolve();
    };
    // A write to a connection that has only just broken never calls back.
    response.once('close', done).write(Buffer.concat(parts), done);
  });
}
