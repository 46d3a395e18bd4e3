import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AMOUNT, CHANGE } from '../../client/kit/format/format.ts';
import type { Column } from '../../client/kit/grid/column.ts';
import { pastedEntries, readEntries } from '../../client/kit/grid/entries.ts';
import { afterKey, only, rangeOf, type Place } from '../../client/kit/grid/selection.ts';
import { NEW_ROW, sheetRow } from '../../client/kit/grid/sheet.ts';
import * as text from '../../client/kit/grid/table-text.ts';

const at = (row: number, column: number) => ({ row, column });

describe("Excel's keys", () => {
  const picture = ['###..#', '##....', '#.....'];
  const extent = { rows: 3, columns: 6, isFilled: (p: Place) => picture[p.row]![p.column] === '#' };
  const press = (from: Place, key: string, { shift = false, control = false } = {}) =>
    afterKey(only(from), { key, shift, control }, extent);

  it('stop at the edges', () => {
    expect(press(at(0, 0), 'ArrowUp')).toEqual(only(at(0, 0)));
    expect(press(at(0, 0), 'PageDown')).toEqual(only(at(2, 0)));
  });

  it('jump with Ctrl to the end of a run, the next run, then the edge', () => {
    expect(press(at(0, 0), 'ArrowRight', { control: true })).toEqual(only(at(0, 2)));
    expect(press(at(0, 2), 'ArrowRight', { control: true })).toEqual(only(at(0, 5)));
    expect(press(at(1, 1), 'ArrowRight', { control: true })).toEqual(only(at(1, 5)));
  });

  it('extend with Shift, and leave the active cell where it was', () => {
    const selection = press(at(2, 0), 'ArrowUp', { shift: true, control: true })!;
    expect(selection.active).toEqual(at(2, 0));
    expect(rangeOf(selection)).toEqual({ top: 0, left: 0, bottom: 2, right: 0 });
  });

  it('return with Enter to the column where the tabbing began', () => {
    const plain = { shift: false, control: false };
    const tabbed = afterKey(press(at(0, 1), 'Tab')!, { key: 'Tab', ...plain }, extent)!;
    expect(afterKey(tabbed, { key: 'Enter', ...plain }, extent)).toEqual(only(at(1, 1)));
  });

  it('tab on to the next row, and out of the grid at either end', () => {
    expect(press(at(0, 5), 'Tab')).toEqual(only(at(1, 0)));
    expect(press(at(2, 5), 'Tab')).toBeNull();
    expect(press(at(0, 0), 'Tab', { shift: true })).toBeNull();
  });
});

const COLUMNS: Column<[string, number, number]>[] = [
  { header: 'Name', cell: (row) => row[0] },
  { header: 'Loss', format: AMOUNT, input: true, cell: (row) => row[1] },
  { header: 'Change', format: CHANGE, input: true, cell: (row) => row[2] },
];
const rowOf = (row: [string, number, number]) => sheetRow(COLUMNS, row[0], (c) => c.cell(row, 0));

describe('a pasted range', () => {
  const sheet = [rowOf(['2020', 10, 0.1]), rowOf(['2021', 20, 0.2])];
  const pasted = (clipboard: string, from: Place, to = from, into = sheet) => {
    const entries = pastedEntries(
      text.fromClipboardText(clipboard),
      rangeOf({ active: from, corner: to }),
    );
    return readEntries(entries, into, 'pasted').map(({ row, column, value }) => [
      row,
      column,
      value,
    ]);
  };

  it("does not blank the row under it with Excel's last line break", () => {
    expect(pasted('1,234.5\t5%\r\n', at(0, 1))).toEqual([
      [0, 1, 1234.5],
      [0, 2, 0.05],
    ]);
  });

  it('clears with a blank, which is not a zero', () => {
    expect(pasted('\r\n0\r\n', at(0, 1))).toEqual([
      [0, 1, null],
      [1, 1, 0],
    ]);
  });

  it('fills the selection when it is one value', () => {
    expect(pasted('7', at(0, 1), at(1, 1)).map((entry) => entry[2])).toEqual([7, 7]);
  });

  it('may bring labels along, but only the right ones', () => {
    expect(pasted('2020\t5', at(0, 0))).toEqual([[0, 1, 5]]);
    expect(() => pasted('2019\t5', at(0, 0))).toThrow(
      '"2019" falls on a cell that is not an input',
    );
  });

  it('is refused, not cut short, when it does not fit', () => {
    expect(() => pasted('1\n2\n3', at(0, 1))).toThrow(
      'The range is 3 rows by 1 column, and from here there is room for 2 rows by 2 columns',
    );
  });

  it('runs on below a grid that takes new rows', () => {
    const open = [...sheet, sheetRow(COLUMNS, NEW_ROW, () => null)];
    expect(pasted('1\n2\n3', at(1, 1), at(1, 1), open).at(-1)).toEqual([3, 1, 3]);
  });
});

describe('a copied table', () => {
  it.each(['=1+1', '+SUM(A1)', '-2+3', '@cmd', ' =1', '\t=1'])(
    'keeps %j from being a formula',
    (name) => {
      expect(text.exportedText(rowOf([name, 0, 0]).cells[0]!)).toBe(`'${name}`);
    },
  );

  it('gives numbers unrounded, and negative ones as numbers', () => {
    const cells = rowOf(['Smith, "J"', -1234.5678, -0.05123]).cells.map(text.exportedText);
    expect(text.toCsv([cells])).toBe('\uFEFF"Smith, ""J""",-1234.5678,-5.123%\r\n');
  });

  it('pastes back as the same text', () => {
    const word = fc.string({ unit: fc.constantFrom(...'a=-"\t\n, '), minLength: 1 });
    fc.assert(
      fc.property(fc.array(fc.tuple(word, word), { minLength: 1 }), (table) => {
        const copied = text.toClipboardText(table.map((row) => row.map(text.inert)));
        expect(text.fromClipboardText(copied)).toEqual(table);
      }),
    );
  });
});
