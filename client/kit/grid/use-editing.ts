import { use, useState } from 'react';
import { messageOf } from '../refusal.ts';
import { SurroundingsContext, useTyping } from '../surroundings.ts';
import type { Column } from './column.ts';
import { filledEntries, pastedEntries, RefusedEntry, type Entry } from './entries.ts';
import { placesIn, rangeOf, within, type Place } from './selection.ts';
import { exactText, type SheetCell, type SheetRow } from './sheet.ts';
import type { Cursor } from './use-cursor.ts';
import { useEntries, type EditHandler, type Entries, type Refused } from './use-entries.ts';

/** The cell being typed in. Nothing that arrives from the server touches it. */
export interface Typing {
  readonly cellId: string;
  readonly startText: string;
  /** Begun by typing over the cell, when the arrows leave it; after F2 they move the caret. */
  readonly overtyping: boolean;
}

export interface Editing {
  readonly held: Entries['held'];
  readonly adding: Entries['adding'];
  readonly typing: Typing | null;
  readonly refused: Refused | null;
  readonly canType: (cell: SheetCell | undefined) => boolean;
  /** Opens the active cell, with the given text in place of its own. */
  readonly begin: (text?: string) => void;
  /** Whether the text was taken. `fill` puts it in every selected cell. */
  readonly commit: (text: string, fill?: boolean) => boolean;
  readonly cancel: () => void;
  /** Closes the editor, and leaves refused text in the cell. */
  readonly suspend: () => void;
  /** Sends the row that was typed in, if any. Gives the place to go on typing at. */
  readonly finishRow: () => Place | undefined;
  readonly clear: () => void;
  readonly paste: (block: string[][]) => void;
  readonly fill: (direction: 'down' | 'right') => void;
  /** Runs something that may fail, and shows why beside the cell if it does. */
  readonly attempt: (cell: SheetCell, run: () => unknown) => void;
}

interface Options<Row> {
  readonly sheet: readonly SheetRow[];
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly cursor: Cursor;
  readonly onEdit: EditHandler<Row> | undefined;
}

export function useEditing<Row>({ cursor, ...table }: Options<Row>): Editing {
  const { readOnly } = use(SurroundingsContext);
  const [typing, setTyping] = useState<Typing | null>(null);
  const [refused, setRefused] = useState<Refused | null>(null);
  const {
    held,
    adding,
    enter,
    finishRow: sendRow,
  } = useEntries({ ...table, onRefused: setRefused });

  const { active } = cursor.selection;
  useTyping(typing !== null && typing.cellId === table.sheet[active.row]?.cells[active.column]?.id);
  const range = rangeOf(cursor.selection);
  const editable = !readOnly && table.onEdit !== undefined;
  const cellAt = ({ row, column }: Place): SheetCell => table.sheet[row]!.cells[column]!;
  const onInputs = (entries: Entry[]): Entry[] => entries.filter((entry) => cellAt(entry).input);

  function textAt(place: Place): string {
    const cell = cellAt(place);
    return exactText({ ...cell, value: (held.get(cell.id) ?? cell).value });
  }

  function begin(text?: string): void {
    const { id } = cellAt(active);
    const mending = refused?.cellId === id ? refused.text : null;
    const startText = text ?? mending ?? textAt(active);
    setTyping({ cellId: id, startText, overtyping: text !== undefined });
  }

  function suspend(): void {
    setTyping(null);
  }

  function cancel(): void {
    suspend();
    setRefused(null);
  }

  function commit(text: string, fill = false): boolean {
    const { id } = cellAt(active);
    const untouched = !typing?.overtyping && text === typing?.startText && refused?.cellId !== id;
    if (refused?.cellId === id) setRefused(null);
    try {
      if (fill) enter(onInputs(filledEntries(range, text)), 'typed');
      else if (!untouched && id === typing?.cellId) enter([{ ...active, text }], 'typed');
    } catch (error) {
      setRefused({ cellId: id, text, message: messageOf(error) });
      return false;
    }
    suspend();
    return true;
  }

  function enterRange(entries: Entry[]): void {
    if (!editable) return;
    setRefused(null);
    try {
      enter(entries, 'pasted');
    } catch (error) {
      refuse(error, 'Nothing was changed.');
    }
  }

  function finishRow(): Place | undefined {
    try {
      if (!sendRow()) return undefined;
      // The row's earlier refusal goes, but not one that this attempt has just met with.
      setRefused((now) => (now === refused ? null : now));
    } catch (error) {
      return refuse(error, 'It is not saved yet.');
    }
    const row = table.sheet.length - 1;
    return { row, column: table.sheet[row]!.cells.findIndex((cell) => cell.input) };
  }

  function refuse(error: unknown, outcome: string): Place {
    if (!(error instanceof RefusedEntry)) throw error;
    const place = within(cursor.extent, error.entry);
    setRefused({ cellId: cellAt(place).id, text: null, message: `${error.message}. ${outcome}` });
    return place;
  }

  function fill(direction: 'down' | 'right'): void {
    const { top, left, bottom, right } = range;
    // As in Excel, one row or column is filled from its neighbour.
    const sourceOf = ({ row, column }: Place): Place =>
      direction === 'down'
        ? { row: top === bottom ? top - 1 : top, column }
        : { row, column: left === right ? left - 1 : left };

    const places = placesIn(range).flat();
    enterRange(
      onInputs(places.map((p) => ({ ...p, text: textAt(within(cursor.extent, sourceOf(p))) }))),
    );
  }

  async function attempt(cell: SheetCell, run: () => unknown): Promise<void> {
    setRefused(null);
    try {
      await run();
    } catch (error) {
      setRefused({ cellId: cell.id, text: null, message: messageOf(error) });
    }
  }

  return {
    held,
    adding,
    typing,
    refused,
    canType: (cell) => editable && cell?.input === true,
    begin,
    commit,
    cancel,
    suspend,
    finishRow,
    clear: () => enterRange(filledEntries(range, '')),
    paste: (block) => enterRange(pastedEntries(block, range)),
    fill,
    attempt: (cell, run) => void attempt(cell, run),
  };
}
