import { amount, counted, listed } from '../../../actuarial/phrases.ts';
import { quoted } from '../findings.ts';
import { isLedger } from '../layout/kinds.ts';
import { cellOf, widthOf } from '../layout/record-line.ts';
import { batchesOf, keyColumnOf, placeOf, type Line, type Table } from '../layout/table.ts';
import { isBlank, textOf } from '../table/sheet.ts';
import { figureOf } from '../values/figure.ts';
import type { TableReader } from './table-reader.ts';

const MOST_KEPT = 100;

/** A table's data rows, in batches. A row whose fields have slipped is refused instead. */
export function* dataBatchesOf(reader: TableReader, others: Line[]): Generator<Line[]> {
  const isWhole = wholenessTest(reader);
  for (const lines of batchesOf(reader.table)) {
    const data: Line[] = [];
    for (const line of lines) {
      if (line.role !== 'data') others.push(line);
      else if (isWhole(line)) data.push(line);
    }
    reader.rowCount += data.length;
    yield data;
  }
}

/** An unquoted 1,200 pushes the fields after it to the right, and a file that is cut off lacks some. */
function wholenessTest(reader: TableReader): (line: Line) => boolean {
  const { sheet, row, columns, kind } = reader.table;
  if (!sheet.delimiter || sheet.transposed) return () => true;
  const width = sheet.rows[row]!.length;
  const ledger = isLedger(kind);
  const edge = columns.at(-1)!.index + 1;
  const fewest = ledger ? columns.findLast(({ field }) => field.holds !== 'text')!.index + 1 : 0;

  return (line) => {
    const count = widthOf(line);
    const extra = count > width ? cellOf(line, edge) : undefined;
    const spills = extra !== undefined && !isBlank(extra) && (ledger || figureOf(extra) !== null);
    if (!spills && count >= fewest) return true;
    const advice = spills
      ? `A value that holds ${quoted(sheet.delimiter!)} must be in quotation marks`
      : 'The file may be cut off';
    reader.problem(
      line,
      undefined,
      `the row has ${counted(count, 'field')} and the header has ${width}. ${advice}`,
    );
    return false;
  };
}

/** Once the data is read: ties the table's own totals to it, and says which rows were left out. */
export function accountForOtherLines(reader: TableReader, others: readonly Line[]): void {
  const { table, reading } = reader;
  const totals = others.filter(({ role }) => role === 'total');
  const difference = totals.length === 1 ? differenceFrom(reader, totals[0]!) : undefined;
  if (difference)
    reading.findings.note(
      'TOTAL_DIFFERS',
      `The total in ${rowName(table, totals[0]!)} does not tie: ${difference}.`,
    );

  const lastDataRow = table.rest
    ? Infinity
    : (table.lines.findLast(({ role }) => role === 'data')?.row ?? 0);
  for (const line of others.filter(({ role }) => role === 'unlabelled')) {
    const isApart = line.row > lastDataRow + 1 && !isLedger(table.kind);
    if (!isApart && (reader.totals.length === 0 || differenceFrom(reader, line)))
      reader.problem(
        line,
        keyColumnOf(table),
        'the cell is blank, and the row is not the total of the others',
      );
  }

  if (others.length === 0) return;
  const names = others.slice(0, MOST_KEPT).map((line) => {
    const label = table.columns.map(({ index }) => textOf(line.cells[index])).find(Boolean)!;
    return `${rowName(table, line)} (${quoted(label)})`;
  });
  reading.findings.note('ROWS_LEFT_OUT', `Left out as totals or notes: ${listed(names)}.`);
}

function rowName(table: Table, line: Line): string {
  const { sheet, row, column } = placeOf(table, line);
  return `${row ? `row ${row}` : `column ${column}`}${sheet ? ` of ${quoted(sheet)}` : ''}`;
}

/** In words, the first column whose sum is not the row's figure, to within the rounding of its rows. */
function differenceFrom(reader: TableReader, line: Line): string | undefined {
  const { column, sum } =
    reader.totals.find(({ column, sum }) => {
      const stated = reader.peek(line.cells[column.index]);
      const rounding = Math.min(Math.abs(sum) / 1000, Math.sqrt(reader.rowCount) + 1);
      return stated !== null && Math.abs(stated - sum) > rounding + 1e-6;
    }) ?? {};
  return (
    column &&
    `under ${quoted(column.header)} it is ${reader.text(line, column)}, and the rows that were read add up to ${amount(sum!)}`
  );
}
