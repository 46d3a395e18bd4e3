import { sum } from '../arithmetic.ts';
import type { Level } from '../book/fields.ts';
import { joinIds, sliceIds, takeIds, type IdColumn } from './id-column.ts';
import { joinLevels, levelColumn, type LevelColumn, type LevelPart } from './level-column.ts';

/** Day numbers, amounts, flags or ids. */
export type Column = Int32Array | Float64Array | Uint8Array | IdColumn;

/** Records held as typed columns, so that a million of them are not a million objects. */
export interface Ledger<Columns extends Record<string, Column> = Record<string, Column>> {
  readonly length: number;
  readonly columns: Readonly<Columns>;
  /** By name. A column may list levels that no record has, as after `takeRecords`. */
  readonly variables: readonly LevelColumn[];
}

/** Some of a ledger's records, to be joined to the others. */
export interface LedgerPart extends Omit<Ledger, 'variables'> {
  readonly variables: readonly LevelPart[];
}

/** Stands for all of a ledger's rating variables, where a column's name is expected. */
export const LEVELS = 'levels';

export function variablesOf(
  records: readonly { readonly levels: readonly Level[] }[],
): LevelColumn[] {
  const names = new Set(records.flatMap(({ levels }) => levels.map(({ variable }) => variable)));
  return [...names].sort().map((name) =>
    levelColumn(
      name,
      records.map(({ levels }) => levels.find(({ variable }) => variable === name)?.level ?? ''),
    ),
  );
}

export function levelsAt({ variables }: Ledger, row: number): Level[] {
  return variables
    .map(({ variable, levels, codes }) => ({ variable, level: levels[codes[row]!]! }))
    .filter(({ level }) => level !== '');
}

/** Ledgers of one kind, end to end. `empty` is that kind's ledger with no records. */
export function concatLedgers<Kind extends Ledger>(empty: Kind, parts: readonly Kind[]): Kind {
  if (parts.length <= 1) return parts[0] ?? empty;
  const length = sum(parts.map((part) => part.length));
  const columns = mapColumns(empty, (like, name) => joinColumn(like, name, length, parts));
  return { ...empty, length, columns, variables: joinLevels(length, parts) };
}

/**
 * The same, with each column joined when it is first read. `partsWith` gives the parts with at
 * least that column, one at a time, and `length` is that of them all.
 */
export function lazyLedger<Kind extends Ledger>(
  empty: Kind,
  length: number,
  partsWith: (column: string) => Iterable<LedgerPart>,
): Kind {
  const columns = {};
  for (const [name, like] of Object.entries(empty.columns))
    defineLazily(columns, name, () => joinColumn(like, name, length, partsWith(name)));
  const ledger = { ...empty, length, columns };
  defineLazily(ledger, 'variables', () => joinLevels(length, partsWith(LEVELS)));
  return ledger;
}

function defineLazily(owner: object, name: string, compute: () => object): void {
  let value: object | undefined;
  Object.defineProperty(owner, name, { enumerable: true, get: () => (value ??= compute()) });
}

function joinColumn(
  like: Column,
  name: string,
  length: number,
  parts: Iterable<LedgerPart>,
): Column {
  function* columns<Kind extends Column>(): Generator<Kind> {
    for (const part of parts) yield part.columns[name] as Kind;
  }
  if ('offsets' in like) return joinIds(length, columns<IdColumn>());

  const whole = blankLike(like, length);
  let start = 0;
  for (const column of columns<NumberColumn>()) {
    whole.set(column, start);
    start += column.length;
  }
  return whole;
}

/** The records from `start` up to `end`, which share the ledger's memory. */
export function sliceRecords<Kind extends Ledger>(ledger: Kind, start: number, end: number): Kind {
  const columns = mapColumns(ledger, (column) =>
    'offsets' in column ? sliceIds(column, start, end) : column.subarray(start, end),
  );
  const variables = ledger.variables.map((column) => ({
    ...column,
    codes: column.codes.subarray(start, end),
  }));
  return { ...ledger, length: end - start, columns, variables };
}

/** The ledger of the given rows alone. */
export function takeRecords<Kind extends Ledger>(ledger: Kind, rows: Int32Array): Kind {
  const columns = mapColumns(ledger, (column) =>
    'offsets' in column ? takeIds(column, rows) : takeNumbers(column, rows),
  );
  const variables = ledger.variables.map((column) => ({
    ...column,
    codes: takeNumbers(column.codes, rows),
  }));
  return { ...ledger, length: rows.length, columns, variables };
}

export function rowsWhere(
  { length }: Pick<Ledger, 'length'>,
  keep: (row: number) => boolean,
): Int32Array {
  const rows = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if (keep(row)) rows[count++] = row;
  return rows.slice(0, count);
}

export function mapColumns(
  { columns }: Ledger,
  change: (column: Column, name: string) => Column,
): Record<string, Column> {
  return Object.fromEntries(
    Object.entries(columns).map(([name, column]) => [name, change(column, name)]),
  );
}

type NumberColumn = Exclude<Column, IdColumn>;

export function takeNumbers<Kind extends NumberColumn>(column: Kind, rows: Int32Array): Kind {
  const taken = blankLike(column, rows.length);
  for (let at = 0; at < rows.length; at++) taken[at] = column[rows[at]!]!;
  return taken as Kind;
}

function blankLike(column: NumberColumn, length: number): NumberColumn {
  if (column instanceof Float64Array) return new Float64Array(length);
  return column instanceof Int32Array ? new Int32Array(length) : new Uint8Array(length);
}
