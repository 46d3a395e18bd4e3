import type { IdColumn } from '../ledger/id-column.ts';

const DIGITS = 8;
const ZERO = '0'.charCodeAt(0);

/** Ids like P00000042, written straight to bytes. */
export function serialIds(letter: 'P' | 'C', numbers: ArrayLike<number>): IdColumn {
  const width = 1 + DIGITS;
  const bytes = new Uint8Array(numbers.length * width);
  const offsets = new Int32Array(numbers.length + 1);

  for (let row = 0; row < numbers.length; row++) {
    bytes[row * width] = letter.charCodeAt(0);
    for (let place = DIGITS, rest = numbers[row]!; place > 0; place--, rest = (rest / 10) | 0)
      bytes[row * width + place] = ZERO + (rest % 10);
    offsets[row + 1] = (row + 1) * width;
  }
  return { bytes, offsets };
}
