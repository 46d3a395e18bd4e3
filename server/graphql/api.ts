import { createSourceEventStream, OperationTypeNode } from 'graphql';
import type { Logger } from 'pino';
import { badInput } from '../../actuarial/failure.ts';
import type { Store } from '../../db/store.ts';
import type { Viewer } from '../../db/viewer.ts';
import type { Context } from '../../schema/context.ts';
import { PresenceHub } from '../../schema/presence/hub.ts';
import { publicErrors, Stopping } from '../errors.ts';
import { requireAtMost } from '../limits.ts';
import type { OperationJob } from '../threads/messages.ts';
import type { ThreadPool } from '../threads/pool.ts';
import { audienceOf } from './audience.ts';
import type { Source, Topic } from './feed.ts';
import type { States } from './mailbox.ts';
import {
  argumentsOf,
  operationReader,
  type Operation,
  type OperationRequest,
} from './operation.ts';
import { placement } from './placement.ts';
import { executor, jsonOf, type Reply } from './reply.ts';
import { schema } from './schema.ts';
import { Watchers, type Caller } from './watchers.ts';

/** The one way into the schema, so that every transport has the same rules, limits and errors. */
export interface Api {
  /** Never throws: a refusal is a reply. A subscription gives its states, or throws from them. */
  run(request: OperationRequest, caller: Caller): Promise<Reply | States>;
  /** Ends every subscription. */
  close(): void;
}

export function isStream(outcome: Reply | States): outcome is States {
  return Symbol.asyncIterator in outcome;
}

interface ApiOptions {
  readonly store: Store;
  readonly log: Logger;
  /** Where large books are worked. Default: on this thread, like the others. */
  readonly threads?: ThreadPool;
}

export function openApi({ store, log, threads }: ApiOptions): Api {
  const read = operationReader(schema);
  const execute = executor(log);
  // Requests are left to finish when the server stops, but a state has nobody left to go to.
  const closing = new AbortController();
  const executeState = executor(log, closing.signal);
  const places = threads && placement(schema, threads);
  const presence = new PresenceHub();
  const watchers = new Watchers(store);

  const contextOf = (viewer: Viewer): Context => ({ session: store.session(viewer), presence });

  async function answer(operation: Operation, viewer: Viewer): Promise<Reply> {
    const context = contextOf(viewer);
    const place = await places?.ofRequest(operation, context.session);
    if (!threads || !place) return execute(operation, context);
    // What that thread wrote is announced before its writer hears of it, as it is for any edit.
    return threads.run(place, jobOf(operation, viewer)).finally(store.catchUp);
  }

  async function openSource(
    operation: Operation,
    context: Context,
    personal: boolean,
  ): Promise<Source> {
    const stream = await createSourceEventStream({
      ...argumentsOf(operation),
      schema,
      contextValue: context,
    });
    if (!(Symbol.asyncIterator in stream)) throw new AggregateError(stream.errors ?? []);

    async function stateAt(event: unknown): Promise<Reply> {
      const place = await places?.ofState(operation, event);
      // A state that several users may be sent is computed with no way to tell who asked.
      if (!threads || !place) return executeState(operation, personal ? context : undefined, event);
      const { viewer, horizon } = context.session;
      return threads.run(place, { ...jobOf(operation, viewer), horizon: await horizon() });
    }

    return {
      events: stream[Symbol.asyncIterator](),
      render: async (event) => Buffer.from(jsonOf(await stateAt(event))),
    };
  }

  function topicOf(operation: Operation): Topic {
    const key = subscriptionKey(operation);
    const audience = audienceOf(schema, operation);
    return {
      keyFor: async (viewer) => `${await audience.keyFor(store.session(viewer))} ${key}`,
      open: (viewer) => openSource(operation, contextOf(viewer), audience.personal),
    };
  }

  return {
    async run(request, caller) {
      try {
        const viewer = await caller.identify();
        const operation = read(request);
        const kind = operation.definition.operation;
        if (kind === OperationTypeNode.SUBSCRIPTION) {
          return await watchers.watch(topicOf(operation), caller, viewer);
        }
        if (kind === OperationTypeNode.MUTATION && caller.readsOnly) {
          throw badInput('Send mutations to /graphql with POST, not with GET or over a socket.');
        }
        return await answer(operation, viewer);
      } catch (error) {
        return { errors: publicErrors(error, log) };
      }
    },
    close() {
      watchers.close();
      closing.abort(new Stopping());
    },
  };
}

function jobOf({ query, operationName, variables }: Operation, viewer: Viewer): OperationJob {
  return { task: 'operation', viewer, request: { query, operationName, variables } };
}

function subscriptionKey({ query, operationName, variables }: Operation): string {
  const key = JSON.stringify([query, operationName ?? null, variables ?? {}]);
  requireAtMost('subscriptionCharacters', key.length, 'characters, too many to subscribe to');
  return key;
}
