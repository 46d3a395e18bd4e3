import type { Failure } from '../../../actuarial/failure.ts';
import type { Viewer } from '../../../db/viewer.ts';
import type { OperationRequest } from '../operation.ts';
import type { Reply } from '../reply.ts';

/** What a thread starts with. */
export interface Setup {
  readonly db: string;
  readonly memoryBytes?: number;
  readonly logLevel?: string;
}

/** An operation that the main thread has let in and checked. Access is checked where it runs. */
export interface Job {
  readonly request: OperationRequest;
  readonly viewer: Viewer;
  /** For a state of a subscription: the last edit that it shows. */
  readonly horizon?: number;
}

export interface Order {
  readonly id: number;
  readonly job: Job;
}

export type Outcome =
  | { readonly reply: Reply }
  /** An error loses its class between threads, so a Failure travels in parts. */
  | { readonly failure: Pick<Failure, 'code' | 'message' | 'details'> }
  | { readonly bug: unknown };

export type Report = { readonly id: number } & Outcome;
