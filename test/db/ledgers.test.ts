import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../actuarial/arithmetic.ts';
import {
  claimLedger,
  claimRecordAt,
  claimRecordShape,
} from '../../actuarial/ledger/claim-ledger.ts';
import {
  policyLedger,
  policyRecordAt,
  policyRecordShape,
} from '../../actuarial/ledger/policy-ledger.ts';
import { sliceRecords } from '../../actuarial/ledger/ledger.ts';
import { addByCover, coverTotals, ledgerCovers } from '../../actuarial/premium/covers.ts';
import { fromArrow, reusedSink, toArrow } from '../../db/ledger/arrow.ts';
import { openBatchWriter } from '../../db/ledger/batch-writer.ts';
import { anyPolicies } from '../actuarial/premium/books.ts';
import { temporaryStore } from './temporary-store.ts';

const policy = (policyId, levels = []) =>
  policyRecordShape.parse({
    policyId,
    effectiveDate: '2020-01-01',
    expirationDate: '2021-01-01',
    exposure: 1,
    premium: 100.1,
    levels,
  });
const recordsOf = (ledger, recordAt = policyRecordAt) =>
  range(0, ledger.length).map((row) => recordAt(ledger, row));

function storeBatch(path, digest, ...chunks) {
  const writer = openBatchWriter(path);
  const batchId = writer.begin('policies');
  for (const chunk of chunks) writer.append(batchId, policyLedger(chunk));
  writer.finish(batchId, digest);
  writer.close();
  return batchId;
}

test('any records come back from Arrow as they went in', () => {
  const text = fc
    .string({ unit: 'grapheme', minLength: 1, maxLength: 6 })
    .filter((one) => one.trim() !== '');
  const variable = fc.constantFrom('premium', '__proto__', 'état', '7');
  const levels = fc.uniqueArray(fc.record({ variable, level: text }), {
    selector: (one) => one.variable,
  });
  const sink = reusedSink();
  fc.assert(
    fc.property(fc.array(fc.tuple(text, levels), { minLength: 1 }), (rows) => {
      const records = rows.map(([id, own]) => policy(id, own));
      expect(recordsOf(fromArrow(toArrow(policyLedger(records))))).toEqual(records);
      expect(toArrow(policyLedger(records), sink)).toEqual(toArrow(policyLedger(records)));
    }),
  );
});

test('each column of a stored ledger is that of its records, however they were cut into chunks', async () => {
  const { as, path } = await temporaryStore();
  const levelsOf = (variables, count, n) =>
    variables.map((variable) => ({ variable, level: `${n % count}` }));
  // Chunks that are stored whole and by column, with levels of one byte and of four, and with none.
  const chunk = fc
    .tuple(fc.constantFrom(3, 1100), fc.subarray(['use', 'zone']), fc.constantFrom(2, 300))
    .map(([length, variables, count]) =>
      range(0, length).map((n) => ({
        ...policy(`P${n}é`, levelsOf(variables, count, n)),
        premium: n * count,
      })),
    );
  await fc.assert(
    fc.asyncProperty(fc.array(chunk, { minLength: 1, maxLength: 3 }), async (chunks) => {
      const batchId = storeBatch(path, 'digest', ...chunks);
      const book = await as().books.create({ name: 'A', policies: { batchId } });
      expect(recordsOf((await book.data()).policies)).toEqual(chunks.flat());
    }),
    { numRuns: 12 },
  );
});

test('the subtotals stored with a ledger give the covers that its records give', async () => {
  const { as, path } = await temporaryStore();
  const chunk = fc
    .tuple(anyPolicies, fc.constantFrom(5, 1100))
    .map(([some, length]) =>
      range(0, length).map((n) => policyRecordShape.parse(some[n % some.length])),
    );
  await fc.assert(
    fc.asyncProperty(fc.array(chunk, { minLength: 1, maxLength: 3 }), async (chunks) => {
      const batchId = storeBatch(path, 'digest', ...chunks, chunks[0].toReversed());
      const { policies } = await (
        await as().books.create({ name: 'A', policies: { batchId } })
      ).data();
      const plain = policyLedger([...chunks.flat(), ...chunks[0].toReversed()]);

      expect(ledgerCovers(policies)).toEqual(ledgerCovers(plain));
      for (const unit of ['exposure', 'premium'])
        expect(coverTotals(policies).columns[unit]).toEqual(addByCover(plain, plain.columns[unit]));
      expect(coverTotals(sliceRecords(policies, 1, 4))).toEqual(
        coverTotals(sliceRecords(plain, 1, 4)),
      );
    }),
    { numRuns: 12 },
  );
});

test('the premium of a large ledger is summed without reading its records', async () => {
  const { as, path } = await temporaryStore();
  const batchId = storeBatch(
    path,
    'digest',
    range(0, 1100).map((n) => policy(`P${n}`)),
  );
  const book = await as().books.create({ name: 'A', policies: { batchId } });
  new Sqlite(path).exec(`DELETE FROM chunks WHERE part NOT IN ('subtotals', 'levels')`).close();

  const { policies } = await book.data();
  expect([...coverTotals(policies).columns.premium]).toEqual([expect.closeTo(110_110, 6)]);
});

