import { Failure } from '../../actuarial/failure.ts';
import { ask, type Connection } from './connection/connection.ts';

export interface Named {
  readonly id: string;
  readonly name: string;
}

const PAGE = 500;
const MOST_SUGGESTED = 10;

/** The one book that has this id, this name, or all of these words in its name. */
export async function findBook(connection: Connection, wanted: string): Promise<Named> {
  const byId = 'query($id: ID!) { book(id: $id) { id name } }';
  const { book } = await ask<{ book: Named | null }>(connection, byId, { id: wanted });
  return book ?? pick('book', wanted, await booksWith(connection, wanted));
}

/** The scenario with this id or, within a book, the one that has this name or these words. */
export async function findScenario(
  connection: Connection,
  wanted: string,
  bookId?: string,
): Promise<Named> {
  if (bookId !== undefined) {
    const inBook = 'query($id: ID!) { book(id: $id) { scenarios { id name } } }';
    const { book } = await ask<{ book: { scenarios: Named[] } }>(connection, inBook, {
      id: bookId,
    });
    return pick('scenario', wanted, book.scenarios);
  }

  const byId = 'query($id: ID!) { scenario(id: $id) { id name } }';
  const { scenario } = await ask<{ scenario: Named | null }>(connection, byId, { id: wanted });
  if (scenario) return scenario;
  throw new Failure('NOT_FOUND', `No scenario has the id "${wanted}". To use a name, add --book.`);
}

/** The server searches for one piece of text, so it is given the longest word. */
async function booksWith(connection: Connection, wanted: string): Promise<Named[]> {
  const [search] = wanted.split(/\s+/).toSorted((a, b) => b.length - a.length);
  const query = `query($search: String, $offset: Int!) {
    books(search: $search, limit: ${PAGE}, offset: $offset) { id name }
  }`;

  const found: Named[] = [];
  for (let offset = 0; found.length === offset; offset += PAGE) {
    found.push(...(await ask<{ books: Named[] }>(connection, query, { search, offset })).books);
  }
  return found;
}

/** It never guesses between two: the wrong book's numbers look just like the right one's. */
export function pick(noun: string, wanted: string, candidates: readonly Named[]): Named {
  const text = wanted.trim().toLowerCase();
  const words = text.split(/\s+/);
  const exact = candidates.filter(({ id, name }) => id === wanted || name.toLowerCase() === text);
  const matches =
    exact.length > 0
      ? exact
      : candidates.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)));

  const [first, second] = matches;
  if (!first) throw new Failure('NOT_FOUND', `No ${noun} matches "${wanted}".`);
  if (!second) return first;

  const heading = `${matches.length} ${noun}s match "${wanted}". Add a word, or give an id:`;
  const lines = matches.slice(0, MOST_SUGGESTED).map(({ id, name }) => `  ${id}  ${name}`);
  throw new Failure('BAD_INPUT', [heading, ...lines].join('\n'));
}
