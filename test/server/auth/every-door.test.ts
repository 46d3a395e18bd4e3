import Sqlite from 'better-sqlite3';
import { getNamedType } from 'graphql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { schema } from '../../../server/graphql/schema.ts';
import { allRoutes } from '../../../server/routes.ts';
import type { ApiClient, Reply } from '../../api-client.ts';
import { runningServer, type RunningServer } from '../../running-server.ts';
import { addUser, newToken, newUser, share } from '../../team.ts';
import { callsOf, type Field, fieldsOf, pathsFrom, selectionOf, takesIds } from './operations.ts';

// Tries every field and route as each kind of caller. An outsider must get the very answer that
// ids of nothing would get, and nobody but an editor may change the database. What is meant to be
// open is listed here, so anything new is held to those rules until someone decides otherwise.

const OPEN_ROUTES = [
  'DELETE /api/session',
  'GET *',
  'GET /graphql',
  'GET /healthz',
  'POST /api/session',
];
/** What any signed-in user may do, since it touches only what is their own. */
const OWN_AFFAIRS = ['changePassword', 'createBook', 'createToken', 'simulateBook'];
/** What a viewer may do in a book, since it stores nothing. */
const LOOKING = ['movePresence'];

const SECRET = 'Confidential';
const RATES_FILE = 'Effective date,Rate change\n2021-07-01,5%\n';

let server: RunningServer;
let owner: ApiClient, outsider: ApiClient, viewer: ApiClient, readOnly: ApiClient;

beforeAll(async () => {
  server = await runningServer();
  // The owner is the administrator, so no read-only token could have wider rights than this one.
  owner = await newUser(server, 'owner');
  readOnly = await newToken(server, owner, 'name: "Dashboard", readOnly: true');
  outsider = await newUser(server, 'outsider');
  viewer = await newUser(server, 'viewer');
  await addUser(server, 'colleague');
  await addUser(server, 'leaver');
});
afterAll(() => server.close());

/** Makes one of everything that has an id, and gives the ids by the name of their type. */
async function holdings(user: ApiClient, name: string): Promise<Record<string, string>> {
  const make = async (call: string) => (await user.data(`mutation { it: ${call} { id } }`)).it.id;
  const triangle = '{ measure: PAID_LOSS, cells: [{ origin: "2020", age: 12, value: 9 }] }';
  const Book = await make(`createBook(input: { name: "${name}", triangles: [${triangle}] })`);
  await user.upload(RATES_FILE, { name: `${name}.csv`, book: Book });
  const Scenario = await make(`createScenario(bookId: "${Book}", name: "${name}")`);
  const SignOff = await make(`signOff(scenarioId: "${Scenario}", name: "${name}")`);
  await make(`updateScenario(id: "${Scenario}", patch: { lossTrend: { selected: 0.1 } })`);
  await make(`updateScenario(id: "${Scenario}", patch: { lossTrend: { selected: 0.2 } })`);
  await make(`undo(bookId: "${Book}")`);

  const DeletedBook = await make(`createBook(input: { name: "${name}" })`);
  await user.data(`mutation { deleteBook(id: "${DeletedBook}") }`);
  const { book } = await user.data(
    `{ book(id: "${Book}") { imports { id } rateHistory { changes { id } } } }`,
  );
  const [Edit, RateChange] = [book.imports[0].id, book.rateHistory.changes[0].id];
  const { id: Token } = await newToken(server, user, `name: "${name}"`);
  return { Book, Scenario, SignOff, DeletedBook, Edit, RateChange, Token };
}

/** The owner's holdings, shared with the viewer, and for each id one like it that names nothing. */
async function secrets() {
  const held = await holdings(owner, SECRET);
  await share(owner, held.Book!, 'viewer', 'VIEWER');
  await share(owner, held.Book!, 'colleague', 'EDITOR');
  const ids = Object.values(held);
  const decoys = ids.map((id) => (/^\d+$/.test(id) ? `9999${id}` : crypto.randomUUID()));
  return { bookId: held.Book!, ids, decoys };
}

