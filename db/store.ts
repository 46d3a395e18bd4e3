import { accountStore, type AccountStore } from './accounts/accounts.ts';
import { backUp } from './backup.ts';
import type { Connection } from './connection.ts';
import { openDatabase, transact, type Database } from './database.ts';
import { openSnapshots } from './edits/snapshots.ts';
import { openFeed, type Unsubscribe } from './feed.ts';
import { abandonedBatches, discardBatches } from './ledger/batches.ts';
import { boundMemory, defaultMemoryBytes } from './memory.ts';
import { migrate } from './migrate.ts';
import { later } from './promised.ts';
import { openSession, type Session } from './session.ts';
import type { Viewer } from './viewer.ts';

export interface StoreOptions {
  /**
   * Once the thread holds more than this, the books least recently used are let go, with all that
   * is remembered about them. Default: a quarter of the machine's memory.
   */
  readonly memoryBytes?: number;
}

export interface Store {
  readonly path: string;
  /** Whether opening it made the database. */
  readonly created: boolean;
  readonly accounts: AccountStore;
  readonly session: (viewer: Viewer, horizon?: number) => Session;
  /** Announces now what other connections have committed, which is otherwise noticed shortly. */
  readonly catchUp: () => void;
  /** Calls back after anything that may have changed who can see what. */
  readonly onAccessChange: (listener: () => void) => Unsubscribe;
  /** Drops what a failed import stored. A batch that a book has ever held is kept. */
  readonly discardBatches: (ids: readonly number[]) => Promise<void>;
  readonly backup: (file: string) => Promise<void>;
  readonly close: () => Promise<void>;
}

/** Opens a database file, creating or migrating it as needed. */
export const openStore = later(
  (path: string, { memoryBytes = defaultMemoryBytes() }: StoreOptions = {}): Store => {
    const db = openDatabase(path);
    const created = prepare(db);
    const feed = openFeed(db);
    const snapshots = openSnapshots(db, memoryBytes);
    const stopBounding = boundMemory(memoryBytes, snapshots.shed);
    const connection: Connection = { db, feed, snapshots };

    return {
      path,
      created,
      accounts: accountStore(connection),
      session: (viewer, horizon) => openSession(connection, viewer, horizon),
      catchUp: feed.catchUp,
      onAccessChange: feed.onAccessChange,
      discardBatches: later((ids) => transact(db, () => discardBatches(db, ids))),
      backup: (file) => backUp(db, file),
      close: later(() => {
        stopBounding();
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
