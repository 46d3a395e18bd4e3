import { eq } from 'drizzle-orm';
import { Failure } from '../../actuarial/failure.ts';
import { requireWriter } from '../access.ts';
import type { Connection } from '../connection.ts';
import { type Database, transact } from '../database.ts';
import { countAccessChange } from '../feed.ts';
import type { Scope } from '../scope.ts';
import type { Viewer } from '../viewer.ts';
import { users } from './tables.ts';

/** What a user's colleagues may know of them. */
export type User = Readonly<Pick<typeof users.$inferSelect, keyof typeof USER_COLUMNS>>;
export const USER_COLUMNS = {
  id: users.id,
  username: users.username,
  name: users.name,
  admin: users.admin,
};

export function userNamed(db: Database, username: string): User | undefined {
  const named = eq(users.username, username.trim().toLowerCase());
  return db.select(USER_COLUMNS).from(users).where(named).get();
}

/** Undefined for the local user. */
export function ownAccount({ db, viewer }: Scope): User | undefined {
  return db.select(USER_COLUMNS).from(users).where(eq(users.id, viewer.id)).get();
}

export function requireUser(db: Database, username: string): User {
  const user = userNamed(db, username);
  if (!user) throw new Failure('NOT_FOUND', `There is no user ${JSON.stringify(username)}.`);
  return user;
}

/** A token cannot make the means to get in, so revoking a leaked one ends the leak. */
export function requirePerson(viewer: Viewer, action: string): void {
  requireWriter(viewer);
  if (viewer.credential?.kind !== 'TOKEN') return;
  throw new Failure('FORBIDDEN', `A token cannot ${action}. Sign in with a password.`);
}

export function requireAdmin(viewer: Viewer, action: string): void {
  if (!viewer.admin) throw new Failure('FORBIDDEN', `Only an administrator can ${action}.`);
}

/** Commits a change to who may see what, and then has every open stream checked again. */
export function changeAccess<T>({ db, feed }: Connection, change: () => T): T {
  const result = transact(db, () => {
    countAccessChange(db);
    return change();
  });
  feed.announceAccess();
  return result;
}
