import { createWriteStream, openAsBlob } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { badInput, Failure } from '../../../actuarial/failure.ts';
import { type Connection, failureOf, type OnProgress, type Reply } from './connection.ts';

export type Credentials =
  { readonly token?: string } | { readonly username: string; readonly password: string };

type Headers = Readonly<Record<string, string>>;
type Send = (route: string, init: RequestInit & { headers?: Headers }) => Promise<Response>;

const UNFINISHED_IMPORT =
  "The answer broke off, so check in the book's history whether the file went in";
const JSON_BODY = { 'content-type': 'application/json' };

/** A connection to a server. One made with a password signs out when it is closed. */
export async function connectToServer(
  url: URL,
  credentials: Credentials,
  signal: AbortSignal,
): Promise<Connection> {
  const identity = await identityHeaders(sender(url, {}, signal), credentials);
  const send = sender(url, identity, signal);

  return {
    async run<Data>(query: string, variables = {}) {
      const body = JSON.stringify({ query, variables });
      const response = await send('/graphql', { method: 'POST', headers: JSON_BODY, body });
      return (await replyOf(response)) as Reply<Data>;
    },

    async *watch(query, variables) {
      const { watchServer } = await import('./remote-watch.ts');
      yield* watchServer(url, identity, { query, variables }, signal);
    },

    async upload(path, parameters, onProgress) {
      const response = await send(`/api/imports?${String(new URLSearchParams(parameters))}`, {
        method: 'POST',
        headers: { 'content-type': 'application/octet-stream', accept: 'application/x-ndjson' },
        body: await openAsBlob(path),
      });
      return lastAnswer(await bodyOf(response), onProgress).catch(explained(UNFINISHED_IMPORT));
    },

    async download({ path }, parameters, file) {
      const response = await send(`${path}?${String(new URLSearchParams(parameters))}`, {});
      await pipeline(await bodyOf(response), createWriteStream(file)).catch(
        explained('The download broke off'),
      );
    },

    async close() {
      if (identity.cookie) await sender(url, identity)('/api/session', { method: 'DELETE' });
    },
  };
}

function sender(url: URL, identity: Headers, signal?: AbortSignal): Send {
  return (route, init) => {
    const headers = { ...identity, ...init.headers };
    // Following a redirect would take the password or the file somewhere else. With no redirect
    // and no window, fetch also keeps no copy of an upload in memory.
    const request = { ...init, headers, signal, redirect: 'error', window: null } as const;
    return fetch(new URL(route, url), request).catch(explained(`Cannot reach ${url.origin}`));
  };
}

/** fetch reports any trouble on the network as a TypeError, with the reason as its cause. */
function explained(what: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof TypeError && error.cause instanceof Error)) throw error;
    const cause = error.cause as NodeJS.ErrnoException;
    throw badInput(`${what}: ${cause.message || cause.code}.`);
  };
}

async function identityHeaders(send: Send, credentials: Credentials): Promise<Headers> {
  if (!('password' in credentials)) {
    return credentials.token ? { authorization: `Bearer ${credentials.token}` } : {};
  }
  const body = JSON.stringify(credentials);
  const response = await send('/api/session', { method: 'POST', headers: JSON_BODY, body });
  if (!response.ok) throw await refusalOf(response);
  const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  return { cookie: cookies.join('; ') };
}

/** Reports each line of progress, and gives the answer that follows them. */
async function lastAnswer(body: Readable, onProgress: OnProgress): Promise<unknown> {
  for await (const line of createInterface({ input: body })) {
    const answer = JSON.parse(line) as Reply & { progress?: Parameters<OnProgress>[0] };
    if (answer.errors) throw failureOf(answer.errors);
    if (!answer.progress) return answer;
    onProgress(answer.progress);
  }
  throw badInput(`${UNFINISHED_IMPORT}.`);
}

async function bodyOf(response: Response): Promise<Readable> {
  if (!response.ok || !response.body) throw await refusalOf(response);
  return Readable.fromWeb(response.body as ReadableStream);
}

async function refusalOf(response: Response): Promise<Failure> {
  const { errors } = await replyOf(response);
  return errors ? failureOf(errors) : notOnlevel(response);
}

async function replyOf(response: Response): Promise<Reply> {
  const reply = (await response.json().catch(() => null)) as Reply | null;
  if (!reply?.errors && !reply?.data) throw notOnlevel(response);
  return reply;
}

function notOnlevel({ url, status }: Response): Failure {
  return badInput(`${url} answered with status ${status}, and not as Onlevel does. Check --url.`);
}
