import { describe, expect, test } from 'vitest';
import { wholeBook } from '../../db/book/patch.ts';
import { paid, temporaryStore } from './temporary-store.ts';

const levels = [
  { variable: 'class/use', level: 'a&b=100%' },
  { variable: 'state', level: '03' },
];
const everything = {
  settings: {
    policyTermMonths: 6,
    dayCount: 'DAYS',
    yearEndMonth: 6,
    valuationDate: '2023-06-30',
    earningPattern: [0.25, 0.75],
  },
  rateChanges: [
    { id: 'a', effectiveDate: '2020-07-01', change: 0.05, scope: 'NEW_AND_RENEWAL' },
    { id: 'b', effectiveDate: '2021-01-01', change: -0.02, scope: 'IN_FORCE' },
  ],
  ratingPlans: [
    { baseRate: 90, policyFee: 0, minimumPremium: 0, numericVariables: [], relativities: [] },
    {
      effectiveDate: '2021-01-01',
      baseRate: 100,
      policyFee: 5,
      minimumPremium: 50,
      numericVariables: [{ variable: 'age', scale: 'BANDED' }],
      relativities: [
        { variable: 'age', level: '2', relativity: 1.5 },
        { variable: 'age', level: '10', relativity: 1 },
      ],
    },
  ],
  exposures: [
    { aggregation: 'CALENDAR', period: '2020', levels: [], earnedPremium: 0, earnedExposure: 10 },
    { aggregation: 'POLICY', period: '2020-Q1', levels, writtenPremium: -5 },
  ],
  cells: [paid('2020', 12, 0), paid('2020', 24, 7.5)],
  ultimates: [{ basis: 'ACCIDENT', origin: '2020', levels, loss: 9 }],
  operatingFigures: [{ period: '2020', commission: 3, quotes: 40 }],
  lossFigures: [{ period: '2020-Q2', losses: 12 }],
  indexPoints: [{ index: '__proto__', period: '2020', value: 101 }],
};

