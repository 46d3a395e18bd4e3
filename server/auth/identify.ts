import type { IncomingHttpHeaders } from 'node:http';
import { Failure } from '../../actuarial/failure.ts';
import type { Store } from '../../db/store.ts';
import { LOCAL_USER, type Viewer } from '../../db/viewer.ts';
import { sessionSecret } from './cookie.ts';

type ConnectionParams = Readonly<Record<string, unknown>>;

const LONGEST_DISPLAY_NAME = 60;

/**
 * Who sent a request, or opened a socket. Nothing is cached, so a first account, a sign-out or a
 * revoked token counts from the next call, whichever process wrote it.
 */
export async function identify(
  store: Store,
  headers: IncomingHttpHeaders,
  params: ConnectionParams = {},
): Promise<Viewer> {
  if (!(await store.accounts.exist())) return { ...LOCAL_USER, name: displayName(headers, params) };

  const token = bearerToken(headers, params);
  if (token !== undefined) {
    const viewer = await store.accounts.holderOf('TOKEN', token);
    return viewer ?? refuse('That token is unknown, revoked or expired.');
  }

  const secret = sessionSecret(headers.cookie);
  if (!secret) refuse('Sign in, or send a token as "Authorization: Bearer TOKEN".');
  const viewer = await store.accounts.holderOf('SESSION', secret);
  return viewer ?? refuse('Your session has ended. Sign in again.');
}

/** Other schemes are passed over: a proxy in front may use Basic for a gate of its own. */
function bearerToken(headers: IncomingHttpHeaders, params: ConnectionParams): string | undefined {
  const authorization = params.authorization ?? params.Authorization ?? headers.authorization;
  if (typeof authorization !== 'string') return undefined;
  return /^Bearer\b(.*)$/i.exec(authorization)?.[1]?.trim();
}

/** Without accounts a name only tells windows apart. It proves nothing and grants nothing. */
function displayName(headers: IncomingHttpHeaders, params: ConnectionParams): string {
  const given = typeof params.name === 'string' ? params.name : decoded(headers['onlevel-name']);
  const name = given.slice(0, LONGEST_DISPLAY_NAME).replace(/[\p{Cc}\p{Cs}]/gu, '');
  return name.trim() || LOCAL_USER.name;
}

function decoded(header: string | string[] = ''): string {
  try {
    return decodeURIComponent(String(header));
  } catch {
    return String(header);
  }
}

function refuse(message: string): never {
  throw new Failure('UNAUTHENTICATED', message);
}