/** An answer as text, without the ids that it merely quotes back. */
function masked(answer: unknown, ids: readonly string[]) {
  const text = JSON.stringify(answer, (key, value) => (key === 'locations' ? undefined : value));
  return text.replace(new RegExp(`"(${ids.join('|')})(?=\\\\)`, 'g'), '"ID');
}

async function expectToLearnNothing(
  ask: (ids: readonly string[]) => Promise<unknown>,
  { ids, decoys }: { ids: string[]; decoys: string[] },
) {
  const answer = masked(await ask(ids), ids);
  expect(answer).toBe(masked(await ask(decoys), decoys));
  expect(answer).not.toMatch(new RegExp(`${SECRET}|LIMIT_EXCEEDED|INTERNAL_ERROR`));
}

function everythingStored() {
  const file = new Sqlite(server.db, { readonly: true });
  const tables = file.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const rows = tables.map((table) => file.prepare(`SELECT * FROM "${table}"`).all());
  file.close();
  return JSON.stringify(rows, (column, value) => (column === 'last_used_at' ? undefined : value));
}

async function inTurn<T, Result>(items: readonly T[], ask: (item: T) => Promise<Result>) {
  const results: Result[] = [];
  for (const item of items) results.push(await ask(item));
  return results;
}

const operationsOf = (kind: string, field: Field, ids: readonly string[], depth: number) =>
  callsOf(field, ids).map((call) => `${kind} { ${call} ${selectionOf(field, depth)} }`);
const named = (fields: Field[]) => fields.map((field) => [field.name, field] as const);
const codeOf = (reply: Reply) => reply.errors?.[0]?.extensions.code;

describe.each(named(fieldsOf(schema.getQueryType())))('the query %s', (name, field) => {
  it('is closed to a stranger, tells an outsider nothing, and is open to readers', async () => {
    const askAs = (client: ApiClient, ids: readonly string[]) =>
      inTurn(operationsOf('query', field, ids, 2), (query) => client.graphql(query));
    const beforehand = await askAs(outsider, []);
    const held = await secrets();

    expect(await askAs(outsider, [])).toEqual(beforehand);
    await expectToLearnNothing((ids) => askAs(outsider, ids), held);
    for (const reply of await askAs(server, held.ids))
      expect(codeOf(reply)).toBe('UNAUTHENTICATED');
    for (const reader of [viewer, readOnly]) {
      const replies = await askAs(reader, held.ids);
      expect(replies.some(({ data }) => data?.[name] != null)).toBe(true);
    }
  });
});

describe('a nested field that takes an id', () => {
  const paths = pathsFrom(schema.getQueryType()!).filter(
    (path) => path[1] && takesIds(path.at(-1)!),
  );

  it.each(paths.map((path) => [path.map(({ name }) => name).join('.'), path] as const))(
    "%s tells an outsider nothing from inside the outsider's own book",
    async (_name, path) => {
      const own = await holdings(outsider, 'Own');
      const within = (inner: string) =>
        path.slice(0, -1).reduceRight((selection, parent) => {
          const [call] = callsOf(parent, [own[getNamedType(parent.type).name] ?? own.Book!]);
          return `{ ${call} ${selection} }`;
        }, inner);
      const ask = (ids: readonly string[]) =>
        inTurn(operationsOf('', path.at(-1)!, ids, 2), (inner) => outsider.graphql(within(inner)));

      expect(JSON.stringify(await outsider.data(within('{ __typename }')))).toContain('__typename');
      await expectToLearnNothing(ask, await secrets());
    },
  );
});

