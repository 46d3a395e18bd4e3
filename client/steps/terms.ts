import type { Format } from '../kit/format/format.ts';
import type { Cell } from '../kit/grid/column.ts';
import type { Term } from '../kit/surroundings.ts';

// Workings for a book's own figures, which belong to no scenario. They only set out values that
// the server gave.

/** A number where the working ends. */
export function term(label: string, value: Term['value'], format: Format): Term {
  return { label, value, format };
}

/** A number that opens to its formula and the terms that the formula names. */
export function worked(result: Term, formula: string, inputs: readonly Term[] = []): Term {
  return result.value == null ? result : { ...result, working: { ...result, formula, inputs } };
}

export function cellOf({ value, format, working }: Term): Cell {
  return { value, format, working };
}

interface Noted {
  readonly message: string;
}

const MOST_NOTES = 4;

/** The notes to list under a table whose rows carry their own as remarks. */
export function listedNotes(notes: readonly Noted[]): Noted[] {
  const messages = [...new Set(notes.map(({ message }) => message))];
  if (messages.length > MOST_NOTES) {
    const rest = messages.splice(MOST_NOTES - 1).length;
    messages.push(`${rest} more notes are on the cells with a marked corner.`);
  }
  return messages.map((message) => ({ message }));
}

/** Notes as the remark on a cell. */
export function remark(notes: readonly Noted[] | undefined): string | undefined {
  return notes?.map(({ message }) => message).join('\n') || undefined;
}
