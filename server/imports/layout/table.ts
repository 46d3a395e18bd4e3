import type { Place } from '../findings.ts';
import { columnLetters, textOf, type Row, type Sheet } from '../table/sheet.ts';
import type { Field } from './field.ts';
import type { KindOfTable } from './kinds.ts';

export interface Column {
  readonly index: number;
  /** Unique in its table: a mapping knows the column by it. */
  readonly header: string;
  /** The header's own cell. */
  readonly text: string;
  /** The header with any line under it, then any group's name over it. */
  readonly captions: readonly string[];
  readonly field: Field;
  /** Set where another column has as good a claim to the field. */
  readonly rival?: string;
}

/** A row whose cells name the columns of a table. */
export interface Header {
  readonly sheet: Sheet;
  readonly row: number;
  readonly kind: KindOfTable;
  readonly columns: readonly Column[];
  /** Lines of text above, the nearest first. */
  readonly titles: readonly string[];
  /** Stands for this set of headers, to remember a mapping by. */
  readonly signature: string;
  readonly mappedFromMemory: boolean;
}

/** A row under a header. An unlabelled one has figures and no key, so it must prove to be a total. */
export interface Line {
  readonly cells: Row;
  readonly row: number;
  readonly role: 'data' | 'total' | 'unlabelled' | 'aside';
  /** The last line of text that came between the table's rows. */
  readonly section?: string;
}

export interface Table extends Header {
  readonly lines: readonly Line[];
  /** Set on a ledger that runs on past the rows in memory: reads the lines after `lines`. */
  readonly rest?: () => Iterable<readonly Line[]>;
}

export function columnsOf(
  { columns }: Pick<Header, 'columns'>,
  ...fields: readonly string[]
): Column[] {
  return columns.filter(({ field }) => fields.includes(field.name));
}

export function columnOf(
  header: Pick<Header, 'columns'>,
  ...fields: readonly string[]
): Column | undefined {
  return columnsOf(header, ...fields)[0];
}

export function keyColumnOf(header: Header): Column {
  return columnOf(header, ...header.kind.needs[0]!)!;
}

export function dataLinesOf({ lines }: Table): Line[] {
  return lines.filter(({ role }) => role === 'data');
}

/** Every line, in batches. A long ledger is read from its file again each time. */
export function* batchesOf({ lines, rest }: Table): Generator<readonly Line[]> {
  yield lines;
  if (rest) yield* rest();
}

export function placeOf({ sheet, row: headerRow }: Header, line?: Line, column?: Column): Place {
  const row = line?.row ?? headerRow;
  const value = line && column && textOf(line.cells[column.index]);
  if (sheet.transposed)
    return {
      sheet: sheet.name,
      row: column && column.index + 1,
      column: columnLetters(row),
      value,
    };

  const name =
    column && `${columnLetters(column.index)}${column.text && ` (${column.text.slice(0, 60)})`}`;
  return { sheet: sheet.name, row: row + 1, column: name, value };
}

export function rangeOf({ sheet, row, columns }: Omit<Header, 'kind'>, lastRow: number): string {
  const corner = (down: number, across: number): string =>
    sheet.transposed
      ? `${columnLetters(down)}${across + 1}`
      : `${columnLetters(across)}${down + 1}`;
  return `${corner(row, columns[0]!.index)}:${corner(lastRow, columns.at(-1)!.index)}`;
}
