import type { GraphQLSchema } from 'graphql';
import { Failure } from '../../actuarial/failure.ts';
import type { BookSearch } from '../../db/book/list.ts';
import type { BookView } from '../../db/book/view.ts';
import type { Page } from '../../db/page.ts';
import type { Session } from '../../db/session.ts';
import type { Place, ThreadPool } from '../threads/pool.ts';
import { bookOf } from './audience.ts';
import { selectsAny, type Operation } from './operation.ts';
import { rootFields, type RootField } from './root-fields.ts';
import { CALCULATED_FIELDS } from './schema.ts';

// Decides what is executed off the main thread. Every thread gives the same reply, so a wrong
// choice here costs only time.

/** Each answers undefined for the main thread. */
interface Placement {
  ofRequest(operation: Operation, session: Session): Promise<Place | undefined>;
  /** Of one state of a subscription, since a book may grow while it is watched. */
  ofState(operation: Operation, event: unknown): Promise<Place | undefined>;
}

export function placement(schema: GraphQLSchema, threads: ThreadPool): Placement {
  const calculates = (operation: Operation): boolean => selectsAny(operation, CALCULATED_FIELDS);

  return {
    async ofRequest(operation, session) {
      if (!calculates(operation)) return undefined;
      const roots = rootFields(schema, operation);
      // Presence is held in the main thread's memory.
      if (roots.some(({ name }) => name === 'movePresence')) return undefined;
      if (roots.some(({ name }) => name === 'simulateBook')) return {};

      const books = await Promise.all(roots.map((root) => booksNamedBy(root, session)));
      return threads.placeFor(books.flat());
    },

    async ofState(operation, event) {
      return calculates(operation) ? threads.placeFor([bookOf(event as BookView)]) : undefined;
    },
  };
}

/** Those that the viewer may see. */
async function booksNamedBy({ name, args }: RootField, session: Session): Promise<BookView[]> {
  if (name === 'books')
    return session.books.list(args as unknown as BookSearch & Page).catch(noneIfRefused);

  const id = args.bookId ?? args.scenarioId ?? args.id;
  return typeof id === 'string' ? bookBehind(session, id) : [];
}

/** The book with this id, or that of the scenario or sign-off with it. None if it cannot be seen. */
export async function bookBehind(session: Session, id: string): Promise<BookView[]> {
  const named =
    (await session.books.find(id)) ??
    (await session.scenarios.find(id)) ??
    (await session.signOffs.find(id));
  return named ? [bookOf(named)] : [];
}

/** The field itself will say what is wrong with its arguments. */
function noneIfRefused(error: unknown): never[] {
  if (error instanceof Failure) return [];
  throw error;
}
