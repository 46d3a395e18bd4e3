import { remembered } from '../remembered.ts';
import { once } from '../working/once.ts';
import type { IdColumn } from './id-column.ts';

export const NO_ROW = -1;

/** Finds the rows that share an id, by its bytes: no strings are made. */
export interface IdIndex {
  /** For each row, the first row with the same id. */
  readonly first: Int32Array;
  /** For each row, the next row with the same id, or NO_ROW. */
  readonly next: Int32Array;
  /** The first row whose id is that of `row` in another column, or NO_ROW. */
  readonly find: (other: IdColumn, row: number) => number;
}

export const indexIds = remembered((column: IdColumn): IdIndex => {
  const table = once(() => hashTable(column));
  const next = chainsIfSorted(column) ?? table().next;

  function find(other: IdColumn, row: number): number {
    return table().slots[slotFor(table(), other, row, hash(other, row))]!;
  }
  return { first: headsOf(next), next, find };
});

/** An extract is often in order of id. Then each id's rows are neighbours, and nothing is hashed. */
function chainsIfSorted({ bytes, offsets }: IdColumn): Int32Array | undefined {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const next = new Int32Array(offsets.length - 1).fill(NO_ROW);
  for (let row = 1; row < next.length; row++) {
    const order = compareIds(words, offsets[row - 1]!, offsets[row]!, offsets[row + 1]!);
    if (order > 0) return undefined;
    if (order === 0) next[row - 1] = row;
  }
  return next;
}

/** Of two ids that stand end to end. The shorter comes first, as 9 does before 10. */
function compareIds(words: DataView, a: number, b: number, end: number): number {
  const longerBy = b - a - (end - b);
  if (longerBy !== 0) return longerBy;
  for (; b + 4 <= end; a += 4, b += 4)
    if (words.getUint32(a) !== words.getUint32(b))
      return words.getUint32(a) < words.getUint32(b) ? -1 : 1;
  for (; b < end; a++, b++)
    if (words.getUint8(a) !== words.getUint8(b)) return words.getUint8(a) - words.getUint8(b);
  return 0;
}

interface HashTable {
  readonly column: IdColumn;
  /** Of each row, which spares reading the ids that only share a slot. */
  readonly hashes: Int32Array;
  /** Each id's first row. */
  readonly slots: Int32Array;
  readonly next: Int32Array;
}

function hashTable(column: IdColumn): HashTable {
  const length = column.offsets.length - 1;
  // Hashed apart, so that the processor can wait for many of the slots below at once.
  const hashes = new Int32Array(length);
  for (let row = 0; row < length; row++) hashes[row] = hash(column, row);

  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * length + 2))).fill(NO_ROW);
  const table = { column, hashes, slots, next: new Int32Array(length) };
  // Going backwards leaves each id's first row in its slot, and its chain in ledger order.
  for (let row = length - 1; row >= 0; row--) {
    const slot = slotFor(table, column, row, hashes[row]!);
    table.next[row] = slots[slot]!;
    slots[slot] = row;
  }
  return table;
}

function headsOf(next: Int32Array): Int32Array {
  const first = new Int32Array(next.length).fill(NO_ROW);
  for (let row = 0; row < next.length; row++) {
    if (first[row] === NO_ROW) first[row] = row;
    if (next[row] !== NO_ROW) first[next[row]!] = first[row]!;
  }
  return first;
}

function slotFor(table: HashTable, other: IdColumn, row: number, itsHash: number): number {
  const { column, hashes, slots } = table;
  const mask = slots.length - 1;
  for (let slot = itsHash & mask; ; slot = (slot + 1) & mask) {
    const held = slots[slot]!;
    if (held === NO_ROW || (hashes[held] === itsHash && sameId(column, held, other, row)))
      return slot;
  }
}

/** FNV-1a, with the high bits folded into the low ones that choose the slot. */
function hash({ bytes, offsets }: IdColumn, row: number): number {
  let value = 0x811c9dc5 | 0;
  for (let at = offsets[row]!, end = offsets[row + 1]!; at < end; at++)
    value = Math.imul(value ^ bytes[at]!, 0x01000193);
  return value ^ (value >>> 15);
}

function sameId(a: IdColumn, rowOfA: number, b: IdColumn, rowOfB: number): boolean {
  const startOfA = a.offsets[rowOfA]!;
  const startOfB = b.offsets[rowOfB]!;
  const length = a.offsets[rowOfA + 1]! - startOfA;
  if (length !== b.offsets[rowOfB + 1]! - startOfB) return false;
  for (let at = length - 1; at >= 0; at--)
    if (a.bytes[startOfA + at] !== b.bytes[startOfB + at]) return false;
  return true;
}