describe('a book', () => {
  test('reads back whole from the file, whatever its text holds', async () => {
    const { as, path } = await temporaryStore();
    const { id } = await as().books.create({ name: "Auto'; DROP TABLE", ...everything });

    const reopened = await temporaryStore(path);
    expect(await reopened.dataOf(id)).toMatchObject(everything);
    expect((await reopened.as().books.get(id)).name).toBe("Auto'; DROP TABLE");
  });

  test('can be copied through its own data', async () => {
    const { as, dataOf } = await temporaryStore();
    const original = await dataOf((await as().books.create({ name: 'A', ...everything })).id);
    const copy = await as().books.create({ name: 'B', ...wholeBook(original) });
    expect(await copy.data()).toEqual(original);
  });

  test('keeps the figures that a patch leaves out, and clears those that it nulls', async () => {
    const { as } = await temporaryStore();
    const { id } = await as().books.create({ name: 'A', ...everything });
    const book = await as().books.update(id, {
      settings: { policyTermMonths: null },
      exposures: [{ period: '2020', earnedPremium: null, writtenPremium: 8 }],
      cells: [paid('2020', 24, null)],
      rateChanges: [
        { id: 'a', change: 0.06 },
        { id: 'b', remove: true },
      ],
      ratingPlans: [
        { replace: true },
        {
          effectiveDate: '2021-01-01',
          relativities: [{ variable: 'age', level: '2', relativity: null }],
        },
      ],
    });

    const data = await book.data();
    expect(book.revision).toBe(2);
    expect(data.settings).toMatchObject({ policyTermMonths: 12, yearEndMonth: 6 });
    expect(data.exposures[0]).toEqual({
      aggregation: 'CALENDAR',
      period: '2020',
      levels: [],
      earnedExposure: 10,
      writtenPremium: 8,
    });
    expect(data.cells).toEqual([paid('2020', 12, 0)]);
    expect(data.rateChanges).toEqual([{ ...everything.rateChanges[0], change: 0.06 }]);
    expect(data.ratingPlans).toMatchObject([{ policyFee: 5, relativities: [{ level: '10' }] }]);
  });

  test('keeps the very objects of the parts that an edit leaves alone', async () => {
    const { as } = await temporaryStore();
    const created = await as().books.create({ name: 'A', ...everything });
    const before = await created.data();
    const after = await (
      await as().books.update(created.id, { cells: [paid('2021', 12, 1)] })
    ).data();
    expect(after.cells).not.toBe(before.cells);
    for (const part of ['settings', 'exposures', 'ratingPlans', 'policies'])
      expect(after[part]).toBe(before[part]);
  });

  test('keeps its revision when an edit changes nothing', async () => {
    const { as } = await temporaryStore();
    const { id } = await as().books.create({ name: 'A', ...everything });
    expect((await as().books.update(id, everything)).revision).toBe(1);
  });

  test('lists rate changes of one day in the order in which they were given', async () => {
    const { as } = await temporaryStore();
    const changes = [0.3, 0.1, 0.4, 0.2, 0.5];
    const book = await as().books.create({
      name: 'A',
      rateChanges: changes.map((change) => ({ effectiveDate: '2020-01-01', change })),
    });
    expect((await book.data()).rateChanges.map(({ change }) => change)).toEqual(changes);
  });

  test('adds a new diagonal of increments onto the cells that it holds', async () => {
    const { as } = await temporaryStore();
    const increment = (origin, age, value) => paid(origin, age, value, { incremental: true });
    const { id } = await as().books.create({
      name: 'A',
      cells: [increment('2020', 12, 100), increment('2020', 24, 50), increment('2021', 12, 80)],
    });
    const book = await as().books.update(id, {
      cells: [increment('2020', 36, -10), increment('2021', 24, 40)],
    });
    expect((await book.data()).cells.map(({ value }) => value)).toEqual([100, 150, 140, 80, 120]);
  });

  test.each([
    [
      'a change of -100%',
      { rateChanges: [{ effectiveDate: '2020-01-01', change: -1 }] },
      /rateChanges\[0\]\.change.*-100%/,
    ],
    [
      'a cell with two values',
      { cells: [paid('2020', 12, 1), paid('2020', 12, 2)] },
      /2020 at 12 months is given twice: 1 and 2/,
    ],
    [
      'a repeated row of premium',
      { exposures: [1, 2].map(() => ({ period: '2020', earnedPremium: 5 })) },
      /given twice/,
    ],
    ['quarters in a triangle of years', { cells: [paid('2021-Q1', 3, 1)] }, /2021-Q1.*one grain/],
    [
      'an earning pattern short of the whole',
      { settings: { earningPattern: [0.5, 0.4] } },
      /add up to 1/,
    ],
    [
      'a plan with no base rate',
      { ratingPlans: [{ effectiveDate: '2030-01-01', policyFee: 1 }] },
      /baseRate/,
    ],
    [
      'words among the levels of a banded variable',
      {
        ratingPlans: [
          {
            effectiveDate: '2021-01-01',
            relativities: [{ variable: 'age', level: 'old', relativity: 1 }],
          },
        ],
      },
      /"old"/,
    ],
    ['a blank name', { name: ' ' }, /name: must not be blank/],
  ])('refuses %s, and stores nothing of that edit', async (_, patch, message) => {
    const { as, dataOf } = await temporaryStore();
    const { id } = await as().books.create({ name: 'A', ...everything });
    const edit = as().books.update(id, { lossFigures: [{ period: '2030', losses: 1 }], ...patch });

    await expect(edit).rejects.toMatchObject({
      code: 'BAD_INPUT',
      message: expect.stringMatching(message),
    });
    expect(await dataOf(id)).toMatchObject(everything);
  });

  test('refuses more rate changes than the limit', async () => {
    const { as } = await temporaryStore();
    const rateChanges = Array.from({ length: 1001 }, () => ({
      effectiveDate: '2020-01-01',
      change: 0,
    }));
    await expect(as().books.create({ name: 'A', rateChanges })).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
    });
    expect(await as().books.count()).toBe(0);
  });
});

describe('the list of books', () => {
  test('is searched by words in any case and order, taken literally', async () => {
    const { as } = await temporaryStore();
    for (const name of ['Société Auto', 'Home 100%', 'Auto, Texas'])
      await as().books.create({ name });
    const found = async (search) =>
      (await as().books.list({ search, limit: 10, offset: 0 })).map(({ name }) => name);

    expect(await found('auto SOCIÉTÉ')).toEqual(['Société Auto']);
    expect(await found('%')).toEqual(['Home 100%']);
    expect(await found(null)).toEqual(['Société Auto', 'Home 100%', 'Auto, Texas']);
  });

  test('leaves out a deleted book, with its scenarios, until it is restored', async () => {
    const { as } = await temporaryStore();
    const { id } = await as().books.create({ name: 'A', ...everything });
    const scenario = await as().scenarios.create(id, { name: 'Base' });

    await as().books.remove(id);
    expect([
      await as().books.count(),
      await as().books.find(id),
      await as().scenarios.find(scenario.id),
    ]).toEqual([0, null, null]);
    expect(await as().books.list({ deleted: true, limit: 10, offset: 0 })).toMatchObject([{ id }]);

    expect(await (await as().books.restore(id)).data()).toMatchObject(everything);
    expect(await as().scenarios.of(id)).toMatchObject([{ name: 'Base' }]);
  });
});
