import { parentPort, workerData } from 'node:worker_threads';
import { OperationTypeNode } from 'graphql';
import { Failure } from '../../../actuarial/failure.ts';
import { openStore, type Store } from '../../../db/store.ts';
import { schema } from '../../../schema/index.ts';
import { PresenceHub } from '../../../schema/presence/hub.ts';
import { createLog } from '../../log.ts';
import { audienceOf } from '../audience.ts';
import { operationReader } from '../operation.ts';
import { executor, type Reply } from '../reply.ts';
import type { Job, Order, Outcome, Report, Setup } from './messages.ts';

// A thread that executes operations on large books, with its own connection and its own cache.
// Any connection can read any revision, so nothing has to be told to it or kept in step.

const { db, memoryBytes, logLevel } = workerData as Setup;
const read = operationReader(schema);
const execute = executor(schema, createLog(logLevel));
/** No operation that uses presence is sent here. */
const presence = new PresenceHub();
/** Opened for the first job, by when the main thread has created and migrated the file. */
let store: Promise<Store> | undefined;

parentPort!.on('message', ({ id, job }: Order) => {
  void carryOut(job)
    .then((reply): Outcome => ({ reply }), outcomeOfError)
    .then((outcome) => parentPort!.postMessage({ id, ...outcome } satisfies Report));
});

async function carryOut({ request, viewer, horizon }: Job): Promise<Reply> {
  const session = (await (store ??= openStore(db, { memoryBytes }))).session(viewer, horizon);
  const context = { session, presence };
  const operation = read(request);
  if (operation.definition.operation !== OperationTypeNode.SUBSCRIPTION) {
    return execute(operation, context);
  }

  const audience = audienceOf(schema, operation);
  const event = await audience.watched(session);
  return execute(operation, audience.personal ? context : undefined, event);
}

function outcomeOfError(error: unknown): Outcome {
  if (!(error instanceof Failure)) return { bug: error };
  return { failure: { code: error.code, message: error.message, details: error.details } };
}
