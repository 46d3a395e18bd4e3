import type { Book } from '../book/book.ts';
import type { Level } from '../book/fields.ts';
import { badInput } from '../failure.ts';
import { note, type Note } from '../note.ts';
import { counted, listed } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import { NO_ROWS, type BookPart } from './book-part.ts';
import type { SegmentFilter } from './filter.ts';
import { segmentClaims, segmentPolicies } from './ledgers.ts';
import { bookVariables, type RatingVariable } from './variables.ts';

/**
 * The book, limited to some rating levels. Data that does not say which level it belongs to is
 * left out with a note, so that the whole book's figures never pass for the segment's.
 */
export function segment(book: Book, filter: SegmentFilter = []): BookPart {
  const limits = filter
    .flatMap(({ variable, levels }) =>
      levels ? [{ variable, levels: [...new Set(levels)].sort() }] : [],
    )
    .sort((a, b) => (a.variable < b.variable ? -1 : 1));
  if (limits.length === 0) return { book, notes: [] };

  for (const limit of limits) checkKnown(limit, bookVariables(book));
  return segmentOf(book, canonical(book.policies, JSON.stringify(limits)));
}

/** Equal filters become one object, by which every part of the segment is then remembered. */
const canonical = remembered(
  (_owner: object, text: string) => JSON.parse(text) as readonly RatingVariable[],
);

function checkKnown({ variable, levels }: RatingVariable, known: readonly RatingVariable[]): void {
  const match = known.find((one) => one.variable === variable);
  if (!match) {
    const others = listed(known.map((one) => one.variable));
    throw badInput(
      `The book has no rating variable "${variable}": ${others ? `it has ${others}` : 'bring ledgers or rows that are marked with it'}`,
    );
  }

  const knownLevels = new Set(match.levels);
  const unknown = levels.find((level) => !knownLevels.has(level));
  if (unknown !== undefined)
    throw badInput(
      `The book has no level "${unknown}" of ${variable}: it has ${listed(match.levels)}`,
    );
}

const segmentOf = remembered((book: Book, limits: readonly RatingVariable[]): BookPart => {
  const policies = segmentPolicies(book.policies, limits);
  const claims = segmentClaims(book.claims, book.policies, limits);
  const exposures = segmentRows(book.exposures, limits);
  const ultimates = segmentRows(book.ultimates, limits);

  const unsplit = [
    book.cells.length > 0 && 'the stored triangles',
    book.lossFigures.length > 0 && 'the calendar loss figures',
    book.operatingFigures.length > 0 && 'the expense, renewal and quote figures',
    exposures.unmarked > 0 && counted(exposures.unmarked, 'exposure row'),
    ultimates.unmarked > 0 && counted(ultimates.unmarked, 'given ultimate'),
    policies.unmarked > 0 && counted(policies.unmarked, 'policy record'),
  ].filter((part) => part !== false);

  return {
    book: {
      ...book,
      policies: policies.ledger,
      claims: claims.ledger,
      exposures: exposures.rows,
      ultimates: ultimates.rows,
      cells: NO_ROWS,
      lossFigures: NO_ROWS,
      operatingFigures: NO_ROWS,
    },
    notes: [...unsplitNotes(unsplit, limits), ...claims.notes, ...sharedRateNotes(book)],
  };
});

interface Marked {
  readonly levels: readonly Level[];
}

const segmentRows = remembered(
  <Row extends Marked>(rows: readonly Row[], limits: readonly RatingVariable[]) => {
    const kept = new Map(limits.map(({ variable, levels }) => [variable, new Set(levels)]));
    const possible = rows.filter(({ levels }) =>
      levels.every(({ variable, level }) => kept.get(variable)?.has(level) ?? true),
    );
    const inside = possible.filter(
      ({ levels }) => levels.filter(({ variable }) => kept.has(variable)).length === kept.size,
    );
    return { rows: inside, unmarked: possible.length - inside.length };
  },
);

function unsplitNotes(parts: readonly string[], limits: readonly RatingVariable[]): Note[] {
  if (parts.length === 0) return [];
  const variables = listed(limits.map(({ variable }) => variable));
  return [
    note(
      'NOT_IN_SEGMENT',
      `The segment leaves out ${listed(parts)}, which cannot be split by ${variables}.`,
    ),
  ];
}

function sharedRateNotes({ rateChanges }: Book): Note[] {
  if (rateChanges.length === 0) return [];
  return [
    note('WHOLE_BOOK_RATES', "The segment is taken to have had the whole book's rate changes."),
  ];
}
