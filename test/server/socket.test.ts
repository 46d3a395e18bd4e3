import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { runningServer, type RunningServer } from '../running-server.ts';
import { greetedSocket, openSocket } from './raw-clients.ts';
import { smallReview, WATCH_BOOK } from './small-review.ts';

let server: RunningServer;
beforeAll(async () => {
  server = await runningServer();
});
afterAll(() => server.close());
afterEach(() => void vi.useRealTimers());

describe('a socket', () => {
  it('answers a query once', async () => {
    const query = server.subscribe('{ __typename }');
    expect(await query.ended).toBeUndefined();
    expect(query.replies).toEqual([{ data: { __typename: 'Query' } }]);
  });

  it.each([
    ['subscription { bookChanged(', 'BAD_INPUT'],
    ['subscription { bookChanged(id: "a") { nmae } }', 'BAD_INPUT'],
    ['subscription ($id: ID!) { bookChanged(id: $id) { id } }', 'BAD_INPUT'],
    ['subscription { bookChanged(id: "none") { id } }', 'NOT_FOUND'],
  ])('carries on with its others after refusing %s', async (query, code) => {
    const { bookId, rename } = await smallReview(server);
    const sound = server.subscribe(WATCH_BOOK, { id: bookId });
    expect(await server.subscribe(query).ended).toMatchObject([{ extensions: { code } }]);

    await rename('Still live');
    await sound.until(({ data }) => data.bookChanged.name === 'Still live');
  });

  it('sends nothing more for a subscription once it is stopped, even at once', async () => {
    const { bookId: id, rename } = await smallReview(server);
    const client = await greetedSocket(server.url);
    client.subscribe('stopped', WATCH_BOOK, { id });
    client.send({ type: 'complete', id: 'stopped' });
    client.subscribe('kept', WATCH_BOOK, { id });
    await client.received('next', 'kept');

    const seen = client.messages.length;
    await rename('Renamed');
    client.send({ type: 'ping' });
    await client.received('pong');
    expect(client.messages.slice(seen).map(({ id, type }) => id ?? type)).toEqual(['kept', 'pong']);
  });

  it('keeps the quotes in an id as text', async () => {
    const client = await greetedSocket(server.url);
    client.subscribe('a","b', '{ __typename }');
    await client.received('complete', 'a","b');
    expect(client.messages[1]).toMatchObject({ id: 'a","b', type: 'next' });
  });

  const INIT = { type: 'connection_init' };
  it.each([
    ['a message of no known type', [{ type: 'hello' }], 4400],
    [
      'a subscription before the greeting',
      [{ type: 'subscribe', id: '1', payload: { query: '{a}' } }],
      4401,
    ],
    ['a second greeting', [INIT, INIT], 4429],
  ])("is closed with the protocol's code for %s", async (_fault, messages, code) => {
    const client = await openSocket(server.url);
    messages.forEach(client.send);
    expect(await client.closeCode).toBe(code);
  });

  it("is closed with the protocol's code for an id in use", async () => {
    const { bookId: id } = await smallReview(server);
    const client = await greetedSocket(server.url);
    client.subscribe('1', WATCH_BOOK, { id });
    client.subscribe('1', WATCH_BOOK, { id });
    expect(await client.closeCode).toBe(4409);
  });

  it('is dropped when it stops answering pings, and kept while it answers', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const vanished = await greetedSocket(server.url, { autoPong: false });
    const present = await greetedSocket(server.url);

    for (const round of ['1', '2', '3']) {
      const pinged = new Promise((done) => present.socket.once('ping', done));
      vi.advanceTimersByTime(15_000);
      await pinged;
      present.subscribe(round, '{ __typename }');
      await present.received('complete', round);
    }
    expect(await vanished.closeCode).toBe(1006);
  });
});
