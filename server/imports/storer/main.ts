import { parentPort, workerData } from 'node:worker_threads';
import { openBatchWriter, type BatchWriter } from '../../../db/ledger/batch-writer.ts';
import { packError } from '../../thrown.ts';
import { digestOf } from '../bytes/blocks.ts';
import type { Answer, Order, Result, Setup } from './messages.ts';

// The thread that stores each chunk of a ledger while its reader reads the next.

const { port, answered } = workerData as Setup;
let writer: BatchWriter | undefined;

port.on('message', (order: Order) => {
  port.postMessage(answerTo(order));
  Atomics.add(answered, 0, 1);
  Atomics.notify(answered, 0);
});
parentPort!.postMessage('ready');

function answerTo(order: Order): Answer {
  try {
    return { result: carryOut(order) };
  } catch (error) {
    return packError(error);
  }
}

function carryOut(order: Order): Result {
  switch (order.step) {
    case 'digest':
      return digestOf(order.path);
    case 'begin':
      return (writer ??= openBatchWriter(order.database)).begin(order.ledger);
    case 'append':
      writer!.append(order.id, order.records);
      return undefined;
    case 'finish':
      writer!.finish(order.id, order.digest);
      return undefined;
    case 'close':
      writer?.close();
      writer = undefined;
      return undefined;
  }
}
