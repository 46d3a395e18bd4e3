import { and, desc, eq, getTableColumns, lt, lte, sql, type SQL } from 'drizzle-orm';
import type { Unit } from '../../actuarial/working/figure.ts';
import { authorize, type Reach } from '../access.ts';
import type { Database } from '../database.ts';
import { checkedPage } from '../page.ts';
import { later } from '../promised.ts';
import { atHorizon, type Scope } from '../scope.ts';
import { edits, subjects } from '../tables.ts';
import type { Change, Json } from '../../actuarial/patch/fields.ts';
import { fieldLabel, fieldUnit } from './labels.ts';

export interface FieldChange {
  readonly field: string;
  readonly label: string;
  readonly unit: Unit | null;
  readonly before: Json | null;
  readonly after: Json | null;
}

export interface EditView extends Omit<typeof edits.$inferSelect, 'changes'> {
  /** Null for an edit to the book's own data. */
  readonly scenario: { readonly id: string; readonly name: string } | null;
  readonly changes: (page: { limit: number; offset: number }) => Promise<FieldChange[]>;
}

/** An import's changes run to megabytes, so they are read only on request. */
const { changes: CHANGES, ...LISTED_COLUMNS } = getTableColumns(edits);

/** Newest first. A book's history holds its scenarios' edits too. */
export function historyOf(
  scope: Scope,
  target: Reach,
  { limit, before }: { limit: number; before?: number | null },
): EditView[] {
  authorize(scope, target, 'VIEWER');
  const filter = and(
    eq(target.kind === 'BOOK' ? edits.bookId : edits.subjectId, target.id),
    before == null ? undefined : lt(edits.id, before),
  );
  return editsWhere(scope, filter, checkedPage({ limit, offset: 0 }).limit);
}

/** The caller checks access. */
export function editsWhere(scope: Scope, filter: SQL | undefined, limit: number): EditView[] {
  return scope.db
    .select({ ...LISTED_COLUMNS, undone: isUndone(scope), subject: subjects })
    .from(edits)
    .innerJoin(subjects, eq(subjects.id, edits.subjectId))
    .where(and(filter, lte(edits.id, scope.horizon())))
    .orderBy(desc(edits.id))
    .limit(limit)
    .all()
    .map(({ subject, ...edit }) => ({
      ...edit,
      scenario:
        edit.subjectId === edit.bookId
          ? null
          : { id: subject.id, name: atHorizon(scope, subject)!.name },
      changes: later((page) => {
        const { limit, offset } = checkedPage(page);
        return changesOf(scope.db, edit.id)
          .slice(offset, offset + limit)
          .map(fieldChange);
      }),
    }));
}

/** Whether an edit stood undone at the scope's horizon. The first reversal since then tells. */
export function isUndone(scope: Scope): SQL<boolean> {
  return sql`coalesce(
    (select reversal.kind = 'REDO' from ${edits} as reversal
      where reversal.id > ${scope.horizon()} and reversal.target_id = ${edits.id}
      order by reversal.id limit 1),
    ${edits.undone})`.mapWith(Boolean);
}

export function changesOf(db: Database, editId: number): readonly Change[] {
  return db.select({ changes: CHANGES }).from(edits).where(eq(edits.id, editId)).get()!.changes;
}

function fieldChange([field, before, after]: Change): FieldChange {
  return {
    field,
    label: fieldLabel(field, after ?? before),
    unit: fieldUnit(field),
    before,
    after,
  };
}
