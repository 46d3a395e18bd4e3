import { LIMITS } from '../../../../actuarial/limits.ts';
import {
  dayNumberOf,
  fromDayNumber,
  toDayNumber,
  type DayNumber,
} from '../../../../actuarial/time/civil-date.ts';
import { quoted } from '../../findings.ts';
import { batchesOf, columnsOf, type Column } from '../../layout/table.ts';
import { incrementalIn } from '../../layout/titles.ts';
import { titledValuation } from '../stated-valuation.ts';
import type { TableReader } from '../table-reader.ts';

/** What a row of a claim file is: a transaction, or a claim as it stood at some date. */
export interface ClaimForm {
  /** The column that dates each row. A loss run, with one row a claim, has none. */
  readonly dates?: Column;
  /** The date of a loss run. */
  readonly valuation?: DayNumber;
  /** The amounts that are totals to date, not those of one transaction. */
  readonly toDate: readonly Payment[];
  /** Whether a claim may have only one row for a date. */
  readonly isSnapshot: boolean;
}

export type Payment = 'paid' | 'alae' | 'recovery';
const PAYMENTS: readonly Payment[] = ['paid', 'alae', 'recovery'];

export function paymentColumnsOf(reader: TableReader, payment: Payment): Column[] {
  return payment === 'paid'
    ? wholeOrParts(reader, 'paid', 'paidPart')
    : columnsOf(reader.table, payment);
}

/** Beside indemnity and expense, a "total" holds both, and losses are kept apart from ALAE. */
export function wholeOrParts(reader: TableReader, wholeField: string, partField: string): Column[] {
  const [whole, parts] = [reader.column(wholeField), columnsOf(reader.table, partField)];
  const mayHoldExpense = whole && reader.column('alae') && !/loss/i.test(whole.text);
  return whole && !(mayHoldExpense && parts.length > 0) ? [whole] : parts;
}

export function claimFormOf(reader: TableReader): ClaimForm {
  const { options, findings } = reader.reading;
  const transactions = reader.column('transactionDate');
  const dates = transactions ?? reader.column('valuationDate');
  if (!dates) return { valuation: lossRunValuation(reader), toDate: [], isSnapshot: true };

  const isIncremental = (payment: Payment): boolean => {
    const [column] = paymentColumnsOf(reader, payment);
    return options.incremental ?? incrementalIn(column?.text ?? '') ?? transactions !== undefined;
  };
  if (options.incremental === undefined) {
    const what = isIncremental('paid') ? 'what was paid on' : 'all that had been paid by';
    findings.guess(
      'INCREMENTAL',
      `Each row of claims gives ${what} its ${quoted(dates.header)}.`,
      'incremental',
      String(isIncremental('paid')),
    );
  }
  return {
    dates,
    toDate: PAYMENTS.filter((payment) => !isIncremental(payment)),
    isSnapshot: !transactions && !isIncremental('paid'),
  };
}

function lossRunValuation(reader: TableReader): DayNumber {
  const { options, findings, target } = reader.reading;
  const stated = options.valuationDate ?? titledValuation(reader) ?? target.settings.valuationDate;
  const day = stated ? toDayNumber(stated) : latestDateIn(reader);
  const date = fromDayNumber(day);

  const when = reader.column('closedDate')
    ? `on the day it closed or, if open, on ${date}`
    : `on ${date}`;
  findings.guess(
    'ONE_ROW_A_CLAIM',
    `With one row a claim, its payments and reserve are dated ${when}${stated ? '' : ', the latest date in the file'}. Only the latest diagonal of its loss triangles is true, so take development from another source.`,
    'valuationDate',
    date,
  );
  return day;
}

function latestDateIn(reader: TableReader): DayNumber {
  const columns = columnsOf(reader.table, 'lossDate', 'reportDate', 'closedDate');
  let latest = dayNumberOf(LIMITS.firstYear, 1, 1);
  for (const lines of batchesOf(reader.table))
    for (const line of lines)
      for (const column of line.role === 'data' ? columns : [])
        latest = Math.max(latest, reader.optionalDate(line, column) ?? latest);
  return latest;
}
