import { type Command, Option } from 'commander';
import Papa from 'papaparse';
import { type Cell, drawTable, isFormatted, printable, type Table } from './table.ts';

// Results go to standard output. Notes, progress and errors go to standard error.

export interface FormatOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
}

/** A spreadsheet runs text that starts like this, unless an apostrophe comes first. */
const FORMULA = /^\s*[=+\-@]/;

export function withFormats(command: Command): Command {
  return command
    .addOption(new Option('--json', 'print JSON, unrounded').conflicts('csv'))
    .option('--csv', 'print CSV, unrounded');
}

/** Prints a result as tables, or as CSV, or prints its `json` form. */
export function printTables(tables: readonly Table[], json: unknown, options: FormatOptions): void {
  if (options.json) print(JSON.stringify(json, null, 2));
  else if (options.csv) print(tables.map((table) => csv(table, tables.length > 1)).join('\n\n'));
  else print(tables.map(drawTable).join('\n\n'));
}

export function print(text: string): void {
  if (text) process.stdout.write(`${printable(text)}\n`);
}

/** Tells the user something that is not the result. */
export function remark(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function remarkOnNotes(notes: readonly { readonly message: string }[]): void {
  for (const message of new Set(notes.map((note) => note.message))) remark(`Note: ${message}`);
}

function csv({ title, columns, rows }: Table, titled: boolean): string {
  const lines = [...(titled && title ? [[title]] : []), columns, ...rows];
  return Papa.unparse(
    lines.map((cells) => cells.map(csvValue)),
    { escapeFormulae: FORMULA, newline: '\n' },
  );
}

function csvValue(cell: Cell): Cell {
  return isFormatted(cell) ? cell.value : cell;
}
