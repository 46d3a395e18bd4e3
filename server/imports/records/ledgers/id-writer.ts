import type { IdColumn } from '../../../../actuarial/ledger/id-column.ts';

/** UTF-8 takes at most three bytes for each of a string's code units. */
const MOST_BYTES_A_UNIT = 3;

const encoder = new TextEncoder();

/** Gathers ids as bytes, so that no string outlives its row. */
export class IdWriter {
  #bytes = new Uint8Array(256);
  #offsets = [0];

  push(id: string): void {
    const start = this.#offsets[this.#offsets.length - 1]!;
    if (start + MOST_BYTES_A_UNIT * id.length > this.#bytes.length)
      this.#grow(start + MOST_BYTES_A_UNIT * id.length);

    const bytes = this.#bytes;
    let allBits = 0;
    for (let at = 0; at < id.length; at++) allBits |= bytes[start + at] = id.charCodeAt(at);
    const length =
      allBits < 0x80 ? id.length : encoder.encodeInto(id, bytes.subarray(start)).written;
    this.#offsets.push(start + length);
  }

  /** The ids so far. The writer starts again. */
  take(): IdColumn {
    const offsets = new Int32Array(this.#offsets);
    this.#offsets = [0];
    return { bytes: this.#bytes.slice(0, offsets.at(-1)), offsets };
  }

  #grow(needed: number): void {
    const wider = new Uint8Array(2 * needed);
    wider.set(this.#bytes);
    this.#bytes = wider;
  }
}
