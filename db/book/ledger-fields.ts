import { sum } from '../../actuarial/arithmetic.ts';
import { badInput } from '../../actuarial/failure.ts';
import { NO_CLAIMS, type ClaimLedger } from '../../actuarial/ledger/claim-ledger.ts';
import { lazyLedger, sliceRecords, type Ledger } from '../../actuarial/ledger/ledger.ts';
import { NO_POLICIES, type PolicyLedger } from '../../actuarial/ledger/policy-ledger.ts';
import { withSubtotals } from '../../actuarial/ledger/subtotals.ts';
import { remembered } from '../../actuarial/remembered.ts';
import type { Database } from '../database.ts';
import { clearing, partsOf, pathOf, sectionOf } from '../../actuarial/patch/fields.ts';
import type { Fields, Section, Write } from '../../actuarial/patch/fields.ts';
import { reusedSink } from '../ledger/arrow.ts';
import * as batches from '../ledger/batches.ts';
import type { LedgerName } from '../ledger/batches.ts';
import { readChunks, readSubtotals } from '../ledger/chunks.ts';

// A book's ledger is the batches attached to it, one field each: `policies/12`.

export const LEDGERS: readonly LedgerName[] = ['policies', 'claims'];

const RECORDS_A_CHUNK = 65_536;

type Attachment = { readonly records: number; readonly bytes: number; readonly digest: string };

export interface LedgerPatch<Kind extends Ledger> {
  /** Records to store with the edit. */
  readonly records?: Kind;
  /** Or a batch that a worker has already stored. */
  readonly batchId?: number;
  /** Removes the records that the book holds. By default the new ones are added to them. */
  readonly replace?: boolean | null;
}

export function ledgerWrites(
  db: Database,
  fields: Fields,
  name: LedgerName,
  { records, batchId, replace }: LedgerPatch<Ledger> = {},
): Write[] {
  const id = records?.length ? storeBatch(db, name, records) : batchId;
  const removals = replace ? clearing(fields, name) : [];
  if (id === undefined) return removals;

  const batch = batches.findBatch(db, id);
  if (batch?.ledger !== name || batch.state !== 'WRITTEN')
    throw badInput(`The ${name} that were read are no longer stored: import the file again`);
  batches.markAttached(db, id);
  const attachment: Attachment = {
    records: batch.records,
    bytes: batch.bytes,
    digest: batch.digest ?? '',
  };
  return [...removals, [pathOf(name, id), attachment]];
}

function storeBatch(db: Database, name: LedgerName, records: Ledger): number {
  const id = batches.beginBatch(db, name);
  const sink = reusedSink();
  for (let start = 0; start < records.length; start += RECORDS_A_CHUNK) {
    const end = Math.min(records.length, start + RECORDS_A_CHUNK);
    batches.appendChunk(db, id, sliceRecords(records, start, end), sink);
  }
  batches.finishBatch(db, id, null);
  return id;
}

/** Whether the ledger already holds a batch from the same file as this one. */
export function holdsSameFile(
  db: Database,
  fields: Fields,
  name: LedgerName,
  batchId: number,
): boolean {
  const held = attachments(fields, name).flatMap(({ digest }) => digest.split(' '));
  const digests = batches.findBatch(db, batchId)?.digest?.split(' ') ?? [];
  return digests.some((digest) => held.includes(digest));
}

export const readPolicies = remembered((section: Section, db: Database): PolicyLedger => {
  if (section.size === 0) return NO_POLICIES;
  const policies = readLedger(section, db, NO_POLICIES);
  return withSubtotals(policies, () => readSubtotals(db, batchIds(section)));
});

export const readClaims = remembered((section: Section, db: Database): ClaimLedger =>
  section.size === 0 ? NO_CLAIMS : readLedger(section, db, NO_CLAIMS),
);

/** Each of its columns is loaded when it is first read. */
function readLedger<Kind extends Ledger>(section: Section, db: Database, empty: Kind): Kind {
  const length = sum([...section.values()].map((batch) => (batch as Attachment).records));
  return lazyLedger(empty, length, (part) => readChunks(db, batchIds(section), part));
}

/** In the order in which they were stored, which orders a claim's records of one day. */
function batchIds(section: Section): number[] {
  return [...section.keys()].map((path) => Number(partsOf(path)[1])).sort((a, b) => a - b);
}

/** The rating variables of both ledgers. It loads neither. */
export function ledgerVariables(db: Database, fields: Fields): string[] {
  return LEDGERS.flatMap((name) => batchIds(sectionOf(fields, name))).flatMap(
    (id) => batches.findBatch(db, id)!.variables,
  );
}

export function ledgerLength(fields: Fields, name: LedgerName): number {
  return sum(attachments(fields, name).map(({ records }) => records));
}

export function ledgerBytes(fields: Fields): number {
  return sum(LEDGERS.flatMap((name) => attachments(fields, name)).map(({ bytes }) => bytes));
}

function attachments(fields: Fields, name: LedgerName): Attachment[] {
  return [...sectionOf(fields, name).values()] as Attachment[];
}