test('a ledger is summed from its records if any of its chunks was stored without subtotals', async () => {
  const { as, path } = await temporaryStore();
  const records = range(0, 1100).map((n) => policy(`P${n}`));
  const batchId = storeBatch(path, 'digest', records, records, [policy('last')]);
  const book = await as().books.create({ name: 'A', policies: { batchId } });
  new Sqlite(path)
    .exec(`DELETE FROM chunks WHERE id = (SELECT min(id) FROM chunks WHERE part = 'subtotals')`)
    .close();

  expect([...coverTotals((await book.data()).policies).columns.exposure]).toEqual([2201]);
});

test('a ledger that format 4 stored in whole chunks is read after its migration', async () => {
  const { as, path } = await temporaryStore();
  const records = range(0, 1100).map((n) => policy(`P${n}`, [{ variable: 'zone', level: `${n}` }]));
  const batchId = storeBatch(path, 'digest', records);
  const { id } = await as().books.create({ name: 'A', policies: { batchId } });

  const file = new Sqlite(path).exec(`
    DELETE FROM chunks;
    DROP INDEX chunks_by_part;
    ALTER TABLE chunks DROP part;
    ALTER TABLE chunks DROP records;
    CREATE INDEX chunks_by_batch ON chunks (batch_id);
    PRAGMA user_version = 4`);
  file.prepare('INSERT INTO chunks VALUES (1, ?, ?)').run(batchId, toArrow(policyLedger(records)));
  file.close();

  const migrated = await temporaryStore(path);
  const { policies } = await migrated.dataOf(id);
  expect(recordsOf(policies)).toEqual(records);
  expect([...coverTotals(policies).columns.exposure]).toEqual([1100]);
});

test('claims come back from the file, with or without a policy', async () => {
  const { as, path } = await temporaryStore();
  const dates = { lossDate: '1969-03-01', reportDate: '2020-03-02', transactionDate: '2020-03-03' };
  const claims = [
    { status: 'OPEN', caseReserve: 5 },
    { status: 'CLOSED', paid: 4, alae: 1, recovery: 2, policyId: 'P' },
  ].map((claim) => claimRecordShape.parse({ claimId: '007', ...dates, ...claim }));
  const { id } = await as().books.create({ name: 'A', claims: { records: claimLedger(claims) } });

  const reopened = await temporaryStore(path);
  expect(recordsOf((await reopened.dataOf(id)).claims, claimRecordAt)).toEqual(claims);
});

test('batches with different variables join into one ledger, in the order stored', async () => {
  const { as, path, dataOf } = await temporaryStore();
  const records = [
    policy('A', [{ variable: 'state', level: 'TX' }]),
    policy('B', [{ variable: 'state', level: 'OH' }]),
    policy('C', [{ variable: 'class', level: '1' }]),
  ];
  const { id } = await as().books.create({ name: 'A' });
  await as().books.update(id, {
    policies: { batchId: storeBatch(path, 'one', [records[0]], [records[1]]) },
  });
  await as().books.update(id, { policies: { records: policyLedger([records[2]]) } });
  expect(recordsOf((await dataOf(id)).policies)).toEqual(records);
  expect(await (await as().books.get(id)).ledgerVariables()).toEqual(['state', 'class']);
});

test('a file that the book already holds is not added twice, unless it was undone', async () => {
  const { as, path, dataOf } = await temporaryStore();
  const { id: bookId } = await as().books.create({ name: 'A' });
  const importAgain = (digest = 'bytes records') =>
    as().books.import({
      source: 'p.csv',
      targets: [
        { bookId, patch: { policies: { batchId: storeBatch(path, digest, [policy('A')]) } } },
      ],
    });

  expect((await importAgain()).notes).toEqual([]);
  expect((await importAgain()).notes).toMatchObject([{ code: 'ALREADY_IMPORTED' }]);
  expect((await importAgain('resaved records')).notes).toMatchObject([
    { code: 'ALREADY_IMPORTED' },
  ]);
  expect((await dataOf(bookId)).policies.length).toBe(1);

  await as().history.undo(bookId);
  expect((await dataOf(bookId)).policies.length).toBe(0);
  expect((await importAgain()).notes).toEqual([]);
});

test('a replaced ledger is kept for undo, even when its batch is discarded', async () => {
  const { as, store, path, dataOf } = await temporaryStore();
  const batchId = storeBatch(path, 'one', [policy('A')]);
  const { id } = await as().books.create({ name: 'A', policies: { batchId } });
  await as().books.update(id, {
    policies: { records: policyLedger([policy('B')]), replace: true },
  });
  expect(recordsOf((await dataOf(id)).policies)).toEqual([policy('B')]);

  await store.discardBatches([batchId]);
  await as().history.undo(id);
  expect(recordsOf((await dataOf(id)).policies)).toEqual([policy('A')]);
});

test('a discarded batch cannot be attached', async () => {
  const { as, store, path } = await temporaryStore();
  const batchId = storeBatch(path, 'one', [policy('A')]);
  await store.discardBatches([batchId]);
  await expect(as().books.create({ name: 'A', policies: { batchId } })).rejects.toMatchObject({
    code: 'BAD_INPUT',
  });
});
