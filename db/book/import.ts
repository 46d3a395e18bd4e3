import { note, type Note } from '../../actuarial/note.ts';
import { sectionOf, type Fields } from '../../actuarial/patch/fields.ts';
import { write, type EditRequest } from '../edits/write.ts';
import type { Scope } from '../scope.ts';
import { holdsSameFile, LEDGERS } from './ledger-fields.ts';
import { bookWrites, type BookPatch } from './patch.ts';
import { readRateChanges, type RateChangePatch } from './rate-change-fields.ts';

export interface Import {
  /** The file's name, for the history. */
  readonly source: string;
  /** A target with no bookId is a new book, and its patch names it. */
  readonly targets: readonly { readonly bookId?: string; readonly patch: BookPatch }[];
}

export interface Imported {
  readonly books: readonly { readonly id: string; readonly name: string }[];
  readonly notes: readonly Note[];
}

/** Stores all of a file or none of it, as one edit to each book. */
export function importBooks(
  scope: Scope,
  { source, targets }: Import,
  request: EditRequest,
): Imported {
  return write(scope, `import ${source}`, request, (apply) => {
    const notes: Note[] = [];

    function withoutRepeatedFile(fields: Fields, patch: BookPatch): BookPatch {
      const repeated = LEDGERS.filter((name) => {
        const { batchId, replace } = patch[name] ?? {};
        return batchId !== undefined && !replace && holdsSameFile(scope.db, fields, name, batchId);
      });
      for (const name of repeated)
        notes.push(
          note(
            'ALREADY_IMPORTED',
            `The book already holds the ${name} in ${source}, so they were not added again.`,
          ),
        );
      return { ...patch, ...Object.fromEntries(repeated.map((name) => [name, undefined])) };
    }

    const books = targets.map(({ bookId, patch }) => {
      const { subject } = apply({
        target: bookId === undefined ? { create: 'BOOK' } : { kind: 'BOOK', id: bookId },
        kind: 'IMPORT',
        summary: `Imported ${source}`,
        writes: (fields) =>
          bookWrites(scope.db, fields, {
            ...withoutRepeatedFile(fields, patch),
            rateChanges: replacingSameDay(fields, patch.rateChanges ?? []),
            ratingPlans: patch.ratingPlans?.map((plan) => ({ replace: true, ...plan })),
          }),
      });
      return { id: subject.id, name: subject.name };
    });
    return { books, notes };
  });
}

/** A file's changes take the places, and the ids, of those held for the same date and scope. */
function replacingSameDay(fields: Fields, incoming: readonly RateChangePatch[]): RateChangePatch[] {
  const keyOf = ({ effectiveDate, scope }: RateChangePatch): string =>
    `${effectiveDate} ${scope ?? 'NEW_AND_RENEWAL'}`;
  const incomingKeys = new Set(incoming.map(keyOf));
  const replaced = readRateChanges(sectionOf(fields, 'rateChanges')).filter((held) =>
    incomingKeys.has(keyOf(held)),
  );

  const saved = incoming.map((change) => {
    const position = replaced.findIndex((held) => keyOf(held) === keyOf(change));
    return { ...change, id: position < 0 ? undefined : replaced.splice(position, 1)[0]!.id };
  });
  return [...saved, ...replaced.map(({ id }) => ({ id, remove: true }))];
}
