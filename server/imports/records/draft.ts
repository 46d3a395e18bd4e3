import type { Book } from '../../../actuarial/book/book.ts';
import type { RateChange } from '../../../actuarial/book/rows.ts';
import { amount } from '../../../actuarial/phrases.ts';
import { quoted } from '../findings.ts';
import { placeOf, type Column, type Line } from '../layout/table.ts';
import type { TableReader } from './table-reader.ts';

export type Summaries = Omit<Book, 'settings' | 'rateChanges' | 'policies' | 'claims'> & {
  readonly rateChanges: readonly Omit<RateChange, 'id'>[];
};
export type Part = keyof Summaries;
export type RowOf<Name extends Part> = Summaries[Name][number];

export type LedgerName = 'policies' | 'claims';

/** Where a figure came from. */
export interface Source {
  readonly reader: TableReader;
  readonly line: Line;
  readonly column?: Column;
}

type Rows = Map<string, { row: Record<string, unknown>; source: Source }>;

type Combine = (held: number, more: number) => number;
export const ADD: Combine = (held, more) => held + more;

/** One book's rows so far, by key. */
export class Draft {
  readonly batches = new Map<LedgerName, number>();
  readonly #parts = new Map<Part, Rows>();

  /**
   * Sets one figure of the row that `identity` picks out. Two tables may agree on a figure. Within
   * a table, a repeat means that some column has been overlooked, unless the user asks to combine.
   */
  put<Name extends Part>(
    part: Name,
    identity: Partial<RowOf<Name>>,
    figure: keyof RowOf<Name> & string,
    value: number,
    source: Source,
    combine?: Combine,
  ): void {
    const rows = this.#rowsOf(part);
    const key = JSON.stringify(Object.values(identity));
    const held = rows.get(key);
    const before = held?.row[figure] as number | undefined;

    if (!held) rows.set(key, { row: { ...identity, [figure]: value }, source });
    else if (before === undefined) held.row[figure] = value;
    else if (combine && source.reader.reading.options.repeats === 'ADD')
      held.row[figure] = combine(before, value);
    else if (held.source.reader === source.reader || !isClose(before, value))
      refuseRepeat(source, held.source, before, combine !== undefined);
  }

  has(part: Part, key: string): boolean {
    return this.#rowsOf(part).has(key);
  }

  /** Sets a whole row, under a key of the caller's. */
  add<Name extends Part>(part: Name, key: string, row: RowOf<Name>, source: Source): void {
    this.#rowsOf(part).set(key, { row, source });
  }

  rows<Name extends Part>(part: Name): RowOf<Name>[] {
    return Array.from(this.#rowsOf(part).values(), ({ row }) => row as RowOf<Name>);
  }

  #rowsOf(part: Part): Rows {
    if (!this.#parts.has(part)) this.#parts.set(part, new Map());
    return this.#parts.get(part)!;
  }
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.abs(a);
}

function refuseRepeat(
  { reader, line, column }: Source,
  first: Source,
  value: number,
  canCombine: boolean,
): void {
  const { sheet, row } = placeOf(first.reader.table, first.line, first.column);
  const isElsewhere = first.reader.table.sheet.name !== reader.table.sheet.name;
  const where =
    [isElsewhere && `sheet ${quoted(sheet!)}`, row && `row ${row}`].filter(Boolean).join(', ') ||
    'another column';
  const what = `${where} already gives this figure, as ${amount(value)}`;
  if (isElsewhere)
    reader.problem(
      line,
      column,
      `${what}. Read one sheet, or make a book of each with splitBy=sheet`,
      'sheet',
    );
  else
    reader.problem(
      line,
      column,
      `${what}. If a column tells the two apart, split the file by it${canCombine ? ', or combine them with repeats=ADD' : ''}`,
      'splitBy',
    );
}
