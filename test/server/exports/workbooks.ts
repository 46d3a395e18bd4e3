import ExcelJS, { type Cell, type Workbook } from 'exceljs';
import { exhibitsWorkbook } from '../../../server/exports/exhibits/exhibits.ts';
import { worked } from '../../actuarial/indication/scenarios.ts';

export function workbookFor(book, typed: object, rest = {}) {
  const exhibits = worked(book, typed);
  return exhibitsWorkbook({ title: 'Test', facts: [], rationales: [], exhibits, book, ...rest });
}

export const opened = (bytes) => new ExcelJS.Workbook().xlsx.load(bytes);

/** Every cell that holds something, by its sheet and address. */
export function cellsOf(workbook: Workbook) {
  const cells = new Map<string, Cell>();
  for (const sheet of workbook.worksheets)
    sheet.eachRow((row) =>
      row.eachCell((cell) => {
        if (cell.master === cell) cells.set(`${sheet.name}!${cell.address}`, cell);
      }),
    );
  return cells;
}

export const textOf = (workbook: Workbook) =>
  [...cellsOf(workbook).values()].map(({ text }) => text).join('\n');

function rowStarting(workbook: Workbook, sheet: string, words: string, after = 0) {
  const column = workbook.getWorksheet(sheet)!.getColumn(1).values;
  const at = column.findIndex((value, row) => row > after && value === words);
  if (at < 0) throw new Error(`${sheet} has no row "${words}"`);
  return workbook.getWorksheet(sheet)!.getRow(at);
}

/** The value of a line, found as a reader would: by its label. */
export const line = (workbook: Workbook, sheet: string, label: string) =>
  rowStarting(workbook, sheet, label).getCell(5);

/** A cell of the table under a heading, by its row's label and its column's header. */
export function entry(workbook: Workbook, [sheet, heading], label: string, header: string) {
  const { number: start, worksheet } = rowStarting(workbook, sheet, heading);
  const headers = [1, 2].map((below) => worksheet.getRow(start + below).values as unknown[]);
  const column = Math.max(...headers.map((values) => values.indexOf(header)));
  return rowStarting(workbook, sheet, label, start).getCell(column);
}

export const isBlue = (cell: Cell) => cell.font?.color?.argb === 'FF0000FF';
