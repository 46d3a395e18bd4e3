import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { splitBlock } from '../../../server/imports/table/split.ts';

const field = fc.constantFrom('', 'a', '12', ' é', '""', '"x,y"', '"x;y"', 'b"c');
const trouble = fc.constantFrom('"', '"a""b"', '"a\nb"', '"a" ', '"a"b', ',', ';', '\n');
const rows = fc.array(fc.array(fc.oneof({ arbitrary: field, weight: 40 }, trouble)));

test('any block of text is split as papaparse splits it', () => {
  fc.assert(
    fc.property(rows, fc.constantFrom(',', ';'), (rows, delimiter) => {
      const text = rows.map((row) => row.join(delimiter)).join('\n');
      const { data, errors, meta } = new Papa.Parser({ delimiter, newline: '\n' }).parse(
        text,
        0,
        true,
      );
      expect(splitBlock(text, delimiter, false)).toEqual({
        rows: data,
        cursor: meta.cursor,
        misquoted: errors.find(({ row }) => row < data.length),
      });
    }),
    { numRuns: 1000 },
  );
});
