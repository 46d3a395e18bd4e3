import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { runningServer, type RunningServer } from '../running-server.ts';
import { greetedSocket, JSON_TYPE, rawRequest } from './raw-clients.ts';

const DASHBOARD = 'https://dashboard.example';
const ELSEWHERE = 'https://elsewhere.example';
const CREATE = 'mutation { createBook(input: { name: "Smuggled" }) { id } }';

let server: RunningServer;
beforeAll(async () => {
  server = await runningServer({ allowOrigins: [`${DASHBOARD}/`] });
});
afterAll(() => server.close());

function post(headers: Record<string, string>, body = JSON.stringify({ query: '{ __typename }' })) {
  const options = { method: 'POST', headers: { ...JSON_TYPE, ...headers } };
  return rawRequest(`${server.url}/graphql`, options, body);
}

async function expectNoBook() {
  expect(await server.data('{ books { id } }')).toEqual({ books: [] });
}

describe('a server without accounts', () => {
  it.each(['localhost:4000', '127.0.0.1:8080', '[::1]:4000'])(
    'answers its own pages at %s',
    async (host) => {
      expect((await post({ host, origin: `http://${host}` })).status).toBe(200);
    },
  );

  it.each([
    ['another site', { origin: ELSEWHERE }],
    ['another port of this machine', { origin: 'http://127.0.0.1:1' }],
    ['a sandboxed page', { origin: 'null' }],
    ['a site whose name starts like an allowed one', { origin: `${DASHBOARD}.example` }],
    ['another host name', { host: 'elsewhere.example' }],
    ['a name that only starts like loopback', { host: '127.0.0.1.elsewhere.example' }],
    [
      'a page that has rebound its name',
      { host: 'elsewhere.example', origin: 'http://elsewhere.example' },
    ],
  ])('refuses a post and a socket from %s', async (_from, headers) => {
    const response = await post(headers, JSON.stringify({ query: CREATE }));
    expect(response.status).toBe(403);
    expect(response.headers['access-control-allow-origin']).toBeUndefined();
    expect(JSON.parse(response.text).errors[0].extensions.code).toBe('FORBIDDEN');
    await expectNoBook();
    await expect(greetedSocket(server.url, { headers })).rejects.toThrow('403');
  });

  it.each([
    ['application/x-www-form-urlencoded', String(new URLSearchParams({ query: CREATE }))],
    ['multipart/form-data; boundary=x', '--x--'],
    ['Text/Plain; charset=utf-8', JSON.stringify({ query: CREATE })],
    ['application/graphql', CREATE],
    ['', JSON.stringify({ query: CREATE })],
  ])('refuses a post of type "%s"', async (type, body) => {
    const response = await post({ 'content-type': type }, body);
    expect(response.status).toBe(400);
    expect(response.text).toContain('application/json');
    await expectNoBook();
  });

  it('runs a query sent with GET, but no mutation', async () => {
    const get = (query: string) => server.fetch(`/graphql?${new URLSearchParams({ query })}`);
    expect(await (await get('{ __typename }')).json()).toEqual({ data: { __typename: 'Query' } });
    expect((await get(CREATE)).status).toBe(400);
    await expectNoBook();
  });

  it('runs no mutation sent over a socket', async () => {
    expect(await server.subscribe(CREATE).ended).toMatchObject([
      { extensions: { code: 'BAD_INPUT' } },
    ]);
    await expectNoBook();
  });

  it('lets another site link to it, but not embed it', async () => {
    const from = (destination: string) =>
      rawRequest(`${server.url}/healthz`, {
        headers: { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': destination },
      });
    expect((await from('document')).status).toBe(200);
    expect((await from('image')).status).toBe(403);
  });

  it.each([{ host: '0.0.0.0' }, { origin: 'https://rates.example' }])(
    'will not start with %o',
    async (options) => {
      await expect(runningServer(options)).rejects.toThrow('onlevel user add');
    },
  );
});

describe('an allowed origin', () => {
  it('passes the preflight, which another does not', async () => {
    const preflight = (origin: string) =>
      rawRequest(`${server.url}/graphql`, { method: 'OPTIONS', headers: { origin } });
    expect(await preflight(DASHBOARD)).toMatchObject({
      status: 204,
      headers: {
        'access-control-allow-origin': DASHBOARD,
        'access-control-allow-headers': expect.stringContaining('authorization'),
      },
    });
    expect((await preflight(ELSEWHERE)).status).toBe(403);
  });

  it('may read replies and open sockets, without credentials', async () => {
    const { headers } = await post({ origin: DASHBOARD });
    expect(headers['access-control-allow-origin']).toBe(DASHBOARD);
    expect(headers['access-control-allow-credentials']).toBeUndefined();
    await greetedSocket(server.url, { origin: DASHBOARD });
  });

  it.each(['*', 'dashboard.example', `${DASHBOARD}/charts`])(
    'cannot be written as %s',
    async (text) => {
      await expect(runningServer({ allowOrigins: [text] })).rejects.toThrow('is not an origin');
    },
  );
});
