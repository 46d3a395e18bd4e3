import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { availableTriangles, lossDataEnd } from '../../../actuarial/losses/book-triangle.ts';
import { calendarLosses } from '../../../actuarial/losses/calendar-losses.ts';
import { accumulate, checkTriangles } from '../../../actuarial/losses/triangle/cells.ts';
import { linkRatios, onCycle } from '../../../actuarial/losses/triangle/triangle.ts';
import { dayEndingAt } from '../../../actuarial/time/instant.ts';
import { bookOf, cellsAt, cellsOf, claim, codes, triangleIn, triangleOf } from './books.ts';

describe('a stored triangle', () => {
  test('keeps the row and the column of a period with no cells', () => {
    const cells = cellsAt(['2019', 12, 1], ['2019', 36, 3], ['2021', 12, 5]);
    expect(triangleIn(bookOf({ cells }))).toMatchObject({
      origins: ['2019', '2020', '2021'],
      ages: [12, 24, 36],
      values: [
        [1, null, 3],
        [null, null, null],
        [5, null, null],
      ],
    });
  });

  test('has no increment after an unobserved cell, and no link ratio from 0', () => {
    const triangle = triangleOf('2019', [[null, 90, 99], [0, 80], [60]]);
    expect(triangle.increments).toEqual([
      [null, null, 9],
      [0, 80, null],
      [60, null, null],
    ]);
    expect(linkRatios(triangle)).toEqual([
      [null, 1.1],
      [null, null],
      [null, null],
    ]);
  });

  test('may be valued more often than its origins, or from a later first age', () => {
    expect(triangleOf('2022', [[1, 2, 3, 4, 5], [1]], { step: 3 })).toMatchObject({
      ages: [3, 6, 9, 12, 15],
      offCycle: false,
    });
    const cells = cellsAt(['2021', 15, 1], ['2021', 27, 2], ['2022', 15, 1]);
    expect(triangleIn(bookOf({ cells }))).toMatchObject({ ages: [15, 27], offCycle: false });
  });

  test('may be quarters that are valued once a year', () => {
    const book = bookOf({
      cells: cellsOf('2020-Q1', [
        [1, 2],
        [1, 2],
      ]),
    });
    expect(triangleIn(book, { grain: 'QUARTER' }).ages).toEqual([12, 24]);
  });

  test('sets an off-cycle latest diagonal apart from the rest', () => {
    const cells = [
      ...cellsOf('2021', [[100, 200], [110]]),
      ...cellsAt(['2021', 27, 205], ['2022', 15, 150], ['2023', 3, 20]),
    ];
    const triangle = triangleIn(bookOf({ cells }));
    expect(triangle).toMatchObject({ ages: [3, 12, 15, 24, 27], offCycle: true });
    expect(triangle.increments[0]).toEqual([null, 100, null, 100, 5]);
    expect(onCycle(triangle).values).toEqual([
      [100, 200],
      [110, null],
      [null, null],
    ]);
  });

  test("says so when it runs past the book's valuation date", () => {
    const book = bookOf({ cells: cellsOf('2020', [[1, 2]]), valuationDate: '2020-12-31' });
    expect(codes(triangleIn(book))).toEqual(['PAST_VALUATION']);
  });
});

