import { and, eq, inArray, lt, ne, sql } from 'drizzle-orm';
import type { Ledger } from '../../actuarial/ledger/ledger.ts';
import type { Database } from '../database.ts';
import { batches, chunks, type Batch } from '../tables.ts';
import { fromArrow, reusedSink, toArrow } from './arrow.ts';

export type LedgerName = Batch['ledger'];

/** An import that is still running has had this long; a batch older than that was abandoned. */
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

export function beginBatch(db: Database, ledger: LedgerName): number {
  const batch = { ledger, state: 'WRITING', createdAt: new Date().toISOString() } as const;
  return db.insert(batches).values(batch).returning({ id: batches.id }).get().id;
}

/** A chunk as it is stored. Encoding is apart from storing, so that it holds no lock. */
export interface Chunk {
  readonly records: number;
  readonly variables: readonly string[];
  readonly arrow: Buffer;
}

/** Each chunk that it gives is valid until it is called again. */
export function chunkEncoder(): (records: Ledger) => Chunk {
  const sink = reusedSink();
  return (records) => {
    const { buffer, byteOffset, byteLength } = toArrow(records, sink);
    return {
      records: records.length,
      variables: records.variables.map(({ variable }) => variable),
      arrow: Buffer.from(buffer, byteOffset, byteLength),
    };
  };
}

export function appendChunk(db: Database, batchId: number, chunk: Chunk): void {
  const { records, variables, arrow } = chunk;
  db.insert(chunks).values({ batchId, arrow }).run();
  db.update(batches)
    .set({
      records: sql`${batches.records} + ${records}`,
      bytes: sql`${batches.bytes} + ${arrow.length}`,
      variables: [...new Set([...findBatch(db, batchId)!.variables, ...variables])],
    })
    .where(eq(batches.id, batchId))
    .run();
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

/** One at a time, so that a ledger is never held twice while it is loaded. */
export function* readChunks(db: Database, batchIds: readonly number[]): Generator<Ledger> {
  for (const batchId of batchIds) {
    const ofBatch = eq(chunks.batchId, batchId);
    for (const { id } of db
      .select({ id: chunks.id })
      .from(chunks)
      .where(ofBatch)
      .orderBy(chunks.id)
      .all())
      yield fromArrow(db.select().from(chunks).where(eq(chunks.id, id)).get()!.arrow);
  }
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
