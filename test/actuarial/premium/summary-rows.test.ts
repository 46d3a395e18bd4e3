import { describe, expect, it } from 'vitest';
import {
  earnedExposure,
  exposureOrStandIn,
  finestExposure,
} from '../../../actuarial/premium/earned.ts';
import { exposureTable } from '../../../actuarial/premium/exposure-table.ts';
import { inForce } from '../../../actuarial/premium/in-force.ts';
import { reconciliation } from '../../../actuarial/premium/reconciliation.ts';
import { civilDate } from '../../../actuarial/time/civil-date.ts';
import { period, periodRange } from '../../../actuarial/time/period.ts';
import { bookOf, changes, codesOf, levels, near, policy } from './books.ts';

function table(exposures, options = {}, rest = {}) {
  return exposureTable(bookOf({ exposures, ...rest }), {
    aggregation: 'CALENDAR',
    grain: 'YEAR',
    ...options,
  });
}

const column = (rows, figure) => rows.map(({ exposure }) => exposure[figure]);
const each = (from, to, figures) =>
  periodRange(period(from), period(to)).map((period) => ({ period, ...figures }));
const earned = (period, earnedExposure, by = {}) => ({
  period,
  earnedExposure,
  levels: levels(by),
});

describe('written blocks', () => {
  // Werner and Modlin, Basic Ratemaking, ch. 4.
  const months = each('2010-01', '2010-12', { writtenExposure: 240 });

  it('earn by the rule of 24ths', () => {
    const years = table(months);
    expect(column(years, 'earned')).toEqual(near([1440, 1440]));
    expect(column(years, 'unearned')).toEqual(near([1440, 0]));
    expect(column(years, 'written')).toEqual([2880, null]);
    expect(codesOf(years[0])).toEqual(['WRITTEN_BLOCKS']);
  });

  it('are in force from the middle of their periods', () => {
    const book = bookOf({ exposures: months });
    const on = (date) => inForce(book, civilDate(date)).exposure;
    expect(['2010-07-01', '2011-01-01', '2011-07-01'].map(on)).toEqual([1440, 2880, 1440]);
  });

  it('give policy periods too, as of any date', () => {
    const [year] = table(months, { aggregation: 'POLICY', asOf: '2010-12-31' });
    expect([year.exposure.written, year.exposure.earned]).toEqual(near([2880, 1440]));
  });

  it('do not pass their run-off to the loss methods as a whole year', () => {
    expect([...earnedExposure(bookOf({ exposures: months }), 'YEAR').values.keys()]).toEqual([
      '2010',
    ]);
  });

  it('keep the total that is given for their year', () => {
    const exposures = [...months, { period: '2010', writtenExposure: 1440 }];
    expect(column(table(exposures), 'earned')).toEqual(near([720, 720]));
  });

  it('are not divided into shorter periods', () => {
    const quarters = table([{ period: '2010', writtenExposure: 100 }], { grain: 'QUARTER' });
    expect(column(quarters, 'written').every((value) => value === null)).toBe(true);
    expect(column(quarters, 'earned')).toEqual(near([0, 0, 25, 25, 25, 25]));
  });

  it('count the row that holds the valuation date as written by then', () => {
    const [year] = table(
      [{ period: '2010', writtenExposure: 100 }],
      {},
      { valuationDate: '2010-06-30' },
    );
    expect([year.exposure.written, year.exposure.earned, year.complete]).toEqual([100, 25, false]);
  });
});

describe('rows of mixed grains', () => {
  it('add up, unless the longer period is given', () => {
    const quarters = each('2010-Q1', '2011-Q4', { earnedExposure: 10 });
    expect(column(table([...quarters, earned('2011', 45)]), 'earned')).toEqual([40, 45]);
    expect(column(table([earned('2010-H1', 7), ...quarters.slice(2, 4)]), 'earned')).toEqual([27]);
  });

  it('follow a fiscal year', () => {
    const years = table(each('2020-05', '2021-04', { earnedExposure: 1 }), {}, { yearEndMonth: 4 });
    expect(years).toMatchObject([{ period: '2021', complete: true, exposure: { earned: 12 } }]);
  });

  it('let given earned figures win over blocks, and end where the rows do', () => {
    const exposures = [
      ...each('2010-Q1', '2011-Q4', { writtenExposure: 100 }),
      earned('2011', 390),
    ];
    expect(column(table(exposures), 'earned')).toEqual(near([200, 390]));
    expect(column(table(exposures), 'unearned')).toEqual(near([200, 210]));
  });

  it('mark a sum that lacks a quarter, and keep it from the loss methods', () => {
    const exposures = [earned('2009', 40), ...each('2010-Q1', '2010-Q3', { earnedExposure: 10 })];
    const [, year] = table(exposures);
    expect([year.exposure.earned, year.complete, codesOf(year)]).toEqual([
      30,
      false,
      ['INCOMPLETE_PERIOD'],
    ]);
    const amounts = earnedExposure(bookOf({ exposures }), 'YEAR');
    expect([[...amounts.values], codesOf(amounts)]).toEqual([
      [['2009', 40]],
      ['INCOMPLETE_PERIOD'],
    ]);
  });

  it('leave a year with no rows blank, not 0', () => {
    expect(column(table([earned('2009', 1), earned('2011', 3)]), 'earned')).toEqual([1, null, 3]);
  });

  it('are cut at an earlier date only where finer rows allow it', () => {
    const asOf = { asOf: '2010-06-30' };
    const quarters = each('2010-Q1', '2010-Q4', { earnedExposure: 10 });
    expect(column(table([earned('2010', 40), ...quarters], asOf), 'earned')).toEqual([20]);
    expect(() => table([earned('2010', 40)], asOf)).toThrow(/cannot be cut at an earlier date/);
  });

  it('say when they are too coarse for the grain', () => {
    expect(() => table([earned('2010', 1)], { grain: 'QUARTER' })).toThrow(
      /only for longer periods/,
    );
  });
});

