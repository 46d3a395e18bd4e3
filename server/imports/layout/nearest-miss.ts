import { filledCount, headerCellsOf } from './header-cells.ts';
import { missingFrom, readingsAsEachKind, type Guidance } from './headers.ts';
import type { Header } from './table.ts';
import type { Sheet } from '../table/sheet.ts';

const SEARCHED_SHEETS = 10;
const SEARCHED_ROWS = 30;
const SEARCHED_COLUMNS = 100;

/** In a file where no table was recognised, the row and kind that came closest: what to mend. */
export function nearestMiss(sheets: readonly Sheet[], guidance: Guidance): Header | undefined {
  const readings = sheets.slice(0, SEARCHED_SHEETS).flatMap((sheet) => {
    const filled = sheet.rows
      .slice(0, 10 * SEARCHED_ROWS)
      .flatMap((cells, row) => (filledCount(cells) > 0 ? row : []));
    return filled.slice(0, SEARCHED_ROWS).flatMap((row) => {
      const cells = headerCellsOf(sheet, row, (column) => column < SEARCHED_COLUMNS);
      if (cells.length === 0) return [];
      return readingsAsEachKind({ sheet, row, cells, titlesOver: () => [] }, guidance);
    });
  });
  return readings.reduce<Header | undefined>(
    (best, one) => (!best || likeness(one) > likeness(best) ? one : best),
    undefined,
  );
}

/** By the needs met; then by the columns named; then by width, as a header is wider than a title. */
function likeness(header: Header): number {
  const named = header.columns.filter(
    ({ field }) => field.name !== 'ignore' && field.name !== 'level',
  ).length;
  const width = header.columns.filter(({ text }) => text).length;
  return 1e8 * needsMet(header) + 1e4 * named + width;
}

export function needsMet(header: Header): number {
  return header.kind.needs.length - missingFrom(header).length;
}
