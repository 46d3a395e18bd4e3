import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Logger } from 'pino';
import { badInput, Failure } from '../../actuarial/failure.ts';
import type { Store } from '../../db/store.ts';
import { identify } from '../auth/identify.ts';
import { httpStatus, publicError } from '../errors.ts';
import { guard, type Site } from './guard.ts';
import { sendJson } from './json.ts';
import { ANY_PATH, type OpenCall, type OpenRoute, type Route } from './route.ts';

interface Routing {
  readonly routes: readonly (Route | OpenRoute)[];
  readonly site: Site;
  readonly store: Store;
  readonly log: Logger;
}

/** What every response carries unless its route says otherwise. */
const HEADERS = new Map([
  ['cache-control', 'no-store'],
  ['content-security-policy', "default-src 'none'; frame-ancestors 'none'"],
  ['referrer-policy', 'same-origin'],
  ['x-content-type-options', 'nosniff'],
]);

/** The one way to a route: through the guard and then, unless it is open, through sign-in. */
export async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  { routes, site, store, log }: Routing,
): Promise<void> {
  const signal = signalOfLeaving(response);
  logWhenDone(request, response, log);
  response.setHeaders(HEADERS);

  try {
    const otherSite = guard(request, site);
    if (otherSite) allowOrigin(response, otherSite);
    if (otherSite && request.method === 'OPTIONS') return answerPreflight(response);

    const url = requestUrl(request);
    const { route, params } = findRoute(routes, request, url);
    const call: OpenCall = { request, response, url, params, signal, site, store, log };
    if (route.open) return await route.handle(call);

    const viewer = await identify(store, request.headers);
    await route.handle({ ...call, viewer, session: store.session(viewer) });
  } catch (error) {
    if (!signal.aborted) refuse(request, response, error, log);
  }
}

/** Its path and query. The host is a stand-in, so that `//other/path` stays a path. */
export function requestUrl({ url = '' }: IncomingMessage): URL {
  const parsed = url.startsWith('/') && URL.parse(`http://localhost${url}`);
  if (!parsed) throw badInput('The request has no valid path.');
  return parsed;
}

function findRoute(
  routes: Routing['routes'],
  request: IncomingMessage,
  url: URL,
): { route: Route | OpenRoute; params: OpenCall['params'] } {
  const method = request.method === 'HEAD' ? 'GET' : request.method;
  for (const route of routes) {
    const params = route.method === method && matchPath(route.path, url.pathname);
    if (params && (route.when?.(request, url) ?? true)) return { route, params };
  }
  throw new Failure('NOT_FOUND', `There is no ${request.method} ${url.pathname}.`);
}

function matchPath(pattern: string, path: string): OpenCall['params'] | null {
  if (pattern === ANY_PATH) return {};
  const expected = pattern.split('/');
  const given = path.split('/');
  if (given.length !== expected.length) return null;
  if (!expected.every((part, at) => part.startsWith(':') || part === given[at])) return null;

  return Object.fromEntries(
    expected.flatMap((part, at) =>
      part.startsWith(':') ? [[part.slice(1), decoded(given[at]!)]] : [],
    ),
  );
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw badInput(`"${part}" is not a valid part of a path.`);
  }
}

function allowOrigin(response: ServerResponse, origin: string): void {
  response.setHeader('access-control-allow-origin', origin);
  response.setHeader('access-control-expose-headers', 'content-disposition, retry-after');
  response.setHeader('vary', 'origin');
}

function answerPreflight(response: ServerResponse): void {
  response.writeHead(204, {
    'access-control-allow-methods': 'GET, POST',
    'access-control-allow-headers': 'authorization, content-type, onlevel-name',
    'access-control-max-age': '600',
  });
  response.end();
}

function refuse(
  request: IncomingMessage,
  response: ServerResponse,
  thrown: unknown,
  log: Logger,
): void {
  const error = publicError(thrown, log);
  if (response.headersSent) {
    // Cutting the connection is the only way left to say that the body is not whole.
    response.destroy();
    return;
  }

  const { code, retryAfterSeconds } = error.extensions;
  if (typeof retryAfterSeconds === 'number') response.setHeader('retry-after', retryAfterSeconds);
  if (code === 'UNAUTHENTICATED') response.setHeader('www-authenticate', 'Bearer');
  // Many clients read no answer until they have sent the whole body.
  request.resume();
  sendJson(response, { errors: [error] }, httpStatus(error));
}

function signalOfLeaving(response: ServerResponse): AbortSignal {
  const leaving = new AbortController();
  response.once('close', () => {
    if (!response.writableFinished) leaving.abort();
  });
  return leaving.signal;
}

function logWhenDone(request: IncomingMessage, response: ServerResponse, log: Logger): void {
  const started = performance.now();
  const { method, url = '', socket } = request;
  const { remoteAddress: from } = socket;
  response.once('close', () => {
    const { statusCode: status } = response;
    const ms = Math.round(performance.now() - started);
    const path = url.replace(/\?.*/s, '');
    log[status < 400 ? 'debug' : 'info']({ method, path, status, ms, from }, 'Request');
  });
}
