import { appendFileSync, existsSync } from 'node:fs';
import { resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { drizzle, type BetterSQLite3Database } from 'drizzle-orm/better-sqlite3';
import { badInput, Failure } from '../actuarial/failure.ts';
import { remembered } from '../actuarial/remembered.ts';

export type Database = BetterSQLite3Database & { readonly $client: Sqlite.Database };

const BUSY_TIMEOUT_MS = 10_000;
const RETRY_MS = 2;

/** Opens or creates the file, and writes nothing to it. */
export function openDatabase(path: string): Database {
  try {
    // Only its owner may read a new file, and SQLite gives its log the same mode.
    if (!existsSync(path)) appendFileSync(path, '', { mode: 0o600 });
    const client = new Sqlite(resolve(path), { timeout: BUSY_TIMEOUT_MS });
    // An acknowledged edit must outlive a power cut, not only a crash.
    client.pragma('synchronous = FULL');
    client.pragma('foreign_keys = ON');
    return drizzle({ client, casing: 'snake_case' });
  } catch (error) {
    throw badInput(`Cannot open the database ${path}: ${(error as Error).message}`);
  }
}

const STORAGE_TROUBLES: readonly (readonly [code: string, trouble: string])[] = [
  ['SQLITE_FULL', 'The disk that holds the database is full'],
  ['SQLITE_IOERR', 'The disk that holds the database could not be written, and may be full'],
  ['SQLITE_READONLY', 'The database file is read-only'],
  ['SQLITE_BUSY', 'Another program has the database locked'],
];

const transactionOf = remembered((db: Database) =>
  db.$client.transaction((work: () => unknown) => work()),
);

/** Runs `work` whole or not at all. It takes the write lock first, so what it reads stays true. */
export function transact<T>(db: Database, work: () => T): T {
  try {
    return withWriteLock(db, work);
  } catch (error) {
    const trouble = STORAGE_TROUBLES.find(([code]) => hasCode(error, code))?.[1];
    if (!trouble) throw error;
    throw new Failure('STORAGE_FAILED', `${trouble}. This change was not stored; nothing is lost.`);
  }
}

/** SQLite's own pauses grow to 100 ms, and miss the short gaps between an import's writes. */
function withWriteLock<T>(db: Database, work: () => T): T {
  db.$client.pragma(`busy_timeout = ${RETRY_MS}`);
  try {
    for (let waited = RETRY_MS; ; waited += RETRY_MS) {
      try {
        return transactionOf(db).immediate(work) as T;
      } catch (error) {
        // Only taking the lock can find the file busy, so none of the work is ever done twice.
        if (!hasCode(error, 'SQLITE_BUSY') || waited >= BUSY_TIMEOUT_MS) throw error;
      }
    }
  } finally {
    db.$client.pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
  }
}

function hasCode(error: unknown, prefix: string): boolean {
  return error instanceof Sqlite.SqliteError && error.code.startsWith(prefix);
}

/** Runs several reads against one state of the file. */
export function readTogether<T>(db: Database, work: () => T): T {
  return transactionOf(db).deferred(work) as T;
}
