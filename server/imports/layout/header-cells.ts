import { columnLetters, isBlank, textOf, type Cell, type Row, type Sheet } from '../table/sheet.ts';
import { figureOf } from '../values/figure.ts';

/** A cell that may name a column, with what lies around it. */
export interface HeaderCell {
  readonly index: number;
  readonly text: string;
  /** Lines over it, the nearest first. A group's name counts for the columns to its right. */
  readonly above: readonly string[];
  /** Whether the nearest of those is written in this very column. */
  readonly isStacked: boolean;
  /** A second line of the header, or a unit. */
  readonly below: string;
  /** The column's first few values. */
  readonly samples: readonly Cell[];
}

const SAMPLE_ROWS = 12;
/** How many blank rows may lie between a header and its data. */
const REACH = 40;

/** The cells of a row from `first` to `last` that have text, or values under them. */
export function headerCellsOf(
  sheet: Sheet,
  row: number,
  isFree: (column: number) => boolean,
): HeaderCell[] {
  const { rows } = sheet;
  const cells = rows[row]!;
  const following = rows
    .slice(row + 1, row + REACH)
    .filter((one) => !one.every(isBlank))
    .slice(0, SAMPLE_ROWS);
  const secondLine =
    isWords(rows[row + 1]) && filledCount(rows[row + 1]!) > 1 ? following.shift() : undefined;
  const linesAbove = [rows[row - 1], rows[row - 2]].filter(
    (line, at) => isWords(line) && (at === 0 || isWords(rows[row - 1])),
  );

  // One cell alone over a header is a title, not a line of it.
  const upperLine = filledCount(linesAbove[0] ?? []) > 1 ? linesAbove[0] : undefined;

  const found: HeaderCell[] = [];
  const groups = linesAbove.map(() => '');
  const end = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  for (let index = 0; index < end; index++) {
    linesAbove.forEach((line, at) => (groups[at] = textOf(line![index]) || groups[at]!));
    const text = textOf(cells[index]);
    const samples = following.map((one) => one[index]).filter((cell) => !isBlank(cell));
    const isUsed =
      text !== '' ||
      (samples.length > 0 && !isBlank(following[0]![index])) ||
      samples.length > following.length / 2;
    if (!isUsed || !isFree(index)) continue;

    const isStacked = !isBlank(upperLine?.[index]);
    found.push({
      index,
      text,
      above: groups.filter(Boolean),
      isStacked,
      below: textOf(secondLine?.[index]),
      samples,
    });
  }
  return found;
}

export function filledCount(row: Row): number {
  return row.filter((cell) => !isBlank(cell)).length;
}

/** Exhibits number their columns, and give formulas in those numbers: (3) = (1) x (2). */
export function isColumnNumber(cell: Cell): boolean {
  return /^=?[([]\d\d?[)\]]/.test(textOf(cell));
}

/** Whether a row has text and no figure or date. */
function isWords(row: Row | undefined): boolean {
  const isValue = (cell: Cell): boolean =>
    !isColumnNumber(cell) &&
    !/^\D*000s?\)?$/.test(textOf(cell)) &&
    (figureOf(cell) !== null || /\d{4}|\d[-/.]\d/.test(textOf(cell)));
  return row !== undefined && filledCount(row) > 0 && !row.some(isValue);
}

/** What a header may be called, the fullest reading first. */
export function readingsOf({ text, above: [near, far], below }: HeaderCell): string[] {
  const stacks = [
    [far, near, text, below],
    [near, text, below],
    [far, near, text],
    [near, text],
    [text, below],
    [text],
  ];
  return [...new Set(stacks.map((lines) => lines.filter(Boolean).join(' ')))].filter(Boolean);
}

/** A name for each cell that no other has. */
export function uniqueHeaders(cells: readonly HeaderCell[]): string[] {
  const seen = new Set<string>();
  return cells.map(({ index, text }) => {
    const isNew = text !== '' && !seen.has(text.toLowerCase());
    seen.add(text.toLowerCase());
    return isNew ? text : `${text} (column ${columnLetters(index)})`.trim();
  });
}
