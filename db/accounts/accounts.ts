import { and, eq, lte, sql } from 'drizzle-orm';
import { Failure } from '../../actuarial/failure.ts';
import type { Connection } from '../connection.ts';
import { type Database, transact } from '../database.ts';
import { later } from '../promised.ts';
import type { Viewer } from '../viewer.ts';
import { hashOfSecret, issue } from './credential.ts';
import { withPassword } from './password.ts';
import { type Credential, credentials, users } from './tables.ts';
import { changeAccess, requireUser, type User, USER_COLUMNS } from './user.ts';

/** The ways to become a viewer. Nothing here is on anyone's behalf. */
export interface AccountStore {
  /** Once true it stays true, since the last administrator cannot be removed. */
  exist(): Promise<boolean>;
  /** `source` is where the attempt came from, for the limit on wrong passwords. */
  signIn(username: string, password: string, source: string): Promise<NewSession>;
  signOut(secret: string): Promise<void>;
  /** Null for a secret that is unknown, revoked or expired. */
  holderOf(kind: Credential['kind'], secret: string): Promise<Viewer | null>;
  /** Asks for no password: it is for whoever can already open the database file. */
  actAs(username: string): Promise<Viewer>;
}

interface NewSession {
  readonly secret: string;
  readonly expires: Date;
}

const SESSION_DAYS = 30;
/** A token's last use is kept to the hour, so that reading does not mean writing. */
const LAST_USE_MS = 3_600_000;

export function accountStore(connection: Connection): AccountStore {
  const { db } = connection;
  const anyUser = db.select({ id: users.id }).from(users).limit(1).prepare();
  const bySecret = db
    .select({ credential: credentials, user: USER_COLUMNS })
    .from(credentials)
    .innerJoin(users, eq(users.id, credentials.userId))
    .where(eq(credentials.secretHash, sql.placeholder('secretHash')))
    .prepare();

  return {
    exist: later(() => anyUser.get() !== undefined),

    async signIn(username, password, source) {
      const guess = { username: username.trim().toLowerCase(), source };
      const session = await withPassword(db, guess, password, () =>
        startSession(db, requireUser(db, username)),
      );
      if (!session) throw new Failure('UNAUTHENTICATED', 'The username or password is wrong.');
      return session;
    },

    signOut: later((secret) => {
      const { credential } = bySecret.get({ secretHash: hashOfSecret(secret) }) ?? {};
      if (credential?.kind !== 'SESSION') return;
      changeAccess(connection, () =>
        db.delete(credentials).where(eq(credentials.id, credential.id)).run(),
      );
    }),

    holderOf: later((kind, secret) => {
      const found = bySecret.get({ secretHash: hashOfSecret(secret) });
      if (found?.credential.kind !== kind) return null;
      const { credential, user } = found;
      if (credential.expiresAt && Date.parse(credential.expiresAt) <= Date.now()) return null;
      if (kind === 'TOKEN') noteUse(db, credential);
      return viewerOf(user, credential);
    }),

    actAs: later((username) => viewerOf(requireUser(db, username))),
  };
}

function startSession(db: Database, user: User): NewSession {
  const expired = lte(credentials.expiresAt, new Date().toISOString());
  db.delete(credentials)
    .where(and(eq(credentials.kind, 'SESSION'), expired))
    .run();

  const terms = { userId: user.id, kind: 'SESSION', name: '', readOnly: false } as const;
  const { credential, secret } = issue(db, terms, SESSION_DAYS);
  return { secret, expires: new Date(credential.expiresAt!) };
}

function noteUse(db: Database, { id, lastUsedAt }: Credential): void {
  if (lastUsedAt && Date.now() - Date.parse(lastUsedAt) < LAST_USE_MS) return;
  const use = { lastUsedAt: new Date().toISOString() };
  try {
    transact(db, () => db.update(credentials).set(use).where(eq(credentials.id, id)).run());
  } catch (error) {
    // A full disk must not shut readers out.
    if (!(error instanceof Failure)) throw error;
  }
}

function viewerOf({ id, name, admin }: User, credential?: Credential): Viewer {
  return {
    id,
    name,
    admin,
    readOnly: credential?.readOnly ?? false,
    credential: credential && { id: credential.id, kind: credential.kind },
  };
}
