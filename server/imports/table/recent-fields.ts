import type { Fields } from './fields.ts';

/** A slot holds a field's number, its length plus 1, and up to 24 of its bytes. */
const [NUMBER, LENGTH, BYTES, SLOT_SIZE] = [0, 1, 2, 8];
const LONGEST_FIELD = 4 * (SLOT_SIZE - BYTES);
const SLOT_BITS = 14;

/** By a field's length, and then by each four bytes of it: the bits that are its own. */
const MASKS = Int32Array.from({ length: (LONGEST_FIELD + 1) * SLOT_SIZE }, (_, at) => {
  const left = Math.floor(at / SLOT_SIZE) - 4 * (at % SLOT_SIZE);
  return left >= 4 ? -1 : (1 << (8 * Math.max(left, 0))) - 1;
});

/** The numbers last given to fields, by a hash of their bytes, so that most need no string. */
export class RecentFields {
  readonly #slots = new Int32Array(SLOT_SIZE << SLOT_BITS);

  /** Sets a number for each row of a column. `numberOf` gives it for a field that is not held. */
  lookUp(
    { words, starts, ends, width, rowCount }: Fields,
    column: number,
    numbers: Int32Array,
    numberOf: (field: number) => number,
  ): void {
    const slots = this.#slots;
    for (let row = 0, field = column; row < rowCount; row++, field += width) {
      const start = starts[field]!;
      const length = ends[field]! - start;
      if (length > LONGEST_FIELD) {
        numbers[row] = numberOf(field);
        continue;
      }

      // Dates and most levels are within twelve bytes, which are taken with no loop.
      const a = wordOf(words, start, length, 0);
      const b = wordOf(words, start, length, 1);
      const c = wordOf(words, start, length, 2);
      let hash = mixed(mixed(mixed(length, a), b), c);
      for (let at = 3; 4 * at < length; at++) hash = mixed(hash, wordOf(words, start, length, at));

      const slot = (hash >>> (32 - SLOT_BITS)) * SLOT_SIZE;
      const key = slot + BYTES;
      let difference = slots[slot + LENGTH]! ^ (length + 1);
      difference |= (slots[key]! ^ a) | (slots[key + 1]! ^ b) | (slots[key + 2]! ^ c);
      for (let at = 3; 4 * at < length; at++)
        difference |= slots[key + at]! ^ wordOf(words, start, length, at);

      if (difference !== 0) {
        slots[slot + NUMBER] = numberOf(field);
        slots[slot + LENGTH] = length + 1;
        for (let at = 0; 4 * at < LONGEST_FIELD; at++)
          slots[key + at] = wordOf(words, start, length, at);
      }
      numbers[row] = slots[slot + NUMBER]!;
    }
  }
}

function wordOf(words: DataView, start: number, length: number, at: number): number {
  return words.getInt32(start + 4 * at, true) & MASKS[length * SLOT_SIZE + at]!;
}

function mixed(hash: number, word: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ word, 0x9e3779b1);
}
