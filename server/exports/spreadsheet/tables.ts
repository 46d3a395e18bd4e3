import { groupBy } from '../../../actuarial/group-by.ts';
import { listed } from '../../../actuarial/phrases.ts';
import { apply, isOperation, type Expression } from '../../../actuarial/working/expression.ts';
import { isFigure, type Figure } from '../../../actuarial/working/figure.ts';
import { formula } from '../../../actuarial/working/formula.ts';
import { text, type Cell, type Content, type Style } from './cell.ts';
import type { Page } from './page.ts';

type Entry = Figure | Content | string | undefined;

export interface Column {
  readonly header: string;
  readonly entry: (row: string) => Entry;
  readonly total?: Figure;
  /** The footnote, where the formula of one row would not explain the others. */
  readonly note?: string;
}

interface Table {
  readonly title: string;
  /** What the rows are. */
  readonly stub: string;
  readonly rows: readonly string[];
  /** Default: the row itself. */
  readonly label?: (row: string) => string;
  readonly columns: readonly Column[];
}

/** An exhibit with numbered columns, whose formulas are its footnotes. Empty columns are left out. */
export function addTable(page: Page, table: Table): void {
  const { title, stub, rows, label = (row) => row } = table;
  const columns = table.columns.filter(({ entry }) => rows.some((row) => entry(row) !== undefined));
  if (columns.length === 0) return;
  const footnotes = columns.map((column) => column.note ?? footnoteOf(page, column, columns, rows));

  page.heading(title);
  page.row(['', ...columns.map((_, at) => numberOf(at))].map((n) => text(n, 'COLUMN_NUMBER')));
  page.row([stub, ...columns.map(({ header }) => header)].map((words) => text(words, 'HEADER')));
  for (const row of rows)
    page.row([text(label(row), 'LABEL'), ...columns.map(({ entry }) => cellOf(page, entry(row)))]);
  if (columns.some(({ total }) => total))
    page.row([
      text('Total', 'TOTAL_LABEL'),
      ...columns.map(({ total }) => cellOf(page, total, 'TOTAL')),
    ]);
  footnotes.forEach((note, at) => note && page.remark(`${numberOf(at)} ${note}`));
}

export interface Grid {
  readonly title: string;
  readonly stub: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** Default: the column itself. */
  readonly header?: (column: string) => string;
  readonly entry: (row: string, column: string) => Entry;
  readonly style?: (row: string, column: string) => Style;
  readonly remark?: string;
}

/** One quantity by row and column, such as a triangle. Empty rows are left out. */
export function addGrid(page: Page, grid: Grid): void {
  const { title, stub, columns, header = (column) => column, entry, style, remark = '' } = grid;
  const rows = grid.rows.filter((row) => columns.some((column) => entry(row, column)));
  if (rows.length === 0) return;

  page.heading(title);
  page.row([stub, ...columns.map(header)].map((words) => text(words, 'HEADER')));
  for (const row of rows) {
    const cells = columns.map((column) => cellOf(page, entry(row, column), style?.(row, column)));
    page.row([text(row, 'LABEL'), ...cells]);
  }
  page.remark(remark);
}

function cellOf({ layout }: Page, entry: Entry, style: Style = 'VALUE'): Cell {
  if (typeof entry === 'string') return text(entry, style);
  return { content: isAFigure(entry) ? layout.show(entry) : (entry ?? null), style };
}

/** A worked cell has an expression too. */
function isAFigure(entry: Entry): entry is Figure {
  return isFigure(entry) && !('kind' in entry);
}

function numberOf(position: number): string {
  return `(${position + 1})`;
}

/** "= (1) × (2)". Where rows are worked differently, it says which are worked how. */
function footnoteOf(
  page: Page,
  column: Column,
  columns: readonly Column[],
  rows: readonly string[],
): string {
  const origins = rows.flatMap((row) => {
    const figure = column.entry(row);
    if (!isAFigure(figure)) return [];
    const inRow = columns.map(({ entry }) => entry(row));
    const nameOf = ({ id, label }: Figure): string => {
      const at = inRow.findIndex((entry) => isAFigure(entry) && entry.id === id);
      return at < 0 ? label.replace(` ${row}`, '') : numberOf(at);
    };
    return [{ row, origin: page.originOf(figure, (part) => formula(renamed(part, nameOf))) }];
  });

  const ways = [...groupBy(origins, ({ origin }) => origin)];
  if (ways.length === 1) return ways[0]![0];
  const rowsOf = (group: typeof origins): string => listed(group.map(({ row }) => row));
  return ways.map(([origin, group]) => `${origin}, for ${rowsOf(group)}`).join('; ');
}

export function renamed(expression: Expression, nameOf: (figure: Figure) => string): Expression {
  if (typeof expression === 'number') return expression;
  if (!isOperation(expression)) return { ...expression, label: nameOf(expression) };
  return apply(expression.operator, ...expression.operands.map((part) => renamed(part, nameOf)));
}
