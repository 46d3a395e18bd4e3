import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { badInput } from '../../../actuarial/failure.ts';
import { counted } from '../../../actuarial/phrases.ts';
import { IMPORT_OPTIONS } from '../../imports/options.ts';
import type { Preview, TablePreview } from '../../imports/preview.ts';
import { inScratchFolder } from '../../scratch-folder.ts';
import type { Connection, Parameters } from '../connection/connection.ts';
import { connected, type ConnectionOptions, withConnection } from '../connection/open.ts';
import { findBook, type Named } from '../find.ts';
import { oneOf } from '../flags.ts';
import { type FormatOptions, printTables, remark, remarkOnNotes, withFormats } from '../output.ts';
import type { Table } from '../table.ts';
import { type FileArgument, fileArgument, type Imported, uploadFile } from '../upload.ts';

interface ImportFlags extends ConnectionOptions, FormatOptions, Record<string, unknown> {
  readonly book?: string;
  readonly preview?: boolean;
}

const SETTINGS = IMPORT_OPTIONS.filter(({ name }) => name !== 'book');
const MOST_BOOKS_SHOWN = 20;

export function importCommand(): Command {
  const command = new Command('import')
    .description(
      'import CSV or Excel files: ledgers, triangles, premiums, rate changes, Schedule P',
    )
    .argument('<files...>', 'if the first makes one new book, the others add to it')
    .option('-b, --book <name>', 'add to this book: its id, or words from its name')
    .option('--preview', 'show how each file would be read, and store nothing');
  withFormats(command).optionsGroup('How to read the files (by default, found from each file):');
  for (const setting of SETTINGS) command.addOption(settingOption(setting));

  return withConnection(command)
    .addHelpText(
      'after',
      `
Each file is imported whole or not at all. Options for one file follow a question mark.

Examples:
  onlevel import policies.csv claims.csv rates.csv --book-name 'Texas auto'
  onlevel import --book texas 'paid.csv?measure=PAID_LOSS' 'rates.csv?dateOrder=DMY'`,
    )
    .action(run);
}

function settingOption({ name, description, choices }: (typeof SETTINGS)[number]): Option {
  const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const help = description.replace(/^\w/, (letter) => letter.toLowerCase());
  if (choices.length === 0) return new Option(`${flag} <value>`, help);
  if (choices.includes('true')) return new Option(flag, help);
  return new Option(`${flag} <choice>`, `${help}: ${choices.join(', ')}`).argParser(oneOf(choices));
}

async function run(texts: string[], flags: ImportFlags): Promise<void> {
  const files = texts.map(fileArgument);
  const settings = SETTINGS.flatMap(({ name }) => {
    const value = flags[name] as string | boolean | undefined;
    return value === undefined ? [] : [[name, String(value)] as const];
  });

  const runOn = (db: string): Promise<void> =>
    connected({ ...flags, db, create: flags.book === undefined }, async (connection) => {
      const book = flags.book === undefined ? null : await findBook(connection, flags.book);
      const parameters = { ...Object.fromEntries(settings), ...(book && { book: book.id }) };
      await (flags.preview ? previewFiles : importFiles)(connection, files, parameters, flags);
    });

  // A preview stores nothing, not even a new, empty database.
  const borrows = flags.preview && !flags.book && !existsSync(flags.db);
  await (borrows ? inScratchFolder((folder) => runOn(join(folder, 'empty.db'))) : runOn(flags.db));
}

async function importFiles(
  connection: Connection,
  files: readonly FileArgument[],
  parameters: Parameters,
  format: FormatOptions,
): Promise<void> {
  const imports: Imported[] = [];
  for (const file of files) {
    const [made, another] = imports[0]?.books ?? [];
    const target = made && !another ? { book: made.id } : null;
    const imported = await uploadFile(connection, file, { ...parameters, ...target });
    imports.push(imported);

    const into =
      imported.books.length === 1
        ? `"${imported.books[0]!.name}"`
        : counted(imported.books.length, 'book');
    remark(`Imported ${file.path} into ${into}.`);
    if (!format.json) remarkOnNotes(imported.notes);
  }

  const books = [
    ...new Map(imports.flatMap((each) => each.books).map((book) => [book.id, book])).values(),
  ];
  const notes = imports.flatMap((each) => each.notes);
  printTables([booksTable(books, format)], { books, notes }, format);
}

function booksTable(books: readonly Named[], { csv }: FormatOptions): Table {
  const shown = csv ? books : books.slice(0, MOST_BOOKS_SHOWN);
  const rows = shown.map(({ id, name }) => [id, name]);
  const more = books.length - shown.length;
  return { columns: ['Id', 'Book'], rows: more ? [...rows, [null, `and ${more} more`]] : rows };
}

async function previewFiles(
  connection: Connection,
  files: readonly FileArgument[],
  parameters: Parameters,
  format: FormatOptions,
): Promise<void> {
  const previews: (Preview & { file: string })[] = [];
  for (const file of files) {
    const options = { ...parameters, preview: 'true' };
    const { preview } = await uploadFile<{ preview: Preview }>(connection, file, options);
    previews.push({ file: file.path, ...preview });
  }

  const tables = previews.flatMap(({ file, tables }) => tables.flatMap((t) => described(file, t)));
  printTables(tables, previews, format);
  if (!format.json) remarkOnNotes(previews.flatMap(({ notes }) => notes));

  const problems = previews.flatMap((preview) => preview.problems.map(({ message }) => message));
  if (problems.length > 0) throw badInput(['The import would be refused:', ...problems].join('\n'));
}

function described(file: string, table: TablePreview): Table[] {
  const { sheet, range, description, columns, rowCount, rows, totals } = table;
  const place = [file, sheet, range].filter(Boolean).join(', ');
  return [
    {
      title: `${place}: ${description}`,
      columns: ['Header', 'Read as', 'Samples'],
      rows: columns.map(({ header, field, samples }) => [header, field, samples.join(' | ')]),
    },
    {
      title: `The first of ${counted(rowCount, 'record')}`,
      columns: rows.headers,
      rows: rows.values,
    },
    {
      title: 'Control totals',
      columns: ['Of', 'Total'],
      rows: totals.map(({ label, value }) => [label, value]),
    },
  ].filter((each) => each.rows.length > 0);
}
