import { badInput, Failure } from '../../../actuarial/failure.ts';
import { note, type Note } from '../../../actuarial/note.ts';
import { amount, counted, inWords, listed } from '../../../actuarial/phrases.ts';
import type { WholeBook } from '../../../db/book/import-whole.ts';
import type { LedgerName } from '../../../db/ledger/batches.ts';
import { IMPORT_OPTIONS, type ImportOptions } from '../../imports/options.ts';
import type { Preview } from '../../imports/preview.ts';
import type { LedgerSink } from '../../imports/records/ledgers/batches.ts';
import { TABLES } from './format.ts';
import { readBookFile, type BookContents, type OnRecords } from './read.ts';

export interface ReadBook {
  readonly book: WholeBook;
  readonly notes: readonly Note[];
}

/** Reads an exported book, to be made anew. Its ledgers go to the sink, and its patch names their batches. */
export async function importBookFile(
  path: string,
  options: ImportOptions,
  sink: LedgerSink,
  onProgress: (share: number) => void,
): Promise<ReadBook> {
  requireNoOptions(options);
  const batches: Partial<Record<LedgerName, { batchId: number }>> = {};
  const onRecords: OnRecords = (ledger, records) =>
    sink.append((batches[ledger] ??= { batchId: sink.begin(ledger) }).batchId, records);

  const contents = await readBookFile(path, options.name, onRecords, onProgress);
  // There is no digest: the files that these records first came from are not known.
  for (const { batchId } of Object.values(batches)) sink.finish(batchId, '');

  const { heading, tables, scenarios } = contents;
  const { description, settings } = heading;
  const name = options.bookName ?? heading.name;
  const patch = { name, description, settings, ...tables, ...batches };
  return { book: { source: options.name, patch, scenarios }, notes: notesOn(contents) };
}

/** The same reading, which stores nothing and answers with its problem instead of throwing it. */
export async function previewBookFile(
  path: string,
  options: ImportOptions,
  onProgress: (share: number) => void,
): Promise<Preview> {
  const offered = IMPORT_OPTIONS.filter(({ name }) => name === 'bookName');
  const nothing: Preview = { tables: [], books: [], notes: [], problems: [], options: offered };
  try {
    requireNoOptions(options);
    const contents = await readBookFile(path, options.name, () => undefined, onProgress);
    const books = [{ name: options.bookName ?? contents.heading.name }];
    return { ...nothing, books, notes: notesOn(contents) };
  } catch (error) {
    if (!(error instanceof Failure && error.code === 'BAD_INPUT')) throw error;
    return { ...nothing, problems: [{ message: error.message }] };
  }
}

/** An option such as a scale would otherwise be passed over in silence. */
function requireNoOptions(options: ImportOptions): void {
  if (options.book !== undefined)
    throw badInput(
      `${options.name} is a whole book, so it cannot go into another. Import it on its own, from the list of books`,
    );
  const given = IMPORT_OPTIONS.map(({ name }) => name).filter(
    (name) => name !== 'bookName' && options[name] !== undefined,
  );
  if (given.length > 0)
    throw badInput(
      `${options.name} is a whole book, and is read as it is: leave out ${listed(given)}`,
    );
}

function notesOn({ heading, scenarios, tables, records }: BookContents): Note[] {
  const counts = [
    ...TABLES.map((table) => [inWords(table), tables[table].length] as const),
    ['policy records', records.policies] as const,
    ['claim records', records.claims] as const,
    ['scenarios', scenarios.length] as const,
  ].flatMap(([what, count]) => (count > 0 ? [`${what} (${amount(count)})`] : []));
  const holds = counts.length > 0 ? listed(counts, counts.length) : 'no data';

  const notes = [note('WHOLE_BOOK', `An exported book, with ${holds}.`)];
  if (heading.signOffsLeftOut > 0) {
    const message = `The original has ${counted(heading.signOffsLeftOut, 'sign-off')}. Sign-offs stay where they were signed, and are not in this file.`;
    notes.push(note('SIGN_OFFS_LEFT_OUT', message));
  }
  return notes;
}
