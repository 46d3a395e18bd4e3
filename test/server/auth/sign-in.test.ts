import { readFileSync } from 'node:fs';
import { createClient } from 'graphql-ws';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { runningServer, type RunningServer } from '../../running-server.ts';
import {
  addUser,
  newBook,
  newToken,
  newUser,
  PASSWORD,
  postSignIn,
  refusal,
  signIn,
} from '../../team.ts';

const WHO = '{ viewer { name username admin } }';
const WATCH = 'subscription($id: ID!) { bookChanged(id: $id) { name } }';
const DAY_MS = 86_400_000;

let server: RunningServer;
beforeEach(async () => void (server = await runningServer()));
afterEach(async () => {
  vi.useRealTimers();
  await server.close();
});

async function viewerOverSocket(connectionParams: Record<string, string>) {
  const url = `${server.url.replace('http', 'ws')}/graphql`;
  const client = createClient({
    url,
    webSocketImpl: WebSocket,
    connectionParams,
    retryAttempts: 0,
  });
  return (await client.iterate({ query: WHO }).next()).value.data.viewer;
}

async function behindProxy() {
  await addUser(server, 'ann');
  const proxied = await runningServer({ db: server.db, origin: 'https://rates.example.com' });
  onTestFinished(proxied.close);
  return proxied;
}

describe('with no accounts', () => {
  it('takes everyone for the local user', async () => {
    expect(await server.data(WHO)).toEqual({
      viewer: { name: 'Local user', username: null, admin: true },
    });
  });

  it("puts a window's display name in the history", async () => {
    const id = await newBook(server.as({ 'onlevel-name': encodeURIComponent('Zoë\u001b') }));
    const { book } = await server.data(`{ book(id: "${id}") { history { author { name } } } }`);
    expect(book.history).toEqual([{ author: { name: 'Zoë' } }]);
    expect(await viewerOverSocket({ name: 'Left' })).toMatchObject({ name: 'Left' });
  });

  it('shuts out requests and open streams as soon as there is a user', async () => {
    const watch = server.subscribe(WATCH, { id: await newBook(server) });
    await watch.until();
    await addUser(server, 'ann');

    expect(await watch.ended).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
    expect(await refusal(server, WHO)).toBe('UNAUTHENTICATED');
  });
});

