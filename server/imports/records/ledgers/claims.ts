import {
  claimDatesProblem,
  claimRecordAt,
  NO_CLAIMS,
  type ClaimLedger,
} from '../../../../actuarial/ledger/claim-ledger.ts';
import { concatLedgers } from '../../../../actuarial/ledger/ledger.ts';
import type { DayNumber } from '../../../../actuarial/time/civil-date.ts';
import { columnsOf, type Column, type Line } from '../../layout/table.ts';
import { CellCache } from '../cell-cache.ts';
import type { TableReader } from '../table-reader.ts';
import { Vocabulary } from '../vocabulary.ts';
import type { Batches } from './batches.ts';
import { claimFormOf, paymentColumnsOf, wholeOrParts, type ClaimForm } from './claim-form.ts';
import { asTransactions } from './claim-totals.ts';
import { showRecords } from './examples.ts';
import { fillLedgers, readId, type RecordReader } from './fill.ts';

/** Transactions are stored as they are read. Any other form needs each claim's rows together first. */
export function readClaims(
  reader: TableReader,
  lines: Iterable<readonly Line[]>,
  batches: Batches,
): void {
  const form = claimFormOf(reader);
  const amounts = amountReader(reader, form);
  const read = recordReader(reader, form, amounts);
  const store = (segment: string, chunk: ClaimLedger): void => {
    showRecords(reader, chunk, claimRecordAt);
    batches.append(reader, 'claims', segment, chunk);
  };
  if (!form.isSnapshot && form.toDate.length === 0 && !amounts.reserveIsChange)
    return fillLedgers(reader, lines, NO_CLAIMS, read, store);

  const held = new Map<string, ClaimLedger[]>();
  fillLedgers(reader, lines, NO_CLAIMS, read, (segment, chunk) =>
    held.set(segment, [...(held.get(segment) ?? []), structuredClone(chunk)]),
  );
  if (reader.reading.findings.problems.length > 0) return;
  for (const [segment, chunks] of held)
    for (const chunk of asTransactions(
      reader,
      concatLedgers(NO_CLAIMS, chunks),
      form,
      amounts.reserveIsChange,
    ))
      store(segment, chunk);
}

interface Amounts {
  /** Whether the reserve that is read is the change in it, not the balance. */
  readonly reserveIsChange: boolean;
  readonly read: RecordReader<ClaimLedger>;
}

/** Of paid, reserve and incurred, any two give the third, where all are amounts to date. */
function amountReader(reader: TableReader, form: ClaimForm): Amounts {
  const { findings } = reader.reading;
  const [paids, alaes, recoveries] = [
    paymentColumnsOf(reader, 'paid'),
    paymentColumnsOf(reader, 'alae'),
    paymentColumnsOf(reader, 'recovery'),
  ];
  const balances = wholeOrParts(reader, 'caseReserve', 'reservePart');
  const reserves = balances.length > 0 ? balances : columnsOf(reader.table, 'reserveChange');
  const incurreds = paids.length > 0 && reserves.length > 0 ? undefined : reader.column('incurred');

  if (incurreds && form.dates && !form.toDate.includes('paid'))
    reader.problem(
      undefined,
      incurreds,
      'the incurred amount of a transaction could be a change or a total. Give the payment and the case reserve, or say that rows are amounts to date with incremental=false',
      'mapping',
    );
  else if (incurreds)
    findings.note(
      'FROM_INCURRED',
      reserves.length > 0
        ? 'Paid is incurred less the case reserve.'
        : `The case reserve is incurred less paid${paids.length > 0 ? '' : ', and no column gives paid'}.`,
    );
  else if (reserves.length === 0)
    findings.guess(
      'NO_RESERVES',
      'No column gives case reserves, so reported losses equal paid.',
      'mapping',
      '',
    );
  else if (paids.length === 0)
    findings.guess(
      'NO_PAYMENTS',
      'No column gives payments, so reported losses are the case reserves alone.',
      'mapping',
      '',
    );

  const total = (line: Line, columns: readonly Column[]): number => {
    let sum = 0;
    for (const column of columns) sum += reader.amount(line, column);
    return sum;
  };
  const reserveIsChange = reserves[0]?.field.name === 'reserveChange';
  return {
    reserveIsChange,
    read(line, columns, row) {
      const [paid, reserve, incurred] = [
        total(line, paids),
        total(line, reserves),
        reader.amount(line, incurreds),
      ];
      columns.paid[row] = incurreds && reserves.length > 0 ? incurred - reserve : paid;
      columns.caseReserve[row] = incurreds && reserves.length === 0 ? incurred - paid : reserve;
      columns.alae[row] = total(line, alaes);
      columns.recovery[row] = total(line, recoveries);
      if (reserve < 0 && !reserveIsChange)
        findings.guess(
          'NEGATIVE_RESERVES',
          'Some case reserves are negative. They were read as balances, not as changes in the reserve.',
          'mapping',
          '',
        );
      if (columns.recovery[row] < 0)
        findings.note(
          'NEGATIVE_RECOVERIES',
          'Some recoveries are negative. Money that came back should be positive, or losses net of it will rise.',
        );
    },
  };
}

