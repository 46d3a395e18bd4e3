import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Logger } from 'pino';
import type { Session } from '../../db/session.ts';
import type { Store } from '../../db/store.ts';
import type { Viewer } from '../../db/viewer.ts';
import type { Site } from './guard.ts';

/** A request that has passed the guard on hosts, origins and forms. */
export interface OpenCall {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly url: URL;
  /** What stood in the place of each `:name` of the route's path. */
  readonly params: Readonly<Record<string, string>>;
  /** Aborted if the client leaves before the response is complete. */
  readonly signal: AbortSignal;
  readonly site: Site;
  readonly store: Store;
  readonly log: Logger;
}

/** A request from someone who has been identified. */
export interface Call extends OpenCall {
  readonly viewer: Viewer;
  readonly session: Session;
}

interface Address {
  /** GET also answers HEAD. */
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Such as `/api/books/:id/export`. */
  readonly path: string;
  /** Narrows the route to some of the requests for its path. */
  readonly when?: (request: IncomingMessage, url: URL) => boolean;
}

/** A handler answers on the response, or throws a Failure for the router to answer with. */
export interface Route extends Address {
  readonly open?: false;
  handle(call: Call): Promise<void> | void;
}

/** A route that a stranger may use, and so one that is given no session. */
export interface OpenRoute extends Address {
  readonly open: true;
  handle(call: OpenCall): Promise<void> | void;
}

/** A path that stands for every path. */
export const ANY_PATH = '*';
