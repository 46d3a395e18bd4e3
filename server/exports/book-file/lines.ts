import { createReadStream, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { constants, createGunzip, gunzipSync } from 'node:zlib';
import { badInput, limitExceeded } from '../../../actuarial/failure.ts';
import { firstBlockOf } from '../../imports/bytes/blocks.ts';
import { inMegabytes, MEGABYTE } from '../../imports/limits.ts';
import { FORMAT } from './format.ts';

const MOST_LINE_BYTES = 64 * MEGABYTE;
const MOST_UNPACKED_BYTES = 8192 * MEGABYTE;
const NEWLINE = 0x0a;
/** Enough of a file to find its first words, and too little to unpack to much. */
const START_BYTES = 2048;

/** Known by its first words. One that is damaged there is still known by its name. */
export function isBookFile(path: string, name: string): boolean {
  const opening = new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`);
  return /\.onlevel$/i.test(name) || opening.test(startOf(path));
}

function startOf(path: string): string {
  const start = firstBlockOf(path).subarray(0, START_BYTES);
  if (!isPacked(start)) return start.toString();
  try {
    return gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }).toString();
  } catch {
    return '';
  }
}

function isPacked(start: Buffer): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** A file's lines, gzipped or not, each with the share of the file that has been read. */
export async function* linesOf(path: string): AsyncGenerator<{ line: Buffer; share: number }> {
  const { size } = statSync(path);
  const file = createReadStream(path);
  const text: Readable = isPacked(firstBlockOf(path)) ? file.pipe(createGunzip()) : file;
  file.once('error', (error) => text.destroy(error));

  let [pieces, lineBytes, allBytes] = [[] as Buffer[], 0, 0];
  try {
    for await (let block of text as AsyncIterable<Buffer>) {
      if ((allBytes += block.length) > MOST_UNPACKED_BYTES)
        throw limitExceeded(`it unpacks to more than ${inMegabytes(MOST_UNPACKED_BYTES)}`);
      for (let end; (end = block.indexOf(NEWLINE)) >= 0; block = block.subarray(end + 1)) {
        const line = Buffer.concat([...pieces, block.subarray(0, end)]);
        [pieces, lineBytes] = [[], 0];
        yield { line, share: file.bytesRead / size };
      }
      pieces.push(block);
      if ((lineBytes += block.length) > MOST_LINE_BYTES)
        throw limitExceeded(`a line may be at most ${inMegabytes(MOST_LINE_BYTES)}`);
    }
  } catch (error) {
    if (!String((error as NodeJS.ErrnoException).code).startsWith('Z_')) throw error;
    throw badInput(
      'the file is damaged or cut short, and cannot be unpacked. Export the book again',
    );
  } finally {
    file.destroy();
  }
  if (lineBytes > 0) yield { line: Buffer.concat(pieces), share: 1 };
}
