import { useState } from 'react';
import type { Value } from '../format/format.ts';
import { messageOf } from '../refusal.ts';
import { keyOf, type CellEdit, type Column, type NewRow } from './column.ts';
import { readEntries, RefusedEntry, type Entry, type ReadEntry } from './entries.ts';
import { NEW_ROW, type SheetRow } from './sheet.ts';

export type EditHandler<Row> = (edits: CellEdit<Row>[], added: NewRow[]) => unknown;

/** A value that was not taken. It stays in its cell until it is mended or dismissed. */
export interface Refused {
  readonly cellId: string;
  /** Null where the cell keeps its own value, as after a refused paste. */
  readonly text: string | null;
  readonly message: string;
}

type Held = ReadonlyMap<string, ReadEntry>;

export interface Entries {
  /** By cell id: values not yet confirmed by the server, and those of a half-typed new row. */
  readonly held: Held;
  /** Makes one edit of the entries, or throws a RefusedEntry and makes none. */
  readonly enter: (entries: readonly Entry[], origin: 'typed' | 'pasted') => void;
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
  const [held, setHeld] = useState<Held>(new Map());

  function enter(entries: readonly Entry[], origin: 'typed' | 'pasted'): void {
    const read = readEntries(entries, sheet, origin);
    const changed = read.filter(
      ({ row, cell, value }) => row < rows.length && value !== (held.get(cell.id) ?? cell).value,
    );
    const below = read.filter(({ row }) => row >= rows.length);

    const begun = sheet.at(-1)?.key === NEW_ROW ? sheet.at(-1)!.cells : [];
    const kept = begun.flatMap(({ id }) => held.get(id) ?? []);
    const added = completeRows(
      [...kept.map((e) => ({ ...e, row: rows.length })), ...below],
      columns,
    );
    const adds = below.length > 0 && added.length > 0;

    const shown = adds ? changed : [...changed, ...below];
    setHeld((now) => holding(adds ? without(now, kept) : now, shown));
    if (changed.length > 0 || adds) void send(changed, adds ? added : [], [...kept, ...below]);
  }

  async function send(
    changed: ReadEntry[],
    added: NewRow[],
    typedBelow: ReadEntry[],
  ): Promise<void> {
    const edits = changed.map(({ row, column, cell, value }) => ({
      row: rows[row]!,
      column: keyOf(columns[column]!),
      path: cell.path,
      value,
    }));

    try {
      await onEdit?.(edits, added);
    } catch (error) {
      if (added.length === 1) setHeld((now) => holding(now, typedBelow));
      const { cell, text } = changed[0] ?? typedBelow.at(-1)!;
      const alone = changed.length + added.length === 1;
      onRefused({ cellId: cell.id, text: alone ? text : null, message: messageOf(error) });
    } finally {
      setHeld((now) => without(now, changed));
    }
  }

  return { held, enter };
}

function holding(held: Held, entries: readonly ReadEntry[]): Held {
  return new Map([...held, ...entries.map((entry) => [entry.cell.id, entry] as const)]);
}

/** A later entry in the same cell stays. */
function without(held: Held, entries: readonly ReadEntry[]): Held {
  const gone = new Set(entries);
  return new Map([...held].filter(([, entry]) => !gone.has(entry)));
}

/** One unfinished row waits for the rest of its cells. Among several, it is a mistake. */
function completeRows<Row>(
  entries: readonly ReadEntry[],
  columns: readonly Column<Row>[],
): NewRow[] {
  const byRow = new Map<number, Map<string, Value>>();
  for (const { row, column, value } of entries) {
    const values = byRow.get(row) ?? new Map<string, Value>();
    if (value === null) values.delete(keyOf(columns[column]!));
    else values.set(keyOf(columns[column]!), value);
    byRow.set(row, values);
  }

  const filled = [...byRow].filter(([, values]) => values.size > 0);
  for (const [index, [row, values]] of filled.entries()) {
    const column = columns.findIndex((one) => one.required && !values.has(keyOf(one)));
    if (column < 0) continue;
    if (filled.length === 1) return [];
    const message = `New row ${index + 1} has nothing under ${columns[column]!.header}`;
    throw new RefusedEntry({ row, column, text: '' }, message);
  }
  return filled.map(([, values]) => values);
}