function recordReader(
  reader: TableReader,
  { dates, valuation }: ClaimForm,
  amounts: Amounts,
): RecordReader<ClaimLedger> {
  const [ids, losses] = [reader.column('claimId')!, reader.column('lossDate')!];
  const [policies, reports, closings] = ['policyId', 'reportDate', 'closedDate'].map((field) =>
    reader.column(field),
  );
  const isClosed = statusReader(reader, amounts);
  if (!reports)
    reader.reading.findings.guess(
      'NO_REPORT_DATES',
      'No column gives a report date, so each claim counts as reported on its loss date.',
      'mapping',
      '',
    );

  return (line, columns, row) => {
    readId(reader, line, ids, columns.claimId);
    if (reader.text(line, policies)) readId(reader, line, policies!, columns.policyId);
    else columns.policyId.push('');
    amounts.read(line, columns, row);

    const loss = reader.date(line, losses);
    const report = reports ? reader.date(line, reports) : loss;
    const [valued, closing] = [
      dates ? reader.date(line, dates) : valuation,
      reader.optionalDate(line, closings),
    ];
    if (loss === undefined || report === undefined || valued === undefined) return;

    const closed = isClosed(
      line,
      closing !== undefined && closing <= valued,
      columns.caseReserve[row]!,
    );
    const transaction: DayNumber = !dates && closed && closing !== undefined ? closing : valued;
    const problem = claimDatesProblem(loss, report, transaction);
    if (problem)
      reader.problem(
        line,
        undefined,
        problem,
        !dates && report > valued ? 'valuationDate' : undefined,
      );

    columns.lossDate[row] = loss;
    columns.reportDate[row] = report;
    columns.transactionDate[row] = transaction;
    columns.closed[row] = Number(closed);
  };
}

const OPEN = /^(o|op|r|ro|p|(re-? ?)?open(ed)?\b.*|pending|active|outstanding|new|reported)$/i;
const CLOSED =
  /^(c|cl|f|cwp|cnp|cwop|(re-? ?)?closed?\b.*|settled|final(i[sz]ed)?|denied|withdrawn)$/i;

/** By its status; else by its closing date; else by whether it has a reserve left. */
function statusReader(
  reader: TableReader,
  { reserveIsChange }: Amounts,
): (line: Line, hasClosed: boolean, reserve: number) => boolean {
  const column = reader.column('status');
  if (!column && reader.column('closedDate')) return (_line, hasClosed) => hasClosed;
  if (!column) {
    const finding = reserveIsChange
      ? 'every claim counts as open'
      : 'a claim counts as closed when it has no case reserve';
    reader.reading.findings.guess(
      'NO_STATUS',
      `No column gives a status, so ${finding}.`,
      'mapping',
      '',
    );
    return (_line, _hasClosed, reserve) => reserve === 0 && !reserveIsChange;
  }

  // A header that names one status asks a question, which yes and no answer.
  const [asksOpen, asksClosed] = [/open/i.test(column.text), /close/i.test(column.text)];
  function isClosed(text: string): boolean | undefined {
    if (OPEN.test(text)) return false;
    if (CLOSED.test(text)) return true;
    const answers = asksOpen !== asksClosed && /^(y|yes|true|1|n|no|false|0)$/i.test(text);
    return answers ? /^[yt1]/i.test(text) === asksClosed : undefined;
  }

  const known = new CellCache<boolean | undefined>(new Vocabulary());
  return (line) => {
    const closed =
      known.get(line, column) ?? known.set(line, column, isClosed(reader.text(line, column)));
    if (closed === undefined) reader.refuse(line, column, 'a status: open or closed');
    return closed === true;
  };
}
