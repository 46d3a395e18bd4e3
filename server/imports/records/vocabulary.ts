import { RecordLine } from '../layout/record-line.ts';
import type { Line } from '../layout/table.ts';
import { RecentFields } from '../table/recent-fields.ts';
import type { Block, Cell } from '../table/sheet.ts';

/** Stands for every new cell once a vocabulary is full, as times of day soon make it. */
export const UNLISTED = 0;
const MOST_LISTED = 100_000;

interface Numbered {
  readonly block: Block;
  /** For each of its rows. */
  readonly numbers: Int32Array;
}

/**
 * Numbers the different cells of some columns, from 1. A ledger's millions of dates and levels are
 * a few thousand texts, so each need be read only once.
 */
export class Vocabulary {
  readonly #numbers = new Map<Cell, number>();
  #recent: RecentFields | undefined;
  /** By the index of the column. A block's are numbered in one go, which is several times quicker. */
  readonly #columns: (Numbered | undefined)[] = [];

  numberOf(line: Line, index: number): number {
    if (!(line instanceof RecordLine)) return this.#listed(line.cells[index]);
    const column = this.#columns[index];
    const { numbers } = column?.block === line.block ? column : this.#numberColumn(line, index);
    return numbers[line.position]!;
  }

  #listed(cell: Cell): number {
    const known = this.#numbers.get(cell);
    if (known !== undefined || this.#numbers.size === MOST_LISTED) return known ?? UNLISTED;
    // A copy, since a slice of a block's text keeps all of it in memory.
    const kept = typeof cell === 'string' ? structuredClone(cell) : cell;
    return this.#numbers.set(kept, this.#numbers.size + 1).size;
  }

  #numberColumn({ block, fields }: RecordLine, index: number): Numbered {
    const last = this.#columns[index]?.numbers;
    const { rowCount } = fields;
    const numbers = last && last.length >= rowCount ? last : new Int32Array(2 * rowCount);
    const recent = (this.#recent ??= new RecentFields());

    recent.lookUp(fields, index, numbers, (field) => this.#listed(fields.text(field)));
    return (this.#columns[index] = { block, numbers });
  }
}
