import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { schema } from '../../server/graphql/schema.ts';
import { identify } from '../../server/auth/identify.ts';
import { isStream, openApi, type Api } from '../../server/graphql/api.ts';
import { createLog } from '../../server/log.ts';
import type { ApiClient } from '../api-client.ts';
import { runningServer, type RunningServer } from '../running-server.ts';
import { greetedSocket, JSON_TYPE, rawRequest } from './raw-clients.ts';
import { smallReview, WATCH_BOOK } from './small-review.ts';

const ORIGIN = 'https://rates.example';
const DASHBOARD = 'https://dashboard.example';
const PASSWORD = 'correct horse battery';
const WATCH_ROLE = 'subscription ($id: ID!) { bookChanged(id: $id) { name role } }';

const addUser = (by: ApiClient, username: string) =>
  by.data(`mutation { addUser(username: "${username}", password: "${PASSWORD}") { id } }`);

async function signIn(username: string) {
  const body = JSON.stringify({ username, password: PASSWORD });
  const response = await server.fetch('/api/session', { method: 'POST', headers: JSON_TYPE, body });
  const headers = { cookie: response.headers.get('set-cookie')!.split(';')[0] };
  return { ...server.as(headers), headers, username };
}
type User = Awaited<ReturnType<typeof signIn>>;

let server: RunningServer;
let api: Api;
let owner: User, ann: User, ben: User;

beforeAll(async () => {
  server = await runningServer({ allowOrigins: [DASHBOARD] });
  api = openApi({ store: server.store, log: createLog('error') });
  await addUser(server, 'owner');
  owner = await signIn('owner');
  await Promise.all([addUser(owner, 'ann'), addUser(owner, 'ben')]);
  [ann, ben] = await Promise.all([signIn('ann'), signIn('ben')]);
});
afterAll(async () => {
  api.close();
  await server.close();
});

/** A book that Ann and Ben may both edit. */
async function sharedBook() {
  const review = await smallReview(owner);
  const id = review.bookId;
  const share = ({ username }: User, role: string) =>
    owner.data(
      `mutation { shareBook(bookId: "${id}", username: "${username}", role: ${role}) { role } }`,
    );
  const unshare = ({ username }: User) =>
    owner.data(`mutation { unshareBook(bookId: "${id}", username: "${username}") { role } }`);
  await share(ann, 'EDITOR');
  await share(ben, 'EDITOR');
  return { ...review, id, share, unshare };
}

const endsWith = (code: string) => [{ extensions: { code } }];

describe('identical subscriptions', () => {
  /** One execution and serialisation gives one Buffer, so sharing shows as identity. */
  async function firstBytes({ headers }: User, query: string, id: string) {
    const caller = { identify: () => identify(server.store, headers) };
    const states = await api.run({ query, variables: { id } }, caller);
    if (!isStream(states)) throw new Error(JSON.stringify(states));
    onTestFinished(() => void states.return());
    return (await states.next()).value;
  }

  it('are computed once for users of one role', async () => {
    const { id } = await sharedBook();
    expect(await firstBytes(ann, WATCH_ROLE, id)).toBe(await firstBytes(ben, WATCH_ROLE, id));
  });

  it('are computed apart for different roles', async () => {
    const { id, share } = await sharedBook();
    await share(ben, 'VIEWER');
    expect(String(await firstBytes(ann, WATCH_ROLE, id))).toContain('EDITOR');
    expect(String(await firstBytes(ben, WATCH_ROLE, id))).toContain('VIEWER');
  });

  it('are computed for each user if a field, even in a fragment, can tell who asks', async () => {
    const { id } = await sharedBook();
    const query =
      'subscription ($id: ID!) { bookChanged(id: $id) { ...F } } fragment F on Book { history { id } }';
    const anns = await firstBytes(ann, query, id);
    expect(await firstBytes(ann, query, id)).toBe(anns);
    expect(await firstBytes(ben, query, id)).not.toBe(anns);
  });

  it('carry on for the others, without a repeat, when the first to subscribe loses access', async () => {
    const { id, unshare, rename } = await sharedBook();
    const anns = ann.subscribe(WATCH_BOOK, { id });
    await anns.until();
    const bens = ben.subscribe(WATCH_BOOK, { id });
    await bens.until();

    await unshare(ann);
    await rename('Confidential');
    expect(await anns.ended).toMatchObject(endsWith('NOT_FOUND'));
    await bens.until(({ data }) => data.bookChanged.name === 'Confidential');
    expect([anns.replies.length, bens.replies.length]).toEqual([1, 2]);
  });

  it('part when one user is given another role', async () => {
    const { id, share, rename } = await sharedBook();
    const anns = ann.subscribe(WATCH_ROLE, { id });
    await anns.until();
    const bens = ben.subscribe(WATCH_ROLE, { id });
    await bens.until();

    await share(ann, 'OWNER');
    await rename('Renamed');
    await anns.until(({ data }) => data.bookChanged.role === 'OWNER');
    await bens.until(({ data }) => data.bookChanged.name === 'Renamed');
    expect(bens.replies.map(({ data }) => data.bookChanged.role)).toEqual(['EDITOR', 'EDITOR']);
  });

  it('give a newcomer the members as they are now', async () => {
    const { id, unshare } = await sharedBook();
    const query = 'subscription ($id: ID!) { bookChanged(id: $id) { members { role } } }';
    await ann.subscribe(query, { id }).until();
    await unshare(ben);
    expect((await ann.subscribe(query, { id }).until()).data.bookChanged.members).toHaveLength(2);
  });
});

