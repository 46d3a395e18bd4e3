import type { IdColumn } from '../../../../actuarial/ledger/id-column.ts';
import { LIMITS } from '../../../../actuarial/limits.ts';
import type { Fields } from '../../table/fields.ts';
import { widened } from './widened.ts';

/** UTF-8 takes at most three bytes for each of a string's code units. */
const MOST_BYTES_A_UNIT = 3;

/** 1 for a byte that `textOf` leaves as it is. With no plus, they cannot make a rounded 1.2E+15. */
const PLAIN_BYTES = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[\w./:#-]/.test(String.fromCharCode(byte))),
);

const encoder = new TextEncoder();

/** Gathers ids as bytes, so that no string outlives its row. */
export class IdWriter {
  #bytes = new Uint8Array(256);
  #offsets = new Int32Array(64);
  #count = 0;

  push(id: string): void {
    const start = this.#makeRoom(MOST_BYTES_A_UNIT * id.length);
    const { written } = encoder.encodeInto(id, this.#bytes.subarray(start));
    this.#offsets[++this.#count] = start + written;
  }

  /** Copies a field that is plainly an id, with nothing to tidy or to doubt. False for any other. */
  pushPlain({ bytes, starts, ends }: Fields, field: number): boolean {
    const from = starts[field]!;
    const length = ends[field]! - from;
    if (length === 0 || length > LIMITS.nameLength) return false;

    const start = this.#makeRoom(length);
    const into = this.#bytes;
    let isPlain = 1;
    for (let at = 0; at < length; at++)
      isPlain &= PLAIN_BYTES[(into[start + at] = bytes[from + at]!)]!;
    if (isPlain) this.#offsets[++this.#count] = start + length;
    return isPlain === 1;
  }

  /** Lends the ids so far. The writer starts again, over them. */
  take(): IdColumn {
    const offsets = this.#offsets.subarray(0, this.#count + 1);
    this.#count = 0;
    return { bytes: this.#bytes.subarray(0, offsets.at(-1)), offsets };
  }

  /** Gives the position at which the next id starts. */
  #makeRoom(length: number): number {
    const start = this.#offsets[this.#count]!;
    if (start + length > this.#bytes.length)
      this.#bytes = widened(this.#bytes, 2 * (start + length));
    if (this.#count + 1 === this.#offsets.length)
      this.#offsets = widened(this.#offsets, 2 * this.#offsets.length);
    return start;
  }
}
