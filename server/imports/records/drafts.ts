import type { Book } from '../../../actuarial/book/book.ts';
import type { RateChange } from '../../../actuarial/book/rows.ts';
import { limitExceeded } from '../../../actuarial/failure.ts';
import { LIMITS } from '../../../actuarial/limits.ts';
import { amount, listed } from '../../../actuarial/phrases.ts';
import { quoted } from '../findings.ts';
import { placeOf, type Column, type Line } from '../layout/table.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import type { Reading } from './reading.ts';
import type { TableReader } from './table-reader.ts';

type Summaries = Omit<Book, 'settings' | 'rateChanges' | 'policies' | 'claims'> & {
  readonly rateChanges: readonly Omit<RateChange, 'id'>[];
};
type Part = keyof Summaries;
type RowOf<Name extends Part> = Summaries[Name][number];

export type LedgerName = 'policies' | 'claims';

/** What a file holds for one book. Its ledgers are already stored, as batches. */
export interface ImportedBook
  extends Summaries, Partial<Record<LedgerName, { readonly batchId: number }>> {
  readonly name: string;
}

/** Where a figure came from. */
export interface Source {
  readonly reader: TableReader;
  readonly line: Line;
  readonly column?: Column;
}

type Rows = Map<string, { row: Record<string, unknown>; source: Source }>;

type Combine = (held: number, more: number) => number;
export const ADD: Combine = (held, more) => held + more;

/** The segment of rows that name none. Where a file is split, they go into every book. */
export const UNSEGMENTED = '';

/** One book's rows so far, by key. */
export class Draft {
  readonly batches = new Map<LedgerName, number>();
  readonly #parts = new Map<Part, Rows>();

  /**
   * Sets one figure of the row that `identity` picks out. Two tables may agree on a figure. Within
   * a table, a repeat means that some column has been overlooked, unless the user asks to combine.
   */
  put<Name extends Part>(
    part: Name,
    identity: Partial<RowOf<Name>>,
    figure: keyof RowOf<Name> & string,
    value: number,
    source: Source,
    combine?: Combine,
  ): void {
    const rows = this.#rowsOf(part);
    const key = Object.values(identity)
      .map((one) => (typeof one === 'object' ? JSON.stringify(one) : String(one)))
      .join();
    const held = rows.get(key);
    const before = held?.row[figure] as number | undefined;

    if (!held) rows.set(key, { row: { ...identity, [figure]: value }, source });
    else if (before === undefined) held.row[figure] = value;
    else if (combine && source.reader.reading.options.repeats === 'ADD')
      held.row[figure] = combine(before, value);
    else if (held.source.reader === source.reader || !isClose(before, value))
      refuseRepeat(source, held.source, before, combine !== undefined);
  }

  has(part: Part, key: string): boolean {
    return this.#rowsOf(part).has(key);
  }

  /** Sets a whole row, under a key of the caller's. */
  add<Name extends Part>(part: Name, key: string, row: RowOf<Name>, source: Source): void {
    this.#rowsOf(part).set(key, { row, source });
  }

  rows<Name extends Part>(part: Name): RowOf<Name>[] {
    return Array.from(this.#rowsOf(part).values(), ({ row }) => row as RowOf<Name>);
  }

  #rowsOf(part: Part): Rows {
    if (!this.#parts.has(part)) this.#parts.set(part, new Map());
    return this.#parts.get(part)!;
  }
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.abs(a);
}

function refuseRepeat(
  { reader, line, column }: Source,
  first: Source,
  value: number,
  canCombine: boolean,
): void {
  const { sheet, row } = placeOf(first.reader.table, first.line, first.column);
  const isElsewhere = first.reader.table.sheet.name !== reader.table.sheet.name;
  const where =
    [isElsewhere && `sheet ${quoted(sheet!)}`, row && `row ${row}`].filter(Boolean).join(', ') ||
    'another column';
  const what = `${where} already gives this figure, as ${amount(value)}`;
  if (isElsewhere)
    reader.problem(
      line,
      column,
      `${what}. Read one sheet, or make a book of each with splitBy=sheet`,
      'sheet',
    );
  else
    reader.problem(
      line,
      column,
      `${what}. If a column tells the two apart, split the file by it${canCombine ? ', or combine them with repeats=ADD' : ''}`,
      'splitBy',
    );
}

/** The books that a file is making: one, or one for each segment. */
export class Drafts {
  readonly #reading: Reading;
  readonly #bySegment = new Map<string, Draft>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  of(segment: string): Draft {
    const draft = this.#bySegment.get(segment) ?? new Draft();
    if (this.#bySegment.set(segment, draft).size > IMPORT_LIMITS.books)
      throw limitExceeded(
        `${this.#reading.options.name} would make more than ${amount(IMPORT_LIMITS.books)} books`,
      );
    return draft;
  }

  books(): ImportedBook[] {
    const { options, findings } = this.#reading;
    const shared = this.#bySegment.get(UNSEGMENTED);
    const segments = [...this.#bySegment].filter(([segment]) => segment !== UNSEGMENTED);
    const fileName = options.name.replace(/^.*[\\/]|\.\w+$/g, '').trim() || 'Imported file';
    if (segments.length === 0)
      return shared ? [bookOf(options.bookName ?? fileName, [shared])] : [];

    const names = listed(segments.map(([segment]) => quoted(segment)));
    if (options.book && segments.length > 1)
      findings.problem(
        {},
        `the file holds several segments (${names}), and a book takes one. Leave out book to make one for each, or choose`,
        'segment',
      );
    if (shared?.batches.size && segments.length > 1)
      findings.problem(
        {},
        `a ledger has no segment column, so it cannot be split among ${names}. Import it by itself`,
        'sheet',
      );
    if (segments.length > 1 && !options.splitBy)
      findings.guess(
        'SPLIT',
        `The file was split into ${amount(segments.length)} books: ${names}.`,
        'segment',
        '',
      );
    if (segments.length > 1 && shared)
      findings.note('SHARED_ROWS', 'Tables that name no segment went into every book.');

    return segments.map(([segment, draft]) => {
      const name =
        segments.length > 1
          ? [options.bookName, segment].filter(Boolean).join(': ')
          : (options.bookName ?? segment);
      return bookOf(name, shared ? [shared, draft] : [draft]);
    });
  }
}

function bookOf(name: string, drafts: readonly Draft[]): ImportedBook {
  const rows = <Name extends Part>(part: Name): RowOf<Name>[] =>
    drafts.flatMap((draft) => draft.rows(part));
  const batches = drafts.flatMap((draft) => [...draft.batches]);
  return {
    name: name.slice(0, LIMITS.nameLength),
    rateChanges: rows('rateChanges'),
    ratingPlans: rows('ratingPlans'),
    exposures: rows('exposures'),
    cells: rows('cells'),
    ultimates: rows('ultimates'),
    operatingFigures: rows('operatingFigures'),
    lossFigures: rows('lossFigures'),
    indexPoints: rows('indexPoints'),
    ...Object.fromEntries(batches.map(([ledger, batchId]) => [ledger, { batchId }])),
  };
}
