import { limitExceeded } from '../../../actuarial/failure.ts';
import { LIMITS } from '../../../actuarial/limits.ts';
import { amount, listed } from '../../../actuarial/phrases.ts';
import { quoted } from '../findings.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import { Draft, type LedgerName, type Part, type RowOf, type Summaries } from './draft.ts';
import type { Reading } from './reading.ts';

/** What a file holds for one book. Its ledgers are already stored, as batches. */
export interface ImportedBook
  extends Summaries, Partial<Record<LedgerName, { readonly batchId: number }>> {
  readonly name: string;
}

/** The segment of rows that name none. Where a file is split, they go into every book. */
export const UNSEGMENTED = '';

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
