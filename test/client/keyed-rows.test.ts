import { describe, expect, it } from 'vitest';
import { patchesOf } from '../../client/steps/data/keyed-rows.ts';

const SHAPE = {
  keys: [{ key: 'period', header: 'Period', required: true }],
  figures: [{ key: 'written' }, { key: 'earned' }],
};
const row = (values) => new Map<string, string | number>(Object.entries(values));
const ROWS = [
  row({ period: '2020', written: 1, earned: 2 }),
  row({ period: '2021', written: 3, earned: null }),
];

function patches(edits, added: object[] = []) {
  const cells = edits.map(([at, column, value]) => ({ row: ROWS[at], column, value }));
  return patchesOf(SHAPE, ROWS, cells, added.map(row)).map((patch) => Object.fromEntries(patch));
}

describe('what is typed in a table of keyed rows', () => {
  it('sends only the figures that were edited', () => {
    expect(patches([[0, 'earned', 5]])).toEqual([{ period: '2020', earned: 5 }]);
  });

  it('moves a row whose key is changed', () => {
    expect(patches([[0, 'period', '2019']])).toEqual([
      { period: '2020', written: null, earned: null },
      { period: '2019', written: 1, earned: 2 },
    ]);
  });

  it('writes each key once when a paste shifts every row', () => {
    expect(
      patches([
        [0, 'period', '2021'],
        [1, 'period', '2022'],
      ]),
    ).toEqual([
      { period: '2020', written: null, earned: null },
      { period: '2021', written: 1, earned: 2 },
      { period: '2022', written: 3, earned: null },
    ]);
  });

  it('leaves no old figure under a new row that takes a vacated key', () => {
    expect(patches([[0, 'period', '2019']], [{ period: '2020', written: 9 }])).toContainEqual({
      period: '2020',
      written: 9,
      earned: null,
    });
  });

  it('removes a row that is cleared whole', () => {
    expect(
      patches([
        [1, 'period', null],
        [1, 'written', null],
      ]),
    ).toEqual([{ period: '2021', written: null, earned: null }]);
  });

  it('refuses to move a row onto another, or to leave figures with no key', () => {
    expect(() => patches([[0, 'period', '2021']])).toThrow('There is already a row for 2021');
    expect(() => patches([[0, 'period', null]])).toThrow('A row needs its period');
  });
});
