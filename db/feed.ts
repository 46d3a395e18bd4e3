import { eq, gt, max, sql } from 'drizzle-orm';
import type { Database } from './database.ts';
import { counters, edits } from './tables.ts';

/** How soon an edit by another process, such as the command line, is noticed. */
const POLL_MS = 100;

export type Unsubscribe = () => void;

/** Tells listeners of committed edits, by reading the history, whichever process wrote it. */
export interface Feed {
  readonly latestEditId: () => number;
  /** Listens for edits to a book and its scenarios. */
  readonly onEdit: (bookId: string, listener: (subjectId: string) => void) => Unsubscribe;
  /** Listens for anything that may have changed who can see what. */
  readonly onAccessChange: (listener: () => void) => Unsubscribe;
  readonly announceEdits: () => void;
  readonly announceAccess: () => void;
  /** Announces what other connections have committed. */
  readonly catchUp: () => void;
  readonly close: () => void;
}

/** Call it in any transaction that changes who can see what, so that other processes notice. */
export function countAccessChange(db: Database): void {
  db.insert(counters)
    .values({ name: 'accessChanges', count: 1 })
    .onConflictDoUpdate({ target: counters.name, set: { count: sql`${counters.count} + 1` } })
    .run();
}

export function openFeed(db: Database): Feed {
  const latest = db
    .select({ id: max(edits.id) })
    .from(edits)
    .prepare();
  const editsAfter = db
    .select({ id: edits.id, bookId: edits.bookId, subjectId: edits.subjectId })
    .from(edits)
    .where(gt(edits.id, sql.placeholder('id')))
    .orderBy(edits.id)
    .prepare();
  const accessChanges = db
    .select({ count: counters.count })
    .from(counters)
    .where(eq(counters.name, 'accessChanges'))
    .prepare();
  // SQLite raises this number whenever another connection commits.
  const outsideCommits = db.$client.prepare('PRAGMA data_version').pluck();

  const editListeners = new Map<string, Set<(subjectId: string) => void>>();
  const accessListeners = new Set<() => void>();
  const latestEditId = (): number => latest.get()?.id ?? 0;
  let seenCommits = outsideCommits.get();
  let seenAccessChanges = accessChanges.get()?.count;
  let announced = latestEditId();

  function announceEdits(): void {
    for (const { id, bookId, subjectId } of editsAfter.all({ id: announced })) {
      announced = id;
      for (const listener of editListeners.get(bookId) ?? []) listener(subjectId);
    }
  }

  function announceAccess(): void {
    seenAccessChanges = accessChanges.get()?.count;
    for (const listener of accessListeners) listener();
  }

  function catchUp(): void {
    const commits = outsideCommits.get();
    if (commits === seenCommits) return;
    seenCommits = commits;
    if (accessChanges.get()?.count !== seenAccessChanges) announceAccess();
    announceEdits();
  }

  const poll = setInterval(catchUp, POLL_MS);

  return {
    latestEditId,
    onEdit(bookId, listener) {
      const listeners = editListeners.get(bookId) ?? new Set();
      editListeners.set(bookId, listeners.add(listener));
      return () => {
        if (listeners.delete(listener) && listeners.size === 0) editListeners.delete(bookId);
      };
    },
    onAccessChange(listener) {
      accessListeners.add(listener);
      return () => void accessListeners.delete(listener);
    },
    announceEdits,
    announceAccess,
    catchUp,
    close: () => clearInterval(poll),
  };
}
