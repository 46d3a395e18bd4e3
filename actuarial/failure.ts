export type FailureCode =
  | 'BAD_INPUT'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'CANNOT_COMPUTE'
  | 'LIMIT_EXCEEDED'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'STORAGE_FAILED';

/** An error meant for the user: it says what is wrong, where, and what to do. Any other is a bug. */
export class Failure extends Error {
  override readonly name = 'Failure';
  readonly code: FailureCode;
  /** Facts that a program can act on, such as the two values of a conflict. */
  readonly details: Readonly<Record<string, unknown>>;

  constructor(code: FailureCode, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export function badInput(message: string): Failure {
  return new Failure('BAD_INPUT', message);
}

export function cannotCompute(message: string): Failure {
  return untraced(() => new Failure('CANNOT_COMPUTE', message));
}

export function limitExceeded(message: string): Failure {
  return new Failure('LIMIT_EXCEEDED', message);
}

/** Missing data is an everyday result, and tracing the stack costs more than most methods do. */
export function untraced<Made extends Error>(make: () => Made): Made {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return make();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The result, or the failure that says which data it lacks. Any other error is thrown on. */
export function attempt<T>(compute: () => T): T | Failure {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Failure && error.code === 'CANNOT_COMPUTE') return error;
    throw error;
  }
}

/** The result, or null where the data cannot give one. */
export function ifComputable<T>(compute: () => T): T | null {
  const result = attempt(compute);
  return result instanceof Failure ? null : result;
}
