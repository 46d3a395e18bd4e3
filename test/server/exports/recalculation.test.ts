import type { Workbook } from 'exceljs';
import { beforeAll, describe, expect, it } from 'vitest';
import { simulate } from '../../../actuarial/simulation/simulate.ts';
import {
  cells,
  FLAT,
  knownBook,
  SMALL,
  worked,
  yearly,
} from '../../actuarial/indication/scenarios.ts';
import { bookOf, changes } from '../../actuarial/premium/books.ts';
import { hasLibreOffice, recalculated } from './libre-office.ts';
import { cellsOf, entry, isBlue, line, workbookFor } from './workbooks.ts';

const known = knownBook({ growth: 0.3, mixDrift: -0.02 }).book;
const ledgers = simulate({ example: 'GROWING', policies: 3000 }).book;
const annual = bookOf({
  rateChanges: changes(
    ['2019-03-10', 0.05, 'IN_FORCE'],
    ['2020-07-01', -0.02],
    ['2022-04-01', 0.08],
  ),
  exposures: yearly(2018, {
    earnedPremium: [1000, 1150, 1300, 1500, 1750],
    earnedExposure: [10, 11, 12.5, 14, 15],
  }),
  cells: cells('PAID_LOSS', {
    2018: [300, 520, 600, 630, 640],
    2019: [350, 590, 700, 720],
    2020: [380, 700, 790],
    2021: [470, 800],
    2022: [540],
  }),
});
const byPolicy = bookOf({
  exposures: SMALL.exposures.map((row) => ({ ...row, aggregation: 'POLICY' })),
  cells: [
    ...cells('REPORTED_LOSS', { 2020: [400, 600], 2021: [500] }, 'POLICY'),
    ...cells('WRITTEN_PREMIUM', { 2020: [950, 1000], 2021: [1000] }, 'POLICY'),
  ],
});
const offCycle = bookOf({
  ...SMALL,
  cells: Object.entries({
    2020: { 12: 400, 24: 600, 36: 660, 45: 670 },
    2021: { 12: 500, 24: 740, 33: 790 },
    2022: { 12: 450, 21: 640 },
    2023: { 9: 300 },
  }).flatMap(([origin, row]) =>
    Object.entries(row).map(([age, value]) => ({ measure: 'PAID_LOSS', origin, age: +age, value })),
  ),
});

const base = {
  lossTrend: { selected: 0.04 },
  provisions: { laeRatio: 0.1, fixedExpenseRatio: 0.05, variableExpenseRatio: 0.2 },
  credibility: { claimCount: 500 },
};
const developedBy = (development) => ({ ...base, development });
const twoSteps = { projected: 0.02, pivotDate: '2022-02-11' };
const weights = yearly(2020, { value: [1, 2, 3] });

const SCENARIOS: Record<string, [book: typeof annual, typed: object]> = {
  'the chain ladder': [annual, base],
  'a calendar trend': [annual, { lossTrend: { source: 'ADJUSTED_CALENDAR', grain: 'YEAR' } }],
  'a linear trend in ultimates': [
    annual,
    { lossTrend: { source: 'DEVELOPED_PERIODS', model: 'LINEAR' } },
  ],
  'Bornhuetter-Ferguson': [
    annual,
    developedBy({ method: 'BORNHUETTER_FERGUSON', expectedLossRatio: 0.7, average: 'MEDIAN' }),
  ],
  'Cape Cod': [annual, developedBy({ method: 'CAPE_COD', average: 'GEOMETRIC', tail: 1.02 })],
  selections: [
    annual,
    developedBy({
      average: 'SIMPLE',
      exclusions: [{ origin: '2019', age: 12 }],
      selectedFactors: [{ age: 24, value: 1.2 }],
      tailCurve: 'EXPONENTIAL',
    }),
  ],
  'two steps and weights': [
    annual,
    {
      experience: { weights },
      exposureTrend: { selected: -0.01 },
      premiumTrend: { projected: 0.01 },
      lossTrend: { selected: 0.04, compounding: 'CONTINUOUS', ...twoSteps },
    },
  ],
  'amounts a year': [annual, { premiumTrend: { annualAmount: 3 }, lossTrend: { annualAmount: 2 } }],
  'growth-free quarters': [known, { ...base, adjustForGrowth: true }],
  'extension of exposures': [
    known,
    { onLevelMethod: 'EXTENSION_OF_EXPOSURES', premiumTrend: { includeMix: false } },
  ],
  'a segment of ledgers': [
    ledgers,
    {
      segment: [
        {
          variable: ledgers.policies.variables[0].variable,
          levels: ledgers.policies.variables[0].levels.slice(0, 2),
        },
      ],
      lossTrend: { severity: 0.05 },
    },
  ],
  'developed premium': [byPolicy, { ...FLAT, experience: { basis: 'POLICY' } }],
  'an off-cycle diagonal': [offCycle, FLAT],
  'losses without premium': [bookOf({ cells: SMALL.cells }), FLAT],
};

