import { and, eq, gt, inArray, ne, type SQL } from 'drizzle-orm';
import { badInput, Failure } from '../../actuarial/failure.ts';
import { authorize, notFound } from '../access.ts';
import type { Scope } from '../scope.ts';
import { edits, type EditKind, type Subject } from '../tables.ts';
import { LOCAL_USER } from '../viewer.ts';
import type { Applied, Edit } from './apply.ts';
import { authorsSince, conflict } from './conflicts.ts';
import {
  sameValue,
  undoing,
  valueAt,
  type Change,
  type Fields,
  type Write,
} from '../../actuarial/patch/fields.ts';
import { EXISTS, HEADING_FIELDS } from './heading.ts';
import { changesOf, editsWhere, type EditView } from './history.ts';
import { write, type EditRequest } from './write.ts';

// Undoing never rewrites the history: it is a new edit that puts the old values back.

const UNDOABLE: EditKind[] = ['CREATE', 'EDIT', 'IMPORT'];

/** Undoes one of the viewer's own edits; by default the latest, short of the book's creation. */
export function undo(
  scope: Scope,
  bookId: string,
  editId: number | null,
  request: EditRequest,
): EditView | null {
  return reversing(scope, 'undo', bookId, request, (apply) => {
    const edit = editId === null ? latestUndoable(scope, bookId) : namedEdit(scope, bookId, editId);
    if (!edit) return null;
    if (edit.authorId !== scope.viewer.id)
      throw new Failure('FORBIDDEN', `Only ${edit.authorName}, who made that edit, can undo it`);

    return apply(
      reversal(scope, edit, 'UNDO', (fields, subject) =>
        edit.revision === 1 ? undoCreation(scope, subject) : putBack(scope, edit, fields, subject),
      ),
    );
  });
}

/** Takes back the viewer's undo of an edit; by default their latest, unless they have edited since. */
export function redo(
  scope: Scope,
  bookId: string,
  editId: number | null,
  request: EditRequest,
): EditView | null {
  return reversing(scope, 'redo', bookId, request, (apply) => {
    const lastNewEdit = latestOwn(scope, bookId, inArray(edits.kind, UNDOABLE));
    const undone = scope.db
      .select({ id: edits.id })
      .from(edits)
      .where(and(eq(edits.bookId, bookId), eq(edits.undone, true)));
    const which = editId === null ? gt(edits.id, lastNewEdit?.id ?? 0) : eq(edits.targetId, editId);
    const lastUndo = latestOwn(
      scope,
      bookId,
      and(eq(edits.kind, 'UNDO'), which, inArray(edits.targetId, undone)),
    );
    if (!lastUndo) return null;

    const edit = editWithId(scope, lastUndo.targetId!)!;
    return apply(
      reversal(scope, edit, 'REDO', (fields, subject) => putBack(scope, lastUndo, fields, subject)),
    );
  });
}

/** Takes out what an import brought, whoever made it. Figures edited since then stay as they are. */
export function removeImport(
  scope: Scope,
  bookId: string,
  editId: number,
  request: EditRequest,
): EditView | null {
  return reversing(scope, 'removeImport', bookId, request, (apply) => {
    const edit = namedEdit(scope, bookId, editId);
    if (edit.kind !== 'IMPORT') throw badInput(`Edit ${editId} is not an import`);

    const untouched = (fields: Fields): Change[] =>
      changesOf(scope.db, edit.id).filter(
        ([path, , after]) =>
          !HEADING_FIELDS.includes(path) && sameValue(valueAt(fields, path), after),
      );
    return apply(reversal(scope, edit, 'UNDO', (fields) => undoing(untouched(fields))));
  });
}

function reversing(
  scope: Scope,
  action: string,
  bookId: string,
  request: EditRequest,
  work: (apply: (edit: Edit) => Applied) => Applied | null,
): EditView | null {
  const book = { kind: 'BOOK', id: bookId, evenIfDeleted: true } as const;
  const editId = write(scope, `${action} ${bookId}`, request, (apply) => {
    authorize(scope, book, 'EDITOR');
    return work(apply)?.editId ?? null;
  });
  authorize(scope, book, 'VIEWER');
  return editId === null ? null : editWithId(scope, editId)!;
}

function reversal(
  scope: Scope,
  edit: EditView,
  kind: 'UNDO' | 'REDO',
  writes: Edit['writes'],
): Edit {
  scope.db
    .update(edits)
    .set({ undone: kind === 'UNDO' })
    .where(eq(edits.id, edit.id))
    .run();
  return {
    target: { kind: edit.scenario ? 'SCENARIO' : 'BOOK', id: edit.subjectId, evenIfDeleted: true },
    kind,
    summary: `${kind === 'UNDO' ? 'Undid' : 'Redid'}: ${edit.summary}`,
    targetId: edit.id,
    writes,
  };
}

/** The values from before an edit, provided that each field still holds what the edit left. */
function putBack(scope: Scope, edit: EditView, fields: Fields, subject: Subject): Write[] {
  const changes = changesOf(scope.db, edit.id);
  const contested = changes
    .filter(([path, , after]) => !sameValue(valueAt(fields, path), after))
    .map(([path, before]): Change => [path, valueAt(fields, path), before]);
  if (contested.length > 0)
    throw conflict(subject, contested, authorsSince(scope.db, subject, edit.revision));
  return undoing(changes);
}

/** Deletes what was created, unless that would take later work with it. */
function undoCreation(scope: Scope, subject: Subject): Write[] {
  const within = eq(subject.kind === 'BOOK' ? edits.bookId : edits.subjectId, subject.id);
  const standing = and(inArray(edits.kind, [...UNDOABLE, 'SIGN_OFF']), eq(edits.undone, false));
  const [later] = editsWhere(scope, and(within, standing), 1);
  if (later)
    throw new Failure(
      'CONFLICT',
      `Nothing was changed. ${later.authorName} has since worked on ${subject.name}: delete it instead.`,
      { revision: subject.revision, conflicts: [] },
    );
  return [[EXISTS, null]];
}

function latestUndoable(scope: Scope, bookId: string): EditView | undefined {
  const creation = scope.db
    .select({ id: edits.id })
    .from(edits)
    .where(eq(edits.bookId, bookId))
    .orderBy(edits.id)
    .get()!;
  return latestOwn(
    scope,
    bookId,
    and(inArray(edits.kind, UNDOABLE), eq(edits.undone, false), ne(edits.id, creation.id)),
  );
}

function namedEdit(scope: Scope, bookId: string, editId: number): EditView {
  const edit = editWithId(scope, editId);
  if (edit?.bookId !== bookId) throw notFound('edit of this book', String(editId));
  if (!UNDOABLE.includes(edit.kind)) throw badInput(`"${edit.summary}" cannot be undone`);
  if (edit.undone) throw badInput(`"${edit.summary}" has already been undone`);
  return edit;
}

/** Without accounts everyone has one id, and only the names that they go by tell people apart. */
function latestOwn(scope: Scope, bookId: string, filter: SQL | undefined): EditView | undefined {
  const { id, name } = scope.viewer;
  const sameName = id === LOCAL_USER.id ? eq(edits.authorName, name) : undefined;
  const own = and(eq(edits.bookId, bookId), eq(edits.authorId, id), sameName);
  return editsWhere(scope, and(own, filter), 1)[0];
}

function editWithId(scope: Scope, id: number): EditView | undefined {
  return editsWhere(scope, eq(edits.id, id), 1)[0];
}
