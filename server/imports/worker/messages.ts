import type { ReadBook } from '../../exports/book-file/import.ts';
import type { Thrown } from '../../thrown.ts';
import type { ImportOptions, Mapping } from '../options.ts';
import type { Preview } from '../preview.ts';
import type { FileContents } from '../read-file.ts';
import type { Target } from '../records/reading.ts';

/** What each kind of job answers with. */
export interface Results {
  /** Its books travel as JSON, which takes a third of the time of cloning their many cells. */
  readonly import: Omit<FileContents, 'books'> & { readonly booksJson: string };
  readonly preview: Preview;
  /** These two are of a book that Onlevel exported. */
  readonly importBook: ReadBook;
  readonly previewBook: Preview;
}

export interface Job<Task extends keyof Results = keyof Results> {
  readonly task: Task;
  readonly path: string;
  readonly options: ImportOptions;
  readonly target?: Target;
  readonly remembered: ReadonlyMap<string, Mapping>;
  /** The database's file, where ledgers are stored as they are read. */
  readonly database: string;
}

export interface Order {
  readonly job: Job;
  /** Shared memory, since a busy worker reads no messages. It stops once this is not 0. */
  readonly cancelled: Int32Array;
}

export type Report =
  | { readonly type: 'progress'; readonly share: number }
  /** From here on it uses the database, and stops by itself if it is cancelled. */
  | { readonly type: 'storing' }
  | { readonly type: 'batch'; readonly id: number }
  | { readonly type: 'done'; readonly result: Results[keyof Results] }
  | ({ readonly type: 'failed' } & Thrown);
