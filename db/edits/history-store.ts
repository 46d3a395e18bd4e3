import type { Reach } from '../access.ts';
import { promised, type Promised } from '../promised.ts';
import type { Scope } from '../scope.ts';
import { historyOf, type EditView } from './history.ts';
import { redo, removeImport, undo } from './undo.ts';
import type { EditRequest } from './write.ts';

export type HistoryStore = Promised<History>;

/** Undo and redo answer with the edit that they made, or null if there was nothing to reverse. */
interface History {
  of(
    subject: Pick<Reach, 'kind' | 'id'>,
    page: { limit: number; before?: number | null },
  ): EditView[];
  undo(bookId: string, editId?: number | null, request?: EditRequest): EditView | null;
  redo(bookId: string, editId?: number | null, request?: EditRequest): EditView | null;
  removeImport(bookId: string, editId: number, request?: EditRequest): EditView | null;
}

export function historyStore(scope: Scope): HistoryStore {
  return promised<History>({
    of: (subject, page) => historyOf(scope, subject, page),
    undo: (bookId, editId = null, request = {}) => undo(scope, bookId, editId, request),
    redo: (bookId, editId = null, request = {}) => redo(scope, bookId, editId, request),
    removeImport: (bookId, editId, request = {}) => removeImport(scope, bookId, editId, request),
  });
}
