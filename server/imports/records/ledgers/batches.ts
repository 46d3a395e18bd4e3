import { createHash, type Hash } from 'node:crypto';
import { limitExceeded } from '../../../../actuarial/failure.ts';
import type { Ledger } from '../../../../actuarial/ledger/ledger.ts';
import { LIMITS } from '../../../../actuarial/limits.ts';
import { amount } from '../../../../actuarial/phrases.ts';
import type { LedgerName } from '../draft.ts';
import type { Drafts } from '../drafts.ts';
import type { Reading } from '../reading.ts';
import type { TableReader } from '../table-reader.ts';

/** Where a ledger's chunks go as they are read. */
export interface LedgerSink {
  readonly begin: (ledger: LedgerName) => number;
  /** The records are only lent: their memory is used again once this returns. */
  readonly append: (batchId: number, records: Ledger) => void;
  readonly finish: (batchId: number, digest: string) => void;
}

interface Batch {
  readonly id: number;
  readonly records: Hash;
  /** The parts of the file that it came from. */
  readonly sources: Set<string>;
  length: number;
}

/** A batch for each ledger of each book, however many sheets its records are spread over. */
export class Batches {
  readonly #batches = new Map<string, Batch>();
  readonly #reading: Reading;
  readonly #drafts: Drafts;
  readonly #sink: LedgerSink;

  constructor(reading: Reading, drafts: Drafts, sink: LedgerSink) {
    [this.#reading, this.#drafts, this.#sink] = [reading, drafts, sink];
  }

  append({ table }: TableReader, ledger: LedgerName, segment: string, chunk: Ledger): void {
    const { findings, options } = this.#reading;
    if (findings.problems.length > 0) return;

    const batch = this.#batches.get(`${ledger} ${segment}`) ?? this.#begin(ledger, segment);
    if ((batch.length += chunk.length) > LIMITS.ledgerRecords)
      throw limitExceeded(
        `${options.name} has more than the ${amount(LIMITS.ledgerRecords)} records that a ledger may hold`,
      );
    batch.sources.add(JSON.stringify([table.sheet.name, segment]));
    for (const column of Object.values(chunk.columns))
      batch.records.update('offsets' in column ? column.bytes : column);
    this.#sink.append(batch.id, chunk);
  }

  /**
   * A batch is known by two digests: its file's, which finds the same file read with other options,
   * and its ids, dates and amounts', which finds them saved again in another form.
   */
  finish(fileDigest: () => string): void {
    for (const { id, records, sources } of this.#batches.values()) {
      const file = createHash('sha256')
        .update(fileDigest())
        .update([...sources].join());
      this.#sink.finish(id, `${file.digest('base64url')} ${records.digest('base64url')}`);
    }
  }

  #begin(ledger: LedgerName, segment: string): Batch {
    const draft = this.#drafts.of(segment);
    const batch = {
      id: this.#sink.begin(ledger),
      records: createHash('sha256'),
      sources: new Set<string>(),
      length: 0,
    };
    draft.batches.set(ledger, batch.id);
    this.#batches.set(`${ledger} ${segment}`, batch);
    return batch;
  }
}
