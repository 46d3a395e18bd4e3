import { appendFileSync, existsSync } from 'node:fs';
import { resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { drizzle, type BetterSQLite3Database } from 'drizzle-orm/better-sqlite3';
import { badInput, Failure } from '../actuarial/failure.ts';
import { remembered } from '../actuarial/remembered.ts';

export type Database = BetterSQLite3Database & { readonly $client: Sqlite.Database };

const BUSY_TIMEOUT_MS = 10_000;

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
    return transactionOf(db).immediate(work) as T;
  } catch (error) {
    const code = error instanceof Sqlite.SqliteError ? error.code : '';
    const trouble = STORAGE_TROUBLES.find(([prefix]) => code.startsWith(prefix))?.[1];
    if (!trouble) throw error;
    throw new Failure('STORAGE_FAILED', `${trouble}. This change was not stored; nothing is lost.`);
  }
}

/** Runs several reads against one state of the file. */
export function readTogether<T>(db: Database, work: () => T): T {
  return transactionOf(db).deferred(work) as T;
}
