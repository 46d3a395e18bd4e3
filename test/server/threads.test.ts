import { getNamedType, isLeafType } from 'graphql';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { simulate } from '../../actuarial/simulation/simulate.ts';
import { readChunks, storeChunk } from '../../db/ledger/chunks.ts';
import { saveSimulation } from '../../db/simulated-book.ts';
import { LOCAL_USER } from '../../db/viewer.ts';
import { schema } from '../../server/graphql/schema.ts';
import { openApi } from '../../server/graphql/api.ts';
import { STORED_FIELDS } from '../../server/graphql/calculated-fields.ts';
import { ThreadPool } from '../../server/threads/pool.ts';
import { createLog } from '../../server/log.ts';
import { runningServer, type RunningServer } from '../running-server.ts';
import { smallReview } from './small-review.ts';

// The spy is in this thread alone, so it tells which thread loaded a ledger.
vi.mock('../../db/ledger/chunks.ts', { spy: true });

const largeBookBytes = 200_000;
const RESULTS = 'revision indication { indicatedChange }';
const REVIEW = `query ($id: ID!) { scenario(id: $id) { ${RESULTS} } }`;
const WATCH = `subscription ($id: ID!) { scenarioRecalculated(id: $id) { ${RESULTS} } }`;
const select = (trend: number, fields = 'revision') =>
  `updateScenario(id: $id, patch: { lossTrend: { selected: ${trend} } }) { ${fields} }`;

const log = createLog('error');
const local = { identify: async () => LOCAL_USER };
let server: RunningServer;

beforeAll(async () => void (server = await runningServer({ largeBookBytes, threads: 1 })));
afterAll(() => server.close());

async function largeBook() {
  const scenario = await saveSimulation(
    server.store.session(LOCAL_USER),
    simulate({ policies: 5000 }),
  );
  vi.mocked(readChunks).mockClear();
  return { id: scenario.id, bookId: scenario.book.id };
}

/** The same query with no threads. */
async function onMainThread(query: string, variables: Record<string, unknown>) {
  const api = openApi({ store: server.store, log });
  const reply = await api.run({ query, variables }, local);
  api.close();
  return JSON.parse(reply.json);
}

it('works a large book without loading it on the main thread, to the same reply', async () => {
  const { id, bookId } = await largeBook();
  const query = `query ($id: ID!, $bookId: ID!) {
    scenario(id: $id) { ${RESULTS} }
    book(id: $bookId) { policies(limit: -1) { total } }
  }`;
  const reply = await server.graphql(query, { id, bookId });
  await server.data('{ books { firstAnswer { indication { indicatedChange } } } }');
  expect(readChunks).not.toHaveBeenCalled();

  expect(reply).toEqual(await onMainThread(query, { id, bookId }));
  expect(readChunks).toHaveBeenCalled();
});

it('answers edits, even of the same book, while its calculation is under way', async () => {
  const { id } = await largeBook();
  const small = await smallReview(server);
  const threads = new ThreadPool({ db: server.db, largeBookBytes });
  const api = openApi({ store: server.store, log, threads });
  // No job is let through until the edits have been answered.
  const run = threads.run.bind(threads);
  const held = new Promise<() => void>((isHeld) => {
    threads.run = (...order) => new Promise((reply) => isHeld(() => reply(run(...order))));
  });

  const calculation = api.run({ query: REVIEW, variables: { id } }, local);
  const release = await held;
  for (const each of [id, small.scenarioId]) {
    const query = `mutation ($id: ID!) { ${select(0.02)} }`;
    const { json } = await api.run({ query, variables: { id: each } }, local);
    expect(JSON.parse(json).data.updateScenario.revision).toBe(2);
  }
  expect(readChunks).not.toHaveBeenCalled();

  release();
  expect(JSON.parse((await calculation).json).data.scenario.indication).not.toBeNull();
  api.close();
  await threads.close();
});

it('reads its own writes, whichever thread made them', async () => {
  const { id } = await largeBook();
  await server.data(`mutation ($id: ID!) { ${select(0.01)} }`, { id });
  expect((await server.data(REVIEW, { id })).scenario.revision).toBe(2);

  const both = `mutation ($id: ID!) { low: ${select(0, RESULTS)} high: ${select(0.1, RESULTS)} }`;
  const { low, high } = await server.data(both, { id });
  expect([low.revision, high.revision]).toEqual([3, 4]);
  expect(high.indication.indicatedChange).toBeGreaterThan(low.indication.indicatedChange);
  const stored = await server.data(`query ($id: ID!) { scenario(id: $id) { revision } }`, { id });
  expect(stored.scenario.revision).toBe(4);
  expect(readChunks).not.toHaveBeenCalled();
});

it('sends a watcher states in order, each with the results of its own revision', async () => {
  const { id } = await largeBook();
  const watch = server.subscribe(WATCH, { id });
  await watch.until();
  const trendAt = (revision: number) => revision / 100;
  for (let revision = 2; revision <= 12; revision++)
    await server.data(`mutation ($id: ID!) { ${select(trendAt(revision))} }`, { id });
  await watch.until(({ data }) => data.scenarioRecalculated.revision === 12);
  expect(readChunks).not.toHaveBeenCalled();

  const states = watch.replies.map(({ data }) => data.scenarioRecalculated);
  const revisions = states.map(({ revision }) => revision);
  expect(revisions).toEqual([...new Set(revisions)].sort((a, b) => a - b));
  for (const { revision, indication } of states.slice(1)) {
    const { data } = await onMainThread(
      `query ($id: ID!, $selected: Float) { scenario(id: $id) {
        whatIf(patch: { lossTrend: { selected: $selected } }) { indication { indicatedChange } }
      } }`,
      { id, selected: trendAt(revision) },
    );
    expect(indication).toEqual(data.scenario.whatIf.indication);
  }
  watch.stop();
});

