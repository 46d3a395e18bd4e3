import { and, eq, gt, lte, sql } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import { sum } from '../../actuarial/arithmetic.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { readTogether, type Database } from '../database.ts';
import { edits, fields, subjects } from '../tables.ts';
import {
  NO_FIELDS,
  redoing,
  undoing,
  withWrites,
  type Change,
  type Fields,
} from '../../actuarial/patch/fields.ts';

interface Snapshot {
  readonly revision: number;
  readonly fields: Fields;
}

/** Any subject's fields at any revision. The latest are cached; others come from the history. */
export interface Snapshots {
  readonly at: (subjectId: string, revision: number) => Fields;
  /** Caches a state that has been committed. */
  readonly keep: (subjectId: string, snapshot: Snapshot) => void;
  /** Lets go of the less recently used half. False if there was nothing to let go of. */
  readonly shed: () => boolean;
}

/** A field's path, its value and the row decoded from it, roughly. */
const BYTES_A_FIELD = 300;

export function openSnapshots(db: Database, mostBytes: number): Snapshots {
  const cache = new LRUCache<string, Snapshot>({
    maxSize: Math.ceil(mostBytes),
    // A book larger than the whole cache is still kept, alone: it is in use.
    sizeCalculation: ({ fields }) => Math.min(Math.ceil(mostBytes), fieldBytes(fields)),
  });

  const id = sql.placeholder('id');
  const revisionOf = db
    .select({ revision: subjects.revision })
    .from(subjects)
    .where(eq(subjects.id, id))
    .prepare();
  const fieldsOf = db
    .select({ path: fields.path, value: fields.value })
    .from(fields)
    .where(eq(fields.subjectId, id))
    .prepare();
  const editsBetween = db
    .select({ changes: edits.changes })
    .from(edits)
    .where(
      and(
        eq(edits.subjectId, id),
        gt(edits.revision, sql.placeholder('after')),
        lte(edits.revision, sql.placeholder('upTo')),
      ),
    )
    .orderBy(edits.revision)
    .prepare();

  function load(id: string): Snapshot {
    const snapshot = readTogether(db, () => ({
      revision: revisionOf.get({ id })!.revision,
      fields: withWrites(
        NO_FIELDS,
        fieldsOf.all({ id }).map(({ path, value }) => [path, value]),
      ),
    }));
    cache.set(id, snapshot);
    return snapshot;
  }

  function changesBetween(id: string, after: number, upTo: number): Change[] {
    return editsBetween.all({ id, after, upTo }).flatMap(({ changes }) => changes);
  }

  const rewind = remembered((latest: Snapshot, id: string, revision: number) =>
    withWrites(latest.fields, undoing(changesBetween(id, revision, latest.revision).reverse())),
  );

  function at(id: string, revision: number): Fields {
    const cached = cache.get(id) ?? load(id);
    if (revision === cached.revision) return cached.fields;
    if (revision < cached.revision) return rewind(cached, id, revision);

    // Another process has edited it. Catching up keeps the sections that it left alone.
    const caughtUp = withWrites(
      cached.fields,
      redoing(changesBetween(id, cached.revision, revision)),
    );
    cache.set(id, { revision, fields: caughtUp });
    return caughtUp;
  }

  function shed(): boolean {
    const count = Math.ceil(cache.size / 2);
    for (let left = count; left > 0; left--) cache.pop();
    return count > 0;
  }

  return { at, keep: (id, snapshot) => void cache.set(id, snapshot), shed };
}

/** Roughly what the fields take in memory, without the ledgers that they name. */
export function fieldBytes(fields: Fields): number {
  const count = sum([...fields.values()].map((section) => section.size));
  return (count + 1) * BYTES_A_FIELD;
}
