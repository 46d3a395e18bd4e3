import { once } from 'node:events';
import { Agent } from 'node:http';
import { connect } from 'node:net';
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { LOCAL_USER } from '../../db/viewer.ts';
import { PresenceHub } from '../../schema/presence/hub.ts';
import { SERVER_LIMITS } from '../../server/limits.ts';
import { runningServer, type RunningServer } from '../running-server.ts';
import { greetedSocket, JSON_TYPE, openSocket, rawRequest } from './raw-clients.ts';
import { smallReview, WATCH_BOOK } from './small-review.ts';

let server: RunningServer;

beforeAll(async () => void (server = await runningServer()));
afterAll(() => server.close());
afterEach(() => void vi.useRealTimers());

/** For one test, so that it need not open ten thousand connections to reach a limit. */
function lowerLimit(name: keyof typeof SERVER_LIMITS, value: number) {
  const stated = SERVER_LIMITS[name];
  Object.assign(SERVER_LIMITS, { [name]: value });
  onTestFinished(() => void Object.assign(SERVER_LIMITS, { [name]: stated }));
}

it('answers requests that offer to upgrade to h2c over HTTP/1.1, on one connection', async () => {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => agent.destroy());
  const headers = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' };
  const post = { agent, method: 'POST', headers: { ...headers, ...JSON_TYPE } };
  const query = '{ __typename }';

  const replies = [
    await rawRequest(`${server.url}/graphql`, post, JSON.stringify({ query })),
    await rawRequest(`${server.url}/graphql?query=${query}`, { agent, headers }),
    await rawRequest(`${server.url}/graphql`, post, JSON.stringify({ query }) + ' '.repeat(1e6)),
  ];
  for (const { text } of replies) expect(text).toBe('{"data":{"__typename":"Query"}}');
});

it('refuses a reply that is past its time, and says what a mutation has kept', async () => {
  const { bookId } = await smallReview(server);
  lowerLimit('replySeconds', -1);
  const { data, errors } = await server.graphql(
    `mutation { updateBook(id: "${bookId}", patch: { name: "Kept" }) { name } }`,
  );
  expect(data).toBeUndefined();
  expect(errors).toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED' } }]);
  expect(errors![0].message).toMatch(/seconds to compute.*have been kept/);
  expect((await server.store.session(LOCAL_USER).books.get(bookId)).name).toBe('Kept');
});

it('drops a connection past the limit, and serves those within it', async () => {
  lowerLimit('connections', 2);
  const full = await runningServer();
  onTestFinished(() => full.close());
  const [first] = [await greetedSocket(full.url), await greetedSocket(full.url)];

  const third = connect(Number(new URL(full.url).port), '127.0.0.1').resume();
  await once(third, 'close');
  first.send({ type: 'ping' });
  await first.received('pong');
});

it('drops a socket that leaves too much unread', async () => {
  lowerLimit('unreadBytes', 1000);
  const { socket, send, closeCode } = await greetedSocket(server.url);
  socket.pause();
  // Each is echoed, and together they are more than the network buffers.
  const ping = JSON.stringify({ type: 'ping', payload: { text: 'x'.repeat(2 ** 20) } });
  socket.on('error', () => undefined);
  for (let count = 0; count < 64; count++) await new Promise((sent) => socket.send(ping, sent));
  send({ type: 'ping' });
  socket.resume();
  expect(await closeCode).toBe(1006);
});

it('refuses a subscription too long to keep, and leaves the socket open', async () => {
  const { bookId: id } = await smallReview(server);
  const client = await greetedSocket(server.url);
  client.subscribe('long', WATCH_BOOK + ' '.repeat(SERVER_LIMITS.subscriptionCharacters), { id });
  client.subscribe('short', WATCH_BOOK, { id });

  const { payload } = await client.received('error', 'long');
  expect(payload).toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED' } }]);
  await client.received('next', 'short');
});

it('closes a socket that does not greet within 10 seconds, and no other', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const [silent, polite] = [await openSocket(server.url), await openSocket(server.url)];
  polite.send({ type: 'connection_init' });
  await once(polite.socket, 'message');

  vi.advanceTimersByTime(10_000);
  vi.useRealTimers();
  expect(await silent.closeCode).toBe(4408);
  polite.send({ type: 'ping' });
  await polite.received('pong');
});

it('closes a socket that sends a message over the limit of a body', async () => {
  const { socket, closeCode } = await greetedSocket(server.url);
  socket.on('error', () => undefined).send(' '.repeat(SERVER_LIMITS.bodyBytes + 1));
  expect(await closeCode).toBe(1009);
});

it('shows 500 windows in a book, and has room again when one leaves', async () => {
  const hub = new PresenceHub();
  const enter = (windowId: string, bookId = 'full') => hub.watch(bookId, LOCAL_USER, windowId);
  const [first] = Array.from({ length: 500 }, (_, window) => enter(String(window)));

  expect(() => enter('late')).toThrow('At most 500 windows');
  expect((await enter('late', 'other').next()).value).toHaveLength(1);
  await first.return!();
  expect((await enter('late').next()).value).toHaveLength(500);
});
