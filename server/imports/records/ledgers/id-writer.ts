import type { IdColumn } from '../../../../actuarial/ledger/id-column.ts';
import { widened } from './widened.ts';

/** UTF-8 takes at most three bytes for each of a string's code units. */
const MOST_BYTES_A_UNIT = 3;

const encoder = new TextEncoder();

/** Gathers ids as bytes, so that no string outlives its row. */
export class IdWriter {
  #bytes = new Uint8Array(256);
  #offsets = new Int32Array(64);
  #count = 0;

  push(id: string): void {
    const start = this.#offsets[this.#count]!;
    const mostBytes = start + MOST_BYTES_A_UNIT * id.length;
    if (mostBytes > this.#bytes.length) this.#bytes = widened(this.#bytes, 2 * mostBytes);
    if (++this.#count === this.#offsets.length)
      this.#offsets = widened(this.#offsets, 2 * this.#count);

    const bytes = this.#bytes;
    let allBits = 0;
    for (let at = 0; at < id.length; at++) allBits |= bytes[start + at] = id.charCodeAt(at);
    const length =
      allBits < 0x80 ? id.length : encoder.encodeInto(id, bytes.subarray(start)).written;
    this.#offsets[this.#count] = start + length;
  }

  /** Lends the ids so far. The writer starts again, over them. */
  take(): IdColumn {
    const offsets = this.#offsets.subarray(0, this.#count + 1);
    this.#count = 0;
    return { bytes: this.#bytes.subarray(0, offsets.at(-1)), offsets };
  }
}
