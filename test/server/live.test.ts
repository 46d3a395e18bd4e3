import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { createClient } from 'graphql-sse';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { runningServer, type RunningServer } from '../running-server.ts';
import { greetedSocket, JSON_TYPE } from './raw-clients.ts';
import { smallReview, WATCH_BOOK, WATCH_SCENARIO } from './small-review.ts';

let server: RunningServer;
beforeAll(async () => {
  server = await runningServer();
});
afterAll(() => server.close());

const revisionOf = ({ data }: { data?: { scenarioRecalculated: { revision: number } } }) =>
  data!.scenarioRecalculated.revision;

describe('a subscription', () => {
  it('starts with the present state, even when it joins one that is running', async () => {
    const { bookId: id, rename } = await smallReview(server);
    await server.subscribe(WATCH_BOOK, { id }).until();
    await rename('Renamed');

    const late = server.subscribe(WATCH_BOOK, { id });
    await late.until();
    expect(late.replies[0].data.bookChanged.name).toBe('Renamed');
  });

  it('brings 200 watchers through a burst to the last state, never going back', async () => {
    const { scenarioId: id, selectTrend } = await smallReview(server);
    const watchers = Array.from({ length: 200 }, () =>
      server.as({}).subscribe(WATCH_SCENARIO, { id }),
    );
    await Promise.all(watchers.map((watcher) => watcher.until()));

    const revisions = await Promise.all(Array.from({ length: 30 }, (_, n) => selectTrend(n / 100)));
    for (const watcher of watchers) {
      await watcher.until((reply) => revisionOf(reply) === Math.max(...revisions));
      const seen = watcher.replies.map(revisionOf);
      expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
    }
  });

  it('is told of a change that leaves its own fields as they were', async () => {
    const { bookId: id, rename } = await smallReview(server);
    const watcher = server.subscribe('subscription ($id: ID!) { bookChanged(id: $id) { id } }', {
      id,
    });
    await watcher.until();
    await rename('Renamed');
    await expect.poll(() => watcher.replies).toHaveLength(2);
  });

  it('ends with NOT_FOUND for every watcher when its book is deleted', async () => {
    const { bookId: id } = await smallReview(server);
    const watchers = ['Ann', 'Ben'].map((name) =>
      server.as({ 'onlevel-name': name }).subscribe(WATCH_BOOK, { id }),
    );
    await Promise.all(watchers.map((watcher) => watcher.until()));

    await server.data(`mutation { deleteBook(id: "${id}") }`);
    for (const { ended } of watchers)
      expect(await ended).toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
  });
});

describe('server-sent events', () => {
  it("carry a subscription to graphql-sse's client, and then the error that ends it", async () => {
    const { bookId: id, rename } = await smallReview(server);
    const client = createClient({ url: `${server.url}/graphql`, retryAttempts: 0 });
    const events = client.iterate({ query: WATCH_BOOK, variables: { id } });
    const next = async () => (await events.next()).value;

    expect(await next()).toMatchObject({ data: { bookChanged: { name: 'Homeowners' } } });
    await rename('Renamed');
    expect(await next()).toMatchObject({ data: { bookChanged: { name: 'Renamed' } } });
    await server.data(`mutation { deleteBook(id: "${id}") }`);
    expect(await next()).toMatchObject({ errors: [{ extensions: { code: 'NOT_FOUND' } }] });
    expect((await events.next()).done).toBe(true);
  });

  it('can be opened with GET, as EventSource does', async () => {
    const { bookId: id } = await smallReview(server);
    const search = new URLSearchParams({ query: WATCH_BOOK, variables: JSON.stringify({ id }) });
    const response = await server.fetch(`/graphql?${search}`, {
      headers: { accept: 'text/event-stream' },
    });
    const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
    expect((await reader.read()).value).toMatch(/^event: next\ndata: .*"Homeowners".*\n\n$/);
    await reader.cancel();
  });
});

describe('a watcher that stops reading', () => {
  // Each state is 2 MB, so a few fill the network's buffers.
  const aliases = Array.from({ length: 200 }, (_, n) => `d${n}: description`).join(' ');
  const WATCH_LARGE = `subscription ($id: ID!) { bookChanged(id: $id) { name ${aliases} } }`;
  const EDITS = 40;

  async function largeBook() {
    const review = await smallReview(server, { description: 'x'.repeat(10_000) });
    async function editWhileAnotherWatches() {
      const other = server.subscribe(WATCH_LARGE, { id: review.bookId });
      for (let edit = 1; edit <= EDITS; edit++) {
        await review.rename(`Edit ${edit}`);
        await other.until(({ data }) => data.bookChanged.name === `Edit ${edit}`);
      }
      other.stop();
    }
    return { id: review.bookId, editWhileAnotherWatches };
  }

  it('on a socket delays no one, skips states, and gets the last', async () => {
    const { id, editWhileAnotherWatches } = await largeBook();
    const slow = await greetedSocket(server.url);
    slow.subscribe('1', WATCH_LARGE, { id });
    await slow.received('next', '1');

    slow.socket.pause();
    await editWhileAnotherWatches();
    slow.socket.resume();

    await expect
      .poll(() => slow.messages.at(-1)!.payload.data.bookChanged.name, { timeout: 20_000 })
      .toBe(`Edit ${EDITS}`);
    expect(slow.messages.length).toBeLessThan(EDITS / 2);
  });

  it('its events delays no one, skips states, and gets the last', async () => {
    const { id, editWhileAnotherWatches } = await largeBook();
    const sent = request(`${server.url}/graphql`, { method: 'POST', headers: JSON_TYPE });
    sent.end(JSON.stringify({ query: WATCH_LARGE, variables: { id } }));
    const [slow] = (await once(sent, 'response')) as [IncomingMessage];

    await editWhileAnotherWatches();

    let text = '';
    for await (const chunk of slow) {
      text += chunk;
      if (text.slice(-chunk.length - 20).includes(`"Edit ${EDITS}"`)) break;
    }
    expect(text).toContain(`"Edit ${EDITS}"`);
    expect(text.match(/^event: next/gm)!.length).toBeLessThan(EDITS / 2);
  });
});
