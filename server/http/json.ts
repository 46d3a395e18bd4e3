import type { IncomingMessage, ServerResponse } from 'node:http';
import { badInput, limitExceeded } from '../../actuarial/failure.ts';
import { amount } from '../../actuarial/phrases.ts';

export function sendJson(response: ServerResponse, body: unknown, status = 200): void {
  const text = JSON.stringify(body);
  response.writeHead(status, {
    'content-type': 'application/json; charset=utf-8',
    'content-length': Buffer.byteLength(text),
  });
  response.end(text);
}

export async function readJson(request: IncomingMessage, mostBytes: number): Promise<unknown> {
  if (mediaType(request) !== 'application/json') {
    throw badInput('Send the body as JSON, with the header "Content-Type: application/json".');
  }
  const text = (await readBody(request, mostBytes)).toString();
  try {
    return JSON.parse(text);
  } catch {
    throw badInput('The body is not valid JSON.');
  }
}

/** The request's content type, without its parameters. */
export function mediaType({ headers }: IncomingMessage): string {
  return (headers['content-type'] ?? '').replace(/;.*/, '').trim().toLowerCase();
}

async function readBody(request: IncomingMessage, mostBytes: number): Promise<Buffer> {
  const requireRoomFor = (bytes: number): void => {
    if (bytes <= mostBytes) return;
    throw limitExceeded(`The request's body is over the limit of ${amount(mostBytes)} bytes.`);
  };
  requireRoomFor(Number(request.headers['content-length'] ?? 0));

  const chunks: Buffer[] = [];
  let size = 0;
  // Destroying the request would close the connection before the refusal could be sent.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    requireRoomFor(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
