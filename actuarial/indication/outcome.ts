import { Failure, type FailureCode } from '../failure.ts';

/** A result, or the failure that took its place, as plain JSON. */
export type Outcome<Value> =
  | { readonly value: Value; readonly failure: null }
  | {
      readonly value: null;
      readonly failure: { readonly code: FailureCode; readonly message: string };
    };

/**
 * Unlike `attempt`, it keeps every failure: assumptions that were good when they were typed, such
 * as a segment, can become bad input when the book's data changes.
 */
export function outcome<Value>(compute: () => Value): Outcome<Value> {
  try {
    return { value: compute(), failure: null };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { value: null, failure: { code: error.code, message: error.message } };
  }
}

export function valueOrThrow<Value>({ value, failure }: Outcome<Value>): Value {
  if (failure) throw new Failure(failure.code, failure.message);
  return value;
}