describe('rows by level', () => {
  const territories = [
    earned('2010', 60, { territory: 'A' }),
    earned('2010', 40, { territory: 'B' }),
  ];

  it('are not added to their own total, or to another breakdown of it', () => {
    const classes = [earned('2010', 30, { class: 'X' }), earned('2010', 70, { class: 'Y' })];
    expect(column(table([...territories, earned('2010', 101)]), 'earned')).toEqual([101]);
    expect(column(table([...territories, ...classes]), 'earned')).toEqual([100]);
  });

  it('add up when one level is given by year and another by quarter', () => {
    const quarters = each('2010-Q1', '2010-Q4', {
      earnedExposure: 10,
      levels: levels({ territory: 'B' }),
    });
    expect(column(table([territories[0], ...quarters]), 'earned')).toEqual([100]);
    expect(() => table([territories[0], ...quarters], { grain: 'QUARTER' })).toThrow(/territory A/);
    expect(() =>
      earnedExposure(bookOf({ exposures: [territories[0], quarters[0]] }), 'YEAR'),
    ).toThrow(/territory/);
  });

  it('have no total where a level lacks the figure', () => {
    const [year] = table([{ ...territories[0], earnedPremium: 600 }, territories[1]]);
    expect([year.exposure.earned, year.premium.earned]).toEqual([100, null]);
    expect(year.notes[0].message).toMatch(/earned premium of 2010.*territory B/);
  });

  it('pass over a breakdown that covers only part of the book', () => {
    const detail = earned('2010', 60, { territory: 'A', class: 'X' });
    expect(column(table([...territories, detail]), 'earned')).toEqual([100]);
    expect(() => table([territories[1], detail])).toThrow(/has no total/);
  });

  it('take a level with no row in a period as having no business then', () => {
    expect(
      column(table([earned('2009', 50, { territory: 'A' }), ...territories]), 'earned'),
    ).toEqual([50, 100]);
  });
});

describe('rows beside a ledger', () => {
  const policies = [policy('A', '2010-07-01', 400)];
  const exposures = [
    earned('2009', 3),
    { period: '2010', writtenPremium: 400, earnedPremium: 210 },
  ];

  it('win where they are given, and say what the ledger has', () => {
    const years = table(exposures, {}, { policies });
    expect(years.map(({ premium }) => premium.earned)).toEqual(near([null, 210, 200]));
    expect(column(years, 'unearned')).toEqual(near([null, 0.5, 0]));
    expect(years[1].notes.find(({ code }) => code === 'LEDGER_DIFFERS')?.message).toMatch(
      /210.*200/,
    );
  });

  it('say what was in force before the ledger starts', () => {
    const book = bookOf({ policies, exposures: [{ period: '2009', writtenExposure: 5 }] });
    expect(inForce(book, civilDate('2009-12-31')).exposure).toBe(5);
    expect(inForce(book, civilDate('2010-12-31')).exposure).toBe(1);
  });

  it('are reconciled to it figure by figure', () => {
    const { figures, agrees } = reconciliation(bookOf({ policies, exposures: exposures.slice(1) }));
    expect(agrees).toBe(false);
    expect(figures).toMatchObject([
      { field: 'earnedPremium', summary: 210, difference: expect.closeTo(-10), agrees: false },
      { field: 'writtenPremium', ledger: 400, agrees: true },
    ]);
    expect(() => reconciliation(bookOf({ policies }))).toThrow(/no summary rows/);
  });
});

describe('the exposure base of the loss methods', () => {
  it('is on-level earned premium, with a note, where there is no exposure', () => {
    const exposures = each('2020', '2021', { earnedPremium: 1050 });
    const base = exposureOrStandIn(
      bookOf({ exposures, rateChanges: changes(['2021-01-01', 0.1]) }),
      'YEAR',
    );
    expect([...base.values.values()]).toEqual(near([1155, 1100]));
    expect([base.standIn, codesOf(base)]).toEqual([true, ['PREMIUM_AS_EXPOSURE']]);
  });

  it('is as fine as the earned figures are', () => {
    const written = each('2020-01', '2020-12', { writtenExposure: 1 });
    const grain = (input) => finestExposure(bookOf(input)).grain;
    expect(grain({ exposures: written })).toBe('MONTH');
    expect(grain({ exposures: [...written, earned('2020', 9)] })).toBe('YEAR');
    expect(grain({ policies: [policy('A', '2020-01-01', 1)] })).toBe('MONTH');
  });

  it('names what is missing', () => {
    expect(() => finestExposure(bookOf({}))).toThrow(/no earned exposure.*premium could stand in/);
  });
});
