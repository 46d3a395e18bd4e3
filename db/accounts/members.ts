import { and, eq } from 'drizzle-orm';
import { badInput } from '../../actuarial/failure.ts';
import { requireRole, requireWriter } from '../access.ts';
import type { Database } from '../database.ts';
import { promised, type Promised } from '../promised.ts';
import type { Scope } from '../scope.ts';
import { members } from '../tables.ts';
import type { Role } from '../viewer.ts';
import { users } from './tables.ts';
import { changeAccess, requireUser, type User, USER_COLUMNS, userNamed } from './user.ts';

export interface Member {
  readonly user: User;
  readonly role: Role;
}

export type MemberStore = Promised<Members>;

interface Members {
  of(bookId: string): Member[];
  /** Gives a user a role, or changes the one they have. */
  share(bookId: string, username: string, role: Role): Member[];
  /** An owner may remove anyone, and anyone may leave. */
  unshare(bookId: string, username: string): Member[];
}

export function memberStore(scope: Scope): MemberStore {
  const { db, viewer } = scope;

  return promised<Members>({
    of(bookId) {
      requireRole(scope, bookId, 'VIEWER');
      return membersOf(db, bookId);
    },

    share: (bookId, username, role) =>
      changeAccess(scope, () => {
        requireRole(scope, bookId, 'OWNER');
        const user = requireUser(db, username);
        if (role !== 'OWNER') requireOtherOwner(db, bookId, user);
        grant(db, bookId, user, role);
        return membersOf(db, bookId);
      }),

    unshare: (bookId, username) =>
      changeAccess(scope, () => {
        const leaving = userNamed(db, username)?.id === viewer.id;
        requireRole(scope, bookId, leaving ? 'VIEWER' : 'OWNER');
        requireWriter(viewer);
        const user = requireUser(db, username);
        requireOtherOwner(db, bookId, user);
        db.delete(members)
          .where(and(eq(members.bookId, bookId), eq(members.userId, user.id)))
          .run();
        return membersOf(db, bookId);
      }),
  });
}

/** Ends all of a user's roles. The heir becomes the owner of any book that would have none. */
export function handOverBooks(db: Database, user: User, heir: User): void {
  const ended = db.delete(members).where(eq(members.userId, user.id)).returning().all();
  for (const { bookId, role } of ended) {
    if (role === 'OWNER' && ownersOf(db, bookId).length === 0) grant(db, bookId, heir, 'OWNER');
  }
}

function membersOf(db: Database, bookId: string): Member[] {
  return db
    .select({ user: USER_COLUMNS, role: members.role })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(eq(members.bookId, bookId))
    .orderBy(users.username)
    .all();
}

function ownersOf(db: Database, bookId: string): User[] {
  return membersOf(db, bookId).flatMap(({ user, role }) => (role === 'OWNER' ? [user] : []));
}

function requireOtherOwner(db: Database, bookId: string, user: User): void {
  const [first, second] = ownersOf(db, bookId);
  if (first?.id !== user.id || second) return;
  throw badInput(`${user.name} is the book's only owner. Make someone else an owner first.`);
}

function grant(db: Database, bookId: string, user: User, role: Role): void {
  db.insert(members)
    .values({ bookId, userId: user.id, role })
    .onConflictDoUpdate({ target: [members.bookId, members.userId], set: { role } })
    .run();
}
