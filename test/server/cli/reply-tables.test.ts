import { expect, it } from 'vitest';
import { replyTables } from '../../../server/cli/reply-tables.ts';

it('lists single values under their paths, then gives each list a table', () => {
  expect(replyTables({ book: { name: 'Auto', fit: null, factors: [1.5, 1.1] } })).toEqual([
    {
      columns: ['field', 'value'],
      rows: [
        ['book.name', 'Auto'],
        ['book.fit', null],
      ],
    },
    {
      title: 'book.factors',
      columns: ['#', 'value'],
      rows: [
        [1, 1.5],
        [2, 1.1],
      ],
    },
  ]);
});

it('lays a triangle out as a grid', () => {
  const values = [
    [10, 15],
    [12, null],
  ];
  expect(replyTables({ values })[0]).toMatchObject({
    columns: ['#', '1', '2'],
    rows: [
      [1, 10, 15],
      [2, 12, null],
    ],
  });
});

it('repeats a row beside each of the rows within it, and keeps one that has none', () => {
  const books = [
    { name: 'Auto', scenarios: [{ name: 'Base' }, { name: 'High' }] },
    { name: 'Home', scenarios: [] },
  ];
  expect(replyTables({ books })[0]).toMatchObject({
    columns: ['name', 'scenarios.name'],
    rows: [
      ['Auto', 'Base'],
      ['Auto', 'High'],
      ['Home', null],
    ],
  });
});

it('leaves blanks where an object is null in some rows', () => {
  const rows = [{ fit: null }, { fit: { slope: 2 } }];
  expect(replyTables({ rows })[0]).toMatchObject({ columns: ['fit.slope'], rows: [[null], [2]] });
});
