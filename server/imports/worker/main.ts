import { parentPort } from 'node:worker_threads';
import { badInput } from '../../../actuarial/failure.ts';
import { packError } from '../../thrown.ts';
import { previewFile, readFile } from '../read-file.ts';
import type { LedgerSink } from '../records/ledgers/batches.ts';
import { startStorer, type Storer } from '../storer/storer.ts';
import type { Order, Report, Results } from './messages.ts';

// The thread that reads files, one at a time.

const PROGRESS_STEP = 0.01;

void startStorer().then((storing) =>
  parentPort!.on('message', (order: Order) => {
    carryOut(order, storing)
      .then((result) => report({ type: 'done', result }))
      .catch((error: unknown) => report({ type: 'failed', ...packError(error) }));
  }),
);

function report(message: Report): void {
  parentPort!.postMessage(message);
}

async function carryOut(
  { job, cancelled }: Order,
  storing: Storer,
): Promise<Results[keyof Results]> {
  const { task, path, options, target, remembered, database } = job;
  let reported = 0;

  function stopIfCancelled(): void {
    if (Atomics.load(cancelled, 0)) throw badInput('The import was cancelled');
  }

  function onProgress(share: number): void {
    stopIfCancelled();
    if (share >= reported + PROGRESS_STEP) report({ type: 'progress', share: (reported = share) });
  }

  const watched = ({ begin, append, finish }: LedgerSink): LedgerSink => ({
    begin(ledger) {
      stopIfCancelled();
      report({ type: 'storing' });
      const id = begin(ledger);
      report({ type: 'batch', id });
      return id;
    },
    append(id, records) {
      stopIfCancelled();
      append(id, records);
    },
    finish,
  });

  if (task === 'importBook' || task === 'previewBook') {
    const { importBookFile, previewBookFile } = await import('../../exports/book-file/import.ts');
    if (task === 'previewBook') return previewBookFile(path, options, onProgress);
    return storing(path, database, ({ sink }) =>
      importBookFile(path, options, watched(sink), onProgress),
    );
  }

  const surroundings = { target, remembered, onProgress };
  if (task === 'preview') return previewFile(path, options, surroundings);
  const { books, ...contents } = await storing(path, database, ({ sink, fileDigest }) =>
    readFile(path, options, { ...surroundings, sink: watched(sink), fileDigest }),
  );
  return { ...contents, booksJson: JSON.stringify(books) };
}
