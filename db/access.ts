import { and, eq, sql } from 'drizzle-orm';
import { Failure } from '../actuarial/failure.ts';
import { remembered } from '../actuarial/remembered.ts';
import type { Database } from './database.ts';
import { findSubject, type Scope } from './scope.ts';
import { members, type Subject } from './tables.ts';
import { ROLES, type Role, type Viewer } from './viewer.ts';

// The one check that every read and write passes through. To someone with no role in a book, the
// book and all that it holds look exactly as if they did not exist.

const membership = remembered((db: Database) =>
  db
    .select({ role: members.role })
    .from(members)
    .where(
      and(
        eq(members.bookId, sql.placeholder('bookId')),
        eq(members.userId, sql.placeholder('userId')),
      ),
    )
    .prepare(),
);

export function effectiveRole(viewer: Viewer, granted: Role | null | undefined): Role | null {
  const role = viewer.admin ? 'OWNER' : (granted ?? null);
  return role && viewer.readOnly ? 'VIEWER' : role;
}

export function roleIn({ db, viewer }: Scope, bookId: string): Role | null {
  if (viewer.admin) return effectiveRole(viewer, null);
  return effectiveRole(viewer, membership(db).get({ bookId, userId: viewer.id })?.role);
}

/** A book or scenario that the viewer may see, with its book and the viewer's role there. */
export interface Reached {
  readonly subject: Subject;
  readonly book: Subject;
  readonly role: Role;
}

export interface Reach {
  readonly kind: Subject['kind'];
  readonly id: string;
  /** For undoing a deletion. */
  readonly evenIfDeleted?: boolean;
}

export function reach(scope: Scope, { kind, id, evenIfDeleted }: Reach): Reached | null {
  const subject = findSubject(scope, id);
  if (subject?.kind !== kind) return null;

  const book = kind === 'BOOK' ? subject : findSubject(scope, subject.bookId)!;
  const gone = (subject.deleted && !evenIfDeleted) || (book !== subject && book.deleted);
  const role = gone ? null : roleIn(scope, book.id);
  return role && { subject, book, role };
}

export function authorize(scope: Scope, target: Reach, needed: Role): Reached {
  const reached = reach(scope, target);
  if (!reached) throw notFound(target.kind.toLowerCase(), target.id);
  if (ROLES.indexOf(reached.role) >= ROLES.indexOf(needed)) return reached;

  requireWriter(scope.viewer);
  throw new Failure(
    'FORBIDDEN',
    `This needs an ${needed.toLowerCase()} of the book, and your role is ${reached.role.toLowerCase()}`,
  );
}

export function requireRole(scope: Scope, bookId: string, needed: Role): Reached {
  return authorize(scope, { kind: 'BOOK', id: bookId }, needed);
}

export function requireWriter(viewer: Viewer): void {
  if (viewer.readOnly) throw new Failure('FORBIDDEN', 'This token is read-only');
}

export function notFound(what: string, id: string): Failure {
  return new Failure('NOT_FOUND', `There is no ${what} with the id ${JSON.stringify(id)}`);
}
