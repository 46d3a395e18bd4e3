import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';

/** Small enough that a block's text and rows die young, which keeps memory flat. */
const BLOCK_BYTES = 64 * 1024;

/** A file's bytes, from its start. Each block is valid only until the next is asked for. */
export function* blocksOf(path: string): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
    for (let size; (size = readSync(file, buffer)) > 0;) yield buffer.subarray(0, size);
  } finally {
    closeSync(file);
  }
}

export function firstBlockOf(path: string): Buffer {
  const [first] = blocksOf(path);
  return first ?? Buffer.alloc(0);
}

export function digestOf(path: string): string {
  const hash = createHash('sha256');
  for (const block of blocksOf(path)) hash.update(block);
  return hash.digest('base64url');
}
