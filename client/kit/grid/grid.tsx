import {
  use,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type FocusEvent,
  type ReactNode,
} from 'react';
import { RefusalTip } from '../control/popover.tsx';
import { Heading } from '../layout/heading.tsx';
import { SurroundingsContext } from '../surroundings.ts';
import { CellEditor } from './cell-editor.tsx';
import type { Column, RowStyle } from './column.ts';
import { GridExport } from './grid-export.tsx';
import { GridFootnotes, GridHead } from './grid-head.tsx';
import { GridRow } from './grid-row.tsx';
import { revealCell } from './reveal-cell.ts';
import { isSame, placesIn, rangeOf, type Keystroke, type Place } from './selection.ts';
import { NEW_ROW, sheetRow, type SheetRow } from './sheet.ts';
import { exportedText, fromClipboardText, toClipboardText } from './table-text.ts';
import { UnsavedRows } from './unsaved-rows.tsx';
import { useClipboard } from './use-clipboard.ts';
import { findPlace, useCursor } from './use-cursor.ts';
import { useEditing } from './use-editing.ts';
import type { EditHandler } from './use-entries.ts';
import { useGestures } from './use-gestures.ts';
import './grid.css';

interface Props<Row> {
  /** Its heading, its accessible name and the name of its CSV file. */
  readonly title: string;
  readonly units?: string;
  /** How to edit it. It is left out for a viewer, and on paper. */
  readonly howTo?: string;
  /** Controls beside the heading. */
  readonly actions?: ReactNode;
  /** The first labels the rows, and stays in view. */
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly rowKey: (row: Row, index: number) => string;
  readonly rowStyle?: (row: Row) => RowStyle | false | undefined;
  /** Numbers the columns (1), (2) and so on, as an exhibit does. One in several grids lists all its keys. */
  readonly numbered?: boolean | readonly string[];
  /** Keeps the columns at their own width, where by default they spread to fill the panel. */
  readonly compact?: boolean;
  /** In pixels. Past it the rows scroll under the header. Default: most of the window. */
  readonly maxHeight?: number;
  /** Said in place of rows when there are none. */
  readonly empty?: string;
  /** Offers a blank last row with this hint, and lets a paste run on below it. */
  readonly newRow?: string;
  /** Called once for a typed cell or a whole pasted range. A rejection shows beside the cell. */
  readonly onEdit?: EditHandler<Row>;
  /** Sees a paste first, and takes it over by returning true or a promise. */
  readonly onPaste?: (block: string[][], at: Place, text: string) => boolean | Promise<unknown>;
  /** The row under the pointer, or the one that the keyboard has moved to. */
  readonly onRowHover?: (row: Row | null) => void;
}

/** The workbench's one table: Excel's keys and clipboard over a `<table role="grid">`. */
export function Grid<Row>(props: Props<Row>): ReactNode {
  const { title, columns, rows, rowKey, rowStyle, numbered = false, onEdit } = props;
  const { readOnly, activity, visit } = use(SurroundingsContext);
  const id = useId();
  const table = useRef<HTMLTableElement>(null);
  const [focused, setFocused] = useState(false);

  const takesRows = props.newRow !== undefined && !readOnly;
  const sheet = useMemo((): SheetRow[] => {
    const filled = rows.map((row, index) =>
      sheetRow(columns, rowKey(row, index), (column) => column.cell(row, index)),
    );
    return takesRows ? [...filled, sheetRow(columns, NEW_ROW, () => null)] : filled;
  }, [columns, rows, rowKey, takesRows]);

  const cursor = useCursor(sheet);
  const editing = useEditing({ sheet, rows, columns, cursor, onEdit });
  const onHover = (row: number | null): void => props.onRowHover?.(rows[row ?? -1] ?? null);
  const { handlers, move } = useGestures({ sheet, cursor, editing, onHover });

  const { active, corner } = cursor.selection;
  const range = rangeOf(cursor.selection);
  const activeCell = sheet[active.row]?.cells[active.column];
  const elementId = ({ row, column }: Place): string => `${id}-${row}-${column}`;

  useClipboard(table, {
    copy: () =>
      toClipboardText(
        placesIn(range).map((line) =>
          line.map((p) => exportedText(sheet[p.row]!.cells[p.column]!)),
        ),
      ),
    cut: editing.clear,
    paste(text) {
      if (readOnly || !activeCell) return;
      const block = fromClipboardText(text);
      const taken = props.onPaste?.(block, { row: range.top, column: range.left }, text);
      if (taken) editing.attempt(activeCell, () => taken);
      else editing.paste(block);
    },
  });

  const path = focused ? activeCell?.path : undefined;
  useEffect(() => {
    if (path === undefined) return undefined;
    visit(path);
    return () => visit(null);
  }, [path, visit]);

  const cornerId = elementId(corner);
  useEffect(() => {
    if (table.current?.matches(':focus-within')) revealCell(document.getElementById(cornerId));
  }, [cornerId]);

  function leaveEditor(stroke?: Keystroke): void {
    table.current?.focus({ preventScroll: true });
    if (stroke) move(stroke);
  }

  function onBlur({ currentTarget, relatedTarget }: FocusEvent): void {
    if (currentTarget.contains(relatedTarget)) return;
    setFocused(false);
    if (document.hasFocus()) editing.finishRow();
  }

  const { typing, refused } = editing;
  const refusedAt = refused && findPlace(sheet, (cell) => cell.id === refused.cellId);
  const editor = activeCell && typing?.cellId === activeCell.id && (
    <CellEditor
      label={columns[active.column]!.header}
      format={activeCell.format}
      typing={typing}
      editing={editing}
      onLeave={leaveEditor}
    />
  );

  return (
    <div className="grid" data-compact={props.compact}>
      <Heading title={title} units={props.units} howTo={props.howTo}>
        {props.actions}
        <GridExport title={title} columns={columns} sheet={sheet} />
      </Heading>
      <div className="grid-scroller" style={{ maxHeight: props.maxHeight }}>
        <table
          ref={table}
          role="grid"
          className="grid-table"
          tabIndex={0}
          aria-label={title}
          aria-multiselectable
          aria-activedescendant={activeCell && elementId(active)}
          data-range={isSame(active, corner) ? undefined : true}
          onFocus={() => setFocused(true)}
          onBlur={onBlur}
          {...handlers}
        >
          <GridHead columns={columns} numbered={numbered} />
          <tbody>
            {sheet.map((row, index) => {
              const selected = index >= range.top && index <= range.bottom;
              return (
                <GridRow
                  key={row.key}
                  id={`${id}-${index}`}
                  row={row}
                  look={(index < rows.length && rowStyle?.(rows[index]!)) || undefined}
                  held={editing.held}
                  activity={activity}
                  refused={index === refusedAt?.row ? refused : null}
                  hint={props.newRow}
                  left={selected ? range.left : -1}
                  right={selected ? range.right : -1}
                  active={index === active.row ? active.column : -1}
                  editor={index === active.row && editor}
                />
              );
            })}
          </tbody>
          <UnsavedRows columns={columns} rows={editing.adding} />
        </table>
        {sheet.length === 0 && <p className="grid-empty">{props.empty ?? 'Nothing here yet.'}</p>}
      </div>
      <GridFootnotes columns={columns} numbered={numbered} />
      {refusedAt && <RefusalTip anchor={elementId(refusedAt)} message={refused.message} />}
    </div>
  );
}
