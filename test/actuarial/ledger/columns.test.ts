import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../actuarial/arithmetic.ts';
import { distinctRows } from '../../../actuarial/ledger/distinct-rows.ts';
import { idColumn } from '../../../actuarial/ledger/id-column.ts';
import { indexIds } from '../../../actuarial/ledger/id-index.ts';
import {
  concatLedgers,
  lazyLedger,
  rowsWhere,
  sliceRecords,
  takeRecords,
} from '../../../actuarial/ledger/ledger.ts';
import {
  NO_POLICIES,
  policyLedger,
  policyRecordAt,
  policyRecordShape,
} from '../../../actuarial/ledger/policy-ledger.ts';
import { parse } from '../../../actuarial/parse.ts';

const id = fc.string({ unit: fc.constantFrom('0', '7', 'é', '保'), minLength: 1, maxLength: 3 });
const term = { effectiveDate: '2020-01-01', expirationDate: '2021-01-01', exposure: 1 };
const record = fc
  .record({
    policyId: id,
    premium: fc.integer(),
    levels: fc.uniqueArray(fc.record({ variable: fc.constantFrom('a', 'b'), level: id }), {
      selector: (one) => one.variable,
    }),
  })
  .map((fields) => policyRecordShape.parse({ ...term, ...fields }));
const recordsOf = (ledger) => range(0, ledger.length).map((row) => policyRecordAt(ledger, row));

test('joining and filtering columns is joining and filtering their records', () => {
  fc.assert(
    fc.property(fc.array(fc.array(record)), (parts) => {
      const whole = concatLedgers(NO_POLICIES, parts.map(policyLedger));
      const positive = takeRecords(
        whole,
        rowsWhere(whole, (row) => whole.columns.premium[row] > 0),
      );
      expect(recordsOf(whole)).toEqual(parts.flat());
      expect(recordsOf(positive)).toEqual(parts.flat().filter(({ premium }) => premium > 0));
    }),
  );
});

test('a lazy ledger asks for each column once, and only when it is read', () => {
  const part = policyLedger([policyRecordShape.parse({ ...term, policyId: 'A', premium: 5 })]);
  const asked: string[] = [];
  const { columns } = lazyLedger(NO_POLICIES, 2, (name) => (asked.push(name), [part, part]));
  expect([...columns.premium, ...columns.premium]).toEqual([5, 5, 5, 5]);
  expect(asked).toEqual(['premium']);
});

test('a slice of the columns is that slice of the records', () => {
  fc.assert(
    fc.property(fc.array(record), fc.nat(), fc.nat(), (records, a, b) => {
      const [start, end] = [a, b].map((at) => at % (records.length + 1)).sort((x, y) => x - y);
      const slice = sliceRecords(policyLedger(records), start, end);
      expect(recordsOf(slice)).toEqual(records.slice(start, end));
    }),
  );
});

test('rows are grouped as their values, written out, would be', () => {
  const value = fc.oneof(fc.nat(3), fc.integer());
  const rows = fc.array(fc.tuple(value, value, value), { maxLength: 1500, size: 'max' });
  fc.assert(
    fc.property(rows, fc.nat(3), (rows, width) => {
      const columns = range(0, width).map((at) => Int32Array.from(rows, (row) => row[at]));
      const keys = rows.map((row) => row.slice(0, width).join());
      const distinct = [...new Set(keys)];

      const { groupOf, firstRows } = distinctRows(rows.length, columns);
      expect([...groupOf]).toEqual(keys.map((key) => distinct.indexOf(key)));
      expect(firstRows).toEqual(distinct.map((key) => keys.indexOf(key)));
    }),
    { numRuns: 30 },
  );
});

test('the index of ids finds what a search of the strings finds, in any order of ids', () => {
  const serial = fc.nat(40).map((number) => `${(number % 3) * 10 ** (number % 11)}${number % 2}`);
  const serials = fc.array(serial, { maxLength: 60, size: 'max' });
  const anyIds = fc.oneof(
    fc.array(id, { maxLength: 200, size: 'max' }),
    serials,
    serials.map((ids) => ids.toSorted()),
    serials.map((ids) => ids.toSorted((a, b) => a.length - b.length || Number(a) - Number(b))),
  );
  fc.assert(
    fc.property(anyIds, fc.array(fc.oneof(id, serial)), (ids, sought) => {
      const { first, next, finderFor } = indexIds(idColumn(ids));
      expect([...first()]).toEqual(ids.map((one) => ids.indexOf(one)));
      expect([...next]).toEqual(ids.map((one, row) => ids.indexOf(one, row + 1)));
      expect(sought.map((_, row) => finderFor(idColumn(sought))(row))).toEqual(
        sought.map((one) => ids.indexOf(one)),
      );
    }),
  );
});

test.each([
  [{ expirationDate: '2020-01-01' }, /policy A: the expiration date 2020-01-01 is not after/],
  [{ transactionDate: '2021-02-01' }, /outside the term.*booked date/],
])('a policy record with impossible dates says which: %o', (dates, message) => {
  expect(() => parse(policyRecordShape, { ...term, policyId: 'A', premium: 1, ...dates })).toThrow(
    message,
  );
});
