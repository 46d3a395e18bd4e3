import { afterAll, beforeAll, expect, it } from 'vitest';
import { runningServer, type RunningServer } from '../running-server.ts';
import { greetedSocket, JSON_TYPE } from './raw-clients.ts';
import { smallReview } from './small-review.ts';

const WATCH = `subscription ($bookId: ID!, $windowId: String) {
  present: presenceChanged(bookId: $bookId, windowId: $windowId) { name colour scenarioId field }
}`;
const MOVE = `mutation ($bookId: ID!, $windowId: String!, $scenarioId: ID, $field: String) {
  movePresence(bookId: $bookId, windowId: $windowId, scenarioId: $scenarioId, field: $field)
}`;

let server: RunningServer;
beforeAll(async () => {
  server = await runningServer();
});
afterAll(() => server.close());

async function room() {
  const { bookId, scenarioId } = await smallReview(server);
  const onlooker = server.subscribe(WATCH, { bookId });
  await onlooker.until();

  async function enter(name: string, query = WATCH) {
    const client = await greetedSocket(server.url, {}, { name });
    client.subscribe('1', query, { bookId, windowId: `${name}'s window` });
    await client.received('next', '1');
    return client;
  }
  const shows = async (...names: string[]) =>
    (
      await onlooker.until(
        ({ data }) =>
          String(data.present.map(({ name }: { name: string }) => name)) === String(names),
      )
    ).data.present;

  return { bookId, scenarioId, onlooker, enter, shows };
}

it('shows who is in a book until their connection ends', async () => {
  const { enter, shows } = await room();
  const ann = await enter('Ann');
  const ben = await enter('Ben');
  await shows('Ann', 'Ben');

  ann.socket.terminate();
  await shows('Ben');
  ben.send({ type: 'complete', id: '1' });
  expect(await shows()).toEqual([]);
});

it('shows someone who watches by server-sent events, until they hang up', async () => {
  const { bookId, shows } = await room();
  const events = await server.fetch('/graphql', {
    method: 'POST',
    headers: { ...JSON_TYPE, 'onlevel-name': 'Ann' },
    body: JSON.stringify({ query: WATCH, variables: { bookId, windowId: 'script' } }),
  });
  await shows('Ann');

  await events.body!.cancel();
  expect(await shows()).toEqual([]);
});

it('shows no one from another book', async () => {
  await (await room()).enter('Ann');
  expect((await room()).onlooker.replies).toEqual([{ data: { present: [] } }]);
});

it('shows the field that someone is at, until they leave it', async () => {
  const { bookId, scenarioId, onlooker, enter } = await room();
  await enter('Ann');
  const window = { bookId, windowId: "Ann's window" };

  const position = { scenarioId, field: 'lossTrend/selected' };
  expect(await server.data(MOVE, { ...window, ...position })).toEqual({ movePresence: true });
  expect((await onlooker.until(({ data }) => data.present[0].field)).data.present).toMatchObject([
    position,
  ]);

  await server.data(MOVE, window);
  await onlooker.until(({ data }) => data.present[0].field === null);
});

it('moves no window that is not there, and takes no endless path', async () => {
  const { bookId } = await room();
  expect(await server.data(MOVE, { bookId, windowId: 'gone' })).toEqual({ movePresence: false });
  expect(
    await server.graphql(MOVE, { bookId, windowId: 'gone', field: 'x'.repeat(2000) }),
  ).toMatchObject({
    errors: [{ extensions: { code: 'LIMIT_EXCEEDED' } }],
  });
});

it('gives eight people eight colours, which they keep as others leave', async () => {
  const { enter, shows } = await room();
  const names = [...'ABCDEFGH'];
  const clients = [];
  for (const name of names) clients.push(await enter(name));
  const everyone = await shows(...names);
  expect(everyone.map(({ colour }: { colour: number }) => colour).sort()).toEqual([
    0, 1, 2, 3, 4, 5, 6, 7,
  ]);

  clients[0].socket.terminate();
  expect(await shows(...names.slice(1))).toEqual(everyone.slice(1));
});

it('shows a window once while it reconnects, and keeps it when the old socket dies', async () => {
  const { enter, shows } = await room();
  const old = await enter('Ann');
  await enter('Ann', `${WATCH} # another text, so another feed`);
  old.socket.close();
  await old.closeCode;

  await enter('Ben');
  expect(await shows('Ann', 'Ben')).toHaveLength(2);
});
