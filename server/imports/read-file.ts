import { EMPTY_BOOK } from '../../actuarial/book/book.ts';
import { Failure } from '../../actuarial/failure.ts';
import { once } from '../../actuarial/once.ts';
import { digestOf } from './bytes/blocks.ts';
import { describeMiss, describeTable, reportMiss } from './describe.ts';
import { Findings, quoted, type ImportNote } from './findings.ts';
import type { Guidance } from './layout/headers.ts';
import { nearestMiss } from './layout/nearest-miss.ts';
import type { Table } from './layout/table.ts';
import { openFile } from './open-file.ts';
import { IMPORT_OPTIONS, type ImportOptions, type Mapping } from './options.ts';
import type { Preview, TablePreview } from './preview.ts';
import { decideDateOrder } from './records/date-order.ts';
import { decideDecimalMark } from './records/decimal-mark.ts';
import type { ImportedBook } from './records/drafts.ts';
import type { LedgerSink } from './records/ledgers/batches.ts';
import type { Reading, Target } from './records/reading.ts';
import { readRecords } from './records/records.ts';
import { TableReader } from './records/table-reader.ts';

export interface Surroundings {
  /** Default: a new book. */
  readonly target?: Target;
  readonly remembered?: Guidance['remembered'];
  /** Default: ledgers are checked and dropped. */
  readonly sink?: LedgerSink;
  /** Gives `digestOf` the file, where the caller has a quicker way. */
  readonly fileDigest?: () => string;
  /** Told the share of the file that has been read. It may throw, to stop the reading. */
  readonly onProgress?: (share: number) => void;
}

export interface FileContents {
  readonly books: readonly ImportedBook[];
  readonly notes: readonly ImportNote[];
  /** The corrections that the user made, by the signature of the headers that they apply to. */
  readonly mappings: ReadonlyMap<string, Mapping>;
}

const NOWHERE: LedgerSink = { begin: () => 0, append: () => undefined, finish: () => undefined };

/** Reads a file through every stage, or throws a Failure that lists its problems. */
export function readFile(
  path: string,
  options: ImportOptions,
  surroundings: Surroundings = {},
): FileContents {
  return read(path, options, surroundings, new Findings(options.name), []);
}

/** The same reading, which answers with its problems instead of throwing them. */
export function previewFile(
  path: string,
  options: ImportOptions,
  surroundings: Surroundings = {},
): Preview {
  const findings = new Findings(options.name);
  const descriptions: (() => TablePreview)[] = [];
  let books: readonly ImportedBook[] = [];
  try {
    ({ books } = read(path, options, surroundings, findings, descriptions));
  } catch (error) {
    if (!(error instanceof Failure && error.code === 'BAD_INPUT' && findings.problems.length > 0))
      throw error;
  }
  return {
    tables: descriptions.map((describe) => describe()),
    books: options.book ? [] : books.map(({ name }) => ({ name })),
    notes: findings.notes,
    problems: findings.problems,
    options: IMPORT_OPTIONS,
  };
}

function read(
  path: string,
  options: ImportOptions,
  surroundings: Surroundings,
  findings: Findings,
  descriptions: (() => TablePreview)[],
): FileContents {
  const {
    target = newBook(options),
    remembered = new Map(),
    sink = NOWHERE,
    fileDigest = once(() => digestOf(path)),
    onProgress = () => undefined,
  } = surroundings;
  const guidance = { options, remembered };
  const { sheets, tables } = openFile(path, guidance, findings, onProgress);

  if (tables.length === 0) {
    const miss = nearestMiss(sheets, guidance);
    if (miss) descriptions.push(() => describeMiss(miss, options));
    reportMiss(miss, options, findings);
    findings.refuseIfAnyProblem();
  }

  const reading: Reading = {
    options,
    findings,
    target,
    tables,
    decimalMark: once(() => options.decimal ?? decideDecimalMark(tables, findings)),
    dateOrder: once(() => options.dateOrder ?? decideDateOrder(tables, findings)),
  };
  const readers = tables.map((table) => new TableReader(table, reading));
  descriptions.push(...readers.map((reader) => () => describeTable(reader)));

  noteKinds(reading);
  const mappings = correctionsOf(reading, guidance);
  const books = readRecords({ reading, readers, sheets, fileDigest }, sink);
  return { books, notes: findings.notes, mappings };
}

function newBook({ yearEndMonth = 12 }: ImportOptions): Target {
  return { settings: { ...EMPTY_BOOK.settings, yearEndMonth }, variables: [] };
}

function noteKinds({ tables, options, findings }: Reading): void {
  const kinds = [...new Set(tables.map(({ kind }) => kind))];
  const finding = `Recognised: ${kinds.map(({ label }) => label).join('; ')}.`;
  if (!options.kind)
    findings.guess('KIND', finding, 'kind', kinds.length === 1 ? kinds[0]!.kind : '');
}

/** A correction that fits no column would otherwise be passed over in silence. */
function correctionsOf(
  { tables, options, findings }: Reading,
  { remembered }: Guidance,
): Map<string, Mapping> {
  const appliesTo = (table: Table, { header, field }: Mapping[number]): boolean =>
    table.columns.some(
      (column) =>
        column.header.toLowerCase() === header.trim().toLowerCase() && column.field.name === field,
    );

  for (const entry of options.mapping ?? [])
    if (!tables.some((table) => appliesTo(table, entry)))
      findings.problem(
        {},
        `no table has a column ${quoted(entry.header)} that can be its ${quoted(entry.field)}`,
        'mapping',
      );
  if (
    options.splitBy &&
    options.splitBy.toLowerCase() !== 'sheet' &&
    !tables.some((table) => appliesTo(table, { header: options.splitBy!, field: 'segment' }))
  )
    findings.problem({}, `no table has a column ${quoted(options.splitBy)} to split by`, 'splitBy');

  return new Map(
    tables.flatMap((table) => {
      const corrected = (options.mapping ?? []).filter((entry) => appliesTo(table, entry));
      const standing = (remembered.get(table.signature) ?? []).filter((entry) =>
        appliesTo(table, entry),
      );
      return corrected.length > 0
        ? [
            [
              table.signature,
              [
                ...new Map(
                  [...standing, ...corrected].map((entry) => [entry.header, entry]),
                ).values(),
              ],
            ],
          ]
        : [];
    }),
  );
}
