import type { Worksheet } from 'exceljs';
import { sum } from '../../../actuarial/arithmetic.ts';
import type { Cell } from './cell.ts';
import type { Sheet } from './layout.ts';
import { PAGE_COLUMNS } from './page.ts';
import { STYLES } from './styles.ts';

// Sizes are in points, but for a column's width, which Excel counts in characters.

const COLUMN_WIDTH = 14;
/** In Excel. Where its fonts are missing columns are wider, and a page then only holds more rows. */
const COLUMN_POINTS = 77;
/** Landscape, within the margins of both Letter and A4. */
const PAPER = { width: 720, height: 500 };
const MARGINS_INCHES = { left: 0.5, right: 0.5, top: 0.5, bottom: 0.7, header: 0.3, footer: 0.3 };
/** More would be too small to read, so a wider sheet runs on to further pages. */
const MOST_COLUMNS_A_PAGE = 21;
const TITLE_ROWS = 2;

/** Sets widths, heights, frozen panes and pages. */
export function arrange(worksheet: Worksheet, { rows }: Sheet): void {
  const columns = rows.reduce((most, cells) => Math.max(most, widthOf(cells)), PAGE_COLUMNS);
  const heights = rows.map(heightOf);
  const pagesWide = Math.ceil(columns / MOST_COLUMNS_A_PAGE);
  const scale = Math.min(1, (pagesWide * PAPER.width) / (columns * COLUMN_POINTS));

  worksheet.columns = Array.from({ length: columns }, () => ({ width: COLUMN_WIDTH }));
  heights.forEach((height, at) => (worksheet.getRow(at + 1).height = height));
  const xSplit = columns > PAGE_COLUMNS ? 1 : 0;
  worksheet.views = [{ state: 'frozen', xSplit, ySplit: TITLE_ROWS, showGridLines: false }];

  Object.assign(worksheet.pageSetup, {
    orientation: 'landscape',
    fitToPage: true,
    fitToWidth: pagesWide,
    fitToHeight: 0,
    margins: MARGINS_INCHES,
    printTitlesRow: `1:${TITLE_ROWS}`,
    ...(pagesWide > 1 && { printTitlesColumn: 'A:A' }),
  });
  worksheet.headerFooter.oddFooter = '&L&8&A&R&8Page &P of &N';
  for (const row of pageEnds(rows, heights, PAPER.height / scale))
    worksheet.getRow(row).addPageBreak();
}

function widthOf(cells: readonly Cell[]): number {
  return sum(cells.map(({ span = 1 }) => span));
}

/** No spreadsheet fits a row to text in merged cells, so its lines are estimated. */
function heightOf(cells: readonly Cell[]): number {
  const heights = cells.map(({ content, style, span = 1 }) => {
    const { size = 9, bold } = STYLES[style].font!;
    const perLine = (span * COLUMN_POINTS - 8) / (size * (bold ? 0.54 : 0.47));
    const lines = content?.kind === 'TEXT' ? linesOf(content.text, perLine) : 1;
    return lines * size * 1.25 + 2;
  });
  return Math.max(10, ...heights);
}

function linesOf(words: string, perLine: number): number {
  let [lines, used] = [1, 0];
  for (const { length } of words.split(' ')) {
    if (used > 0 && used + length > perLine) [lines, used] = [lines + 1, 0];
    lines += Math.floor(Math.max(0, length - 1) / perLine);
    used += (length % perLine) + 1;
  }
  return lines;
}

/** The last row of each page. A section that would be cut starts a page, if one can hold it. */
function pageEnds(rows: Sheet['rows'], heights: readonly number[], pageHeight: number): number[] {
  const room = pageHeight - sum(heights.slice(0, TITLE_ROWS));
  const ends: number[] = [];
  let used = 0;
  for (let at = TITLE_ROWS; at < rows.length; at++) {
    const section = rows[at]!.length === 0 ? sectionHeight(rows, heights, at) : heights[at]!;
    const needed = section <= room ? section : room / 4;
    if (used > 0 && used + needed > room) {
      ends.push(at);
      used = 0;
    }
    used += heights[at]!;
  }
  return ends;
}

/** From one blank row to the next. */
function sectionHeight(rows: Sheet['rows'], heights: readonly number[], start: number): number {
  const end = rows.findIndex((cells, at) => at > start && cells.length === 0);
  return sum(heights.slice(start, end < 0 ? undefined : end));
}
