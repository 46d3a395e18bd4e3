import type { IncomingMessage } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { hostname as machineName } from 'node:os';
import { badInput, Failure } from '../../actuarial/failure.ts';
import { mediaType } from './json.ts';

/** Where the server is, and which other sites may use it. Origins are as `parseOrigin` gives them. */
export interface Site {
  readonly host: string;
  readonly origin: string | undefined;
  readonly allowOrigins: readonly string[];
}

/** What a page on any site can post without the browser asking first. */
const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data', 'text/plain'];

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8, 'ipv4');
LOOPBACK.addAddress('::1', 'ipv6');

export function isLoopback(host: string): boolean {
  const version = isIP(host);
  return version ? LOOPBACK.check(host, version === 4 ? 'ipv4' : 'ipv6') : host === 'localhost';
}

/** An origin as a browser writes it. */
export function parseOrigin(text: string, flag: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw badInput(`${flag}: "${text}" is not an origin, such as https://rates.example.com.`);
}

/**
 * Refuses a request, or a socket's handshake, that a page on another site could have made with a
 * user's browser. Returns the origin of an allowed other site, whose cookies it drops: a dashboard
 * acts with its own token, never with the session of whoever is looking at it.
 */
export function guard(request: IncomingMessage, site: Site): string | undefined {
  const { headers, method } = request;
  const host = requireOwnHost(headers.host, site);
  const { origin } = headers;

  const isOwn = origin === undefined || origin === site.origin || isServedFrom(origin, host, site);
  if (!isOwn && !site.allowOrigins.includes(origin)) {
    throw forbidden(`Pages from ${origin} may not use this server. See --allow-origin.`);
  }
  if (origin === undefined && isEmbeddedElsewhere(request)) {
    throw forbidden('Pages on other sites may not embed what this server holds.');
  }
  if (method === 'POST' && FORM_TYPES.includes(mediaType(request))) {
    throw badInput(
      'Form posts are refused. Set Content-Type to application/json, or to ' +
        'application/octet-stream for a file.',
    );
  }

  if (isOwn) return undefined;
  delete headers.cookie;
  return origin;
}

/** Another site can point its own name at this address (DNS rebinding), but cannot hide the name. */
function requireOwnHost(header: string | undefined, site: Site): URL {
  const host = URL.parse(`http://${header ?? ''}`);
  if (host && isOwnName(host.hostname.replace(/^\[|\]$/g, ''), site)) return host;
  throw forbidden(
    `This server does not answer to the name "${header ?? ''}". To use that name, start it with --origin.`,
  );
}

function isOwnName(name: string, { host, origin }: Site): boolean {
  if (isLoopback(name) || (origin && name === new URL(origin).hostname)) return true;
  if (isLoopback(host)) return false;
  return isIP(name) !== 0 || name === host.toLowerCase() || name === machineName().toLowerCase();
}

/** Under its public name, the server's pages come only from its public origin. */
function isServedFrom(origin: string, host: URL, site: Site): boolean {
  const isPublicName = site.origin && host.hostname === new URL(site.origin).hostname;
  return origin === host.origin && (!isPublicName || isLoopback(host.hostname));
}

/** An image, script or frame carries no Origin. Only a followed link may come from elsewhere. */
function isEmbeddedElsewhere({ headers }: IncomingMessage): boolean {
  const from = headers['sec-fetch-site'];
  return (
    (from === 'cross-site' || from === 'same-site') && headers['sec-fetch-dest'] !== 'document'
  );
}

function forbidden(message: string): Failure {
  return new Failure('FORBIDDEN', message);
}
