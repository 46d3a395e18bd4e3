import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SERVER_LIMITS } from '../../server/limits.ts';
import { runningServer, type RunningServer } from '../running-server.ts';
import { greetedSocket, JSON_TYPE, rawRequest } from './raw-clients.ts';
import { smallReview, WATCH_BOOK } from './small-review.ts';

let server: RunningServer;
let id: string;
beforeAll(async () => {
  server = await runningServer();
  id = (await smallReview(server)).bookId;
});
afterAll(() => server.close());

const times = (count: number, make: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n)).join(' ');
const nested = (levels: number, inner = 'id') =>
  `${'scenarios { book { '.repeat(levels)} ${inner} ${'} } '.repeat(levels)}`;
const doubling = times(30, (n) => `fragment F${n} on Book { ...F${n + 1} ...F${n + 1} }`);

const LIMIT_EXCEEDED = { extensions: { code: 'LIMIT_EXCEEDED' } };

describe.each([
  ['200 levels', nested(100), '', /levels of brackets/],
  [
    'a depth hidden in fragments',
    '...F0',
    `${times(30, (n) => `fragment F${n} on Book { a { ...F${n + 1} } }`)} fragment F30 on Book { id }`,
    /levels of fields/,
  ],
  ['lists within lists', nested(4), '', /likely reply/],
  ['5,000 aliases', times(5000, (n) => `a${n}: id`), '', /aliases/],
  ['fragments that double', '...F0', `${doubling} fragment F30 on Book { id }`, /copies of "id"/],
  ['fragments that double and select nothing', '...F0', doubling, /fragment spreads/],
  ['one field 10,000 times', times(10_000, () => 'id'), '', /copies of "id"/],
  [
    'copies of a long argument',
    times(2, () => `a(b: [${times(10_000, () => '1')}])`),
    '',
    /characters of arguments/,
  ],
  [
    '1,000 fragments',
    'id',
    times(1000, (n) => `fragment F${n} on Book { id }`),
    /operations and fragments/,
  ],
  ['100,000 directives', `id ${times(100_000, () => '@a')}`, '', /tokens outside lists/],
  ['a list of a million values', `a(b: [${'1 '.repeat(1_000_000)}])`, '', /as variables/],
  ['a very long alias', `${'a'.repeat(1000)}: id`, '', /characters in a name/],
])('a query with %s', (_excess, selection, fragments, cause) => {
  const query = () => `{ book(id: "${id}") { ${selection} } } ${fragments}`;
  const subscription = () =>
    `subscription { bookChanged(id: "${id}") { ${selection} } } ${fragments}`;
  const refusal = { ...LIMIT_EXCEEDED, message: expect.stringMatching(cause) };

  it('is refused over HTTP, a socket and server-sent events', async () => {
    expect(await server.graphql(query())).toMatchObject({ errors: [refusal] });
    expect(await server.subscribe(subscription()).ended).toMatchObject([refusal]);

    const events = await server.fetch('/graphql', {
      method: 'POST',
      headers: { ...JSON_TYPE, accept: 'text/event-stream' },
      body: JSON.stringify({ query: subscription() }),
    });
    expect(await events.text()).toContain('LIMIT_EXCEEDED');
  });
});

it('stops a reply whose lists turn out to be long', async () => {
  // 60 x 60 scenarios, each with 5 texts that count as 200 values.
  const { bookId } = await smallReview(server, { description: 'x'.repeat(10_000) });
  await server.data(
    `mutation { ${times(59, (n) => `s${n}: createScenario(bookId: "${bookId}", name: "S${n}") { id }`)} }`,
  );

  const selection = nested(
    2,
    times(5, (n) => `a${n}: description`),
  );
  const tooLarge = {
    errors: [{ ...LIMIT_EXCEEDED, message: expect.stringContaining('2,000,000 values') }],
  };
  expect(await server.graphql(`{ book(id: "${bookId}") { ${selection} } }`)).toMatchObject(
    tooLarge,
  );
});

