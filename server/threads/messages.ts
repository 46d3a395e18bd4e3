import type { Viewer } from '../../db/viewer.ts';
import type { Written } from '../download.ts';
import type { OperationRequest } from '../graphql/operation.ts';
import type { Reply } from '../graphql/reply.ts';
import type { Thrown } from '../thrown.ts';

/** What a thread starts with. */
export interface Setup {
  readonly db: string;
  readonly memoryBytes?: number;
  readonly logLevel?: string;
}

/** What each kind of job answers with. */
export interface Results {
  readonly operation: Reply;
  readonly download: Written;
}

/** The main thread has identified the viewer. Their access is checked where the job runs. */
export type Job = OperationJob | DownloadJob;

export interface OperationJob {
  readonly task: 'operation';
  readonly viewer: Viewer;
  readonly request: OperationRequest;
  /** For a state of a subscription: the last edit that it shows. */
  readonly horizon?: number;
}

export interface DownloadJob {
  readonly task: 'download';
  readonly viewer: Viewer;
  /** That of one of the downloads. */
  readonly path: string;
  readonly query: string;
  readonly file: string;
}

export interface Order {
  readonly id: number;
  readonly job: Job;
}

export type Outcome = { readonly result: Results[Job['task']] } | Thrown;

export type Report = { readonly id: number } & Outcome;
