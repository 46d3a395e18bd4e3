import type { MessagePort } from 'node:worker_threads';
import type { Ledger } from '../../../actuarial/ledger/ledger.ts';
import type { LedgerName } from '../../../db/ledger/batches.ts';
import type { Thrown } from '../../thrown.ts';

/** A reader never yields to its event loop, so it waits for each answer on shared memory. */
export interface Setup {
  readonly port: MessagePort;
  /** The count of answers sent. */
  readonly answered: Int32Array;
}

export type Order =
  | { readonly step: 'digest'; readonly path: string }
  | { readonly step: 'begin'; readonly database: string; readonly ledger: LedgerName }
  | { readonly step: 'append'; readonly id: number; readonly records: Ledger }
  | { readonly step: 'finish'; readonly id: number; readonly digest: string }
  | { readonly step: 'close' };

/** The file's digest, the id of a batch that was begun, or nothing. */
export type Result = string | number | undefined;

export type Answer = { readonly result: Result } | Thrown;
