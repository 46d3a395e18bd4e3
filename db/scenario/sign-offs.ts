import { and, desc, eq, lte, type SQL } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { nameShape } from '../../actuarial/book/fields.ts';
import { Failure } from '../../actuarial/failure.ts';
import { readAssumptions } from '../../actuarial/indication/assumption-fields.ts';
import { freeze, type FrozenExhibits } from '../../actuarial/indication/frozen.ts';
import { outcome } from '../../actuarial/indication/outcome.ts';
import { parse } from '../../actuarial/parse.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { authorize, notFound, reach, requireRole, type Reached } from '../access.ts';
import { bookAt, bookView, type BookView } from '../book/view.ts';
import type { Database } from '../database.ts';
import { headingOf } from '../edits/heading.ts';
import { write, type EditRequest } from '../edits/write.ts';
import { later, promised, type Promised } from '../promised.ts';
import type { Scope } from '../scope.ts';
import { edits, signOffs } from '../tables.ts';
import { readRationales, type Rationale } from './view.ts';

/** A scenario as it was signed. Nothing in it changes again. */
export interface SignOffView {
  readonly id: string;
  readonly name: string;
  readonly authorId: string;
  readonly authorName: string;
  readonly at: string;
  readonly reason: string | null;
  readonly scenarioId: string;
  readonly scenarioName: string;
  readonly scenarioRevision: number;
  readonly rationales: readonly Rationale[];
  /** At the revision that was signed. */
  readonly book: BookView;
  readonly results: () => Promise<FrozenExhibits>;
}

/** What the signer was looking at. If either has moved on, they would be signing other numbers. */
interface Seen {
  readonly revision?: number | null;
  readonly bookRevision?: number | null;
}

export type SignOffStore = Promised<SignOffs>;

interface SignOffs {
  /** Newest first: all of a book's, or those of one of its scenarios. */
  of(bookId: string, scenarioId?: string): SignOffView[];
  find(id: string): SignOffView | null;
  get(id: string): SignOffView;
  create(scenarioId: string, name: string, request?: EditRequest & Seen): SignOffView;
}

export function signOffStore(scope: Scope): SignOffStore {
  function find(id: string): SignOffView | null {
    return signOffsWhere(scope, eq(signOffs.id, id))[0] ?? null;
  }

  function get(id: string): SignOffView {
    const found = find(id);
    if (!found) throw notFound('sign-off', id);
    return found;
  }

  return promised<SignOffs>({
    of(bookId, scenarioId) {
      requireRole(scope, bookId, 'VIEWER');
      const ofScenario = scenarioId === undefined ? undefined : eq(signOffs.scenarioId, scenarioId);
      return signOffsWhere(scope, and(eq(signOffs.bookId, bookId), ofScenario));
    },
    find,
    get,
    create: (scenarioId, name, request = {}) =>
      get(signOff(scope, scenarioId, parse(nameShape, name, 'name'), request)),
  });
}

function signOff(
  scope: Scope,
  scenarioId: string,
  name: string,
  request: EditRequest & Seen,
): string {
  const target = { kind: 'SCENARIO', id: scenarioId } as const;
  workAhead(scope, reach(scope, target));

  return write(scope, `signOff ${scenarioId}`, request, (apply) => {
    const reached = authorize(scope, target, 'EDITOR');
    requireAsSeen(reached, request);

    const { fields, editId } = apply({
      target,
      kind: 'SIGN_OFF',
      summary: `Signed off as ${name}`,
      writes: () => [],
    });
    const { id: bookId, revision: bookRevision } = reached.book;
    const results = freeze(bookAt(scope, bookId, bookRevision), readAssumptions(fields));

    const id = newId();
    scope.db
      .insert(signOffs)
      .values({ id, bookId, scenarioId, editId: editId!, name, bookRevision, results })
      .run();
    return id;
  });
}

/** Results are remembered, so working them first keeps that time out of the write lock. */
function workAhead(scope: Scope, reached: Reached | null): void {
  if (!reached || reached.role === 'VIEWER') return;
  const { book, subject } = reached;
  const assumptions = readAssumptions(scope.snapshots.at(subject.id, subject.revision));
  outcome(() => freeze(bookAt(scope, book.id, book.revision), assumptions));
}

function requireAsSeen({ subject, book }: Reached, { revision, bookRevision }: Seen): void {
  const moved = (what: string): Failure =>
    new Failure(
      'CONFLICT',
      `Nothing was signed: ${what} changed since you last looked. Review it and sign again.`,
      {
        revision: subject.revision,
        conflicts: [],
      },
    );
  if (revision != null && revision !== subject.revision) throw moved('the scenario has');
  if (bookRevision != null && bookRevision !== book.revision) throw moved("the book's data has");
}

/** Those that the viewer may see. */
function signOffsWhere(scope: Scope, filter: SQL | undefined): SignOffView[] {
  const { id, name, bookId, scenarioId, bookRevision } = signOffs;
  const { authorId, authorName, at, reason, revision: scenarioRevision } = edits;
  const rows = scope.db
    .select({
      id,
      name,
      bookId,
      scenarioId,
      bookRevision,
      authorId,
      authorName,
      at,
      reason,
      scenarioRevision,
    })
    .from(signOffs)
    .innerJoin(edits, eq(edits.id, signOffs.editId))
    .where(and(filter, lte(edits.id, scope.horizon())))
    .orderBy(desc(edits.id))
    .all();

  return rows.flatMap(({ bookId, bookRevision, ...row }) => {
    const reached = reach(scope, { kind: 'BOOK', id: bookId });
    if (!reached) return [];
    const scenario = scope.snapshots.at(row.scenarioId, row.scenarioRevision);
    return {
      ...row,
      scenarioName: headingOf(scenario).name,
      rationales: readRationales(scenario),
      book: bookView(scope, { ...reached.book, revision: bookRevision }, reached.role),
      results: later(() => frozenResults(scope.db, row.id)),
    };
  });
}

const frozenResults = remembered(
  (db: Database, id: string): FrozenExhibits =>
    db.select({ results: signOffs.results }).from(signOffs).where(eq(signOffs.id, id)).get()!
      .results,
);
