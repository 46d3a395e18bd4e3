import { write } from '../edits/write.ts';
import { newScenarioEdit, type NewScenario } from '../scenario/scenarios.ts';
import type { Scope } from '../scope.ts';
import { bookWrites, type BookPatch } from './patch.ts';

export interface WholeBook {
  /** The file's name, for the history. */
  readonly source: string;
  readonly patch: BookPatch;
  readonly scenarios: readonly NewScenario[];
}

/** Creates a book and its scenarios, all of them or none, and gives the book's id. */
export function importWholeBook(scope: Scope, { source, patch, scenarios }: WholeBook): string {
  return write(scope, `importWhole ${source}`, {}, (apply) => {
    const { id } = apply({
      target: { create: 'BOOK' },
      kind: 'IMPORT',
      summary: `Imported ${source}`,
      writes: (fields) => bookWrites(scope.db, fields, patch),
    }).subject;
    for (const scenario of scenarios) apply(newScenarioEdit(id, scenario));
    return id;
  });
}
