import events from 'node:events';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { once } from '../../../actuarial/once.ts';
import { startWorker } from '../../start-worker.ts';
import { unpackError } from '../../thrown.ts';
import type { LedgerSink } from '../records/ledgers/batches.ts';
import type { Answer, Order, Result, Setup } from './messages.ts';
import { Tray } from './tray.ts';

/** For the reading of one file. A batch is stored whole once it has been finished. */
interface Storing {
  readonly sink: LedgerSink;
  readonly fileDigest: () => string;
}

export type Storer = <Read>(
  path: string,
  database: string,
  read: (storing: Storing) => Read | Promise<Read>,
) => Promise<Read>;

/** Enough for the reading to go on while SQLite empties its log. */
const MOST_CHUNKS_AHEAD = 4;
/** Far more than any step takes, even hashing the largest file on a slow disk. */
const LONGEST_WAIT_MS = 300_000;

/** Storing is a third of the work on a ledger, so another thread does it during the reading. */
export async function startStorer(): Promise<Storer> {
  const { port1: port, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Setup = { port: port2, answered };
  await events.once(startWorker('storer', { workerData, transferList: [port2] }), 'message');

  const trays = Array.from({ length: MOST_CHUNKS_AHEAD }, () => new Tray());
  let [sent, heard] = [0, 0];

  function send(order: Order): void {
    port.postMessage(order);
    sent++;
  }

  function nextAnswer(): Answer {
    // A thread that waits hears of no other's death. This ends it, and the pool fails the import.
    while (Atomics.load(answered, 0) === heard)
      if (Atomics.wait(answered, 0, heard, LONGEST_WAIT_MS) === 'timed-out') process.exit(1);
    heard++;
    return receiveMessageOnPort(port)!.message as Answer;
  }

  /** Waits until at most so many orders are left, and gives the last result. Throws if any failed. */
  function catchUp(left = 0): Result {
    let result: Result = undefined;
    while (sent - heard > left) {
      const answer = nextAnswer();
      if (!('result' in answer)) throw unpackError(answer);
      result = answer.result;
    }
    return result;
  }

  return async (path, database, read) => {
    send({ step: 'digest', path });
    const fileDigest = once(() => catchUp() as string);

    const sink: LedgerSink = {
      begin(ledger) {
        fileDigest();
        // Were an earlier chunk's failure thrown afterwards, no one would know to discard the batch.
        catchUp();
        send({ step: 'begin', database, ledger });
        return catchUp() as number;
      },
      append(id, records) {
        catchUp(trays.length - 1);
        send({ step: 'append', id, records: trays[sent % trays.length]!.hold(records) });
      },
      finish(id, digest) {
        // A batch that lacks a chunk must never be marked as written.
        catchUp();
        send({ step: 'finish', id, digest });
        catchUp();
      },
    };

    try {
      return await read({ sink, fileDigest });
    } finally {
      // Chunks are still owed only if the reading has failed, and its error is the one to tell.
      send({ step: 'close' });
      while (heard < sent) nextAnswer();
    }
  };
}
