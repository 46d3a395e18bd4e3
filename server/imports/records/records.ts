import { inWords, listed } from '../../../actuarial/phrases.ts';
import { quoted } from '../findings.ts';
import { IGNORE } from '../layout/field.ts';
import { isLedger } from '../layout/kinds.ts';
import type { Line } from '../layout/table.ts';
import type { Kind } from '../options.ts';
import type { Sheet } from '../table/sheet.ts';
import { accountForOtherLines, dataBatchesOf } from './data-lines.ts';
import { Drafts, type ImportedBook } from './drafts.ts';
import { readIndices } from './indices.ts';
import { Batches, type LedgerSink } from './ledgers/batches.ts';
import { readClaims } from './ledgers/claims.ts';
import { readPolicies } from './ledgers/policies.ts';
import { readPeriodRows } from './period-rows.ts';
import { readRateChanges } from './rate-changes.ts';
import { readRatingPlans } from './rating-plans.ts';
import type { Reading } from './reading.ts';
import { readScheduleP } from './schedule-p.ts';
import type { TableReader } from './table-reader.ts';
import { readTriangles } from './triangles/triangles.ts';

const READ_ALONE: Partial<Record<Kind, typeof readIndices>> = {
  RATE_CHANGES: readRateChanges,
  EXPOSURES: readPeriodRows,
  ULTIMATES: readPeriodRows,
  LOSS_FIGURES: readPeriodRows,
  OPERATING_FIGURES: readPeriodRows,
  INDEX: readIndices,
  SCHEDULE_P: readScheduleP,
};

interface RecordSource {
  readonly reading: Reading;
  readonly readers: readonly TableReader[];
  readonly sheets: readonly Sheet[];
  readonly fileDigest: () => string;
}

/** Turns a file's tables into books. Ledgers go to the sink as they are read. */
export function readRecords(
  { reading, readers, sheets, fileDigest }: RecordSource,
  sink: LedgerSink,
): ImportedBook[] {
  const drafts = new Drafts(reading);
  const batches = new Batches(reading, drafts, sink);
  for (const reader of readers) reviewColumns(reader);

  const otherLines = new Map(readers.map((reader): [TableReader, Line[]] => [reader, []]));
  const linesOf = (reader: TableReader): Iterable<Line[]> =>
    dataBatchesOf(reader, otherLines.get(reader)!);
  const summaries = readers
    .filter(({ table }) => !isLedger(table.kind))
    .map((reader) => [reader, [...linesOf(reader)].flat()] as const)
    .filter(([, lines]) => lines.length > 0);
  const ofKind = (kind: Kind): Map<TableReader, Line[]> =>
    new Map(summaries.filter(([{ table }]) => table.kind.kind === kind));

  readTriangles(ofKind('TRIANGLE'), reading, drafts);
  readRatingPlans(ofKind('RATING_PLAN'), sheets, drafts);
  for (const [reader, lines] of summaries)
    READ_ALONE[reader.table.kind.kind]?.(reader, lines, drafts);
  for (const reader of readers.filter(({ table }) => isLedger(table.kind)))
    (reader.table.kind.kind === 'POLICIES' ? readPolicies : readClaims)(
      reader,
      linesOf(reader),
      batches,
    );

  reading.findings.refuseIfAnyProblem();
  for (const [reader, lines] of otherLines) accountForOtherLines(reader, lines);
  const books = drafts.books();
  if (books.length === 0) refuseAsEmpty(reading);
  reading.findings.refuseIfAnyProblem();
  batches.finish(fileDigest);
  return books;
}

function reviewColumns(reader: TableReader): void {
  const { table, reading } = reader;
  for (const column of table.columns)
    if (column.rival)
      reader.problem(
        undefined,
        column,
        `both this and ${quoted(column.rival)} could be the ${inWords(column.field.name)}. Leave one out`,
        'mapping',
      );

  const unused = table.columns.filter(
    ({ field, index }) => field === IGNORE && table.lines.some(({ cells }) => cells[index]),
  );
  if (unused.length > 0 && table.kind.kind !== 'SCHEDULE_P')
    reading.findings.guess(
      'COLUMNS_LEFT_OUT',
      `Columns left out: ${listed(
        unused.map(({ header }) => quoted(header)),
        20,
      )}.`,
      'mapping',
      '',
    );
  if (table.mappedFromMemory)
    reading.findings.guess(
      'MAPPING_REMEMBERED',
      'Columns were mapped as you corrected them in an earlier file with these headers.',
      'mapping',
      '',
    );
}

function refuseAsEmpty({ options, findings }: Reading): void {
  const leftOut = findings.notes
    .filter(({ code }) => code.endsWith('LEFT_OUT'))
    .map(({ message }) => ` ${message}`);
  if (options.segment)
    findings.problem({}, `no row is of the segment ${quoted(options.segment)}`, 'segment');
  else findings.problem({}, `there are no rows of data to import.${leftOut.slice(0, 3).join('')}`);
}
