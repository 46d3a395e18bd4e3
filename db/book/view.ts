import type { Book } from '../../actuarial/book/book.ts';
import { once } from '../../actuarial/once.ts';
import type { Fields } from '../../actuarial/patch/fields.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { fieldBytes } from '../edits/snapshots.ts';
import { later } from '../promised.ts';
import type { Scope } from '../scope.ts';
import type { Subject } from '../tables.ts';
import type { Role } from '../viewer.ts';
import { ledgerBytes, ledgerVariables } from './ledger-fields.ts';
import { readBook } from './read.ts';

/** A book at one revision, as one viewer sees it. Its data is loaded only if it is asked for. */
export interface BookView extends Pick<
  Subject,
  'id' | 'name' | 'description' | 'revision' | 'updatedAt'
> {
  readonly role: Role;
  readonly data: () => Promise<Book>;
  /** Roughly what its data takes in memory. It loads no ledger. */
  readonly bytes: () => Promise<number>;
  /** The names of the ledgers' rating variables. It loads no ledger. */
  readonly ledgerVariables: () => Promise<string[]>;
}

export function bookView(scope: Scope, book: Subject, role: Role): BookView {
  const { id, name, description, revision, updatedAt } = book;
  // Read again after another's edit, it would be a new object, of which nothing is remembered.
  const data = later(once(() => bookAt(scope, id, revision)));
  const bytes = later(() => bytesOf(scope.snapshots.at(id, revision)));
  const variables = later(() => ledgerVariables(scope.db, scope.snapshots.at(id, revision)));
  const heading = { id, name, description, revision, updatedAt };
  return { ...heading, role, data, bytes, ledgerVariables: variables };
}

const bytesOf = remembered((fields: Fields) => fieldBytes(fields) + ledgerBytes(fields));

export function bookAt({ db, snapshots }: Scope, id: string, revision: number): Book {
  return readBook(snapshots.at(id, revision), db);
}
