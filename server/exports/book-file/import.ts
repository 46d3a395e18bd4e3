import { badInput, Failure } from '../../../actuarial/failure.ts';
import { note, type Note } from '../../../actuarial/note.ts';
import { amount, counted, inWords, listed } from '../../../actuarial/phrases.ts';
import type { Imported } from '../../../db/book/import.ts';
import { openBatchWriter } from '../../../db/ledger/batch-writer.ts';
import type { LedgerName } from '../../../db/ledger/batches.ts';
import type { Session } from '../../../db/session.ts';
import type { Store } from '../../../db/store.ts';
import type { Watching } from '../../imports/importer.ts';
import { IMPORT_OPTIONS, type ImportOptions } from '../../imports/options.ts';
import type { Preview } from '../../imports/preview.ts';
import { TABLES } from './format.ts';
import { readBookFile, type BookContents, type OnRecords } from './read.ts';

/** Makes a new book of an exported one, or throws a Failure and stores nothing. */
export async function importBookFile(
  store: Store,
  session: Session,
  path: string,
  options: ImportOptions,
  watching: Watching,
): Promise<Imported> {
  if (session.viewer.readOnly) throw new Failure('FORBIDDEN', 'A read-only token cannot import.');
  requireNoOptions(options);

  const writer = openBatchWriter(store.path);
  const batches: Partial<Record<LedgerName, { batchId: number }>> = {};
  const onRecords: OnRecords = (ledger, records) =>
    writer.append((batches[ledger] ??= { batchId: writer.begin(ledger) }).batchId, records);

  try {
    const contents = await readBookFile(path, options.name, onRecords, watching);
    // There is no digest: the files that these records first came from are not known.
    for (const { batchId } of Object.values(batches)) writer.finish(batchId, '');
    watching.onProgress?.({ stage: 'SAVING', share: 1 });

    const { heading, tables, scenarios } = contents;
    const { description, settings } = heading;
    const { id, name } = await session.books.importWhole({
      source: options.name,
      patch: {
        name: options.bookName ?? heading.name,
        description,
        settings,
        ...tables,
        ...batches,
      },
      scenarios,
    });
    return { books: [{ id, name }], notes: notesOn(contents) };
  } finally {
    writer.close();
    // Those that the book took are kept.
    await store.discardBatches(Object.values(batches).map(({ batchId }) => batchId));
  }
}

/** The same reading, which stores nothing and answers with its problem instead of throwing it. */
export async function previewBookFile(
  path: string,
  options: ImportOptions,
  watching: Watching,
): Promise<Preview> {
  const offered = IMPORT_OPTIONS.filter(({ name }) => name === 'bookName');
  const nothing: Preview = { tables: [], books: [], notes: [], problems: [], options: offered };
  try {
    requireNoOptions(options);
    const contents = await readBookFile(path, options.name, () => undefined, watching);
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
