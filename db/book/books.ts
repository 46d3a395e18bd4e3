import { and, eq, not } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import type { Measure, OriginBasis, RateChange } from '../../actuarial/book/rows.ts';
import { LIMITS } from '../../actuarial/limits.ts';
import { inWords } from '../../actuarial/phrases.ts';
import { notFound, reach, requireRole } from '../access.ts';
import type { Edit } from '../edits/apply.ts';
import { clearing, pathOf, sectionOf, valueAt, type Fields } from '../../actuarial/patch/fields.ts';
import { EXISTS } from '../edits/heading.ts';
import { editsWhere, isUndone, type EditView } from '../edits/history.ts';
import { write, type EditRequest } from '../edits/write.ts';
import { checkedPage, type Page } from '../page.ts';
import { promised, type Promised } from '../promised.ts';
import type { Scope } from '../scope.ts';
import { edits } from '../tables.ts';
import type { Role } from '../viewer.ts';
import { importBooks, type Import, type Imported } from './import.ts';
import { importWholeBook, type WholeBook } from './import-whole.ts';
import { listBooks, type BookSearch } from './list.ts';
import { bookWrites, type BookPatch } from './patch.ts';
import { rateChangeWrites, readRateChanges, type RateChangePatch } from './rate-change-fields.ts';
import { bookView, type BookView } from './view.ts';

export type BookStore = Promised<Books>;

interface Books {
  list(query: BookSearch & Page): BookView[];
  count(search?: string | null): number;
  find(id: string): BookView | null;
  get(id: string, role?: Role): BookView;
  /** The imports whose data the book holds, newest first. */
  imports(id: string): EditView[];

  create(patch: BookPatch, request?: EditRequest): BookView;
  update(id: string, patch: BookPatch, request?: EditRequest): BookView;
  import(file: Import, request?: EditRequest): Imported;
  importWhole(book: WholeBook): BookView;
  /** Answers with the change's id, and the rate history as that edit left it. */
  saveRateChange(
    id: string,
    change: RateChangePatch,
    request?: EditRequest,
  ): { id: string; changes: readonly RateChange[] };
  removeRateChange(id: string, changeId: string, request?: EditRequest): BookView;
  removeTriangle(id: string, measure: Measure, basis: OriginBasis, request?: EditRequest): BookView;
  remove(id: string, request?: EditRequest): void;
  restore(id: string, request?: EditRequest): BookView;
}

export function bookStore(scope: Scope): BookStore {
  function get(id: string, needed: Role = 'VIEWER'): BookView {
    const { book, role } = requireRole(scope, id, needed);
    return bookView(scope, book, role);
  }

  function edit(
    action: string,
    id: string,
    request: EditRequest,
    rest: Partial<Edit> & Pick<Edit, 'writes'>,
  ): void {
    write(
      scope,
      `${action} ${id}`,
      request,
      (apply) => void apply({ target: { kind: 'BOOK', id }, ...rest }),
    );
  }

  function requireRateChange(fields: Fields, changeId: string): void {
    if (valueAt(fields, pathOf('rateChanges', changeId)) === null)
      throw notFound('rate change', changeId);
  }

  return promised<Books>({
    list(query) {
      const { limit, offset } = checkedPage(query);
      return listBooks(scope, query).slice(offset, offset + limit);
    },
    count: (search) => listBooks(scope, { search }).length,
    find(id) {
      const reached = reach(scope, { kind: 'BOOK', id });
      return reached && bookView(scope, reached.book, reached.role);
    },
    get,
    imports(id) {
      requireRole(scope, id, 'VIEWER');
      const standing = and(eq(edits.subjectId, id), eq(edits.kind, 'IMPORT'), not(isUndone(scope)));
      return editsWhere(scope, standing, LIMITS.pageLength);
    },

    create(patch, request = {}) {
      const id = write(scope, 'createBook', request, (apply) => {
        const writes: Edit['writes'] = (fields) => bookWrites(scope.db, fields, patch);
        return apply({ target: { create: 'BOOK' }, summary: 'Created the book', writes }).subject
          .id;
      });
      return get(id);
    },
    update(id, patch, request = {}) {
      edit('updateBook', id, request, { writes: (fields) => bookWrites(scope.db, fields, patch) });
      return get(id);
    },
    import: (file, request = {}) => importBooks(scope, file, request),
    importWhole: (book) => get(importWholeBook(scope, book)),
    saveRateChange(id, change, request = {}) {
      const saved = write(scope, `saveRateChange ${id}`, request, (apply) => {
        const changeId = change.id ?? newId();
        const { subject } = apply({
          target: { kind: 'BOOK', id },
          writes(fields) {
            if (change.id != null) requireRateChange(fields, change.id);
            return rateChangeWrites(fields, [{ ...change, id: changeId }]);
          },
        });
        return { changeId, revision: subject.revision };
      });
      requireRole(scope, id, 'VIEWER');
      const section = sectionOf(scope.snapshots.at(id, saved.revision), 'rateChanges');
      return { id: saved.changeId, changes: readRateChanges(section) };
    },
    removeRateChange(id, changeId, request = {}) {
      edit('removeRateChange', id, request, {
        writes(fields) {
          requireRateChange(fields, changeId);
          return rateChangeWrites(fields, [{ id: changeId, remove: true }]);
        },
      });
      return get(id);
    },
    removeTriangle(id, measure, basis, request = {}) {
      edit('removeTriangle', id, request, {
        summary: `Deleted the ${inWords(measure)} triangle by ${inWords(basis)} period`,
        writes: (fields) => clearing(fields, pathOf('cells', measure, basis)),
      });
      return get(id);
    },
    remove(id, request = {}) {
      edit('removeBook', id, request, {
        summary: 'Deleted the book',
        writes: () => [[EXISTS, null]],
      });
    },
    restore(id, request = {}) {
      const target = { kind: 'BOOK', id, evenIfDeleted: true } as const;
      edit('restoreBook', id, request, {
        target,
        summary: 'Brought the book back',
        writes: () => [[EXISTS, true]],
      });
      return get(id);
    },
  });
}
