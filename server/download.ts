import type { Session } from '../db/session.ts';
import type { Store } from '../db/store.ts';
import { BACKUP } from './backup.ts';
import { EXPORTS } from './exports/downloads.ts';

/** A file that Onlevel makes on request. A route serves it, and the command line writes it. */
export interface Download {
  readonly path: string;
  /** Checks access, writes the file, and says what to call it. */
  write(file: string, request: DownloadRequest): Promise<Written>;
}

export interface Written {
  readonly name: string;
  readonly contentType: string;
}

interface DownloadRequest {
  readonly store: Store;
  readonly session: Session;
  /** Those of the query, and those in the path. */
  readonly parameters: URLSearchParams;
}

export const DOWNLOADS: readonly Download[] = [BACKUP, ...EXPORTS];
