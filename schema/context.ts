import type { Viewer } from '../db/viewer.ts';

/** What a resolver may use. It is made for one request or one subscription. */
export interface Context {
  readonly viewer: Viewer;
}
