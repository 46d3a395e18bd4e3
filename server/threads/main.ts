import { parentPort, workerData } from 'node:worker_threads';
import { OperationTypeNode } from 'graphql';
import { openStore, type Store } from '../../db/store.ts';
import { PresenceHub } from '../../schema/presence/hub.ts';
import { DOWNLOADS, type Written } from '../download.ts';
import { audienceOf } from '../graphql/audience.ts';
import { operationReader } from '../graphql/operation.ts';
import { executor, type Reply } from '../graphql/reply.ts';
import { schema } from '../graphql/schema.ts';
import { createLog } from '../log.ts';
import { packError } from '../thrown.ts';
import type { DownloadJob, Job, OperationJob, Order, Outcome, Report, Setup } from './messages.ts';

// A thread that works large books, with its own connection and its own cache.
// Any connection can read any revision, so nothing has to be told to it or kept in step.

const { db, memoryBytes, logLevel } = workerData as Setup;
const read = operationReader(schema);
const execute = executor(createLog(logLevel));
/** No operation that uses presence is sent here. */
const presence = new PresenceHub();
/** Opened for the first job, by when the main thread has created and migrated the file. */
let opened: Promise<Store> | undefined;

parentPort!.on('message', ({ id, job }: Order) => {
  void carryOut(job)
    .then((result): Outcome => ({ result }), packError)
    .then((outcome) => parentPort!.postMessage({ id, ...outcome } satisfies Report));
});

async function carryOut(job: Job): Promise<Reply | Written> {
  opened ??= openStore(db, { memoryBytes }).catch((error: unknown) => {
    opened = undefined;
    throw error;
  });
  const store = await opened;
  return job.task === 'operation' ? runOperation(store, job) : writeDownload(store, job);
}

async function runOperation(
  store: Store,
  { request, viewer, horizon }: OperationJob,
): Promise<Reply> {
  const context = { session: store.session(viewer, horizon), presence };
  const operation = read(request);
  if (operation.definition.operation !== OperationTypeNode.SUBSCRIPTION) {
    return execute(operation, context);
  }

  const audience = audienceOf(schema, operation);
  const event = await audience.watched(context.session);
  return execute(operation, audience.personal ? context : undefined, event);
}

function writeDownload(store: Store, { path, query, file, viewer }: DownloadJob): Promise<Written> {
  const request = { store, session: store.session(viewer), parameters: new URLSearchParams(query) };
  return DOWNLOADS.find((download) => download.path === path)!.write(file, request);
}