it('signs off and simulates off the main thread, and tells watchers', async () => {
  const { id, bookId } = await largeBook();
  const watch = server.subscribe(
    'subscription ($bookId: ID!) { bookChanged(id: $bookId) { signOffs { name } } }',
    { bookId },
  );
  await watch.until();
  await server.data('mutation ($id: ID!) { signOff(scenarioId: $id, name: "Filed") { id } }', {
    id,
  });
  await watch.until(({ data }) => data.bookChanged.signOffs.length === 1);
  await server.data(
    `mutation { simulateBook(input: { policies: 5000 }) { scenario { ${RESULTS} } } }`,
  );
  expect(readChunks).not.toHaveBeenCalled();
  watch.stop();
});

it('places an operation by its own fields, whatever else its document holds', async () => {
  const { bookId } = await largeBook();
  const threads = new ThreadPool({ db: server.db, largeBookBytes });
  const api = openApi({ store: server.store, log, threads });
  await threads.close();
  const query = `
    query Results($bookId: ID!) { book(id: $bookId) { firstAnswer { pureLossTrend } } }
    query Name($bookId: ID!) { book(id: $bookId) { name } }
    subscription People($bookId: ID!) { presenceChanged(bookId: $bookId) { name } }`;
  const run = (operationName: string) =>
    api.run({ query, operationName, variables: { bookId } }, local);

  expect(await run('Results')).toMatchObject({ errors: [{ extensions: { code: 'UNAVAILABLE' } }] });
  expect((await run('Name')).json).toMatch(/simulated/i);
  expect(String((await (await run('People')).next()).value)).toBe(
    '{"data":{"presenceChanged":[]}}',
  );
  api.close();
});

it('writes the exports of a large book off the main thread', async () => {
  const { id, bookId } = await largeBook();
  for (const path of [`/api/scenarios/${id}/exhibits.xlsx`, `/api/books/${bookId}/export`]) {
    const response = await server.fetch(path);
    expect(response.headers.get('content-disposition')).toMatch(/^attachment.*Simulated/i);
    expect((await response.arrayBuffer()).byteLength).toBeGreaterThan(10_000);
  }
  expect(readChunks).not.toHaveBeenCalled();
});

it('reads an exported book off the main thread', async () => {
  const { bookId } = await largeBook();
  const body = await (await server.fetch(`/api/books/${bookId}/export`)).blob();
  vi.mocked(storeChunk).mockClear();
  const response = await server.fetch('/api/imports?name=copy.onlevel', {
    method: 'POST',
    headers: { 'content-type': 'application/octet-stream' },
    body,
  });

  const [copy] = (await response.json()).books;
  const { book } = await server.data(`{ book(id: "${copy.id}") { contents { policies } } }`);
  expect(book.contents.policies).toBeGreaterThan(4000);
  expect(storeChunk).not.toHaveBeenCalled();
});

it("writes the backup, and even a small book's exports, on a thread", async () => {
  const { bookId } = await smallReview(server);
  const run = vi.spyOn(ThreadPool.prototype, 'run');
  for (const path of ['/api/backup', `/api/books/${bookId}/export`])
    expect((await (await server.fetch(path)).blob()).size).toBeGreaterThan(100);
  expect(run.mock.calls.map(([, { task }]) => task)).toEqual(['download', 'download']);
  run.mockRestore();
});

it('refuses there what it refuses here, with the same codes', async () => {
  const { id } = await largeBook();
  const stale = `mutation ($id: ID!) {
    updateScenario(id: $id, baseRevision: 1, patch: { lossTrend: { selected: 0.3 } }) { ${RESULTS} }
  }`;
  await server.data(`mutation ($id: ID!) { ${select(0.01)} }`, { id });
  expect((await server.graphql(stale, { id })).errors![0].extensions).toMatchObject({
    code: 'CONFLICT',
    revision: 2,
  });

  const threads = new ThreadPool({ db: server.db });
  const outsider = { ...LOCAL_USER, id: 'outsider', admin: false };
  const ask = (query: string, viewer = outsider) =>
    threads.run({}, { task: 'operation', request: { query, variables: { id } }, viewer });
  expect(await ask(REVIEW)).toEqual({ json: '{"data":{"scenario":null}}' });
  await expect(ask(WATCH)).rejects.toMatchObject({ name: 'Failure', code: 'NOT_FOUND' });
  expect((await ask(stale, { ...LOCAL_USER, readOnly: true })).json).toContain('FORBIDDEN');
  await threads.close();
});

it('fails the jobs of a thread that ends, and takes no more once closed', async () => {
  const threads = new ThreadPool({ db: server.db });
  const ask = () =>
    threads.run({}, { task: 'operation', request: { query: '{ bookCount }' }, viewer: LOCAL_USER });
  const owed = expect(ask()).rejects.toThrow('stopping');
  await threads.close();
  await owed;
  await expect(ask()).rejects.toThrow('stopping');
});

it('lists books and reads what is stored with no ledger', async () => {
  await largeBook();
  const [book, scenario] = Object.entries(STORED_FIELDS).map(([type, names]) => {
    const fields = schema.getType(type).getFields();
    const isLeaf = (name: string) => isLeafType(getNamedType(fields[name].type));
    return names.map((name) => (isLeaf(name) ? name : `${name} { __typename }`));
  });
  const { books } = await server.data(
    `{ books { ${book.join(' ')} contents { policies } scenarios { ${scenario.join(' ')} } } }`,
  );
  expect(books.at(-1).contents.policies).toBeGreaterThan(4000);
  expect(readChunks).not.toHaveBeenCalled();
});
