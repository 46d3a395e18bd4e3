import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../../../actuarial/arithmetic.ts';
import { amount } from '../../../actuarial/phrases.ts';
import type { Benchmark } from '../benchmark.ts';
import type { StoredBook } from '../large-book.ts';
import type { ServerProcess } from '../server-process.ts';
import { median } from '../timing.ts';
import { withBooks } from './books.ts';
import { editTrend, RESULTS, watch } from './clients.ts';

const MINUTES = 4;
const SOCKETS_A_VISIT = 10;
const EDITS_A_VISIT = 10;

export const soak: Benchmark = {
  name: 'soak',
  run: (setting) =>
    withBooks(setting, async (server, { large, small }) => {
      const memory: number[] = [];
      let visits = 0;
      for (let minute = 0; minute < MINUTES; minute++) {
        const samples: number[] = [];
        for (const end = performance.now() + 60_000; performance.now() < end;) {
          await Promise.all([large, small].map((book) => visit(server, book, ++visits)));
          samples.push(residentMegabytes(server.pid));
          await sleep(50);
        }
        memory.push(median(samples));
      }

      const [edits, sockets] = [EDITS_A_VISIT + 1, SOCKETS_A_VISIT].map((each) =>
        amount(each * visits),
      );
      const what = `Memory in minute ${MINUTES} of ${edits} edits and ${sockets} sockets`;
      // The first minute goes to loading books and growing heaps to their working size.
      const [figure, baseline] = [memory.at(-1)!, memory[1]!];
      return [{ what, figure, against: 'minute 2', baseline, unit: 'MB', target: 1.1 }];
    }),
};

/** Sockets come, watch edits of assumptions and of data, and go: half of them without a goodbye. */
async function visit(server: ServerProcess, { bookId, scenarioId }: StoredBook, number: number) {
  const watchers = await Promise.all(
    range(0, SOCKETS_A_VISIT).map((seat) =>
      watch(server.url, scenarioId, `${RESULTS} id${seat % 3}: id`),
    ),
  );
  for (let edit = 0; edit < EDITS_A_VISIT; edit++) await editTrend(server.url, scenarioId);
  await server.data(
    'mutation ($bookId: ID!, $patch: BookPatch!) { updateBook(id: $bookId, patch: $patch) { revision } }',
    { bookId, patch: { indexPoints: [{ index: 'Soak', period: '2020', value: number }] } },
  );
  watchers.forEach(({ socket }, seat) => (seat % 2 ? socket.close() : socket.terminate()));
}

function residentMegabytes(pid: number): number {
  const kibibytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)]));
  return (kibibytes * 1024) / 1e6;
}
