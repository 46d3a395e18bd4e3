import { LIMITS } from '../../../actuarial/limits.ts';
import { amount } from '../../../actuarial/phrases.ts';
import type { DayNumber } from '../../../actuarial/time/civil-date.ts';
import { quoted } from '../findings.ts';
import { cellOf, RecordLine } from '../layout/record-line.ts';
import { columnOf, placeOf, type Column, type Line, type Table } from '../layout/table.ts';
import { firstClue, moneyUnitIn } from '../layout/titles.ts';
import type { OptionName } from '../options.ts';
import type { PreviewValue } from '../preview.ts';
import { textOf, type Cell } from '../table/sheet.ts';
import { dateReadingsOf } from '../values/date.ts';
import { figureOf, isUnobserved, type DecimalMark } from '../values/figure.ts';
import { plainNumber, plainNumberIn } from '../values/plain-number.ts';
import { CellCache } from './cell-cache.ts';
import type { Reading } from './reading.ts';
import { Vocabulary } from './vocabulary.ts';

const SHOWN_RECORDS = 10;

/**
 * Reads the values of one table, and keeps its control totals. A value that cannot be read is
 * reported with its place and comes back undefined, so that reading can go on to the next problem.
 */
export class TableReader {
  readonly table: Table;
  readonly reading: Reading;

  readonly shown: Record<string, PreviewValue>[] = [];
  description: string;
  rowCount = 0;

  /** These three are by the column's index. */
  readonly #scales: Float64Array;
  readonly #sums: Float64Array;
  readonly #wasRead: Uint8Array;
  readonly #days = new CellCache<DayNumber>(new Vocabulary());
  /** The file's, once a value has needed it. */
  #mark: DecimalMark | undefined;

  constructor(table: Table, reading: Reading) {
    this.table = table;
    this.reading = reading;
    this.description = table.kind.label;
    const width = table.columns.at(-1)!.index + 1;
    this.#scales = new Float64Array(width);
    this.#sums = new Float64Array(width);
    this.#wasRead = new Uint8Array(width);
    for (const column of table.columns)
      this.#scales[column.index] = scaleOf(table, column, reading);
  }

