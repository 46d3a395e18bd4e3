import { createSourceEventStream, execute, OperationTypeNode, type ExecutionArgs } from 'graphql';
import type { Logger } from 'pino';
import { badInput, limitExceeded, type Failure } from '../../actuarial/failure.ts';
import type { Store } from '../../db/store.ts';
import type { Viewer } from '../../db/viewer.ts';
import type { Context } from '../../schema/context.ts';
import { schema } from '../../schema/index.ts';
import { PresenceHub } from '../../schema/presence/hub.ts';
import { publicError, publicErrors, type PublicError } from '../errors.ts';
import { requireAtMost } from '../limits.ts';
import { audienceOf } from './audience.ts';
import type { Source, Topic } from './feed.ts';
import type { States } from './mailbox.ts';
import { Watchers, type Caller } from './watchers.ts';
import { Meter, meteredSchema, type Metered } from './meter.ts';
import { operationReader, type Operation, type OperationRequest } from './operation.ts';

/** Without `data`, the operation was refused whole. */
export type Reply =
  | { readonly data: unknown; readonly errors?: readonly PublicError[] }
  | { readonly errors: readonly PublicError[] };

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

export function openApi({ store, log }: { store: Store; log: Logger }): Api {
  const read = operationReader(schema);
  const metered = meteredSchema(schema);
  const presence = new PresenceHub();
  const watchers = new Watchers(store);

  const contextOf = (viewer: Viewer): Context => ({ session: store.session(viewer), presence });

  async function reply(
    operation: Operation,
    context?: Context,
    rootValue?: unknown,
  ): Promise<Reply> {
    const meter = new Meter();
    const contextValue: Metered = { meter, context };
    const result = await execute({
      ...argumentsOf(operation),
      schema: metered,
      contextValue,
      rootValue,
    });
    if (meter.exceeded) return { errors: [publicError(tooLarge(operation, meter.exceeded), log)] };

    const errors = result.errors?.map((error) => publicError(error, log));
    return errors ? { ...result, errors } : { data: result.data };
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

    // A state that several users may be sent is computed with no way to tell who asked.
    const given = personal ? context : undefined;
    return {
      events: stream[Symbol.asyncIterator](),
      render: async (event) => Buffer.from(JSON.stringify(await reply(operation, given, event))),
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
        return await reply(operation, contextOf(viewer));
      } catch (error) {
        return { errors: publicErrors(error, log) };
      }
    },
    close: () => watchers.close(),
  };
}

function argumentsOf({
  document,
  operationName,
  variables,
}: Operation): Omit<ExecutionArgs, 'schema'> {
  return { document, operationName, variableValues: variables };
}

function subscriptionKey({ query, operationName, variables }: Operation): string {
  const key = JSON.stringify([query, operationName ?? null, variables ?? {}]);
  requireAtMost('subscriptionCharacters', key.length, 'characters, too many to subscribe to');
  return key;
}

function tooLarge({ definition }: Operation, failure: Failure): Failure {
  if (definition.operation !== OperationTypeNode.MUTATION) return failure;
  return limitExceeded(`${failure.message} The changes made up to that point have been kept.`);
}
