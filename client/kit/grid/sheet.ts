import { TEXT, type Format, type Value } from '../format/format.ts';
import { keyOf, type Cell, type Column } from './column.ts';

/** A cell with its column's defaults filled in. */
export interface SheetCell extends Cell {
  /** The same for as long as its row and column exist, wherever they move. */
  readonly id: string;
  readonly value: Value | null;
  readonly format: Format;
  readonly input: boolean;
  readonly wrap: boolean;
}

export interface SheetRow {
  readonly key: string;
  readonly cells: readonly SheetCell[];
}

/** The key of the blank line at the foot of a grid that takes new rows. */
export const NEW_ROW = '\0new';

export function sheetRow<Row>(
  columns: readonly Column<Row>[],
  key: string,
  read: (column: Column<Row>) => ReturnType<Column<Row>['cell']>,
): SheetRow {
  const cells = columns.map((column): SheetCell => {
    const given = read(column);
    const cell: Cell = typeof given === 'object' && given !== null ? given : { value: given };
    return {
      ...cell,
      id: `${key}\0${keyOf(column)}`,
      value: cell.value ?? null,
      format: cell.format ?? column.format ?? TEXT,
      input: cell.input ?? column.input ?? false,
      wrap: column.wrap ?? false,
    };
  });
  return { key, cells };
}

/** The value in force: what was typed, else what stands in for it. */
export function valueOf(cell: SheetCell): Value | null {
  return cell.value ?? cell.fallback ?? null;
}

export function shownText(cell: SheetCell): string {
  const value = valueOf(cell);
  return value === null ? '' : cell.format.show(value);
}

export function exactText(cell: SheetCell): string {
  const value = valueOf(cell);
  return value === null ? '' : cell.format.exact(value);
}
