import { limitExceeded } from '../../../actuarial/failure.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import { isBlank, textOf, type Cell, type Row, type Sheet } from '../table/sheet.ts';
import { figureOf } from '../values/figure.ts';
import { turnedBlockAt } from './across.ts';
import { tableUnder } from './body.ts';
import { filledCount, headerCellsOf, type HeaderCell } from './header-cells.ts';
import { headersIn, type Candidate, type Guidance } from './headers.ts';
import { isLedger } from './kinds.ts';
import type { Header, Table } from './table.ts';

/** The rectangle of a sheet that a table takes up, with its edges. */
interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface Layout {
  readonly tables: readonly Table[];
  /** Rows with figures that are in no table. */
  readonly unreadRows: readonly number[];
}

/** A header comes within so many rows of the top, of a blank row or of another table. */
const SEARCH_DEPTH = 60;
/** The search of a sheet ends once so many cells in a row have proved not to be headers. */
const MOST_MISSES = 5000;
const MOST_TITLE_ROWS = 12;

/** Finds a sheet's tables by their headers, from the top down, whatever lies around them. */
export function findTables(sheet: Sheet, guidance: Guidance): Layout {
  const tables: Table[] = [];
  const areas: Area[] = [];
  const unreadRows: number[] = [];
  let [depth, misses] = [0, 0];

  function candidateAt(row: number): Candidate {
    const taken = areasOn(areas, row);
    const sheetTitles = tables[0]?.titles ?? [];
    const cells = headerCellsOf(sheet, row, (column) => !isIn(taken, column));
    misses += cells.length;
    return {
      sheet,
      row,
      cells,
      titlesOver: (run) => [...new Set([...titlesOver(sheet, row, run, areas), ...sheetTitles])],
    };
  }

  function tablesAcross(candidate: Candidate): readonly Table[] {
    const turned = turnedBlockAt(candidate);
    if (!turned) return [];
    misses += turned.rows.at(-1)!.length - candidate.row;
    return findTables(turned, guidance).tables;
  }

  function interrupts(header: Header, row: number): boolean {
    if (misses > MOST_MISSES) return false;
    const candidate = candidateAt(row);
    const overlaps = (other: Header): boolean =>
      other.columns[0]!.index <= header.columns.at(-1)!.index &&
      other.columns.at(-1)!.index >= header.columns[0]!.index;
    return tablesAcross(candidate).length > 0 || headersIn(candidate, guidance).some(overlaps);
  }

  for (let row = 0; row < sheet.rows.length; row++) {
    const loose = looseCells(sheet.rows[row]!, areasOn(areas, row));
    depth = loose.length === 0 ? 0 : depth + 1;
    if (loose.length === 0) continue;

    if (loose.length > 1 && depth <= SEARCH_DEPTH && misses <= MOST_MISSES) {
      const candidate = candidateAt(row);
      const across = tablesAcross(candidate);
      const found =
        across.length > 0
          ? across
          : headersIn(candidate, guidance).flatMap(
              (header) => tableUnder(header, (below) => interrupts(header, below)) ?? [],
            );
      tables.push(...found);
      areas.push(...found.map(areaOf));
      if (tables.length > IMPORT_LIMITS.tables)
        throw limitExceeded(`A sheet has more than ${IMPORT_LIMITS.tables} tables`);
      if (found.length > 0) misses = 0;
    }
    // One figure by itself is a date or a page number, unless it stands beside a table.
    const taken = areasOn(areas, row);
    if (looseCells(sheet.rows[row]!, taken).filter(figureOf).length > (taken.length > 0 ? 0 : 1))
      unreadRows.push(row);
  }
  return { tables, unreadRows };
}

/** Whether the last table is a ledger that runs on past the rows in memory. */
export function endsInLedger({ tables }: Layout): boolean {
  return (
    tables.some((table) => table.rest) &&
    tables.every((table) => !table.rest || isLedger(table.kind))
  );
}

function areasOn(areas: readonly Area[], row: number): Area[] {
  return areas.filter(({ top, bottom }) => top <= row && row <= bottom);
}

function isIn(areas: readonly Area[], column: number): boolean {
  return areas.some(({ left, right }) => left <= column && column <= right);
}

function looseCells(cells: Row, taken: readonly Area[]): Cell[] {
  return cells.filter((cell, column) => !isIn(taken, column) && !isBlank(cell));
}

function areaOf({ sheet, row, columns, lines }: Table): Area {
  const [start, end] = [row, lines.at(-1)?.row ?? row];
  const [first, last] = [columns[0]!.index, columns.at(-1)!.index];
  return sheet.transposed
    ? { top: first, bottom: last, left: start, right: end }
    : { top: start, bottom: end, left: first, right: last };
}

/** Lines of text over these columns, up to the table above. A line alone in its row spans the sheet. */
function titlesOver(
  sheet: Sheet,
  headerRow: number,
  run: readonly HeaderCell[],
  areas: readonly Area[],
): string[] {
  const [left, right] = [run[0]!.index, run.at(-1)!.index];
  const titles: string[] = [];
  for (let row = headerRow - 1; row >= Math.max(0, headerRow - MOST_TITLE_ROWS); row--) {
    const taken = areasOn(areas, row);
    if (taken.some((area) => area.left <= right && area.right >= left)) break;

    const cells = sheet.rows[row]!;
    const own = cells.slice(Math.max(0, left - 1), right + 1).filter((cell) => !isBlank(cell));
    const line = own.length === 0 && taken.length === 0 && filledCount(cells) === 1 ? cells : own;
    const text = line.map(textOf).filter(Boolean).join(' ');
    if (text && !/^(notes?\b|sources?\b|\*|\(\d+\))/i.test(text)) titles.push(text);
  }
  return [...titles, ...(sheet.titles ?? [])];
}
