import { v7 as newId } from 'uuid';
import { badInput } from '../../actuarial/failure.ts';
import { authorize, requireRole, requireWriter, type Reach } from '../access.ts';
import { checkBook } from '../book/check.ts';
import { readAssumptions } from '../../actuarial/indication/assumption-fields.ts';
import type { Scope } from '../scope.ts';
import type { EditKind, Subject } from '../tables.ts';
import { authorsSince, conflict } from './conflicts.ts';
import { changesFrom, NO_FIELDS, redoing, withWrites } from '../../actuarial/patch/fields.ts';
import type { Change, Fields, Write } from '../../actuarial/patch/fields.ts';
import { EXISTS, headingOf } from './heading.ts';
import { summarise } from './labels.ts';
import { record, recordOwner } from './record.ts';
import type { EditRequest } from './write.ts';

/** What an edit changes: a subject that exists, a new book, or a new scenario of a book. */
type Target =
  Reach | { readonly create: 'BOOK' } | { readonly create: 'SCENARIO'; readonly bookId: string };

export interface Edit {
  readonly target: Target;
  /** Given the fields as they stand. Of two writes to one field, the later wins. */
  readonly writes: (fields: Fields, subject: Subject) => readonly Write[];
  /** Default: CREATE or EDIT. */
  readonly kind?: EditKind;
  /** Default: made from the changes. */
  readonly summary?: string;
  readonly targetId?: number;
}

export interface Applied {
  readonly subject: Subject;
  readonly fields: Fields;
  /** Null when the edit changed nothing, and so left no trace. */
  readonly editId: number | null;
}

/** Checks access, validates, detects a conflict, writes, raises the revision and appends to the history. */
export function applyEdit(
  scope: Scope,
  edit: Edit,
  request: EditRequest,
  uncommitted: ReadonlyMap<string, Applied>,
): Applied {
  const isNew = 'create' in edit.target;
  const before = admit(scope, edit.target);
  const fields = isNew
    ? NO_FIELDS
    : (uncommitted.get(before.id)?.fields ?? scope.snapshots.at(before.id, before.revision));

  const writes = new Map(edit.writes(fields, before));
  if (isNew) writes.set(EXISTS, true);
  const changes = changesFrom(fields, writes);
  const kind = edit.kind ?? (isNew ? 'CREATE' : 'EDIT');
  if (!isNew) checkAgainstOthers(scope, before, changes, request.baseRevision);
  if (changes.length === 0 && kind !== 'SIGN_OFF' && edit.targetId === undefined)
    return { subject: before, fields, editId: null };

  const after = withWrites(fields, redoing(changes));
  if (before.kind === 'BOOK') checkBook(after, fields);
  else readAssumptions(after);

  const subject: Subject = {
    ...before,
    ...headingOf(after),
    revision: before.revision + Math.sign(changes.length),
    lastEditId: scope.horizon() + 1,
    updatedAt: new Date().toISOString(),
  };
  record(scope.db, subject, {
    id: subject.lastEditId,
    bookId: subject.bookId,
    subjectId: subject.id,
    revision: subject.revision,
    kind,
    authorId: scope.viewer.id,
    authorName: scope.viewer.name,
    at: subject.updatedAt,
    summary: edit.summary ?? summarise(changes),
    reason: request.reason ?? null,
    mutationId: request.mutationId ?? null,
    targetId: edit.targetId ?? null,
    changes,
  });
  if (isNew && subject.kind === 'BOOK') recordOwner(scope.db, subject.id, scope.viewer.id);
  return { subject, fields: after, editId: subject.lastEditId };
}

/** The subject to edit, blank if it is new, provided that the viewer may edit it. */
function admit(scope: Scope, target: Target): Subject {
  if (!('create' in target)) return authorize(scope, target, 'EDITOR').subject;

  if (target.create === 'BOOK') requireWriter(scope.viewer);
  else requireRole(scope, target.bookId, 'EDITOR');
  const id = newId();
  const bookId = target.create === 'BOOK' ? id : target.bookId;
  const blank = {
    name: '',
    description: null,
    deleted: true,
    revision: 0,
    lastEditId: 0,
    updatedAt: '',
  };
  return { id, kind: target.create, bookId, ...blank };
}

function checkAgainstOthers(
  scope: Scope,
  subject: Subject,
  changes: readonly Change[],
  baseRevision: number | null | undefined,
): void {
  if (subject.kind === 'BOOK' && changes.some(([path]) => path === EXISTS))
    authorize(scope, { kind: 'BOOK', id: subject.id, evenIfDeleted: true }, 'OWNER');

  if (baseRevision == null) return;
  if (baseRevision > subject.revision)
    throw badInput(
      `baseRevision is ${baseRevision}, but the latest revision is ${subject.revision}`,
    );
  const authors = authorsSince(scope.db, subject, baseRevision);
  const contested = changes.filter(([path]) => authors.has(path));
  if (contested.length > 0) throw conflict(subject, contested, authors);
}
