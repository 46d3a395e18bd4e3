import { execute, OperationTypeNode } from 'graphql';
import type { Logger } from 'pino';
import { limitExceeded, type Failure } from '../../actuarial/failure.ts';
import type { Context } from '../../schema/context.ts';
import { publicError, type PublicError } from '../errors.ts';
import { Turns } from '../threads/turns.ts';
import { Meter, type Metered } from './meter.ts';
import { argumentsOf, type Operation } from './operation.ts';
import { schema } from './schema.ts';

/** The data and any errors of its fields, ready to send; or why the operation was refused whole. */
export type Reply = { readonly json: string } | { readonly errors: readonly PublicError[] };

export function jsonOf(reply: Reply): string {
  return 'json' in reply ? reply.json : JSON.stringify(reply);
}

/** `event` is what a subscription's field resolves from. */
type Execute = (operation: Operation, context?: Context, event?: unknown) => Promise<Reply>;

/** Executes operations on the thread that calls it, within the limits of a reply, until `signal`. */
export function executor(log: Logger, signal?: AbortSignal): Execute {
  return async (operation, context, event) => {
    const meter = new Meter(new Turns(signal));
    const contextValue: Metered = { meter, context };
    const result = await execute({
      ...argumentsOf(operation),
      schema,
      contextValue,
      rootValue: event,
    });
    if (meter.exceeded) return { errors: [publicError(tooLarge(operation, meter.exceeded), log)] };

    const errors = result.errors?.map((error) => publicError(error, log));
    if (errors && !('data' in result)) return { errors };
    return { json: JSON.stringify({ errors, data: result.data }) };
  };
}

function tooLarge({ definition }: Operation, failure: Failure): Failure {
  if (definition.operation !== OperationTypeNode.MUTATION) return failure;
  return limitExceeded(`${failure.message} The changes made up to that point have been kept.`);
}