  /** Of the columns that were read and that add up, as the file has them: before any scale. */
  get totals(): { column: Column; sum: number }[] {
    return this.table.columns
      .filter(
        ({ index, field }) =>
          this.#wasRead[index] && (field.holds === 'money' || field.holds === 'quantity'),
      )
      .map((column) => ({ column, sum: this.#sums[column.index]! }));
  }

  get wantsExample(): boolean {
    return this.shown.length < SHOWN_RECORDS;
  }

  /** Offers a record for the preview. */
  show(record: Record<string, PreviewValue>): void {
    if (this.wantsExample) this.shown.push(record);
  }

  column(...fields: string[]): Column | undefined {
    return columnOf(this.table, ...fields);
  }

  problem(
    line: Line | undefined,
    column: Column | undefined,
    what: string,
    settledBy?: OptionName,
  ): undefined {
    this.reading.findings.problem(placeOf(this.table, line, column), what, settledBy);
    return undefined;
  }

  /** Says of a cell that it is not what its column holds. */
  refuse(line: Line, column: Column, expected: string, settledBy?: OptionName): undefined {
    const text = this.text(line, column);
    return this.problem(
      line,
      column,
      text ? `${quoted(text)} is not ${expected}` : `the cell is blank, and should be ${expected}`,
      settledBy,
    );
  }

  text(line: Line, column: Column | undefined): string {
    return column ? textOf(cellOf(line, column.index)) : '';
  }

  /** An id or a level. */
  name(line: Line, column: Column): string {
    const text = this.text(line, column);
    if (text.length > LIMITS.nameLength)
      this.refuse(line, column, `a name of at most ${LIMITS.nameLength} characters`);
    return text;
  }

  /** A cell's number, with no complaint if it has none. */
  peek(cell: Cell): number | null {
    if (typeof cell === 'number') return cell;
    const plain = typeof cell === 'string' ? plainNumber(cell, this.#mark) : NaN;
    if (!Number.isNaN(plain)) return plain;

    const figure = cell === '' ? null : figureOf(cell);
    if (!figure) return null;
    if (figure.POINT === figure.COMMA) return figure.POINT;
    return figure[(this.#mark = this.reading.decimalMark())];
  }

  /** Undefined, too, for a cell that is blank or says #N/A. */
  number(line: Line, column: Column | undefined): number | undefined {
    const value = column && this.unscaled(line, column);
    return value && value * this.#scales[column.index]!;
  }

  unscaled(line: Line, column: Column): number | undefined {
    const { index } = column;
    const plain =
      line instanceof RecordLine ? plainNumberIn(line.fields, line.first + index, this.#mark) : NaN;
    const value = Number.isNaN(plain) ? this.peek(cellOf(line, index)) : plain;
    if (value === null)
      return isUnobserved(cellOf(line, index)) ? undefined : this.#refuseNumber(line, column);

    if (!(Math.abs(value * this.#scales[index]!) <= LIMITS.amount))
      return this.refuse(line, column, `within ±${amount(LIMITS.amount)}`);
    this.#sums[index]! += value;
    this.#wasRead[index] = 1;
    return value;
  }

  /** A ledger's amount. A blank is 0, but one that was not observed would make every total wrong. */
  amount(line: Line, column: Column | undefined): number {
    const value = this.number(line, column);
    if (value !== undefined || !column) return value ?? 0;
    const text = this.text(line, column);
    if (text !== '' && isUnobserved(text))
      this.refuse(line, column, 'a number; leave the cell blank if it is 0');
    return 0;
  }

  date(line: Line, column: Column): DayNumber | undefined {
    return this.#days.get(line, column) ?? this.#newDate(line, column);
  }

  /** Undefined, too, where there is no such column or no date in it. */
  optionalDate(line: Line, column: Column | undefined): DayNumber | undefined {
    if (!column) return undefined;
    const known = this.#days.get(line, column);
    if (known !== undefined) return known;
    return isUnobserved(cellOf(line, column.index)) ? undefined : this.#newDate(line, column);
  }

  /** A cell's day, with no complaint if it has none. */
  dayOf(cell: Cell): DayNumber | null {
    const { options, findings, dateOrder } = this.reading;
    const { sheet } = this.table;
    const readings = dateReadingsOf(cell, sheet.serialEpoch);
    if (!readings) return null;
    if (sheet.delimiter && !options.dateSystem && /^\d{5}(?!\d)/.test(textOf(cell)))
      findings.guess(
        'SERIAL_DATES',
        "Numbers in place of dates were read as Excel's serials, from 1900.",
        'dateSystem',
        '1900',
      );
    return readings.MDY === readings.DMY && readings.MDY !== null && !options.dateOrder
      ? readings.MDY
      : readings[dateOrder()];
  }

  #newDate(line: Line, column: Column): DayNumber | undefined {
    const day = this.dayOf(cellOf(line, column.index));
    if (day === null) return this.#refuseDate(line, column);
    return this.#days.set(line, column, day);
  }

  #refuseNumber(line: Line, column: Column): undefined {
    const text = this.text(line, column);
    if (text.startsWith('='))
      return this.refuse(
        line,
        column,
        'a number, but a formula with no result: recalculate the workbook and save it',
      );
    if (!figureOf(text)) return this.refuse(line, column, 'a number');
    return this.refuse(
      line,
      column,
      `a number in a file whose decimal mark is the ${this.reading.decimalMark().toLowerCase()}`,
      'decimal',
    );
  }

  #refuseDate(line: Line, column: Column): undefined {
    if (!dateReadingsOf(line.cells[column.index], this.table.sheet.serialEpoch))
      return this.refuse(line, column, 'a date');
    return this.refuse(
      line,
      column,
      `a date in a file whose order is ${this.reading.dateOrder()}`,
      'dateOrder',
    );
  }
}

/** Where some of a file's money says that it is in thousands, `scale` is for that alone. */
function scaleOf(table: Table, column: Column, { options, findings, tables }: Reading): number {
  if (column.field.holds !== 'money') return 1;
  const unit = statedUnit(table, column);
  if (options.scale)
    return unit || !tables.some((one) => one.columns.some((other) => statedUnit(one, other)))
      ? options.scale
      : 1;

  if (unit)
    findings.guess(
      'UNITS',
      `Amounts that the file gives in units of ${amount(unit)} were kept as they are written. The book's other amounts must be in the same units.`,
      'scale',
      1,
    );
  return 1;
}

function statedUnit({ titles }: Table, { field, captions }: Column): number | undefined {
  return field.holds === 'money' ? firstClue([...captions, ...titles], moneyUnitIn) : undefined;
}