describe('a coarser grain', () => {
  const halves = [[10, 20, 30, 40], [5, 15, 25], [7, 9], [4]];

  test('adds origins at equal valuation dates', () => {
    expect(triangleOf('2022-H1', halves, { step: 6 })).toMatchObject({
      ages: [12, 24],
      values: [
        [20 + 5, 40 + 25],
        [9 + 4, null],
      ],
    });
  });

  test('counts valuations back from the latest', () => {
    const triangle = triangleOf('2022-H1', [[10, 20, 30], [5, 15], [7]], { step: 6 });
    expect(triangle).toMatchObject({
      ages: [6, 18],
      values: [
        [10, 45],
        [7, null],
      ],
    });
  });

  test("puts calendar months into the book's fiscal years", () => {
    const cells = cellsOf('2022-06', [[1, 2], [10]], { step: 1 });
    expect(triangleIn(bookOf({ cells, yearEndMonth: 6 }))).toMatchObject({
      origins: ['2022', '2023'],
      ages: [1, 13],
      values: [
        [0, 2],
        [10, null],
      ],
      notes: [{ code: 'PART_ORIGIN' }],
    });
  });

  test('is unobserved where one of its parts is', () => {
    const triangle = triangleOf('2022-H1', halves.with(1, [null, 15, 25]), { step: 6 });
    expect(triangle.values[0]).toEqual([null, 65]);
  });

  test('holds older origins at the last column, and says so', () => {
    const triangle = triangleOf('2022-H1', [[10, 20], [5, 15], [7, 9], [4]], { step: 6 });
    expect(triangle.values).toEqual([
      [25, 35],
      [13, null],
    ]);
    expect(codes(triangle)).toEqual(['CARRIED_FORWARD']);
  });

  test('keeps an off-cycle diagonal off the cycle', () => {
    const late = cellsAt(
      ['2022-H1', 25, 41],
      ['2022-H2', 19, 26],
      ['2023-H1', 13, 10],
      ['2023-H2', 7, 6],
      ['2024-H1', 1, 1],
    );
    const triangle = triangleIn(
      bookOf({ cells: [...cellsOf('2022-H1', halves, { step: 6 }), ...late] }),
    );
    expect(triangle).toMatchObject({ ages: [1, 12, 13, 24, 25], offCycle: true });
    expect(triangle.values[0]).toEqual([null, 25, null, 65, 67]);
  });

  test('cannot be made finer', () => {
    const book = bookOf({ cells: cellsOf('2022', [[1]]) });
    expect(() => triangleIn(book, { grain: 'QUARTER' })).toThrow(/too coarse.*claim ledger/);
  });
});

describe('measures worked out from others', () => {
  const paid = cellsOf('2021', [[10, 30], [20]]);
  const other = (measure, rows) => cellsOf('2021', rows, { measure });

  test('case reserves are reported less paid', () => {
    const book = bookOf({ cells: [...paid, ...other('REPORTED_LOSS', [[25, 32], [50]])] });
    expect(triangleIn(book, { measure: 'CASE_RESERVE' })).toMatchObject({
      source: 'DERIVED',
      values: [
        [15, 2],
        [30, null],
      ],
    });
    expect(availableTriangles(book).map(({ measure, source }) => [measure, source])).toEqual([
      ['PAID_LOSS', 'STORED'],
      ['REPORTED_LOSS', 'STORED'],
      ['CASE_RESERVE', 'DERIVED'],
    ]);
  });

  test('recoveries come off and ALAE goes on', () => {
    const cells = [
      ...paid,
      ...other('RECOVERIES', [[1, 4], [0]]),
      ...other('PAID_ALAE', [[2, 3], [5]]),
    ];
    const triangle = triangleIn(bookOf({ cells }), { netOfRecoveries: true, withAlae: true });
    expect(triangle.values).toEqual([
      [11, 29],
      [25, null],
    ]);
  });

  test('an option that the cells cannot serve is refused, not ignored', () => {
    const book = bookOf({ cells: paid });
    expect(() => triangleIn(book, { netOfRecoveries: true })).toThrow(/recoveries triangle/);
    expect(() => triangleIn(book, { withAlae: true })).toThrow(/paid ALAE triangle/);
    expect(() => triangleIn(book, { largeLossLimit: 5 })).toThrow(/claim by claim/);
    expect(() => triangleIn(book, { basis: 'REPORT' })).toThrow(/It has one by accident period/);
  });

  test('the ledger stands in for a view that the cells cannot give, with a note', () => {
    const claims = claim('1', '2022-02-01', [['2022-03-01', { paid: 9 }]]);
    const book = bookOf({ cells: paid, claims, valuationDate: '2022-12-31' });
    expect(triangleIn(book).source).toBe('STORED');
    expect(codes(triangleIn(book, { grain: 'QUARTER' }))).toEqual(['LEDGER_STANDS_IN']);
  });

  test('calendar losses are the diagonals', () => {
    const { periods } = calendarLosses(bookOf({ cells: paid }), 'YEAR');
    expect(periods).toMatchObject([
      { period: '2021', paid: 10, reported: null },
      { period: '2022', paid: 20 + 20, reported: null },
    ]);
    expect(() => calendarLosses(bookOf({ cells: paid }), 'QUARTER')).toThrow(/each quarter/);
  });

  test('loss data ends at the latest diagonal, or else with the given ultimates', () => {
    const ultimates = [{ origin: '2024', loss: 1 }];
    expect(dayEndingAt(lossDataEnd(bookOf({ cells: paid, ultimates })))).toBe('2022-12-31');
    expect(dayEndingAt(lossDataEnd(bookOf({ ultimates })))).toBe('2024-12-31');
    expect(lossDataEnd(bookOf({}))).toBeNull();
  });
});