describe.each(named(fieldsOf(schema.getMutationType())))('the mutation %s', (name, field) => {
  it('changes nothing for a stranger, an outsider, a viewer or a read-only token', async () => {
    const held = await secrets();
    const askAs = (client: ApiClient, ids: readonly string[] = held.ids) =>
      inTurn(operationsOf('mutation', field, ids, 0), (mutation) => client.graphql(mutation));
    const ownAffair = OWN_AFFAIRS.includes(name);
    const stored = everythingStored();

    for (const reply of await askAs(server)) expect(codeOf(reply)).toBe('UNAUTHENTICATED');
    if (!ownAffair) await expectToLearnNothing((ids) => askAs(outsider, ids), held);
    const refused = await inTurn(ownAffair ? [readOnly] : [readOnly, viewer], askAs);
    expect(everythingStored() === stored).toBe(true);
    if (LOOKING.includes(name)) return;

    // A refusal proves something only of an operation that would otherwise have worked.
    const working = ownAffair ? 0 : (await askAs(owner)).findIndex(({ errors }) => !errors);
    expect(working, 'Give this field working SAMPLES in operations.ts').not.toBe(-1);
    for (const replies of refused) expect(codeOf(replies[working]!)).toMatch(/FORBIDDEN|NOT_FOUND/);
  });
});

describe.each(named(fieldsOf(schema.getSubscriptionType())))('the subscription %s', (_, field) => {
  const firstAnswers = (client: ApiClient, ids: readonly string[]) =>
    inTurn(operationsOf('subscription', field, ids, 1), async (subscription) => {
      const watch = client.subscribe(subscription);
      const answer = await Promise.race([watch.ended, watch.until().catch(() => undefined)]);
      return { answer, watch };
    });

  it('is closed to a stranger and an outsider, and ends when a viewer loses the book', async () => {
    const held = await secrets();
    for (const { answer } of await firstAnswers(server, held.ids)) expect(answer.code).toBe(4403);
    await expectToLearnNothing(
      async (ids) => (await firstAnswers(outsider, ids)).map(({ answer }) => answer),
      held,
    );
    expect((await firstAnswers(readOnly, held.ids)).some(({ answer }) => answer.data)).toBe(true);

    const open = (await firstAnswers(viewer, held.ids)).filter(({ answer }) => answer.data);
    expect(open).not.toEqual([]);
    await owner.data(
      `mutation { unshareBook(bookId: "${held.bookId}", username: "viewer") { role } }`,
    );
    for (const { watch } of open) {
      expect(await watch.ended).toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
    }
  });
});

describe('the routes', () => {
  // Only their addresses are read here, so they need none of their services.
  const routes = allRoutes({ workbench: '' } as never);
  const addressOf = ({ method, path }: (typeof routes)[number]) => `${method} ${path}`;

  it('are open to a stranger only where that is meant', () => {
    expect(
      routes
        .filter(({ open }) => open)
        .map(addressOf)
        .sort(),
    ).toEqual(OPEN_ROUTES);
  });

  it.each(routes.filter(({ open }) => !open).map((route) => [addressOf(route), route] as const))(
    '%s is closed to a stranger, tells an outsider nothing, and stores nothing for a reader',
    async (_address, { method, path }) => {
      async function askAs(
        client: ApiClient,
        ids: readonly string[],
        keys = ['book', 'scenario', 'signOff'],
      ) {
        const urls = ids.flatMap((id) =>
          keys.map((key) => `${path.replace(/:\w+/g, id)}?${key}=${id}`),
        );
        const headers = { 'content-type': 'application/octet-stream' };
        return inTurn(urls, async (url) => {
          const body = method === 'GET' ? undefined : RATES_FILE;
          const response = await client.fetch(url, { method, headers, body });
          return { status: response.status, body: await response.text() };
        });
      }
      const held = await secrets();
      const stored = everythingStored();

      for (const { status } of await askAs(server, held.ids)) expect(status).toBe(401);
      await expectToLearnNothing((ids) => askAs(outsider, ids), held);
      for (const reader of [viewer, readOnly]) await askAs(reader, held.ids);
      await askAs(readOnly, [held.bookId], ['name']);
      expect(everythingStored() === stored).toBe(true);
    },
  );
});
