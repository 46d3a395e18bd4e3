import type { ReactNode } from 'react';
import type { Format, Value } from '../format/format.ts';
import type { Working } from '../surroundings.ts';

export interface CellAction {
  /** What it does, for the tooltip: "Exclude this ratio". */
  readonly label: string;
  /** The space bar does the same. Default: a click. */
  readonly on?: 'click' | 'doubleClick';
  /** An action that changes nothing shared is offered to viewers too. */
  readonly forViewers?: boolean;
  readonly run: () => unknown;
}

export interface Cell {
  readonly value: Value | null | undefined;
  /** Default: the column's. */
  readonly format?: Format;
  /** Blue, and open to typing. Default: the column's. */
  readonly input?: boolean;
  /** What an input stands at while nothing is typed. It is shown in italics. */
  readonly fallback?: Value | null;
  /** The field that it holds, for presence, flashes and edits that wait. */
  readonly path?: string;
  readonly working?: Working;
  readonly action?: CellAction;
  /** Drawn in place of the value, which is still what is copied. */
  readonly content?: ReactNode;
  /** A remark on this number. It marks the corner, and is the tooltip. */
  readonly note?: string;
  readonly struck?: boolean;
  /** The one in use among alternatives: ticked and shaded. */
  readonly selected?: boolean;
  readonly muted?: boolean;
  readonly strong?: boolean;
  /** From -1 (lowest) to 1 (highest). */
  readonly heat?: number;
}

export interface Column<Row> {
  /** Default: the header. Needed where headers repeat. */
  readonly key?: string;
  readonly header: string;
  /** A heading over neighbouring columns that share it. */
  readonly group?: string;
  /** Default: text. */
  readonly format?: Format;
  readonly input?: boolean;
  /** A new row needs a value here; or with `any`, in at least one of the columns so marked. */
  readonly required?: boolean | 'any';
  /** Its formula or source. In a numbered grid `{key}` becomes that column's number. */
  readonly footnote?: string;
  /** The least width, in pixels. */
  readonly width?: number;
  /** Lets long text run on to more lines. */
  readonly wrap?: boolean;
  /** Holds buttons, so it has no number and is left out of copies. */
  readonly control?: boolean;
  readonly cell: (row: Row, index: number) => Cell | Value | null | undefined;
}

/** `total` is bold under a rule, `divided` starts a block, and `lit` is picked out. */
export type RowStyle = 'total' | 'divided' | 'lit' | 'muted';

export interface CellEdit<Row> {
  readonly row: Row;
  /** The column's key. */
  readonly column: string;
  readonly path: string | undefined;
  /** Null clears the cell. */
  readonly value: Value | null;
}

/** The filled cells of a row to add, by column key. */
export type NewRow = ReadonlyMap<string, Value>;

export function keyOf(column: Pick<Column<never>, 'key' | 'header'>): string {
  return column.key ?? column.header;
}
