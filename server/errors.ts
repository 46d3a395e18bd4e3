import { randomUUID } from 'node:crypto';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { Failure, type FailureCode } from '../actuarial/failure.ts';

type ErrorCode = FailureCode | 'INTERNAL_ERROR' | 'UNAVAILABLE';

/** An error as a client sees it, on any route or transport. */
export interface PublicError extends GraphQLFormattedError {
  readonly extensions: { readonly code: ErrorCode; readonly [detail: string]: unknown };
}

/** What ends every subscription when the server stops. */
export class Stopping extends Error {
  override readonly message = 'The server is stopping. Try again in a moment.';
}

const HTTP_STATUS: Record<ErrorCode, number> = {
  BAD_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
  CANNOT_COMPUTE: 422,
  INTERNAL_ERROR: 500,
  UNAVAILABLE: 503,
  STORAGE_FAILED: 507,
};

/** GraphQL quotes a bad value whole, and then says what is wrong with it. */
const MOST_MESSAGE_CHARACTERS = 1000;

export function httpStatus({ extensions }: PublicError): number {
  return 'retryAfterSeconds' in extensions ? 429 : HTTP_STATUS[extensions.code];
}

/** What to tell the client of whatever was thrown. An AggregateError holds several errors. */
export function publicErrors(thrown: unknown, log: Logger): PublicError[] {
  const errors: unknown[] = thrown instanceof AggregateError ? thrown.errors : [thrown];
  return errors.map((error) => publicError(error, log));
}

/** A failure or a fault in the request is told as it is. A bug is logged, and only referred to. */
export function publicError(error: unknown, log: Logger): PublicError {
  const located = error instanceof GraphQLError ? error : undefined;
  const place = { locations: located?.locations, path: located?.path };
  const cause = rootCause(error);

  if (cause instanceof Failure) {
    return { message: cause.message, ...place, extensions: { ...cause.details, code: cause.code } };
  }
  if (cause instanceof Stopping)
    return { message: cause.message, extensions: { code: 'UNAVAILABLE' } };
  // While resolving, GraphQL's own errors point into the query only when the query is at fault.
  if (located && cause instanceof GraphQLError && (!located.path || cause.nodes)) {
    const code = cause.extensions.code === 'LIMIT_EXCEEDED' ? 'LIMIT_EXCEEDED' : 'BAD_INPUT';
    return { message: shortened(located.message), ...place, extensions: { code } };
  }

  const reference = randomUUID();
  log.error({ reference, path: place.path, err: cause }, 'Unexpected error');
  return {
    message: `Onlevel met an error of its own. The server's log has it under ${reference}.`,
    ...place,
    extensions: { code: 'INTERNAL_ERROR', reference },
  };
}

function rootCause(error: unknown): unknown {
  const isWrapper = error instanceof GraphQLError && error.originalError;
  return isWrapper ? rootCause(error.originalError) : error;
}

function shortened(message: string): string {
  if (message.length <= MOST_MESSAGE_CHARACTERS) return message;
  const half = MOST_MESSAGE_CHARACTERS / 2;
  return `${message.slice(0, half)} ... ${message.slice(-half)}`;
}
