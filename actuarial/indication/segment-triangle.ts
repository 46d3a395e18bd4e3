import type { Book } from '../book/book.ts';
import { bookTriangle, type TriangleRequest } from '../losses/book-triangle.ts';
import type { Rows, Triangle } from '../losses/triangle/triangle.ts';
import { remembered } from '../remembered.ts';
import { NO_ROWS } from '../segment/book-part.ts';
import type { Review } from './review.ts';

/**
 * A triangle of the scenario's segment. A ledger's triangle starts at its first claim, but the whole
 * book's shows how far back the ledger goes. A small segment's years before its own first claim had
 * none, and leaving them out would overstate its loss ratio.
 */
export function segmentTriangle(
  { wholeBook, segment }: Review,
  request: TriangleRequest,
): Triangle {
  const { book } = segment();
  const own = bookTriangle(book, request);
  if (book === wholeBook || own.source !== 'LEDGER') return own;

  const { measure, basis, grain } = request;
  return fromFirstOriginOf(bookTriangle(ledgersOf(wholeBook), { measure, basis, grain }), own);
}

/** Stored cells would take the place of the ledger's triangle. */
const ledgersOf = remembered((book: Book): Book => ({ ...book, cells: NO_ROWS }));

/** Both count their ages back from one valuation, so the whole book's only run on for longer. */
const fromFirstOriginOf = remembered((whole: Triangle, own: Triangle): Triangle => {
  const quiet = whole.origins.indexOf(own.origins[0]!);
  if (quiet <= 0 || whole.valuation !== own.valuation) return own;

  const padded = (rows: Rows): Rows =>
    whole.values.map((cells, row) =>
      cells.map((cell, column) => (cell === null ? null : (rows[row - quiet]?.[column] ?? 0))),
    );
  const { origins, ages } = whole;
  return { ...own, origins, ages, values: padded(own.values), increments: padded(own.increments) };
});
