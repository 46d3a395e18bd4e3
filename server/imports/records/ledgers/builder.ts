import type { IdColumn } from '../../../../actuarial/ledger/id-column.ts';
import type { Column as LedgerColumn, Ledger } from '../../../../actuarial/ledger/ledger.ts';
import type { Column, Line } from '../../layout/table.ts';
import { CellCache } from '../cell-cache.ts';
import type { TableReader } from '../table-reader.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { IdWriter } from './id-writer.ts';
import { widened } from './widened.ts';

export const RECORDS_A_CHUNK = 32_768;
/** A file may be split into a thousand small ledgers, so each starts small. */
const FIRST_CAPACITY = 64;

type Numbers = Exclude<LedgerColumn, IdColumn>;
/** A ledger's columns while they are filled. */
export type Filling<Kind extends Ledger> = {
  [Name in keyof Kind['columns']]: Kind['columns'][Name] extends IdColumn
    ? IdWriter
    : Kind['columns'][Name];
};

export interface VariableColumn {
  readonly variable: string;
  readonly column: Column;
  readonly vocabulary: Vocabulary;
}

interface Variable extends VariableColumn {
  /** By the cell as it is written, so that it is tidied only the first time. */
  readonly codeOfCell: CellCache<number>;
  readonly codeOfLevel: Map<string, number>;
  codes: Int32Array;
}

/**
 * Fills typed columns a record at a time, and lends them out a chunk at a time. The next chunk is
 * written over the last, so whoever keeps one must copy it.
 */
export class LedgerBuilder<Kind extends Ledger> {
  columns: Filling<Kind>;
  readonly #empty: Kind;
  readonly #reader: TableReader;
  readonly #variables: readonly Variable[];
  readonly #emit: (chunk: Kind) => void;
  #length = 0;
  #capacity = 0;

  constructor(
    empty: Kind,
    reader: TableReader,
    variables: readonly VariableColumn[],
    emit: (chunk: Kind) => void,
  ) {
    [this.#empty, this.#reader, this.#emit] = [empty, reader, emit];
    this.#variables = variables.map((one) => ({
      ...one,
      codeOfCell: new CellCache(one.vocabulary),
      codeOfLevel: new Map(),
      codes: new Int32Array(),
    }));
    this.columns = mapValues(empty.columns, (column) =>
      'offsets' in column ? new IdWriter() : column,
    ) as Filling<Kind>;
  }

  /** Starts a record with the line's levels, and gives the row at which to set its other columns. */
  add(line: Line): number {
    if (this.#length === RECORDS_A_CHUNK) this.flush();
    if (this.#length === this.#capacity) this.#grow();
    for (const variable of this.#variables)
      variable.codes[this.#length] =
        variable.codeOfCell.get(line, variable.column) ?? this.#newCode(variable, line);
    return this.#length++;
  }

  flush(): void {
    const length = this.#length;
    if (length === 0) return;
    const columns = mapValues(this.#filling, (column) =>
      column instanceof IdWriter ? column.take() : column.subarray(0, length),
    );
    const variables = this.#variables.map(({ variable, codeOfLevel, codes }) => ({
      variable,
      levels: [...codeOfLevel.keys()],
      codes: codes.subarray(0, length),
    }));

    this.#length = 0;
    for (const { codeOfCell, codeOfLevel } of this.#variables)
      for (const codes of [codeOfCell, codeOfLevel]) codes.clear();
    this.#emit({ ...this.#empty, length, columns, variables });
  }

  get #filling(): Record<string, Numbers | IdWriter> {
    return this.columns as Record<string, Numbers | IdWriter>;
  }

  #newCode({ column, codeOfCell, codeOfLevel }: Variable, line: Line): number {
    const level = this.#reader.name(line, column);
    const code = codeOfLevel.get(level) ?? codeOfLevel.size;
    codeOfLevel.set(level, code);
    return codeOfCell.set(line, column, code);
  }

  #grow(): void {
    const capacity = (this.#capacity = Math.max(FIRST_CAPACITY, 2 * this.#capacity));
    this.columns = mapValues(this.#filling, (column) =>
      column instanceof IdWriter ? column : widened(column, capacity),
    ) as Filling<Kind>;
    for (const variable of this.#variables) variable.codes = widened(variable.codes, capacity);
  }
}

function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}