it('outlives a reply that passes the limit while earlier entries of a list are under way', async () => {
  for (let book = 0; book < 14; book++)
    await smallReview(server, { name: 'Wordy', description: 'x'.repeat(9900) });
  const fields = `name ${times(900, (n) => `d${n}: description`)} contents { policies }`;

  // A rejection that nothing handles would end a server, and fails the run of these tests.
  expect(await server.graphql(`{ books(search: "Wordy") { ${fields} } }`)).toMatchObject({
    errors: [LIMIT_EXCEEDED],
  });
});

it.each([
  ['states its length', {}],
  ['does not state its length', { 'transfer-encoding': 'chunked' }],
])('refuses a body past the limit that %s', async (_how, headers) => {
  const body = JSON.stringify({ query: '{ __typename }' }).padEnd(SERVER_LIMITS.bodyBytes + 1);
  const options = { method: 'POST', headers: { ...JSON_TYPE, ...headers } };
  const { status, text } = await rawRequest(`${server.url}/graphql`, options, body);
  expect(status).toBe(413);
  expect(JSON.parse(text)).toMatchObject({ errors: [LIMIT_EXCEEDED] });
});

it('refuses one subscription too many on a socket, and has room once another stops', async () => {
  const client = await greetedSocket(server.url);
  for (let n = 0; n <= 100; n++) client.subscribe(String(n), WATCH_BOOK, { id });
  expect((await client.received('error', '100')).payload).toMatchObject([LIMIT_EXCEEDED]);
  await client.received('next', '99');

  client.send({ type: 'complete', id: '0' });
  client.subscribe('again', WATCH_BOOK, { id });
  await client.received('next', 'again');
});

it("counts a user's subscriptions across their sockets", async () => {
  const own = await runningServer();
  const { bookId } = await smallReview(own);
  const clients = await Promise.all(Array.from({ length: 50 }, () => greetedSocket(own.url)));
  for (const client of clients) {
    for (let n = 0; n < 100; n++) client.subscribe(String(n), WATCH_BOOK, { id: bookId });
    await client.received('next', '99');
  }
  expect(await own.subscribe(WATCH_BOOK, { id: bookId }).ended).toMatchObject([LIMIT_EXCEEDED]);

  clients[0].socket.close();
  await clients[0].closeCode;
  await own.subscribe(WATCH_BOOK, { id: bookId }).until();
  await own.close();
});

describe('what users really bring', () => {
  const policy = (n: number) => ({
    policyId: `P${n}`,
    effectiveDate: '2023-01-01',
    expirationDate: '2024-01-01',
    exposure: 1,
    premium: 100,
  });
  const IN_FORCE = 'inForce(on: "2023-06-30") { exposure }';

  it('includes a ledger of 50,000 records in variables', async () => {
    const policies = Array.from({ length: 50_000 }, (_, n) => policy(n));
    const create = `mutation ($input: BookInput!) { createBook(input: $input) { ${IN_FORCE} } }`;
    const { createBook } = await server.data(create, { input: { name: 'Large', policies } });
    expect(createBook.inForce.exposure).toBe(50_000);
  });

  it('includes a ledger of 20,000 records written into the query', async () => {
    const policies = times(20_000, (n) => JSON.stringify(policy(n)).replace(/"(\w+)":/g, '$1:'));
    const create = `mutation { createBook(input: { name: "Inline", policies: [${policies}] }) { ${IN_FORCE} } }`;
    expect((await server.data(create)).createBook.inForce.exposure).toBe(20_000);
  });

  it('includes a chain ladder for each of 779 books, by alias', async () => {
    const cells = [
      { origin: '2020', age: 12, value: 100 },
      { origin: '2020', age: 24, value: 150 },
      { origin: '2021', age: 12, value: 200 },
    ];
    const { bookId } = await smallReview(server, { triangles: [{ measure: 'PAID_LOSS', cells }] });
    const data = await server.data(`
      { ${times(779, (n) => `b${n}: book(id: "${bookId}") { ...Reserve }`)} }
      fragment Reserve on Book {
        name triangle(measure: PAID_LOSS) { values development { factors ultimate origins { origin ultimate } } }
      }`);
    expect(data.b778.triangle.development.ultimate).toBe(150 + 200 * 1.5);
  });

  it('includes introspection', async () => {
    const schema = buildClientSchema(
      await server.data(getIntrospectionQuery({ inputValueDeprecation: true })),
    );
    expect(schema.getType('Book')).toBeDefined();
  });
});
