import { z } from 'zod';
import { parse } from '../../actuarial/parse.ts';
import { readJson } from '../http/json.ts';
import type { OpenCall, OpenRoute } from '../http/route.ts';
import { sessionCookie, sessionSecret } from './cookie.ts';

const MOST_BODY_BYTES = 4096;
const signInShape = z.object({ username: z.string(), password: z.string() });

export const SESSION_ROUTES: readonly OpenRoute[] = [
  { open: true, method: 'POST', path: '/api/session', handle: signIn },
  { open: true, method: 'DELETE', path: '/api/session', handle: signOut },
];

async function signIn(call: OpenCall): Promise<void> {
  const { username, password } = parse(signInShape, await readJson(call.request, MOST_BODY_BYTES));
  const session = await call.store.accounts.signIn(username, password, clientAddress(call));
  await endSession(call);
  setCookie(call, session.secret, session.expires);
}

async function signOut(call: OpenCall): Promise<void> {
  await endSession(call);
  setCookie(call, '', new Date(0));
}

async function endSession({ request, store }: OpenCall): Promise<void> {
  const secret = sessionSecret(request.headers.cookie);
  if (secret) await store.accounts.signOut(secret);
}

function setCookie({ response, site }: OpenCall, secret: string, expires: Date): void {
  const secure = site.origin?.startsWith('https:') ?? false;
  response.writeHead(204, { 'set-cookie': sessionCookie(secret, expires, secure) }).end();
}

/** Behind a proxy, the address that it appended. Those before it are the client's own word. */
function clientAddress({ request, site }: OpenCall): string {
  const forwarded = site.origin && String(request.headers['x-forwarded-for'] ?? '').split(',');
  return (forwarded && forwarded.at(-1)?.trim()) || (request.socket.remoteAddress ?? '');
}
