import { and, eq, isNotNull } from 'drizzle-orm';
import { effectiveRole } from '../access.ts';
import { atHorizon, type Scope } from '../scope.ts';
import { members, subjects } from '../tables.ts';
import { bookView, type BookView } from './view.ts';

export interface BookSearch {
  /** Words that the name must all hold, in any case and order. */
  readonly search?: string | null;
  /** Lists the deleted books in place of the others. */
  readonly deleted?: boolean;
}

/** The books that the viewer may see, oldest first, in one query that loads none of their data. */
export function listBooks(scope: Scope, { search, deleted = false }: BookSearch): BookView[] {
  const { db, viewer } = scope;
  const words = (search ?? '').toLowerCase().split(/\s+/);

  scope.horizon();
  const rows = db
    .select({ present: subjects, granted: members.role })
    .from(subjects)
    .leftJoin(members, and(eq(members.bookId, subjects.id), eq(members.userId, viewer.id)))
    .where(and(eq(subjects.kind, 'BOOK'), viewer.admin ? undefined : isNotNull(members.role)))
    .orderBy(subjects.id)
    .all();

  // Matched here because SQLite folds the case of ASCII letters only.
  return rows.flatMap(({ present, granted }) => {
    const book = atHorizon(scope, present);
    const role = effectiveRole(viewer, granted);
    if (!role || book?.deleted !== deleted) return [];
    const name = book.name.toLowerCase();
    return words.every((word) => name.includes(word)) ? bookView(scope, book, role) : [];
  });
}
