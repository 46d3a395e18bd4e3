import { writeFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { Failure } from '../../actuarial/failure.ts';
import { release } from '../../db/release.ts';
import { formatOf, requireSizeWithinLimit, type Format } from './bytes/format.ts';

const WRITE_BUFFER_BYTES = 2 ** 19;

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
    await writeFile(path, gathered(withinLimit()));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
    throw new Failure(
      'STORAGE_FAILED',
      `The server's temporary folder has no room for ${name}. Nothing was stored.`,
    );
  }
}

/** The same bytes in fewer pieces, each written over the last. */
async function* gathered(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const piece = Buffer.allocUnsafe(WRITE_BUFFER_BYTES);
  let filled = 0;
  for await (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length;) {
      const count = chunk.copy(piece, filled, taken);
      taken += count;
      filled = (filled + count) % piece.length;
      if (filled === 0) yield piece;
    }
    release(chunk);
  }
  yield piece.subarray(0, filled);
}