describe('an open stream', () => {
  it.each(Object.keys(schema.getSubscriptionType()!.getFields()))(
    'of %s ends when access is lost',
    async (field) => {
      const { id, scenarioId, unshare } = await sharedBook();
      const args = {
        scenarioRecalculated: `id: "${scenarioId}"`,
        presenceChanged: `bookId: "${id}"`,
      }[field];
      const query = `subscription { ${field}(${args ?? `id: "${id}"`}) { __typename } }`;
      await ann.subscribe(query).until();
      const bens = ben.subscribe(query);
      await bens.until();

      await unshare(ben);
      expect(await bens.ended).toMatchObject(endsWith('NOT_FOUND'));
      expect(await ben.subscribe(query).ended).toMatchObject(endsWith('NOT_FOUND'));
    },
  );

  async function newToken(expiry = '') {
    const { createToken } = await ann.data(
      `mutation { createToken(name: "Dashboard" ${expiry}) { secret token { id } } }`,
    );
    return { id: createToken.token.id, authorization: `Bearer ${createToken.secret}` };
  }

  it('ends, on a socket and as events, when its token is revoked', async () => {
    const { id } = await sharedBook();
    const { id: tokenId, authorization } = await newToken();
    const client = await greetedSocket(server.url, {}, { authorization });
    client.subscribe('1', WATCH_BOOK, { id });
    await client.received('next', '1');
    const events = await server.fetch('/graphql', {
      method: 'POST',
      headers: { ...JSON_TYPE, authorization },
      body: JSON.stringify({ query: WATCH_BOOK, variables: { id } }),
    });

    await ann.data(`mutation { revokeToken(id: "${tokenId}") { id } }`);
    expect((await client.received('error', '1')).payload).toMatchObject(
      endsWith('UNAUTHENTICATED'),
    );
    expect(await client.closeCode).toBe(4403);
    expect(await events.text()).toMatch(/UNAUTHENTICATED.*\n\nevent: complete/);
  });

  it('ends within a minute of its token expiring', async () => {
    const { id } = await sharedBook();
    const headers = { authorization: (await newToken('expiresInDays: 1')).authorization };
    vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const timed = openApi({ store: server.store, log: createLog('error') });
    const caller = { identify: () => identify(server.store, headers) };
    const states = await timed.run({ query: WATCH_BOOK, variables: { id } }, caller);
    if (!isStream(states)) throw new Error(JSON.stringify(states));
    await states.next();

    vi.setSystemTime(Date.now() + 24 * 3_600_000);
    vi.advanceTimersByTime(60_000);
    await expect(states.next()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
    timed.close();
  });

  it('ends when its browser signs out, while the same user stays on in another', async () => {
    const { id, rename } = await sharedBook();
    const laptop = await signIn('ann');
    const onLaptop = laptop.subscribe(WATCH_BOOK, { id });
    await onLaptop.until();
    const onDesktop = ann.subscribe(WATCH_BOOK, { id });

    await laptop.fetch('/api/session', { method: 'DELETE' });
    expect(await onLaptop.ended).toMatchObject(endsWith('UNAUTHENTICATED'));
    await rename('Renamed');
    await onDesktop.until(({ data }) => data.bookChanged.name === 'Renamed');
  });

  it('ends when another process adds the first account', async () => {
    const local = await runningServer();
    const other = await runningServer({ db: local.db });
    const watcher = local.subscribe(WATCH_BOOK, { id: (await smallReview(local)).bookId });
    await watcher.until();

    await addUser(other, 'first');
    expect(await watcher.ended).toMatchObject(endsWith('UNAUTHENTICATED'));
    await other.close();
    await local.close();
  });
});

describe('a server with accounts', () => {
  const ask = (url: string, headers: object) =>
    rawRequest(
      `${url}/graphql`,
      { method: 'POST', headers: { ...JSON_TYPE, ...headers } },
      '{"query":"{__typename}"}',
    );

  it('lets no stranger query or open a socket', async () => {
    expect((await ask(server.url, {})).status).toBe(401);
    expect(await server.subscribe('{ __typename }').ended).toMatchObject({ code: 4403 });
  });

  it("does not act for an allowed site with the user's cookie", async () => {
    const headers = { ...ann.headers, origin: DASHBOARD };
    expect((await ask(server.url, headers)).status).toBe(401);
    expect(await server.as(headers).subscribe('{ __typename }').ended).toMatchObject({
      code: 4403,
    });
  });

  it('answers its public origin behind a proxy, whether or not the proxy keeps the host', async () => {
    const proxied = await runningServer({ db: server.db, origin: ORIGIN });
    onTestFinished(() => proxied.close());
    const status = async (headers: object) =>
      (await ask(proxied.url, { ...ann.headers, ...headers })).status;

    expect(await status({ host: 'rates.example', origin: ORIGIN })).toBe(200);
    expect(await status({ origin: ORIGIN })).toBe(200);
    expect(await status({ host: 'rates.example', origin: 'http://rates.example' })).toBe(403);
    expect(await status({ host: 'elsewhere.example' })).toBe(403);
  });
});
