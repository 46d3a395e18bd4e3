import type { Cell } from '../table/sheet.ts';

/**
 * Numbers by the cell that they were read from. A Map hashes each new string in a call out of
 * JavaScript, which was a fifth of the time of a ledger's import; hashing it here takes far less.
 */
export class CellCache {
  readonly #all = new Map<Cell, number>();
  readonly #recentTexts: (string | undefined)[];
  readonly #recentValues: Int32Array;

  /** `slots` is a power of 2, some times more than the number of texts that are expected. */
  constructor(slots: number) {
    this.#recentTexts = new Array<string | undefined>(slots).fill(undefined);
    this.#recentValues = new Int32Array(slots);
  }

  get size(): number {
    return this.#all.size;
  }

  get(cell: Cell): number | undefined {
    if (typeof cell !== 'string') return this.#all.get(cell);
    let hash = 0;
    for (let at = 0; at < cell.length; at++)
      hash = Math.imul(hash ^ cell.charCodeAt(at), 0x01000193);
    const slot = (hash ^ (hash >>> 15)) & (this.#recentValues.length - 1);
    if (this.#recentTexts[slot] === cell) return this.#recentValues[slot];

    const value = this.#all.get(cell);
    if (value !== undefined) [this.#recentTexts[slot], this.#recentValues[slot]] = [cell, value];
    return value;
  }

  set(cell: Cell, wholeNumber: number): void {
    this.#all.set(cell, wholeNumber);
  }

  clear(): void {
    this.#all.clear();
    this.#recentTexts.fill(undefined);
  }
}
