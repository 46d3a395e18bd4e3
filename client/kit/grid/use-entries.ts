import { useRef, useState } from 'react';
import { messageOf } from '../refusal.ts';
import { keyOf, type CellEdit, type Column, type NewRow } from './column.ts';
import { readEntries, type Entry, type ReadEntry } from './entries.ts';
import { newRowsOf } from './new-rows.ts';
import { NEW_ROW, type SheetRow } from './sheet.ts';

export type EditHandler<Row> = (edits: CellEdit<Row>[], added: NewRow[]) => unknown;

/** A value that was not taken. It stays in its cell until it is mended or dismissed. */
export interface Refused {
  readonly cellId: string;
  /** Null where the cell keeps its own value, as after a refused paste. */
  readonly text: string | null;
  readonly message: string;
}

/** Each function makes one edit, or throws a RefusedEntry and makes none. */
export interface Entries {
  /** By cell id: values not yet confirmed by the server, and those of a half-typed new row. */
  readonly held: ReadonlyMap<string, ReadEntry>;
  /** New rows not yet confirmed by the server. */
  readonly adding: readonly NewRow[];
  /** What is typed into the new row waits there for `finishRow`. */
  readonly enter: (entries: readonly Entry[], origin: 'typed' | 'pasted') => void;
  /** Whether there was a row to add. */
  readonly finishRow: () => boolean;
}

interface Options<Row> {
  readonly sheet: readonly SheetRow[];
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly onEdit: EditHandler<Row> | undefined;
  readonly onRefused: (refused: Refused) => void;
}

/** Turns typed and pasted text into edits, and shows their values until the server's arrive. */
export function useEntries<Row>({
  sheet,
  rows,
  columns,
  onEdit,
  onRefused,
}: Options<Row>): Entries {
  const [held, setHeld] = useState<Entries['held']>(new Map());
  const [adding, setAdding] = useState<readonly NewRow[]>([]);
  // One Enter both commits a cell and finishes its row, with no render between.
  const latest = useRef(held);

  function hold(added: readonly ReadEntry[], released: readonly ReadEntry[] = []): void {
    const gone = new Set(released);
    const entries = [...latest.current.values(), ...added].filter((entry) => !gone.has(entry));
    latest.current = new Map(entries.map((entry) => [entry.cell.id, entry]));
    setHeld(latest.current);
  }

  function begunRow(): ReadEntry[] {
    const cells = sheet.at(-1)?.key === NEW_ROW ? sheet.at(-1)!.cells : [];
    return cells.flatMap(({ id }) => latest.current.get(id) ?? []);
  }

  function enter(entries: readonly Entry[], origin: 'typed' | 'pasted'): void {
    const read = readEntries(entries, sheet, origin);
    const below = read.filter(({ row }) => row >= rows.length);
    const changed = read.filter(
      ({ row, cell, value }) => row < rows.length && value !== (held.get(cell.id) ?? cell).value,
    );

    const waits = origin === 'typed' || below.length === 1 || below.every((e) => e.value === null);
    if (waits) hold(below);
    send(changed, waits ? [] : below, !waits);
  }

  function send(changed: ReadEntry[], below: ReadEntry[], withNewRows: boolean): boolean {
    const begun = withNewRows ? begunRow() : [];
    const added = newRowsOf([...begun.map((e) => ({ ...e, row: rows.length })), ...below], columns);
    hold(changed, begun);
    if (changed.length + added.length === 0) return false;

    setAdding((now) => [...now, ...added]);
    void save(changed, added, [...begun, ...below]);
    return true;
  }

  async function save(changed: ReadEntry[], added: NewRow[], below: ReadEntry[]): Promise<void> {
    const edits = changed.map(({ row, column, cell, value }) => ({
      row: rows[row]!,
      column: keyOf(columns[column]!),
      path: cell.path,
      value,
    }));

    try {
      await onEdit?.(edits, added);
    } catch (error) {
      if (added.length === 1) hold(below);
      const { cell, text } = changed[0] ?? below[0]!;
      const alone = changed.length === 1 && added.length === 0;
      onRefused({ cellId: cell.id, text: alone ? text : null, message: messageOf(error) });
    } finally {
      hold([], changed);
      setAdding((now) => now.filter((row) => !added.includes(row)));
    }
  }

  return { held, adding, enter, finishRow: () => begunRow().length > 0 && send([], [], true) };
}
