import { and, eq, isNull, or, sql } from 'drizzle-orm';
import { concatLedgers, LEVELS } from '../../actuarial/ledger/ledger.ts';
import type { Ledger, LedgerPart } from '../../actuarial/ledger/ledger.ts';
import type { PolicyLedger } from '../../actuarial/ledger/policy-ledger.ts';
import { NO_SUBTOTALS, subtotalsOf, type Subtotals } from '../../actuarial/ledger/subtotals.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { transact, type Database } from '../database.ts';
import { release } from '../release.ts';
import { chunks } from '../tables.ts';
import { fromArrow, toArrow, type Sink } from './arrow.ts';

// Most results need few of a ledger's columns, so a chunk is stored a column to a row.

/** Below this, the headers of so many rows would outweigh the records. */
const FEWEST_TO_SPLIT = 1024;

/** The part of a chunk of policies from which a whole book's booked figures are worked. */
const SUBTOTALS = 'subtotals';

const statements = remembered((db: Database) => {
  const [id, batchId, part] = [
    sql.placeholder('id'),
    sql.placeholder('batchId'),
    sql.placeholder('part'),
  ];
  return {
    insert: db
      .insert(chunks)
      .values({
        batchId,
        part,
        records: sql.placeholder('records'),
        arrow: sql.placeholder('arrow'),
      })
      .prepare(),
    holding: db
      .select({ id: chunks.id })
      .from(chunks)
      .where(and(eq(chunks.batchId, batchId), or(eq(chunks.part, part), isNull(chunks.part))))
      .orderBy(chunks.id)
      .prepare(),
    byId: db.select().from(chunks).where(eq(chunks.id, id)).prepare(),
  };
});

/** Gives the bytes that it took. Each part is encoded outside the lock, so that edits get in between. */
export function storeChunk(db: Database, batchId: number, chunk: Ledger, sink: Sink): number {
  let bytes = 0;
  for (const [part, records] of partsOf(chunk)) {
    const { buffer, byteOffset, byteLength } = toArrow(records, sink);
    const arrow = Buffer.from(buffer, byteOffset, byteLength);
    const row = { batchId, part, records: part === null ? null : records.length, arrow };
    transact(db, () => statements(db).insert.run(row));
    bytes += byteLength;
  }
  return bytes;
}

function partsOf(chunk: Ledger): (readonly [part: string | null, records: Ledger])[] {
  if (chunk.length < FEWEST_TO_SPLIT) return [[null, chunk]];
  const { length, columns, variables } = chunk;
  return [
    ...Object.entries(columns).map(
      ([name, column]) => [name, { length, columns: { [name]: column }, variables: [] }] as const,
    ),
    [LEVELS, { length, columns: {}, variables }],
    ...(isOfPolicies(chunk) ? [[SUBTOTALS, subtotalsOf(chunk)] as const] : []),
  ];
}

function isOfPolicies(chunk: Ledger): chunk is PolicyLedger {
  return 'policyId' in chunk.columns && !('claimId' in chunk.columns);
}

/** Each chunk of some batches, with at least one part of it. It is lent until the next is read. */
export function* readChunks(
  db: Database,
  batchIds: readonly number[],
  part: string,
): Generator<LedgerPart> {
  const { holding, byId } = statements(db);
  for (const { id } of batchIds.flatMap((batchId) => holding.all({ batchId, part }))) {
    const { arrow, records } = byId.get({ id })!;
    const chunk = fromArrow(arrow);
    yield { ...chunk, length: records ?? chunk.length };
    release(arrow);
  }
}

/**
 * Those of each chunk of policies, end to end: one that was stored whole is summed here. Undefined
 * if any chunk was split without them.
 */
export function readSubtotals(db: Database, batchIds: readonly number[]): Subtotals | undefined {
  const chunksWith = (batchId: number, part: string): number =>
    statements(db).holding.all({ batchId, part }).length;
  if (batchIds.some((id) => chunksWith(id, SUBTOTALS) !== chunksWith(id, LEVELS))) return undefined;

  const parts = readChunks(db, batchIds, SUBTOTALS);
  return concatLedgers(
    NO_SUBTOTALS,
    Array.from(parts, (part) => subtotalsOf(part as Subtotals)),
  );
}
