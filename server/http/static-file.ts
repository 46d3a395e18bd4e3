import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { OpenCall } from './route.ts';

/** A file made ready to send many times. */
export interface StaticFile {
  readonly type: string;
  readonly etag: string;
  readonly bytes: Buffer;
  readonly gzipped: Buffer;
}

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

export async function staticFile(name: string, bytes: Buffer): Promise<StaticFile> {
  return {
    type: TYPES.get(extname(name)) ?? 'application/octet-stream',
    etag: `W/"${createHash('sha256').update(bytes).digest('base64url')}"`,
    bytes,
    gzipped: await promisify(gzip)(bytes),
  };
}

export function sendStaticFile(
  { request, response }: OpenCall,
  { type, etag, bytes, gzipped }: StaticFile,
  headers: { 'cache-control': string; 'content-security-policy': string },
): void {
  response.appendHeader('vary', 'accept-encoding');
  if (request.headers['if-none-match'] === etag) {
    response.writeHead(304, { ...headers, etag }).end();
    return;
  }

  const takesGzip = /\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/.test(
    request.headers['accept-encoding'] ?? '',
  );
  const body = takesGzip && gzipped.length < bytes.length ? gzipped : bytes;
  if (body === gzipped) response.setHeader('content-encoding', 'gzip');
  response.writeHead(200, {
    ...headers,
    etag,
    'content-type': type,
    'content-length': body.length,
  });
  response.end(body);
}
