import Database from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createLog } from '../../server/log.ts';
import { runningServer, type RunningServer } from '../running-server.ts';
import { JSON_TYPE } from './raw-clients.ts';
import { smallReview } from './small-review.ts';

const lines: string[] = [];
const log = createLog('debug', { write: (line) => lines.push(line) });

let server: RunningServer;
beforeAll(async () => {
  server = await runningServer({ log });
});
afterAll(() => server.close());

describe('a request at fault', () => {
  it.each([
    ['a syntax error', '{ books(', {}, /Syntax Error/],
    ['an empty query', '', {}, /Syntax Error/],
    ['an unknown field', '{ bokks { id } }', {}, /Did you mean "books"/],
    [
      'a fragment that spreads itself',
      '{ ...A } fragment A on Query { ...A }',
      {},
      /within itself/,
    ],
    ['a missing variable', 'query ($id: ID!) { book(id: $id) { id } }', {}, /\$id/],
    [
      'a variable of the wrong type',
      'query ($n: Int!) { books(limit: $n) { id } }',
      { n: 'x' },
      /Int/,
    ],
    [
      'null for a required argument',
      'query ($n: Int = 1) { books(limit: $n) { id } }',
      { n: null },
      /limit/,
    ],
    [
      'two operations and no name',
      'query A { __typename } query B { __typename }',
      {},
      /operationName/,
    ],
    [
      'a date that does not exist',
      'mutation ($on: Date) { createBook(input: { name: "A", valuationDate: $on }) { id } }',
      { on: '2023-02-30' },
      /2023-02-30/,
    ],
  ])('is BAD_INPUT for %s', async (_fault, query, variables, cause) => {
    const { errors } = await server.graphql(query, variables);
    expect(errors![0]).toMatchObject({ message: cause, extensions: { code: 'BAD_INPUT' } });
    expect(errors![0].message).toMatch(cause);
  });

  it.each(['{"query":', 'null', '[]', '{}', '{"query":1}', '{"query":"{a}","variables":[]}'])(
    'is BAD_INPUT for the body %s',
    async (body) => {
      const response = await server.fetch('/graphql', { method: 'POST', headers: JSON_TYPE, body });
      expect(response.status).toBe(400);
      expect(await response.json()).toMatchObject({
        errors: [{ extensions: { code: 'BAD_INPUT' } }],
      });
    },
  );

  it('is BAD_INPUT for variables in a URL that are not JSON', async () => {
    const response = await server.fetch('/graphql?query={__typename}&variables={');
    expect(await response.json()).toMatchObject({
      errors: [{ extensions: { code: 'BAD_INPUT' } }],
    });
  });

  it('does not have a huge value quoted back whole', async () => {
    const query = 'query ($n: Int!) { books(limit: $n) { id } }';
    const { errors } = await server.graphql(query, { n: 'x'.repeat(100_000) });
    expect(errors![0].message.length).toBeLessThan(1100);
  });

  it('is NOT_FOUND at a route that does not exist', async () => {
    const response = await server.fetch('/api/nothing');
    expect(response.status).toBe(404);
    expect(await response.json()).toMatchObject({
      errors: [{ extensions: { code: 'NOT_FOUND' } }],
    });
  });
});

it('gives a failure its code, its details and its path', async () => {
  const { scenarioId, selectTrend } = await smallReview(server);
  const stale = await selectTrend(0.01);
  await selectTrend(0.02);

  const { errors } = await server.graphql(
    `mutation ($scenarioId: ID!, $stale: Int) {
      updateScenario(id: $scenarioId, patch: { lossTrend: { selected: 0.03 } }, baseRevision: $stale) { id }
    }`,
    { scenarioId, stale },
  );
  expect(errors![0]).toMatchObject({
    path: ['updateScenario'],
    extensions: { code: 'CONFLICT', conflicts: [{ yours: 0.03, theirs: 0.02 }] },
  });
});

it('keeps the cause of its own error in the log, and gives the client a reference to it', async () => {
  const damaged = await runningServer({ log });
  const { bookId } = await smallReview(damaged);
  new Database(damaged.db).exec('ALTER TABLE subjects RENAME TO lost').close();

  const overHttp = (await damaged.graphql('{ books { id } }')).errors!;
  const overSocket = await damaged.subscribe(`subscription { bookChanged(id: "${bookId}") { id } }`)
    .ended;
  await damaged.close();

  for (const [error] of [overHttp, overSocket]) {
    expect(error.extensions.code).toBe('INTERNAL_ERROR');
    expect(JSON.stringify(error)).not.toMatch(/subjects|sqlite|\.ts/i);
    expect(lines.find((line) => line.includes(error.extensions.reference))).toContain(
      'no such table',
    );
  }
});

it('logs requests as JSON, without their headers, query strings or bodies', async () => {
  const client = server.as({ authorization: 'Bearer hush', cookie: 'session=hush' });
  await client.graphql('{ books(search: "hush") { id } }');
  await client.fetch('/api/logged?token=hush');

  await expect
    .poll(() => lines.map((line) => JSON.parse(line)))
    .toContainEqual(expect.objectContaining({ method: 'GET', path: '/api/logged', status: 404 }));
  expect(lines.join('')).not.toContain('hush');
});
