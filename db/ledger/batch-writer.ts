import type { Ledger } from '../../actuarial/ledger/ledger.ts';
import { openDatabase, transact } from '../database.ts';
import { reusedSink } from './arrow.ts';
import { appendChunk, beginBatch, finishBatch } from './batches.ts';
import type { LedgerName } from './batches.ts';

/**
 * Stores a ledger a chunk at a time, on a connection of its own, for a worker thread. Its
 * transactions are short, so others go on editing. No book sees a batch until an edit attaches it.
 */
export interface BatchWriter {
  readonly begin: (ledger: LedgerName) => number;
  readonly append: (batchId: number, records: Ledger) => void;
  /** `digest` is one or more words that each identify the source, so that a book never takes the same file twice. */
  readonly finish: (batchId: number, digest: string) => void;
  readonly close: () => void;
}

export function openBatchWriter(path: string): BatchWriter {
  const db = openDatabase(path);
  // The commit that attaches a batch syncs the log, and with it every chunk written before.
  db.$client.pragma('synchronous = NORMAL');
  const sink = reusedSink();

  return {
    begin: (ledger) => transact(db, () => beginBatch(db, ledger)),
    append(batchId, records) {
      if (records.length > 0) appendChunk(db, batchId, records, sink);
    },
    finish: (batchId, digest) => transact(db, () => finishBatch(db, batchId, digest)),
    close: () => void db.$client.close(),
  };
}
