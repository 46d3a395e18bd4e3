import { Failure } from '../actuarial/failure.ts';

/** An error on its way between threads. It would lose its class, so a Failure travels in parts. */
export type Thrown =
  { readonly failure: Pick<Failure, 'code' | 'message' | 'details'> } | { readonly bug: unknown };

export function packError(error: unknown): Thrown {
  if (!(error instanceof Failure)) return { bug: error };
  return { failure: { code: error.code, message: error.message, details: error.details } };
}

export function unpackError(thrown: Thrown): unknown {
  if ('bug' in thrown) return thrown.bug;
  const { code, message, details } = thrown.failure;
  return new Failure(code, message, details);
}
