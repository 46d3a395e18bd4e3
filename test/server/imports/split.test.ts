import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../actuarial/arithmetic.ts';
import { Fields } from '../../../server/imports/table/fields.ts';
import { RecentFields } from '../../../server/imports/table/recent-fields.ts';
import { splitBlock, splitIntoFields } from '../../../server/imports/table/split.ts';

const field = fc.constantFrom(
  '',
  'a',
  '-12',
  ' é',
  '\v',
  '""',
  '"x,y"',
  '"x;y"',
  'b"c',
  '2021-07-01',
);
const trouble = fc.constantFrom('"', '"a""b"', '"a\nb"', '"a" ', '"a"b', ',', ';', '\n');
const cell = fc.oneof({ arbitrary: field, weight: 40 }, trouble);
const rows = fc
  .integer({ min: 1, max: 4 })
  .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width })));

test('the fields that are found in a block are those that papaparse gives', () => {
  const fields = new Fields();
  let found = 0;
  fc.assert(
    fc.property(rows, fc.constantFrom(',', ';'), (rows, delimiter) => {
      const text = rows.map((row) => row.join(delimiter)).join('\n');
      const quick = splitIntoFields(text, delimiter, fields);
      if (!quick) return;
      found++;

      const { rows: parsed, cursor, misquoted } = splitBlock(text, delimiter, false);
      const cells = range(0, quick.rowCount).map((row) =>
        range(0, fields.width).map((column) => fields.text(row * fields.width + column)),
      );
      expect([cells, quick.cursor, undefined]).toEqual([parsed(), cursor, misquoted]);
    }),
    { numRuns: 2000 },
  );
  expect(found).toBeGreaterThan(500);
});

test('a field that is known by its bytes has the number of its text', () => {
  // Texts that differ only in their length, or in one byte at any place.
  const text = fc
    .tuple(fc.nat(28), fc.nat(28), fc.constantFrom('a', 'b', '\0', 'é'))
    .map(([before, after, middle]) => 'a'.repeat(before) + middle + 'a'.repeat(after % 3));
  const [fields, recent, known] = [new Fields(), new RecentFields(), ['']];
  const numberOf = (text) => (known.includes(text) ? known.indexOf(text) : known.push(text) - 1);

  fc.assert(
    fc.property(fc.array(fc.oneof(text, fc.constant('')), { minLength: 1 }), (texts) => {
      fields.find(texts.map((text) => `${text},x\n`).join(''), ',');
      const numbers = new Int32Array(texts.length);
      recent.lookUp(fields, 0, numbers, (field) => numberOf(fields.text(field)));
      expect([...numbers]).toEqual(texts.map(numberOf));
    }),
    { numRuns: 1000 },
  );
});

test('fields that share a slot are told apart', () => {
  const texts = range(0, 100_000).map((n) => `${n}`.padStart(6 + (n % 19), '0'));
  const [fields, numbers] = [new Fields(), new Int32Array(texts.length)];
  fields.find(`${texts.join('\n')}\n`, ',');
  new RecentFields().lookUp(fields, 0, numbers, (field) => Number(fields.text(field)));
  expect(numbers.filter((number, row) => number !== row)).toHaveLength(0);
});
