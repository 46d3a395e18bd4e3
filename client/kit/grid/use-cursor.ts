import { useState } from 'react';
import { only, within, type Extent, type Place, type Selection } from './selection.ts';
import { valueOf, type SheetRow } from './sheet.ts';

export interface Cursor {
  readonly extent: Extent;
  readonly selection: Selection;
  readonly select: (selection: Selection) => void;
}

/** The selection. It stays on its cell when a colleague adds a row above it. */
export function useCursor(sheet: readonly SheetRow[]): Cursor {
  const [chosen, setChosen] = useState<{ selection: Selection; cellId: string | undefined }>();

  const extent: Extent = {
    rows: sheet.length,
    columns: sheet[0]?.cells.length ?? 0,
    isFilled: ({ row, column }) => valueOf(sheet[row]!.cells[column]!) !== null,
  };
  const idAt = ({ row, column }: Place): string | undefined => sheet[row]?.cells[column]?.id;

  function present(): Selection {
    if (!chosen) return only(findPlace(sheet, (cell) => cell.input) ?? { row: 0, column: 0 });

    const { active, corner } = chosen.selection;
    if (idAt(active) === chosen.cellId)
      return { ...chosen.selection, corner: within(extent, corner) };
    return only(findPlace(sheet, ({ id }) => id === chosen.cellId) ?? within(extent, active));
  }

  return {
    extent,
    selection: present(),
    select: (selection) => setChosen({ selection, cellId: idAt(selection.active) }),
  };
}

export function findPlace(
  sheet: readonly SheetRow[],
  matches: (cell: SheetRow['cells'][number]) => boolean,
): Place | undefined {
  const row = sheet.findIndex(({ cells }) => cells.some(matches));
  return row < 0 ? undefined : { row, column: sheet[row]!.cells.findIndex(matches) };
}
