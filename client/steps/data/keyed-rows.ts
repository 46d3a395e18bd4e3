import type { Value } from '../../kit/format/format.ts';
import type { CellEdit, NewRow } from '../../kit/grid/column.ts';
import { Refusal } from '../../kit/refusal.ts';

// A book's tables merge by key: a patch gives a row's key and some of its figures, and null clears
// a figure. A row with no figure left is gone. This turns what is typed in a grid into such patches.

/** By column. In a patch, a column that is absent keeps its value. */
export type Entries = ReadonlyMap<string, Value | null>;

export interface RowShape {
  readonly keys: readonly {
    readonly key: string;
    readonly header: string;
    readonly required?: boolean;
  }[];
  readonly figures: readonly { readonly key: string }[];
}

export function idOf({ keys }: RowShape, row: Entries): string {
  return JSON.stringify(keys.map(({ key }) => row.get(key) ?? null));
}

export function describe({ keys }: RowShape, row: Entries): string {
  return keys.flatMap(({ key }) => row.get(key) ?? []).join(', ');
}

export function removalOf({ figures }: RowShape, row: Entries): Entries {
  return new Map([...row, ...figures.map(({ key }) => [key, null] as const)]);
}

/** A row whose key is changed moves, with all its figures. A new row merges with one of its key. */
export function patchesOf(
  shape: RowShape,
  rows: readonly Entries[],
  edits: readonly CellEdit<Entries>[],
  added: readonly NewRow[],
): Entries[] {
  const changed = new Map<Entries, Entries>();
  for (const { row, column, value } of edits)
    changed.set(row, new Map(changed.get(row)).set(column, value));

  const vacated = new Map<string, Entries>();
  const inPlace: Entries[] = [];
  const moved: Entries[] = [];
  for (const [row, values] of changed) {
    const after = new Map([...row, ...values]);
    if (idOf(shape, after) === idOf(shape, row)) inPlace.push(withKey(shape, row, values));
    else {
      vacated.set(idOf(shape, row), removalOf(shape, row));
      if (shape.figures.some(({ key }) => after.get(key) != null)) moved.push(after);
    }
  }

  const taken = new Set(rows.map((row) => idOf(shape, row)).filter((id) => !vacated.has(id)));
  for (const row of moved) requireFree(shape, row, taken);

  const writes = [...inPlace, ...moved, ...added].map((row) => {
    const before = vacated.get(idOf(shape, row));
    vacated.delete(idOf(shape, row));
    return before ? new Map([...before, ...row]) : row;
  });
  return [...vacated.values(), ...writes];
}

/** Only the figures that were edited, so that a colleague's edit of another one stands. */
function withKey({ keys }: RowShape, row: Entries, values: Entries): Entries {
  return new Map([...keys.map(({ key }) => [key, row.get(key) ?? null] as const), ...values]);
}

function requireFree(shape: RowShape, row: Entries, taken: Set<string>): void {
  const blank = shape.keys.find(({ key, required }) => required && row.get(key) == null);
  if (blank)
    throw new Refusal(
      `A row needs its ${blank.header.toLowerCase()}. To remove it, clear its figures`,
    );
  if (taken.has(idOf(shape, row)))
    throw new Refusal(`There is already a row for ${describe(shape, row)}`);
  taken.add(idOf(shape, row));
}
