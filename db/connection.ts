import type { Database } from './database.ts';
import type { Snapshots } from './edits/snapshots.ts';
import type { Feed } from './feed.ts';

/** One open database, with what all its stores share. */
export interface Connection {
  readonly db: Database;
  readonly feed: Feed;
  readonly snapshots: Snapshots;
}
