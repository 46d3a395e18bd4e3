import { randomUUID } from 'node:crypto';
import { and, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { nameShape } from '../../actuarial/book/fields.ts';
import { badInput, Failure } from '../../actuarial/failure.ts';
import { parse } from '../../actuarial/parse.ts';
import type { Database } from '../database.ts';
import { countAccessChange } from '../feed.ts';
import { later } from '../promised.ts';
import type { Scope } from '../scope.ts';
import type { Viewer } from '../viewer.ts';
import { handOverBooks } from './members.ts';
import { hashPassword, passwordShape, withPassword } from './password.ts';
import { credentials, users } from './tables.ts';
import {
  changeAccess,
  requireAdmin,
  requirePerson,
  requireUser,
  ownAccount,
  type User,
  USER_COLUMNS,
  userNamed,
} from './user.ts';

export interface UserStore {
  /** The viewer's own account. The local user has none. */
  me(): Promise<User | null>;
  list(): Promise<User[]>;
  /** The first user is always an administrator. */
  add(user: UserChanges & { username: string; password: string }): Promise<User>;
  /** A new password signs the user out of every browser but the one that set it. */
  update(username: string, changes: UserChanges): Promise<User>;
  /** Books that the user alone owned pass to an administrator. History keeps their name. */
  remove(username: string): Promise<User>;
  changePassword(current: string, password: string): Promise<User>;
}

interface UserChanges {
  readonly name?: string | null;
  readonly admin?: boolean | null;
  readonly password?: string | null;
}

const changesShape = z.object({
  name: nameShape.optional(),
  admin: z.boolean().optional(),
  password: passwordShape.optional(),
});

const newUserShape = changesShape.extend({
  username: z
    .string()
    .trim()
    .toLowerCase()
    .regex(/^[a-z0-9][\w.@+-]{0,99}$/, 'must be up to 100 letters, digits and . _ - + @'),
  password: passwordShape,
});

export function userStore(scope: Scope): UserStore {
  const { db, viewer } = scope;

  function requireUserManager(): void {
    requirePerson(viewer, 'manage users');
    requireAdmin(viewer, 'manage users');
  }

  return {
    me: later(() => ownAccount(scope) ?? null),
    list: later(() => db.select(USER_COLUMNS).from(users).orderBy(users.username).all()),

    async add(user) {
      requireUserManager();
      const { password, ...fields } = parse(newUserShape, user);
      const passwordHash = await hashPassword(password);
      return changeAccess(scope, () => insertUser(db, fields, passwordHash));
    },

    async update(username, changes) {
      requireUserManager();
      const { password, ...fields } = parse(changesShape, changes);
      const passwordHash = password && (await hashPassword(password));
      return changeAccess(scope, () => {
        const user = { ...requireUser(db, username), ...fields };
        if (!user.admin) requireOtherAdmin(db, user, viewer);
        db.update(users).set(user).where(eq(users.id, user.id)).run();
        if (passwordHash) setPassword(scope, user, passwordHash);
        return user;
      });
    },

    remove: later((username) => {
      requireUserManager();
      return changeAccess(scope, () => {
        const user = requireUser(db, username);
        handOverBooks(db, user, requireOtherAdmin(db, user, viewer));
        db.delete(users).where(eq(users.id, user.id)).run();
        return user;
      });
    }),

    async changePassword(current, password) {
      requirePerson(viewer, 'change a password');
      const user = ownAccount(scope);
      if (!user) throw badInput('The local user has no password.');
      const passwordHash = await hashPassword(parse(passwordShape, password, 'password'));

      const guess = { username: user.username, source: `user ${user.id}` };
      const changed = await withPassword(db, guess, current, () => {
        setPassword(scope, user, passwordHash);
        countAccessChange(db);
        return user;
      });
      if (!changed) throw badInput('The current password is wrong.');
      scope.feed.announceAccess();
      return changed;
    },
  };
}

function insertUser(
  db: Database,
  { username, name = username, admin = false }: Partial<User> & Pick<User, 'username'>,
  passwordHash: string,
): User {
  if (userNamed(db, username)) {
    throw new Failure('CONFLICT', `There is already a user "${username}".`);
  }
  const isFirst = db.select({ id: users.id }).from(users).get() === undefined;
  const user = { id: randomUUID(), username, name, admin: admin || isFirst };
  db.insert(users)
    .values({ ...user, passwordHash, createdAt: new Date().toISOString() })
    .run();
  return user;
}

function setPassword({ db, viewer }: Scope, user: User, passwordHash: string): void {
  db.update(users).set({ passwordHash }).where(eq(users.id, user.id)).run();
  const sessions = and(eq(credentials.userId, user.id), eq(credentials.kind, 'SESSION'));
  db.delete(credentials)
    .where(and(sessions, ne(credentials.id, viewer.credential?.id ?? '')))
    .run();
}

/**
 * An administrator besides this user: the viewer, or else the longest-standing. There must be one,
 * which is what stops a server with accounts from ever becoming an open one.
 */
function requireOtherAdmin(db: Database, user: User, viewer: Viewer): User {
  const others = db
    .select(USER_COLUMNS)
    .from(users)
    .where(and(eq(users.admin, true), ne(users.id, user.id)))
    .orderBy(users.createdAt)
    .all();
  const admin = others.find(({ id }) => id === viewer.id) ?? others[0];
  if (admin) return admin;
  throw badInput(`${user.username} is the only administrator. Make another one first.`);
}