describe('signing in', () => {
  it('sets a cookie that scripts cannot read and other sites cannot post with', async () => {
    await addUser(server, 'ann');
    const [cookie] = (await postSignIn(server, ' ANN ')).headers.getSetCookie();
    expect(cookie).toMatch(/^onlevel-session=[\w-]{43}; .*HttpOnly; SameSite=Lax$/);
  });

  it('keeps the cookie to https and to its own host behind an https proxy', async () => {
    const proxied = await behindProxy();
    const [cookie] = (await postSignIn(proxied, 'ann')).headers.getSetCookie();
    expect(cookie).toMatch(/^__Host-onlevel-session=.*; Secure/);
    expect(await (await signIn(proxied, 'ann')).data(WHO)).toMatchObject({
      viewer: { name: 'ann' },
    });
  });

  it('answers a wrong password and an unknown user alike', async () => {
    await addUser(server, 'ann');
    const wrong = await postSignIn(server, 'ann', 'not the password');
    const unknown = await postSignIn(server, 'nobody');
    expect([wrong.status, unknown.status]).toEqual([401, 401]);
    expect(await wrong.text()).toBe(await unknown.text());
  });

  it('makes a guesser wait after ten wrong passwords, whatever address they claim', async () => {
    await addUser(server, 'ann');
    for (let i = 0; i < 10; i++) {
      await postSignIn(server.as({ 'x-forwarded-for': `192.0.2.${i}` }), 'ann', 'a guess');
    }
    const response = await postSignIn(server, 'ann');
    expect(response.status).toBe(429);
    expect(Number(response.headers.get('retry-after'))).toBeGreaterThan(0);
  });

  it('tells guessers apart behind a proxy by the address that it appends', async () => {
    const proxied = await behindProxy();
    const from = (addresses: string) => proxied.as({ 'x-forwarded-for': addresses });
    for (let i = 0; i < 10; i++)
      await postSignIn(from(`198.51.100.${i}, 192.0.2.1`), 'ann', 'a guess');
    expect((await postSignIn(from('192.0.2.1'), 'ann')).status).toBe(429);
    expect((await postSignIn(from('192.0.2.2'), 'ann')).status).toBe(204);
  });

  it('pays no heed to a display name', async () => {
    const { cookie } = await newUser(server, 'ann');
    const { viewer } = await server.as({ cookie, 'onlevel-name': 'Bob' }).data(WHO);
    expect(viewer.name).toBe('ann');
  });

  it('ends the session and its streams on signing out, and no other session', async () => {
    const [desk, laptop] = [await newUser(server, 'ann'), await signIn(server, 'ann')];
    const watch = desk.subscribe(WATCH, { id: await newBook(desk) });
    await watch.until();
    await desk.fetch('/api/session', { method: 'DELETE' });

    expect(await watch.ended).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
    expect(await refusal(desk, WHO)).toBe('UNAUTHENTICATED');
    expect(await refusal(laptop, WHO)).toBeUndefined();
  });

  it('lasts 30 days, and a token as long as it was made for', async () => {
    const ann = await newUser(server, 'ann');
    const week = await newToken(server, ann, 'name: "Week", expiresInDays: 7');
    const lasting = await newToken(server, ann);
    const start = Date.now();
    const admittedAfter = (days: number) => {
      vi.setSystemTime(start + days * DAY_MS);
      return Promise.all([ann, week, lasting].map(async (each) => !(await refusal(each, WHO))));
    };

    expect(await admittedAfter(6.9)).toEqual([true, true, true]);
    expect(await admittedAfter(29.9)).toEqual([true, false, true]);
    expect(await admittedAfter(30)).toEqual([false, false, true]);
  });

  it('stores no password, session or token that a backup would give away', async () => {
    const ann = await newUser(server, 'ann');
    const { secret } = await newToken(server, ann, 'name: "Nightly script"');
    await server.store.backup(`${server.db}.copy`);
    const stored = readFileSync(`${server.db}.copy`, 'latin1');

    expect(stored).toContain('Nightly script');
    expect(stored).toContain('$argon2id$');
    for (const text of [PASSWORD, secret, ann.cookie.split('=')[1]!]) {
      expect(stored.includes(text)).toBe(false);
    }
  });
});

describe('a token', () => {
  it("is taken from a socket's connection params", async () => {
    const { secret } = await newToken(server, await newUser(server, 'ann'));
    expect(await viewerOverSocket({ authorization: `Bearer ${secret}` })).toMatchObject({
      name: 'ann',
    });
    await expect(viewerOverSocket({ authorization: 'Bearer wrong' })).rejects.toMatchObject({
      code: 4403,
    });
  });

  it('does not pass for a session, nor a session for a token', async () => {
    const ann = await newUser(server, 'ann');
    const { secret } = await newToken(server, ann);
    const asCookie = server.as({ cookie: `onlevel-session=${secret}` });
    const asBearer = server.as({ authorization: `Bearer ${ann.cookie.split('=')[1]}` });
    expect(await refusal(asCookie, WHO)).toBe('UNAUTHENTICATED');
    expect(await refusal(asBearer, WHO)).toBe('UNAUTHENTICATED');
  });

  it('stops working, streams and all, when it is revoked', async () => {
    const ann = await newUser(server, 'ann');
    const token = await newToken(server, ann);
    const watch = token.subscribe(WATCH, { id: await newBook(ann) });
    await watch.until();
    await ann.data(`mutation { revokeToken(id: "${token.id}") { id } }`);

    expect(await watch.ended).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
    expect(await refusal(token, WHO)).toBe('UNAUTHENTICATED');
  });
});
