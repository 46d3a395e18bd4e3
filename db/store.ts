import { accountStore, type AccountStore } from './accounts/accounts.ts';
import { backUp } from './backup.ts';
import type { Connection } from './connection.ts';
import { openDatabase, transact, type Database } from './database.ts';
import { openSnapshots } from './edits/snapshots.ts';
import { openFeed, type Unsubscribe } from './feed.ts';
import { abandonedBatches, discardBatches } from './ledger/batches.ts';
import { migrate } from './migrate.ts';
import { later } from './promised.ts';
import { openSession, type Session } from './session.ts';
import type { Viewer } from './viewer.ts';

export interface StoreOptions {
  /** Bounds the books kept in memory; the least recently used go first. Default: 1 GiB. */
  readonly cacheBytes?: number;
}

export interface Store {
  readonly path: string;
  /** Whether opening it made the database. */
  readonly created: boolean;
  readonly accounts: AccountStore;
  readonly session: (viewer: Viewer) => Session;
  /** Calls back after anything that may have changed who can see what. */
  readonly onAccessChange: (listener: () => void) => Unsubscribe;
  /** Drops what a failed import stored. A batch that a book has ever held is kept. */
  readonly discardBatches: (ids: readonly number[]) => Promise<void>;
  readonly backup: (file: string) => Promise<void>;
  readonly close: () => Promise<void>;
}

/** Opens a database file, creating or migrating it as needed. */
export const openStore = later(
  (path: string, { cacheBytes = 2 ** 30 }: StoreOptions = {}): Store => {
    const db = openDatabase(path);
    const created = prepare(db);
    const feed = openFeed(db);
    const connection: Connection = { db, feed, snapshots: openSnapshots(db, cacheBytes) };

    return {
      path,
      created,
      accounts: accountStore(connection),
      session: (viewer) => openSession(connection, viewer),
      onAccessChange: feed.onAccessChange,
      discardBatches: later((ids) => transact(db, () => discardBatches(db, ids))),
      backup: (file) => backUp(db, file),
      close: later(() => {
        feed.close();
        db.$client.close();
      }),
    };
  },
);

function prepare(db: Database): boolean {
  try {
    const { created } = migrate(db);
    const abandoned = abandonedBatches(db);
    if (abandoned.length > 0) transact(db, () => discardBatches(db, abandoned));
    return created;
  } catch (error) {
    db.$client.close();
    throw error;
  }
}
