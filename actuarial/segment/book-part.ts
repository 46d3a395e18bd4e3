import type { Book } from '../book/book.ts';
import type { Note } from '../note.ts';

/** A book made from part of another, with notes on what could not be carried over. */
export interface BookPart {
  readonly book: Book;
  readonly notes: readonly Note[];
}

/** The one empty list of rows, so that results remembered for it are shared. */
export const NO_ROWS: readonly never[] = [];
