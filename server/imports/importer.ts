import type { Book } from '../../actuarial/book/book.ts';
import { badInput, Failure } from '../../actuarial/failure.ts';
import type { Imported } from '../../db/book/import.ts';
import type { BookPatch } from '../../db/book/patch.ts';
import type { Session } from '../../db/session.ts';
import type { Store } from '../../db/store.ts';
import { isBookFile } from '../exports/book-file/lines.ts';
import type { ImportOptions } from './options.ts';
import type { Preview } from './preview.ts';
import type { ImportedBook } from './records/drafts.ts';
import type { Target } from './records/reading.ts';
import type { Job, Results } from './worker/messages.ts';
import { openPool } from './worker/pool.ts';

export interface Progress {
  readonly stage: 'READING' | 'SAVING';
  readonly share: number;
}

interface Watching {
  /** Cancels the import, which then stores nothing. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Importer {
  /** Refuses what can be refused before a file has arrived, and gets ready to read it. */
  readonly expect: (session: Session, options: ImportOptions) => Promise<void>;
  /** Stores all of a file, or throws a Failure and stores none of it. */
  readonly importFile: (
    session: Session,
    path: string,
    options: ImportOptions,
    watching?: Watching,
  ) => Promise<Imported>;
  readonly previewFile: (
    session: Session,
    path: string,
    options: ImportOptions,
    watching?: Watching,
  ) => Promise<Preview>;
  /** Keeps a thread ready for the next file, as a server should. */
  readonly standBy: () => void;
  readonly close: () => Promise<void>;
}

/** Lists in `batches` those that it begins. */
type Import = (
  session: Session,
  file: Pick<Job, 'path' | 'options' | 'target'>,
  watching: Watching,
  batches: number[],
) => Promise<Imported>;

const SAVING: Progress = { stage: 'SAVING', share: 1 };

/** A worker reads the file and stores its ledgers as batches. One small edit then gives them to a book. */
export function createImporter(store: Store): Importer {
  const pool = openPool();

  async function read<Task extends keyof Results>(
    session: Session,
    request: Omit<Job<Task>, 'remembered' | 'database'>,
    { signal, onProgress }: Watching,
    batches: number[],
  ): Promise<Results[Task]> {
    const job = { ...request, remembered: await session.mappings.all(), database: store.path };
    onProgress?.({ stage: 'READING', share: 0 });
    return pool.run(job, {
      signal,
      onProgress: (share) => onProgress?.({ stage: 'READING', share }),
      onBatch: (id) => batches.push(id),
    });
  }

  const importTables: Import = async (session, file, watching, batches) => {
    const { options } = file;
    const { booksJson, notes, mappings } = await read(
      session,
      { task: 'import', ...file },
      watching,
      batches,
    );
    watching.onProgress?.(SAVING);
    const targets = (JSON.parse(booksJson) as ImportedBook[]).map((book) => ({
      bookId: options.book,
      patch: patchOf(book, options),
    }));
    const imported = await session.books.import({ source: options.name, targets });
    if (mappings.size > 0) await session.mappings.remember(mappings);
    return { books: imported.books, notes: [...imported.notes, ...notes] };
  };

  const importBook: Import = async (session, file, watching, batches) => {
    const { book, notes } = await read(session, { task: 'importBook', ...file }, watching, batches);
    watching.onProgress?.(SAVING);
    const { id, name } = await session.books.importWhole(book);
    return { books: [{ id, name }], notes };
  };

  return {
    async expect(session, options) {
      await targetOf(session, options);
      pool.warm();
    },
    async previewFile(session, path, options, watching = {}) {
      const target = await targetOf(session, options);
      const task = isBookFile(path, options.name) ? 'previewBook' : 'preview';
      return read(session, { task, path, options, target }, watching, []);
    },
    async importFile(session, path, options, watching = {}) {
      const target = await targetOf(session, options);
      const importOf = isBookFile(path, options.name) ? importBook : importTables;
      const batches: number[] = [];
      try {
        return await importOf(session, { path, options, target }, watching, batches);
      } finally {
        // Those that a book took are kept.
        if (batches.length > 0) await store.discardBatches(batches);
      }
    },
    standBy: pool.standBy,
    close: pool.close,
  };
}

/** Checks that the viewer may import. Undefined stands for new books. */
async function targetOf(
  session: Session,
  { book: id, yearEndMonth }: ImportOptions,
): Promise<Target | undefined> {
  if (session.viewer.readOnly) throw new Failure('FORBIDDEN', 'A read-only token cannot import.');
  if (id === undefined) return undefined;

  const view = await session.books.get(id, 'EDITOR');
  const book = await view.data();
  const { settings } = book;
  if (yearEndMonth !== undefined && yearEndMonth !== settings.yearEndMonth)
    throw badInput(
      `yearEndMonth is for new books, and this book's years end in month ${settings.yearEndMonth}. Change that in its settings`,
    );
  return { settings, variables: variablesOf(book, await view.ledgerVariables()) };
}

function variablesOf({ ratingPlans, exposures }: Book, ofLedgers: readonly string[]): string[] {
  const ofPlans = ratingPlans.flatMap((plan) => plan.relativities.map(({ variable }) => variable));
  const ofRows = exposures.flatMap((row) => row.levels.map(({ variable }) => variable));
  return [...new Set([...ofPlans, ...ofLedgers, ...ofRows])];
}

function patchOf(
  { name, policies, claims, ...summaries }: ImportedBook,
  options: ImportOptions,
): BookPatch {
  const { book, replace, yearEndMonth, valuationDate } = options;
  return {
    ...summaries,
    ...(book === undefined && { name, settings: { yearEndMonth, valuationDate } }),
    policies: policies && { ...policies, replace },
    claims: claims && { ...claims, replace },
  };
}
