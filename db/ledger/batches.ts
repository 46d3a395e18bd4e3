import { and, eq, inArray, lt, ne, sql } from 'drizzle-orm';
import type { Ledger } from '../../actuarial/ledger/ledger.ts';
import { transact, type Database } from '../database.ts';
import { batches, type Batch } from '../tables.ts';
import type { Sink } from './arrow.ts';
import { storeChunk } from './chunks.ts';

export type LedgerName = Batch['ledger'];

/** An import that is still running has had this long; a batch older than that was abandoned. */
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

export function beginBatch(db: Database, ledger: LedgerName): number {
  const batch = { ledger, state: 'WRITING', createdAt: new Date().toISOString() } as const;
  return db.insert(batches).values(batch).returning({ id: batches.id }).get().id;
}

/** A failure may leave part of the chunk, and the batch must then not be finished. */
export function appendChunk(db: Database, batchId: number, chunk: Ledger, sink: Sink): void {
  const bytes = storeChunk(db, batchId, chunk, sink);
  const variables = chunk.variables.map(({ variable }) => variable);
  transact(db, () =>
    db
      .update(batches)
      .set({
        records: sql`${batches.records} + ${chunk.length}`,
        bytes: sql`${batches.bytes} + ${bytes}`,
        variables: [...new Set([...findBatch(db, batchId)!.variables, ...variables])],
      })
      .where(eq(batches.id, batchId))
      .run(),
  );
}

export function finishBatch(db: Database, batchId: number, digest: string | null): void {
  db.update(batches).set({ state: 'WRITTEN', digest }).where(eq(batches.id, batchId)).run();
}

export function findBatch(db: Database, batchId: number): Batch | undefined {
  return db.select().from(batches).where(eq(batches.id, batchId)).get();
}

/** From here on the history refers to the batch, so it is kept for ever. */
export function markAttached(db: Database, batchId: number): void {
  db.update(batches).set({ state: 'ATTACHED' }).where(eq(batches.id, batchId)).run();
}

export function discardBatches(db: Database, ids: readonly number[]): void {
  db.delete(batches)
    .where(and(inArray(batches.id, ids), ne(batches.state, 'ATTACHED')))
    .run();
}

/** What imports that died with their process left behind. */
export function abandonedBatches(db: Database): number[] {
  const cutOff = new Date(Date.now() - ABANDONED_AFTER_MS).toISOString();
  return db
    .select({ id: batches.id })
    .from(batches)
    .where(and(ne(batches.state, 'ATTACHED'), lt(batches.createdAt, cutOff)))
    .all()
    .map(({ id }) => id);
}
