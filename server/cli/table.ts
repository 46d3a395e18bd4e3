/** A number with `text` shows that text to people, and its full value to programs. */
export type Cell = string | number | boolean | null | { value: number; text: string };

export interface Table {
  readonly title?: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** A column of sentences would otherwise wrap its rule across the terminal. */
const LONGEST_RULE = 50;

/** Control characters, and the marks that reorder a line: text must not drive a terminal. */
const UNPRINTABLE = /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu;

/** The text with line breaks kept, and any other control spelt out as JSON would: `\u001b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The table in aligned columns, with figures to the right. */
export function drawTable({ title, columns, rows }: Table): string {
  const drawn = columns.map((heading, i) =>
    drawColumn(
      heading,
      rows.map((row) => row[i] ?? null),
    ),
  );
  const lines = Array.from({ length: rows.length + 2 }, (_, line) =>
    drawn
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  );
  return [...(title ? [oneLine(title)] : []), ...lines].join('\n');
}

function drawColumn(heading: string, cells: readonly Cell[]): string[] {
  const format = numberFormat(cells.filter((cell) => typeof cell === 'number'));
  const texts = [heading, ...cells.map((cell) => cellText(cell, format))].map(oneLine);
  const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);

  const holdsFigures = cells.some((cell) => typeof cell === 'number' || isFormatted(cell));
  const padded = texts.map((text) => (holdsFigures ? text.padStart(width) : text.padEnd(width)));
  return padded.toSpliced(1, 0, '-'.repeat(Math.min(width, LONGEST_RULE)).padEnd(width));
}

/** One number of places for a column, so that its points line up: more for factors than amounts. */
function numberFormat(values: readonly number[]): Intl.NumberFormat {
  const fractions = values.filter((value) => !Number.isInteger(value)).map(Math.abs);
  const smallest = fractions.reduce((least, value) => Math.min(least, value), Infinity);
  const places = smallest < 0.001 ? 6 : smallest < 100 ? 4 : smallest < Infinity ? 2 : 0;
  return new Intl.NumberFormat('en-US', {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    signDisplay: 'negative',
  });
}

function cellText(cell: Cell, format: Intl.NumberFormat): string {
  if (typeof cell === 'number') return format.format(cell);
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return isFormatted(cell) ? cell.text : (cell ?? '');
}

export function isFormatted(cell: Cell): cell is { value: number; text: string } {
  return typeof cell === 'object' && cell !== null;
}

function oneLine(text: string): string {
  return printable(text.replace(/\r?\n|\t/g, ' '));
}
