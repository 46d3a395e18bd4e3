import { and, eq, gt } from 'drizzle-orm';
import { Failure } from '../../actuarial/failure.ts';
import { listed } from '../../actuarial/phrases.ts';
import type { Database } from '../database.ts';
import { edits, type Subject } from '../tables.ts';
import type { Change } from '../../actuarial/patch/fields.ts';
import { fieldLabel, fieldUnit } from './labels.ts';

const MOST_REPORTED = 200;

interface LastEditor {
  readonly author: string;
  readonly mutationId: string | null;
}

/** Who last changed each field, among the edits after a revision. */
export function authorsSince(
  db: Database,
  subject: Subject,
  revision: number,
): Map<string, LastEditor> {
  if (revision >= subject.revision) return new Map();
  const later = db
    .select({ author: edits.authorName, mutationId: edits.mutationId, changes: edits.changes })
    .from(edits)
    .where(and(eq(edits.subjectId, subject.id), gt(edits.revision, revision)))
    .orderBy(edits.revision)
    .all();
  return new Map(
    later.flatMap(({ changes, ...editor }) => changes.map(([path]) => [path, editor])),
  );
}

/** Refuses changes to fields that someone else got to first, giving both values of each. */
export function conflict(
  subject: Subject,
  contested: readonly Change[],
  authors: ReadonlyMap<string, LastEditor>,
): Failure {
  const conflicts = contested.slice(0, MOST_REPORTED).map(([field, theirs, yours]) => ({
    field,
    label: fieldLabel(field, yours ?? theirs),
    unit: fieldUnit(field),
    yours,
    theirs,
    ...(authors.get(field) ?? { author: null, mutationId: null }),
  }));
  const phrases = conflicts.map(
    ({ label, yours, theirs, author }) =>
      `${label} has since been set to ${JSON.stringify(theirs)}${author ? ` by ${author}` : ''} (yours: ${JSON.stringify(yours)})`,
  );
  return new Failure('CONFLICT', `Nothing was changed. ${listed(phrases, 3)}.`, {
    revision: subject.revision,
    conflicts,
  });
}
