import { remembered } from '../remembered.ts';
import type { IdColumn } from './id-column.ts';

export const NO_ROW = -1;

/** Finds the rows that share an id, by hashing its bytes: no strings are made. */
export interface IdIndex {
  /** For each row, the first row with the same id. */
  readonly first: Int32Array;
  /** For each row, the next row with the same id, or NO_ROW. */
  readonly next: Int32Array;
  /** The first row whose id is that of `row` in another column, or NO_ROW. */
  readonly find: (other: IdColumn, row: number) => number;
}

export const indexIds = remembered((column: IdColumn): IdIndex => {
  const length = column.offsets.length - 1;
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * length + 2))).fill(NO_ROW);
  const mask = slots.length - 1;

  function slotFor(other: IdColumn, row: number): number {
    let slot = hash(other, row) & mask;
    while (slots[slot] !== NO_ROW && !sameId(column, slots[slot]!, other, row))
      slot = (slot + 1) & mask;
    return slot;
  }

  // Going backwards leaves each id's first row in its slot, and its chain in ledger order.
  const next = new Int32Array(length);
  for (let row = length - 1, slot = 0; row >= 0; row--) {
    // An id's records are usually neighbours, and comparing them is cheaper than hashing.
    if (row === length - 1 || !sameId(column, row, column, row + 1)) slot = slotFor(column, row);
    next[row] = slots[slot]!;
    slots[slot] = row;
  }

  const first = new Int32Array(length).fill(NO_ROW);
  for (let row = 0; row < length; row++) {
    if (first[row] === NO_ROW) first[row] = row;
    if (next[row] !== NO_ROW) first[next[row]!] = first[row]!;
  }
  return { first, next, find: (other, row) => slots[slotFor(other, row)]! };
});

/** FNV-1a, with the high bits folded into the low ones that choose the slot. */
function hash({ bytes, offsets }: IdColumn, row: number): number {
  let value = 0x811c9dc5;
  for (let at = offsets[row]!; at < offsets[row + 1]!; at++)
    value = Math.imul(value ^ bytes[at]!, 0x01000193);
  return value ^ (value >>> 15);
}

function sameId(a: IdColumn, rowOfA: number, b: IdColumn, rowOfB: number): boolean {
  const [startOfA, startOfB] = [a.offsets[rowOfA]!, b.offsets[rowOfB]!];
  const length = a.offsets[rowOfA + 1]! - startOfA;
  if (length !== b.offsets[rowOfB + 1]! - startOfB) return false;
  for (let at = length - 1; at >= 0; at--)
    if (a.bytes[startOfA + at] !== b.bytes[startOfB + at]) return false;
  return true;
}
