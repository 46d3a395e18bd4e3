import ExcelJS, { type Cell as ExcelCell, type Workbook, type Worksheet } from 'exceljs';
import { evaluate, type Expression } from '../../../actuarial/working/expression.ts';
import type { Unit } from '../../../actuarial/working/figure.ts';
import type { Address, Cell, Content } from './cell.ts';
import { cellValue, dayInYears, withDatesInYears } from './dates.ts';
import { cellFormula } from './formula.ts';
import type { Layout, Sheet } from './layout.ts';
import { arrange } from './print.ts';
import { reference } from './ranges.ts';
import { INPUT_BLUE, numberFormat, STYLES } from './styles.ts';

type NumberContent = Exclude<Content, { kind: 'TEXT' | 'DAY' }>;

/** The workbook of a layout in which every figure that a formula names has a home. */
export function workbookOf(layout: Layout): Workbook {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = 'Onlevel';
  for (const sheet of layout.sheets) {
    const worksheet = workbook.addWorksheet(sheet.name);
    arrange(worksheet, sheet);
    fill(worksheet, sheet, layout);
  }
  return workbook;
}

function fill(worksheet: Worksheet, { name, rows }: Sheet, layout: Layout): void {
  const alike = new Map<string, { unit: Unit; largest: number; cells: ExcelCell[] }>();
  let section = { start: 0, isGrid: true };

  rows.forEach((cells, at) => {
    if (cells.length === 0) section = { start: at, isGrid: rows[at + 2]?.[0]?.style === 'HEADER' };
    let column = 1;
    for (const cell of cells) {
      const address = { sheet: name, row: at + 1, column };
      const target = styled(worksheet, address, cell);
      const { content, span = 1 } = cell;
      if (content?.kind === 'TEXT') writeText(target, content.text);
      else if (content?.kind === 'DAY') writeDay(target, content.day);
      else if (content) {
        const { value, unit } = numberOf(content);
        writeNumber(target, content, address, layout);

        // A grid's numbers share a format, as do a column's. One on a line of its own has its own.
        const onItsOwn = cells[0]!.span !== undefined;
        const key = `${unit} ${onItsOwn ? at : section.start} ${section.isGrid ? '' : column}`;
        const group = alike.get(key) ?? { unit, largest: 0, cells: [] };
        group.largest = Math.max(group.largest, Math.abs(value));
        group.cells.push(target);
        alike.set(key, group);
      }
      column += span;
    }
  });

  for (const { unit, largest, cells } of alike.values())
    for (const cell of cells) cell.numFmt = numberFormat(unit, largest);
}

function styled(worksheet: Worksheet, { row, column }: Address, cell: Cell): ExcelCell {
  const { style, span = 1 } = cell;
  const target = worksheet.getCell(row, column);
  target.style = { ...STYLES[style] };
  if (style === 'HEADER') {
    const horizontal = column === 1 ? 'left' : 'right';
    target.alignment = { horizontal, vertical: 'bottom', wrapText: true };
  }
  if (span > 1) worksheet.mergeCells(row, column, row, column + span - 1);
  return target;
}

/** A string is stored as one, whatever it says. The text format keeps it so when it is edited. */
function writeText(target: ExcelCell, words: string): void {
  const xmlCannotHold = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;
  const readAsAnEscape = /_(?=x[0-9a-f]{4}_)/gi;
  target.value = words.replace(xmlCannotHold, ' ').replace(readAsAnEscape, '_x005F_') || null;
  if (/^\s*[=+\-@]/.test(words)) target.numFmt = '@';
}

function writeDay(target: ExcelCell, day: string): void {
  target.value = new Date(day);
  target.numFmt = 'yyyy-mm-dd';
  markAsInput(target);
}

function writeNumber(target: ExcelCell, content: NumberContent, at: Address, layout: Layout): void {
  const { value, unit, expression } = numberOf(content);
  const result = cellValue(value, unit);
  const day = content.kind === 'HOME' && layout.dayOf(content.figure);
  const formula = day
    ? dayInYears(reference(day, at.sheet))
    : expression !== null &&
      cellFormula(withDatesInYears(expression, unit), at, (part) => layout.locate(part));

  target.value = formula ? { formula, result } : result;
  if (!formula && content.kind !== 'REPORTED') markAsInput(target);
  if (formula === null) target.note = 'A value, because its formula is too long for Excel.';
}

/** A figure's own value is what is cached, so a sign-off shows exactly what was frozen. */
function numberOf(content: NumberContent): {
  value: number;
  unit: Unit;
  expression: Expression | null;
} {
  if (content.kind === 'REPORTED') return { ...content, expression: null };
  if (content.kind === 'WORKED') return { ...content, value: evaluate(content.expression) };
  return { ...content.figure, expression: content.figure.expression() };
}

function markAsInput(target: ExcelCell): void {
  target.font = { ...target.font, color: INPUT_BLUE };
}
