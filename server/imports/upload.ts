import { createWriteStream } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { Failure } from '../../actuarial/failure.ts';
import { formatOf, requireSizeWithinLimit, type Format } from './bytes/format.ts';

const WRITE_BUFFER_BYTES = 2 ** 20;

/**
 * Saves a request's body, since some files must be read twice: the order of day and month can
 * hang on the last row. One that is too large is refused by its first bytes and its stated length.
 */
export async function saveUpload(
  request: IncomingMessage,
  name: string,
  path: string,
): Promise<void> {
  const statedBytes = Number(request.headers['content-length'] ?? 0);
  requireSizeWithinLimit(name, 'TEXT', statedBytes);

  async function* withinLimit(): AsyncGenerator<Buffer> {
    let [bytes, format]: [number, Format | undefined] = [0, undefined];
    // Destroying the request would close the connection before a refusal could be sent.
    for await (const chunk of request.iterator({
      destroyOnReturn: false,
    }) as AsyncIterable<Buffer>) {
      format ??= formatOf(chunk);
      requireSizeWithinLimit(name, format, Math.max(statedBytes, (bytes += chunk.length)));
      yield chunk;
    }
  }

  try {
    await pipeline(withinLimit, createWriteStream(path, { highWaterMark: WRITE_BUFFER_BYTES }));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
    throw new Failure(
      'STORAGE_FAILED',
      `The server's temporary folder has no room for ${name}. Nothing was stored.`,
    );
  }
}
