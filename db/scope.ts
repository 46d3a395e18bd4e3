import { and, desc, eq, lte, sql } from 'drizzle-orm';
import { remembered } from '../actuarial/remembered.ts';
import type { Connection } from './connection.ts';
import type { Database } from './database.ts';
import { headingOf } from './edits/heading.ts';
import { edits, subjects, type Subject } from './tables.ts';
import type { Viewer } from './viewer.ts';

/** One viewer's reading of the database at one moment, so that a reply never mixes two states. */
export interface Scope extends Connection {
  readonly viewer: Viewer;
  /** The last edit that this scope sees. Its first read fixes it. */
  readonly horizon: () => number;
  /** Lets the scope see every edit so far. */
  readonly advance: () => void;
}

export function openScope(connection: Connection, viewer: Viewer, horizon?: number): Scope {
  return {
    ...connection,
    viewer,
    horizon: () => (horizon ??= connection.feed.latestEditId()),
    advance: () => (horizon = undefined),
  };
}

const subjectById = remembered((db: Database) =>
  db
    .select()
    .from(subjects)
    .where(eq(subjects.id, sql.placeholder('id')))
    .prepare(),
);

/** Deleted or not, and whoever is asking. */
export function findSubject(scope: Scope, id: string): Subject | undefined {
  scope.horizon();
  const present = subjectById(scope.db).get({ id });
  return present && atHorizon(scope, present);
}

/** The subject as it stood at the scope's horizon, or undefined if it had not yet been made. */
export function atHorizon(scope: Scope, present: Subject): Subject | undefined {
  if (present.lastEditId <= scope.horizon()) return present;

  const then = scope.db
    .select({ lastEditId: edits.id, revision: edits.revision, updatedAt: edits.at })
    .from(edits)
    .where(and(eq(edits.subjectId, present.id), lte(edits.id, scope.horizon())))
    .orderBy(desc(edits.revision), desc(edits.id))
    .limit(1)
    .get();
  if (!then) return undefined;
  return { ...present, ...then, ...headingOf(scope.snapshots.at(present.id, then.revision)) };
}
