import type { Book } from '../../actuarial/book/book.ts';
import { later } from '../promised.ts';
import type { Scope } from '../scope.ts';
import type { Subject } from '../tables.ts';
import type { Role } from '../viewer.ts';
import { readBook } from './read.ts';

/** A book at one revision, as one viewer sees it. Its data is loaded only if it is asked for. */
export interface BookView extends Pick<
  Subject,
  'id' | 'name' | 'description' | 'revision' | 'updatedAt'
> {
  readonly role: Role;
  readonly data: () => Promise<Book>;
}

export function bookView(scope: Scope, book: Subject, role: Role): BookView {
  const { id, name, description, revision, updatedAt } = book;
  const data = later(() => bookAt(scope, id, revision));
  return { id, name, description, revision, updatedAt, role, data };
}

export function bookAt({ db, snapshots }: Scope, id: string, revision: number): Book {
  return readBook(snapshots.at(id, revision), db);
}
