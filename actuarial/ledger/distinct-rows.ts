/** The rows of some columns, grouped by their values in all of them. */
export interface DistinctRows {
  /** For each row, its group. Groups are numbered in order of appearance. */
  readonly groupOf: Int32Array;
  /** For each group, its first row. */
  readonly firstRows: readonly number[];
}

const EMPTY_SLOT = -1;
const FIRST_SLOTS = 2 ** 10;

/** A million records have few distinct dates or levels, so what depends on those is worked once. */
export function distinctRows(length: number, columns: readonly Int32Array[]): DistinctRows {
  // Each row holds its hash until it is given its group.
  const groupOf = new Int32Array(length);
  for (const column of columns) mixIn(groupOf, column);

  const firstRows: number[] = [];
  const hashes: number[] = [];
  let slots = slotsFor(hashes, FIRST_SLOTS);

  for (let row = 0; row < length; row++) {
    const hash = groupOf[row]!;
    let slot = hash & (slots.length - 1);
    while (slots[slot] !== EMPTY_SLOT && !sameValues(columns, firstRows[slots[slot]!]!, row))
      slot = (slot + 1) & (slots.length - 1);

    if (slots[slot] !== EMPTY_SLOT) groupOf[row] = slots[slot]!;
    else {
      groupOf[row] = slots[slot] = firstRows.push(row) - 1;
      if (4 * hashes.push(hash) > slots.length) slots = slotsFor(hashes, 2 * slots.length);
    }
  }
  return { groupOf, firstRows };
}

/** An amount for each row, summed to one for each group. */
export function sumByGroup(
  { groupOf, firstRows }: DistinctRows,
  amounts: Float64Array,
): Float64Array {
  const sums = new Float64Array(firstRows.length);
  for (let row = 0; row < amounts.length; row++) sums[groupOf[row]!]! += amounts[row]!;
  return sums;
}

function mixIn(hashes: Int32Array, column: Int32Array): void {
  for (let row = 0; row < hashes.length; row++) {
    const mixed = Math.imul(hashes[row]! + column[row]! + 1, 0x9e3779b1);
    hashes[row] = mixed ^ (mixed >>> 15);
  }
}

function sameValues(columns: readonly Int32Array[], a: number, b: number): boolean {
  for (let at = 0; at < columns.length; at++) if (columns[at]![a] !== columns[at]![b]) return false;
  return true;
}

/** The table grows with the groups, not the rows, so that it stays in the processor's cache. */
function slotsFor(hashes: readonly number[], size: number): Int32Array {
  const slots = new Int32Array(size).fill(EMPTY_SLOT);
  hashes.forEach((hash, group) => {
    let slot = hash & (size - 1);
    while (slots[slot] !== EMPTY_SLOT) slot = (slot + 1) & (size - 1);
    slots[slot] = group;
  });
  return slots;
}
