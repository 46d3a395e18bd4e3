export interface Place {
  readonly row: number;
  readonly column: number;
}

/** As in Excel, the active cell stays put while Shift moves the far corner. */
export interface Selection {
  readonly active: Place;
  readonly corner: Place;
  /** The column where a run of Tabs began, to which Enter returns. */
  readonly tabbedFrom?: number;
}

/** Both ends are included. */
export interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** What moving about needs to know of a grid. */
export interface Extent {
  readonly rows: number;
  readonly columns: number;
  readonly isFilled: (place: Place) => boolean;
}

export interface Keystroke {
  readonly key: string;
  readonly shift: boolean;
  /** Ctrl, or Command on a Mac. */
  readonly control: boolean;
}

const PAGE_ROWS = 15;

const STEPS = new Map<string, Place>([
  ['ArrowUp', { row: -1, column: 0 }],
  ['ArrowDown', { row: 1, column: 0 }],
  ['ArrowLeft', { row: 0, column: -1 }],
  ['ArrowRight', { row: 0, column: 1 }],
  ['PageUp', { row: -PAGE_ROWS, column: 0 }],
  ['PageDown', { row: PAGE_ROWS, column: 0 }],
]);

export function only(place: Place): Selection {
  return { active: place, corner: place };
}

export function isSame(a: Place, b: Place): boolean {
  return a.row === b.row && a.column === b.column;
}

export function rangeOf({ active, corner }: Selection): Range {
  return {
    top: Math.min(active.row, corner.row),
    left: Math.min(active.column, corner.column),
    bottom: Math.max(active.row, corner.row),
    right: Math.max(active.column, corner.column),
  };
}

/** Row by row. */
export function placesIn({ top, left, bottom, right }: Range): Place[][] {
  return Array.from({ length: bottom - top + 1 }, (_, down) =>
    Array.from({ length: right - left + 1 }, (_, across) => ({
      row: top + down,
      column: left + across,
    })),
  );
}

export function within(extent: Extent, { row, column }: Place): Place {
  return {
    row: Math.max(0, Math.min(row, extent.rows - 1)),
    column: Math.max(0, Math.min(column, extent.columns - 1)),
  };
}

/** The selection after one of Excel's movement keys, or null if the key is not the grid's. */
export function afterKey(
  selection: Selection,
  stroke: Keystroke,
  extent: Extent,
): Selection | null {
  const { key, shift, control } = stroke;
  const { active, corner, tabbedFrom = active.column } = selection;
  const last = { row: extent.rows - 1, column: extent.columns - 1 };
  const by = shift ? -1 : 1;

  if (key === 'Tab') {
    const next = tabbed(active, by, extent);
    return next && (next.row === active.row ? { ...only(next), tabbedFrom } : only(next));
  }
  if (key === 'Enter') return only(within(extent, { row: active.row + by, column: tabbedFrom }));
  if (key === 'a' && control) return { active: { row: 0, column: 0 }, corner: last };
  if (key === ' ' && control)
    return { active: { ...active, row: 0 }, corner: { ...corner, row: last.row } };
  if (key === ' ' && shift)
    return { active: { ...active, column: 0 }, corner: { ...corner, column: last.column } };

  const target = destination(shift ? corner : active, stroke, extent);
  if (!target) return null;
  return shift ? { active, corner: target } : only(target);
}

function destination(from: Place, { key, control }: Keystroke, extent: Extent): Place | null {
  if (key === 'Home') return { row: control ? 0 : from.row, column: 0 };
  if (key === 'End')
    return within(extent, { row: control ? Infinity : from.row, column: Infinity });

  const step = STEPS.get(key);
  if (!step) return null;
  return control ? edgeOfData(from, step, extent) : stepped(from, step, extent);
}

function stepped(from: Place, step: Place, extent: Extent): Place {
  return within(extent, { row: from.row + step.row, column: from.column + step.column });
}

/** Ctrl+arrow: the end of this run of filled cells, else the start of the next, else the edge. */
function edgeOfData(from: Place, step: Place, extent: Extent): Place {
  let place = stepped(from, step, extent);
  const inRun = extent.isFilled(from) && extent.isFilled(place);

  for (;;) {
    const next = stepped(place, step, extent);
    const arrived = inRun ? !extent.isFilled(next) : extent.isFilled(place);
    if (arrived || isSame(next, place)) return place;
    place = next;
  }
}

/** Tab runs along the rows, and leaves the grid at either end. */
function tabbed(from: Place, by: number, { rows, columns }: Extent): Place | null {
  const index = from.row * columns + from.column + by;
  if (index < 0 || index >= rows * columns) return null;
  return { row: Math.floor(index / columns), column: index % columns };
}
