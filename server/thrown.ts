import { Failure } from '../actuarial/failure.ts';

/** An error on its way between threads. Cloning would lose its class, or all of one of SQLite's. */
export type Thrown =
  | { readonly failure: Pick<Failure, 'code' | 'message' | 'details'> }
  | { readonly bug: Pick<Error, 'message' | 'stack'> };

export function packError(thrown: unknown): Thrown {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { message, stack } = error;
  if (!(error instanceof Failure)) return { bug: { message, stack } };
  return { failure: { code: error.code, message, details: error.details } };
}

export function unpackError(thrown: Thrown): Error {
  if ('bug' in thrown) return Object.assign(new Error(), thrown.bug);
  const { code, message, details } = thrown.failure;
  return new Failure(code, message, details);
}
