import { remembered } from '../remembered.ts';
import { once } from '../once.ts';
import type { IdColumn } from './id-column.ts';

export const NO_ROW = -1;

/** Finds the rows that share an id, by its bytes: no strings are made. */
export interface IdIndex {
  /** For each row, the next row with the same id, or NO_ROW. */
  readonly next: Int32Array;
  /** For each row, the first row with the same id. */
  readonly first: () => Int32Array;
  /** Gives the first row whose id is that of a row of another column, or NO_ROW. */
  readonly finderFor: (other: IdColumn) => (row: number) => number;
}

export const indexIds = remembered((column: IdColumn): IdIndex => {
  const ids = inWords(column);
  const table = once(() => hashTable(ids));
  const next = chainsIfSorted(ids) ?? table().next;

  const sieve = once(() => sieveOf(ids));

  function finderFor(column: IdColumn): (row: number) => number {
    const [own, bits, other] = [table(), sieve(), inWords(column)];
    return (row) => {
      const hash = hashOf(other, row);
      const mayBeHeld = bits[(hash >>> 5) & (bits.length - 1)]! & (1 << hash);
      return mayBeHeld ? rowIn(own, slotFor(own, other, row, hash)) : NO_ROW;
    };
  }
  return { next, first: once(() => headsOf(next)), finderFor };
});

/** Ids that can be read four bytes at a time. */
interface Ids {
  readonly words: DataView;
  readonly offsets: Int32Array;
}

function inWords({ bytes, offsets }: IdColumn): Ids {
  return { words: new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength), offsets };
}

/** An extract is often in order of id. Then each id's rows are neighbours, and nothing is hashed. */
function chainsIfSorted(ids: Ids): Int32Array | undefined {
  const next = new Int32Array(ids.offsets.length - 1);
  for (let row = 1; row < next.length; row++) {
    const order = compareIds(ids, row - 1, ids, row);
    if (order > 0) return undefined;
    next[row - 1] = order === 0 ? row : NO_ROW;
  }
  return next.fill(NO_ROW, -1);
}

/** The shorter comes first, as 9 does before 10. */
function compareIds(these: Ids, thisRow: number, those: Ids, thatRow: number): number {
  const a = these.offsets[thisRow]!;
  const b = those.offsets[thatRow]!;
  const length = these.offsets[thisRow + 1]! - a;
  let order = length - (those.offsets[thatRow + 1]! - b);
  let at = 0;
  while (
    order === 0 &&
    at + 4 <= length &&
    these.words.getInt32(a + at) === those.words.getInt32(b + at)
  )
    at += 4;
  for (; order === 0 && at < length; at++)
    order = these.words.getUint8(a + at) - those.words.getUint8(b + at);
  return order;
}

interface HashTable {
  readonly ids: Ids;
  /**
   * Each id's first row plus 1, or 0. The bits above those that number the slots are its hash's,
   * which spares reading the ids that only share a slot.
   */
  readonly slots: Int32Array;
  readonly next: Int32Array;
}

function hashTable(ids: Ids): HashTable {
  const length = ids.offsets.length - 1;
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * length + 2)));
  const next = new Int32Array(length);
  const table = { ids, slots, next };
  // Each row holds its hash at first, so that the processor can wait for many slots at once.
  for (let row = 0; row < length; row++) next[row] = hashOf(ids, row);

  // Going backwards leaves each id's first row in its slot, and its chain in ledger order.
  for (let row = length - 1; row >= 0; row--) {
    const hash = next[row]!;
    const slot = slotFor(table, ids, row, hash);
    next[row] = rowIn(table, slot);
    slots[slot] = (hash & -slots.length) | (row + 1);
  }
  return table;
}

/** A bit for each id's hash. Most ids that are looked for are absent, and this tells so quickest. */
function sieveOf(ids: Ids): Int32Array {
  const length = ids.offsets.length - 1;
  const bits = new Int32Array(2 ** Math.ceil(Math.log2(length / 2 + 1)));
  for (let row = 0; row < length; row++) {
    const hash = hashOf(ids, row);
    bits[(hash >>> 5) & (bits.length - 1)]! |= 1 << hash;
  }
  return bits;
}

function rowIn({ slots }: HashTable, slot: number): number {
  return (slots[slot]! & (slots.length - 1)) - 1;
}

/** Odd, so that a search reaches every slot, and long enough to leave a run of ten serial numbers. */
const STRIDE = 17;

/** The slot that holds an id, or the empty one that would. */
function slotFor(table: HashTable, other: Ids, row: number, hash: number): number {
  const { ids, slots } = table;
  const mask = slots.length - 1;
  for (let slot = hash & mask; ; slot = (slot + STRIDE) & mask) {
    if (slots[slot] === 0) return slot;
    const isLikely = ((slots[slot]! ^ hash) & ~mask) === 0;
    if (isLikely && compareIds(ids, rowIn(table, slot), other, row) === 0) return slot;
  }
}

/** The last byte is only added, so serial numbers take neighbouring slots, which are quick to reach. */
function hashOf({ words, offsets }: Ids, row: number): number {
  const last = offsets[row + 1]! - 1;
  let at = offsets[row]!;
  if (at > last) return 0;

  let hash = 1;
  for (; at + 4 <= last; at += 4) hash = mixed(hash, words.getInt32(at));
  for (; at < last; at++) hash = mixed(hash, words.getUint8(at));
  return (mixed(hash, 0) + words.getUint8(last)) | 0;
}

function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function headsOf(next: Int32Array): Int32Array {
  const first = new Int32Array(next.length).fill(NO_ROW);
  for (let row = 0; row < next.length; row++) {
    if (first[row] === NO_ROW) first[row] = row;
    if (next[row] !== NO_ROW) first[next[row]!] = first[row]!;
  }
  return first;
}
