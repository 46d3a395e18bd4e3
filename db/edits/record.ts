import { and, eq, sql, type Placeholder } from 'drizzle-orm';
import { remembered } from '../../actuarial/remembered.ts';
import type { Database } from '../database.ts';
import { edits, fields, members, subjects, type Subject } from '../tables.ts';

type NewEdit = Required<Omit<typeof edits.$inferInsert, 'undone' | 'changeCount'>>;

function placeholders<Name extends string>(...names: Name[]): Record<Name, Placeholder> {
  const entries = names.map((name) => [name, sql.placeholder(name)]);
  return Object.fromEntries(entries) as Record<Name, Placeholder>;
}

// Prepared once: building a statement costs Drizzle many times more than SQLite takes to run it.
const statements = remembered((db: Database) => {
  const field = placeholders('subjectId', 'path');
  return {
    saveSubject: db
      .insert(subjects)
      .values(
        placeholders(
          'id',
          'kind',
          'bookId',
          'name',
          'description',
          'deleted',
          'revision',
          'lastEditId',
          'updatedAt',
        ),
      )
      .onConflictDoUpdate({
        target: subjects.id,
        set: {
          name: sql`excluded.name`,
          description: sql`excluded.description`,
          deleted: sql`excluded.deleted`,
          revision: sql`excluded.revision`,
          lastEditId: sql`excluded.last_edit_id`,
          updatedAt: sql`excluded.updated_at`,
        },
      })
      .prepare(),
    appendEdit: db
      .insert(edits)
      .values({
        ...placeholders('id', 'bookId', 'subjectId', 'revision', 'kind', 'authorId', 'authorName'),
        ...placeholders(
          'at',
          'summary',
          'reason',
          'mutationId',
          'targetId',
          'changeCount',
          'changes',
        ),
      })
      .prepare(),
    saveOwner: db
      .insert(members)
      .values({ ...placeholders('bookId', 'userId'), role: 'OWNER' })
      .prepare(),
    // An import runs this for each of its cells, where even filling placeholders doubles the time.
    saveField: db.$client.prepare<[subjectId: string, path: string, json: string]>(
      `insert into fields (subject_id, path, value) values (?, ?, ?)
       on conflict (subject_id, path) do update set value = excluded.value`,
    ),
    removeField: db
      .delete(fields)
      .where(and(eq(fields.subjectId, field.subjectId), eq(fields.path, field.path)))
      .prepare(),
  };
});

/** Writes an edit that has passed every check: the subject's row, its fields and its history. */
export function record(db: Database, subject: Subject, edit: NewEdit): void {
  const { saveSubject, appendEdit, saveField, removeField } = statements(db);
  saveSubject.run(subject);
  appendEdit.run({ ...edit, changeCount: edit.changes.length });
  for (const [path, , value] of edit.changes) {
    if (value === null) removeField.run({ subjectId: subject.id, path });
    else saveField.run(subject.id, path, JSON.stringify(value));
  }
}

export function recordOwner(db: Database, bookId: string, userId: string): void {
  statements(db).saveOwner.run({ bookId, userId });
}
