import { parentPort } from 'node:worker_threads';
import { badInput, Failure } from '../../../actuarial/failure.ts';
import { openBatchWriter, type BatchWriter } from '../../../db/ledger/batch-writer.ts';
import { previewFile, readFile } from '../read-file.ts';
import type { LedgerSink } from '../records/ledgers/batches.ts';
import type { Order, Report, Results } from './messages.ts';

// The thread that reads files, one at a time. A bug is left to end it, and the pool passes that on.

const PROGRESS_STEP = 0.01;

parentPort!.on('message', (order: Order) => {
  try {
    report({ type: 'done', result: carryOut(order) });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    report({ type: 'refused', code: error.code, message: error.message, details: error.details });
  }
});

function report(message: Report): void {
  parentPort!.postMessage(message);
}

function carryOut({ job, cancelled }: Order): Results[keyof Results] {
  const { task, path, options, target, remembered, database } = job;
  let reported = 0;
  let writer: BatchWriter | undefined;

  function stopIfCancelled(): void {
    if (Atomics.load(cancelled, 0)) throw badInput('The import was cancelled');
  }

  function onProgress(share: number): void {
    stopIfCancelled();
    if (share >= reported + PROGRESS_STEP) report({ type: 'progress', share: (reported = share) });
  }

  const sink: LedgerSink = {
    begin(ledger) {
      stopIfCancelled();
      const id = (writer ??= openBatchWriter(database)).begin(ledger);
      report({ type: 'batch', id });
      return id;
    },
    append(id, records) {
      stopIfCancelled();
      writer!.append(id, records);
    },
    finish: (id, digest) => writer!.finish(id, digest),
  };

  try {
    const surroundings = { target, remembered, onProgress };
    if (task === 'preview') return previewFile(path, options, surroundings);
    const { books, ...contents } = readFile(path, options, { ...surroundings, sink });
    return { ...contents, booksJson: JSON.stringify(books) };
  } finally {
    writer?.close();
  }
}
