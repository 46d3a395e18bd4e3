import { use, useRef, type HTMLAttributes, type KeyboardEvent, type MouseEvent } from 'react';
import { SurroundingsContext } from '../surroundings.ts';
import type { CellAction } from './column.ts';
import { afterKey, isSame, only, type Keystroke, type Place } from './selection.ts';
import { NEW_ROW, type SheetCell, type SheetRow } from './sheet.ts';
import type { Cursor } from './use-cursor.ts';
import type { Editing } from './use-editing.ts';

/** How long a click waits to see whether it is the first half of a double click. */
const DOUBLE_CLICK_MS = 280;

interface Options {
  readonly sheet: readonly SheetRow[];
  readonly cursor: Cursor;
  readonly editing: Editing;
  readonly onHover: (row: number | null) => void;
}

export function keystrokeOf(event: KeyboardEvent): Keystroke {
  // AltGr, which types characters on many keyboards, arrives as Ctrl with Alt.
  const control = (event.ctrlKey && !event.altKey) || event.metaKey;
  return { key: event.key, shift: event.shiftKey, control };
}

interface Gestures {
  readonly handlers: HTMLAttributes<HTMLTableElement>;
  /** Whether the key was one that moves the cursor. */
  readonly move: (stroke: Keystroke) => boolean;
}

/** What the keyboard and the mouse do in a grid. */
export function useGestures(options: Options): Gestures {
  const { sheet, cursor, editing, onHover } = options;
  const { readOnly, openWorking } = use(SurroundingsContext);
  const dragging = useRef(false);
  const escaped = useRef(false);
  const firstClick = useRef<number>(undefined);

  const { selection, select, extent } = cursor;
  const cellAt = ({ row, column }: Place): SheetCell | undefined => sheet[row]?.cells[column];
  const inNewRow = (place: Place): boolean =>
    sheet[place.row]?.key === NEW_ROW && cellAt(place)!.input;
  const actionOf = ({ action }: SheetCell): CellAction | undefined =>
    readOnly && !action?.forViewers ? undefined : action;

  /** Whether the cell had anything to do. */
  function activate(cell: SheetCell): boolean {
    const action = actionOf(cell);
    if (action) editing.attempt(cell, action.run);
    else if (cell.working) openWorking(cell.working, 'key');
    return Boolean(action ?? cell.working);
  }

  /** Whether the key was a command. */
  function command({ key, shift, control }: Keystroke, cell: SheetCell): boolean {
    const typable = editing.canType(cell);

    if (key === 'Delete' || key === 'Backspace') editing.clear();
    else if (control && key === 'd' && typable) editing.fill('down');
    // On one cell, Ctrl+R is left to reload the page.
    else if (control && key === 'r' && selection.corner.column !== selection.active.column)
      editing.fill('right');
    else if (key === 'F2' && typable) editing.begin();
    else if ((key === 'F2' || key === '=' || (control && key === '[')) && cell.working)
      openWorking(cell.working, 'key');
    else if (control) return false;
    else if (key === ' ' && shift) return false;
    else if (key === ' ' && typable && cell.format.choices) editing.begin();
    else if (key === ' ') activate(cell);
    else if (key === 'Enter') return !shift && !typable && activate(cell);
    else if (key.length === 1 && typable) editing.begin(key);
    else return false;
    return true;
  }

  function move(stroke: Keystroke): boolean {
    const moved = afterKey(selection, stroke, extent);
    const endsRow =
      stroke.key === 'Enter' || (moved ? !inNewRow(moved.active) : stroke.key === 'Tab');
    const resume = endsRow && inNewRow(selection.active) ? editing.finishRow() : undefined;

    const next = resume && !stroke.key.startsWith('Arrow') ? only(resume) : moved;
    if (!next) return false;
    select(next);
    onHover(next.corner.row);
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const cell = cellAt(selection.active);
    if (!cell || event.target !== event.currentTarget || event.key === 'Shift') return;
    const stroke = keystrokeOf(event);
    if (event.altKey && !event.ctrlKey && stroke.key.length > 1) return;

    // Tab walks the cells only where there is typing to do, and after Esc it always leaves.
    const walks = !escaped.current && sheet.some(({ cells }) => cells.some(editing.canType));
    escaped.current = stroke.key === 'Escape';
    if (stroke.key === 'Tab' && !walks) return;
    if (stroke.key === 'Escape') {
      if (editing.refused) event.preventDefault();
      editing.cancel();
      select(only(selection.active));
      return;
    }

    if (command(stroke, cell) || move(stroke)) event.preventDefault();
  }

  function onMouseDown(event: MouseEvent): void {
    const place = placeOf(event);
    if (!place || event.button !== 0) return;
    dragging.current = true;
    window.addEventListener('mouseup', () => (dragging.current = false), { once: true });

    // Taking the focus first commits the cell being typed in, while it is still the active one.
    (event.currentTarget as HTMLElement).focus({ preventScroll: true });
    if (!inNewRow(place)) editing.finishRow();
    select(event.shiftKey ? { ...selection, corner: place } : only(place));
  }

  function onMouseOver(event: MouseEvent): void {
    const place = placeOf(event);
    onHover(place?.row ?? null);
    if (place && dragging.current && !isSame(place, selection.corner))
      select({ ...selection, corner: place });
  }

  function onClick(event: MouseEvent): void {
    const place = placeOf(event);
    const cell = place && cellAt(place);
    if (!cell || event.shiftKey || event.detail > 1) return;

    const { working } = cell;
    const action = actionOf(cell);
    if (action && action.on !== 'doubleClick') activate(cell);
    else if (working && !editing.canType(cell))
      firstClick.current = window.setTimeout(
        () => openWorking(working, 'pointer'),
        action ? DOUBLE_CLICK_MS : 0,
      );
  }

  function onDoubleClick(event: MouseEvent): void {
    const place = placeOf(event);
    const cell = place && cellAt(place);
    if (!cell) return;

    window.clearTimeout(firstClick.current);
    if (actionOf(cell)?.on === 'doubleClick') activate(cell);
    else if (editing.canType(cell)) editing.begin();
  }

  const onMouseLeave = (): void => onHover(null);
  const handlers = { onKeyDown, onMouseDown, onMouseOver, onMouseLeave, onClick, onDoubleClick };
  return { handlers, move };
}

/** The body cell under the pointer, unless the pointer is in the cell's editor. */
function placeOf({ target }: MouseEvent): Place | undefined {
  if (!(target instanceof Element) || target.closest('.cell-editor')) return undefined;
  const cell = target.closest<HTMLTableCellElement>('tbody > tr > *');
  const row = cell?.parentElement as HTMLTableRowElement | undefined;
  return cell && row ? { row: row.sectionRowIndex, column: cell.cellIndex } : undefined;
}
