import { counted, readValue, type Value } from '../format/format.ts';
import { messageOf, Refusal } from '../refusal.ts';
import { placesIn, type Place, type Range } from './selection.ts';
import { exactText, NEW_ROW, shownText, type SheetCell, type SheetRow } from './sheet.ts';

/** Text that was typed or pasted at a place, which may lie below the last row. */
export interface Entry extends Place {
  readonly text: string;
}

export interface ReadEntry extends Entry {
  readonly cell: SheetCell;
  readonly value: Value | null;
}

export class RefusedEntry extends Refusal {
  readonly entry: Entry;

  constructor(entry: Entry, message: string) {
    super(message);
    this.entry = entry;
  }
}

/** Lays a pasted block from the range's corner. A single value fills the whole range. */
export function pastedEntries(block: readonly string[][], range: Range): Entry[] {
  const [first = []] = block;
  if (block.length === 1 && first.length === 1) return filledEntries(range, first[0]!);

  return block.flatMap((line, down) =>
    line.map((text, across) => ({ row: range.top + down, column: range.left + across, text })),
  );
}

export function filledEntries(range: Range, text: string): Entry[] {
  return placesIn(range).flatMap((line) => line.map((place) => ({ ...place, text })));
}

/** The entries' values, or a RefusedEntry for the first that is wrong: none is dropped unsaid. */
export function readEntries(
  entries: readonly Entry[],
  sheet: readonly SheetRow[],
  origin: 'typed' | 'pasted',
): ReadEntry[] {
  const newRow = sheet.at(-1)?.key === NEW_ROW ? sheet.at(-1) : undefined;

  return entries.flatMap((entry) => {
    const cell = (sheet[entry.row] ?? newRow)?.cells[entry.column];
    const text = entry.text.trim();

    if (!cell?.input) {
      // A whole table copied out and pasted back brings its labels and totals along.
      if (text === '' || (cell && [shownText(cell), exactText(cell)].includes(text))) return [];
      const reason = cell
        ? `"${text}" falls on a cell that is not an input`
        : overflow(sheet, entries);
      throw new RefusedEntry(entry, reason);
    }

    try {
      return [{ ...entry, cell, value: readValue(cell.format, text, origin) }];
    } catch (error) {
      throw new RefusedEntry(entry, messageOf(error));
    }
  });
}

function overflow(sheet: readonly SheetRow[], entries: readonly Entry[]): string {
  const [first, last] = [entries[0]!, entries.at(-1)!];
  const size = (rows: number, columns: number): string =>
    `${counted(rows, 'row')} by ${counted(columns, 'column')}`;

  const given = size(last.row - first.row + 1, last.column - first.column + 1);
  const room = size(sheet.length - first.row, sheet[0]!.cells.length - first.column);
  return `The range is ${given}, and from here there is room for ${room}`;
}