const TRIANGLE = ['Development', 'Paid loss, cumulative, by age in months'] as const;

/** Each is made twice: in the workbook, and in the scenario that the server is then asked for. */
const CHANGES = {
  'the loss trend': {
    of: [
      'the chain ladder',
      'Bornhuetter-Ferguson',
      'Cape Cod',
      'two steps and weights',
      'growth-free quarters',
    ],
    inWorkbook: (workbook) => [line(workbook, 'Summary', 'Loss trend'), 0.09],
    onServer: (book, typed) => [
      book,
      { ...typed, lossTrend: { ...typed.lossTrend, selected: 0.09 } },
    ],
  },
  'a triangle cell': {
    of: [
      'the chain ladder',
      'a calendar trend',
      'a linear trend in ultimates',
      'Bornhuetter-Ferguson',
      'Cape Cod',
    ],
    inWorkbook: (workbook) => [entry(workbook, TRIANGLE, '2021', '24'), 860],
    onServer(book, typed) {
      const changed = (cell) =>
        cell.origin === '2021' && cell.age === 24 ? { ...cell, value: 860 } : cell;
      return [{ ...book, cells: book.cells.map(changed) }, typed];
    },
  },
  'a rate change': {
    of: ['the chain ladder'],
    inWorkbook: (workbook) => [
      entry(workbook, ['Rate level', 'Rate changes'], '2020-07-01', 'Rate change'),
      0.1,
    ],
    onServer: (book, typed) => [
      { ...book, rateChanges: book.rateChanges.with(1, { ...book.rateChanges[1], change: 0.1 }) },
      typed,
    ],
  },
  'the effective date': {
    of: ['the chain ladder'],
    inWorkbook: (workbook) => [line(workbook, 'Summary', 'Effective date'), new Date('2024-02-15')],
    onServer: (book, typed) => [book, { ...typed, forecast: { effectiveDate: '2024-02-15' } }],
  },
};

const KINDS = Object.keys(SCENARIOS);
const EDITS = Object.entries(CHANGES).flatMap(([change, { of }]) =>
  of.map((kind) => [kind, change]),
);

function disagreements(actual: Workbook, expected: Workbook) {
  const found = cellsOf(actual);
  const formulas = [...cellsOf(expected)].filter(([, cell]) => cell.formula);
  expect(formulas.length).toBeGreaterThan(20);
  return formulas
    .map(([at, { formula, result }]) => ({
      at,
      formula,
      wanted: Number(result),
      got: found.get(at)?.result,
    }))
    .filter(
      ({ wanted, got }) =>
        !(Math.abs(Number(got) - wanted) <= 1e-9 * Math.max(1, Math.abs(wanted))),
    );
}

describe.skipIf(!hasLibreOffice && process.env.CI !== 'true')('recalculated by LibreOffice', () => {
  let [asExported, asEdited]: Workbook[][] = [];
  let exported: Workbook[];

  beforeAll(async () => {
    exported = KINDS.map((kind) => workbookFor(...SCENARIOS[kind]));
    const edited = EDITS.map(([kind, change]) => {
      const workbook = workbookFor(...SCENARIOS[kind]);
      const [cell, value] = CHANGES[change].inWorkbook(workbook);
      expect(isBlue(cell)).toBe(true);
      cell.value = value;
      return workbook;
    });
    const all = await recalculated([...exported, ...edited]);
    [asExported, asEdited] = [all.slice(0, KINDS.length), all.slice(KINDS.length)];
  }, 600_000);

  it.each(KINDS)("every formula of %s gives the server's number", (kind) => {
    const at = KINDS.indexOf(kind);
    expect(disagreements(asExported[at], exported[at])).toEqual([]);
  });

  it.each(EDITS.map((edit, at) => [...edit, at] as const))(
    '%s follows a change to %s as the server does',
    (kind, change, at) => {
      const [book, typed] = CHANGES[change].onServer(...SCENARIOS[kind]);
      const [before, after] = [worked(...SCENARIOS[kind]), worked(book, typed)].map(
        (exhibits) => exhibits.indication().indicatedChange,
      );
      expect(Math.abs(after - before)).toBeGreaterThan(1e-4);
      expect(line(asEdited[at], 'Summary', 'Indicated change').result).toBeCloseTo(after, 9);
      expect(disagreements(asEdited[at], workbookFor(book, typed))).toEqual([]);
    },
  );
});
