import Papa from 'papaparse';
import { exactText, type SheetCell } from './sheet.ts';

const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** A leading apostrophe makes a spreadsheet take text as text, and never run it as a formula. */
export function inert(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** A cell as it goes to a spreadsheet: unrounded, and harmless. */
export function exportedText(cell: SheetCell): string {
  return cell.format.kind === 'number' ? exactText(cell) : inert(exactText(cell));
}

export function toClipboardText(table: string[][]): string {
  return Papa.unparse(table, { delimiter: '\t' });
}

/** Without the byte order mark, Excel reads the file in the machine's own code page. */
export function toCsv(table: string[][]): string {
  return `\uFEFF${Papa.unparse(table)}\r\n`;
}

/** Excel ends a copied range with a line break, which is not one more row. */
export function fromClipboardText(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  if (lines === '') return [['']];

  const { data } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  return data.map((row) =>
    row.map((cell) => (cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell)),
  );
}