describe('increments', () => {
  const increments = (first, rows, step = 12) => cellsOf(first, rows, { step, incremental: true });

  test('are accumulated and read back unchanged', () => {
    const row = fc.array(fc.option(fc.integer({ min: -99, max: 99 })), {
      minLength: 3,
      maxLength: 3,
    });
    fc.assert(
      fc.property(row, (older) => {
        const rows = [older, [1, 2, 3]];
        expect(
          triangleIn(bookOf({ cells: accumulate(increments('2020', rows)) })).increments,
        ).toEqual(rows);
      }),
    );
  });

  test('stay increments after an unobserved age', () => {
    const cells = accumulate(
      increments('2020', [
        [null, 5, 2],
        [10, -4],
      ]),
    );
    expect(cells.map(({ value, incremental }) => [value, incremental])).toEqual([
      [5, true],
      [2, true],
      [10, undefined],
      [6, undefined],
    ]);
    expect(triangleIn(bookOf({ cells })).values[0]).toEqual([null, null, null]);
  });

  test('are still added up by year where their totals are unknown', () => {
    const cells = accumulate(
      increments('2020-H1', [[null, null, 3, 4], [null, 5, 6], [7, 8], [9]], 6),
    );
    expect(triangleIn(bookOf({ cells })).increments).toEqual([
      [null, 18],
      [24, null],
    ]);
  });

  test('land on the cumulative cells that are held', () => {
    const cells = [...cellsOf('2020', [[100]]), ...increments('2020', [[null, 30], [90]])];
    expect(accumulate(cells).map(({ value }) => value)).toEqual([100, 130, 90]);
  });

  test('that cancel leave exactly 0', () => {
    expect(accumulate(increments('2020', [[0.1, 0.2, -0.3]])).at(-1).value).toBe(0);
  });
});

describe('checking cells', () => {
  test('refuses two grains in one triangle, but not in two', () => {
    const years = cellsOf('2020', [[1]]);
    expect(() => checkTriangles([...years, ...cellsOf('2021-Q1', [[1]])])).toThrow(
      /2020 and 2021-Q1/,
    );
    const counts = cellsOf('2021-Q1', [[1]], { measure: 'PAID_COUNT' });
    expect(() => checkTriangles([...years, ...counts])).not.toThrow();
  });

  test('refuses a few cells that span too large a grid', () => {
    const cells = cellsAt(['1950-01', 1, 1], ['1950-01', 1200, 1], ['2020-01', 1, 1]);
    expect(() => checkTriangles(cells)).toThrow(
      expect.objectContaining({ code: 'LIMIT_EXCEEDED' }),
    );
  });
});
