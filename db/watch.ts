import { authorize, roleIn, type Reach, type Reached } from './access.ts';
import { bookView, type BookView } from './book/view.ts';
import { latestValues } from './latest.ts';
import { promised, type Promised } from './promised.ts';
import { scenarioView, type ScenarioView } from './scenario/view.ts';
import type { Scope } from './scope.ts';

/**
 * Streams of the present state and then the latest. Each value moves the session on to a new
 * snapshot, and is authorised afresh: deletion or loss of access ends the stream with NOT_FOUND.
 */
export type WatchStore = Promised<Watches>;

interface WatchOptions {
  /** Also wakes for an edit to any scenario of the book. Default: false. */
  readonly everyScenario?: boolean;
}

interface Watches {
  book(id: string, options?: WatchOptions): AsyncIterableIterator<BookView>;
  scenario(id: string, options?: WatchOptions): AsyncIterableIterator<ScenarioView>;
}

export function watchStore(scope: Scope): WatchStore {
  function watch<View>(
    target: Reach,
    { everyScenario = false }: WatchOptions,
    view: (reached: Reached) => View,
  ): AsyncIterableIterator<View> {
    let reached = authorize(scope, target, 'VIEWER');
    const bookId = reached.book.id;

    function listen(wake: () => void): () => void {
      const stops = [
        scope.feed.onEdit(bookId, (subjectId) => {
          if (everyScenario || subjectId === target.id || subjectId === bookId) wake();
        }),
        scope.feed.onAccessChange(() => {
          if (roleIn(scope, bookId) !== reached.role) wake();
        }),
      ];
      return () => stops.forEach((stop) => stop());
    }

    return latestValues(listen, () => {
      scope.advance();
      reached = authorize(scope, target, 'VIEWER');
      return view(reached);
    });
  }

  return promised<Watches>({
    book: (id, options = {}) =>
      watch({ kind: 'BOOK', id }, options, ({ book, role }) => bookView(scope, book, role)),
    scenario: (id, options = {}) =>
      watch({ kind: 'SCENARIO', id }, options, (reached) => scenarioView(scope, reached)),
  });
}
