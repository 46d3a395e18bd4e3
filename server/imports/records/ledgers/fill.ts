import { limitExceeded } from '../../../../actuarial/failure.ts';
import type { Ledger } from '../../../../actuarial/ledger/ledger.ts';
import { amount, listed } from '../../../../actuarial/phrases.ts';
import { quoted } from '../../findings.ts';
import { RecordLine } from '../../layout/record-line.ts';
import type { Column, Line } from '../../layout/table.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import { segmentReader, variablesOf } from '../segments.ts';
import type { TableReader } from '../table-reader.ts';
import { Vocabulary } from '../vocabulary.ts';
import { LedgerBuilder, type Filling } from './builder.ts';
import type { IdWriter } from './id-writer.ts';

/** Sets one row of the columns from a line, reporting what is wrong with it. */
export type RecordReader<Kind extends Ledger> = (
  line: Line,
  columns: Filling<Kind>,
  row: number,
) => void;

/** Reads lines into a ledger for each segment, and emits those in chunks. */
export function fillLedgers<Kind extends Ledger>(
  reader: TableReader,
  batches: Iterable<readonly Line[]>,
  empty: Kind,
  read: RecordReader<Kind>,
  emit: (segment: string, chunk: Kind) => void,
): void {
  const { options, findings } = reader.reading;
  const segmentOf = segmentReader(reader);
  const variables = variablesOf(reader).map((one) => ({ ...one, vocabulary: new Vocabulary() }));
  const builders = new Map<string, LedgerBuilder<Kind>>();
  if (variables.length > 0)
    findings.guess(
      'RATING_VARIABLES',
      `Read as rating variables: ${listed(
        variables.map(({ column }) => quoted(column.header)),
        50,
      )}.`,
      'mapping',
      '',
    );

  function newBuilder(segment: string): LedgerBuilder<Kind> {
    if (builders.size === IMPORT_LIMITS.books)
      throw limitExceeded(
        `${options.name} would make more than ${amount(IMPORT_LIMITS.books)} books`,
      );
    const builder = new LedgerBuilder(empty, reader, variables, (chunk) => emit(segment, chunk));
    builders.set(segment, builder);
    return builder;
  }

  let last: { segment: string; builder: LedgerBuilder<Kind> } | undefined;
  function readLine(line: Line): void {
    const segment = segmentOf(line);
    if (segment === undefined) return;
    if (segment !== last?.segment)
      last = { segment, builder: builders.get(segment) ?? newBuilder(segment) };
    const row = last.builder.add(line);
    read(line, last.builder.columns, row);
  }

  for (const lines of batches) lines.forEach(readLine);
  for (const builder of builders.values()) builder.flush();
}

/** An id that a spreadsheet has rounded to 1.23457E+15 no longer tells its record from others. */
export function readId(reader: TableReader, line: Line, column: Column, into: IdWriter): void {
  if (line instanceof RecordLine && into.pushPlain(line.fields, line.first + column.index)) return;

  const id = reader.name(line, column);
  if (id === '') reader.refuse(line, column, 'an id');
  else if (id.includes('+') && /^\d[.,]\d+e\+\d+$/i.test(id))
    reader.refuse(
      line,
      column,
      'a whole id: a spreadsheet has rounded it. Export the column as text',
    );
  into.push(id);
}
