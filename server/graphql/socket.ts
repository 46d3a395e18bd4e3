import {
  CloseCode,
  GRAPHQL_TRANSPORT_WS_PROTOCOL,
  MessageType,
  parseMessage,
  type Message,
  type SubscribeMessage,
} from 'graphql-ws';
import type { Logger } from 'pino';
import type { WebSocket } from 'ws';
import { limitExceeded } from '../../actuarial/failure.ts';
import type { Viewer } from '../../db/viewer.ts';
import { publicError, publicErrors, type PublicError } from '../errors.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { isStream, type Api } from './api.ts';
import { onHeartbeat } from './heartbeat.ts';
import type { States } from './mailbox.ts';
import type { Caller } from './watchers.ts';

type ConnectionParams = Record<string, unknown> | undefined;

/** An operation that the client has started and not yet stopped. */
interface Running {
  states?: States;
}

const GREETING_MS = 10_000;
const FRAME_END = Buffer.from('}');

/**
 * Speaks graphql-transport-ws on one socket. The graphql-ws package's own server would serialise
 * each state once for every subscriber; here they are all sent the same bytes.
 */
export function serveSocket(
  socket: WebSocket,
  api: Api,
  identify: (params: ConnectionParams) => Promise<Viewer>,
  log: Logger,
): void {
  const running = new Map<string, Running>();
  let greeted = false;
  let caller: Caller | undefined;

  function receive(message: Message): void {
    switch (message.type) {
      case MessageType.ConnectionInit:
        return void greet(message.payload ?? undefined);
      case MessageType.Subscribe:
        return void start(message);
      case MessageType.Complete:
        return stop(message.id);
      case MessageType.Ping:
        return void send({ type: MessageType.Pong, payload: message.payload ?? undefined });
      case MessageType.Pong:
        return;
      default:
        return socket.close(CloseCode.BadRequest, 'Only a server sends that message');
    }
  }

  async function greet(params: ConnectionParams): Promise<void> {
    if (greeted) return socket.close(CloseCode.TooManyInitialisationRequests, 'Already greeted');
    greeted = true;
    clearTimeout(greetingTimer);
    try {
      await identify(params);
      caller = { identify: () => identify(params), readsOnly: true };
      await send({ type: MessageType.ConnectionAck });
    } catch (error) {
      const { code } = publicError(error, log).extensions;
      const isOurs = code === 'INTERNAL_ERROR';
      socket.close(isOurs ? CloseCode.InternalServerError : CloseCode.Forbidden, code);
    }
  }

  async function start({ id, payload }: SubscribeMessage): Promise<void> {
    if (!caller) return socket.close(CloseCode.Unauthorized, 'Send connection_init first');
    if (running.has(id))
      return socket.close(CloseCode.SubscriberAlreadyExists, 'That id is in use');

    const operation: Running = {};
    const isWanted = (): boolean => running.get(id) === operation;
    running.set(id, operation);
    try {
      requireRoom(running.size);
      const outcome = await api.run(payload, caller);
      if (isStream(outcome)) {
        operation.states = outcome;
        if (!isWanted()) return void outcome.return();
        // The next state is asked for only once this one has left, so a slow reader skips states.
        for await (const json of outcome) await sendNext(id, json);
      } else if ('errors' in outcome) {
        if (isWanted()) fail(id, outcome.errors);
      } else if (isWanted()) {
        await sendNext(id, Buffer.from(outcome.json));
        if (isWanted()) void send({ type: MessageType.Complete, id });
      }
    } catch (error) {
      if (isWanted()) fail(id, publicErrors(error, log));
    } finally {
      if (isWanted()) running.delete(id);
    }
  }

  function fail(id: string, errors: readonly PublicError[]): void {
    void send({ type: MessageType.Error, id, payload: errors }).then(() => {
      const [{ extensions }] = errors as [PublicError];
      if (extensions.code === 'UNAUTHENTICATED') socket.close(CloseCode.Forbidden, extensions.code);
    });
  }

  function stop(id: string): void {
    void running.get(id)?.states?.return();
    running.delete(id);
  }

  function sendNext(id: string, json: Buffer): Promise<void> {
    const start = Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`);
    return write(Buffer.concat([start, json, FRAME_END]));
  }

  function send(message: Message): Promise<void> {
    return write(JSON.stringify(message));
  }

  /** Settles when the network has taken the frame, or the socket has closed. */
  function write(frame: string | Buffer): Promise<void> {
    if (socket.bufferedAmount > SERVER_LIMITS.unreadBytes) socket.terminate();
    return new Promise((done) => socket.send(frame, { binary: false }, () => done()));
  }

  const greetingTimer = setTimeout(() => {
    socket.close(CloseCode.ConnectionInitialisationTimeout, 'No connection_init');
  }, GREETING_MS);
  const stopHeartbeat = onHeartbeat({
    ping: () => new Promise((answered) => socket.once('pong', answered).ping()),
    onSilence: () => socket.terminate(),
  });

  socket.on('error', (error) => log.info({ reason: error.message }, 'Socket failed'));
  socket.on('message', (data: Buffer) => {
    const message = readMessage(data);
    if (message) receive(message);
    else socket.close(CloseCode.BadRequest, 'Not a graphql-transport-ws message');
  });
  socket.once('close', () => {
    clearTimeout(greetingTimer);
    stopHeartbeat();
    for (const id of running.keys()) stop(id);
  });
  if (socket.protocol !== GRAPHQL_TRANSPORT_WS_PROTOCOL) {
    socket.close(CloseCode.SubprotocolNotAcceptable, 'Use graphql-transport-ws');
  }
}

function readMessage(data: Buffer): Message | undefined {
  try {
    return parseMessage(data.toString());
  } catch {
    return undefined;
  }
}

function requireRoom(operations: number): void {
  const most = SERVER_LIMITS.operationsPerSocket;
  if (operations <= most) return;
  throw limitExceeded(`A socket carries at most ${most} operations at once. Stop one first.`);
}
