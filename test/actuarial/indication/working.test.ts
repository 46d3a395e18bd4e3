import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { figureById } from '../../../actuarial/indication/exhibits.ts';
import { freeze, thaw } from '../../../actuarial/indication/frozen.ts';
import { inputsOf } from '../../../actuarial/working/exhibit.ts';
import { evaluate } from '../../../actuarial/working/expression.ts';
import { formula, formulaWithValues } from '../../../actuarial/working/formula.ts';
import { bookOf, changes } from '../premium/books.ts';
import firstVersion from './frozen-version-1.json' with { type: 'json' };
import { assume, cells, FLAT, knownBook, SMALL, worked } from './scenarios.ts';

const known = knownBook({ growth: 0.3, mixDrift: -0.02 }).book;
const inForce = bookOf({
  rateChanges: changes(['2020-03-10', 0.05, 'IN_FORCE'], ['2022-04-01', 0.08]),
});
const book = { ...known, rateChanges: inForce.rateChanges };

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const oneOf = fc.constantFrom;
const steps = {
  selected: oneOf(0.03),
  projected: oneOf(0.02),
  pivotDate: oneOf('2023-02-11'),
  compounding: oneOf('ANNUAL', 'CONTINUOUS', 'LINEAR'),
  model: oneOf('EXPONENTIAL', 'LINEAR'),
  latest: oneOf(3),
  grain: oneOf('YEAR'),
};
const anyAssumptions = some({
  experience: some({
    from: oneOf('2021'),
    weights: oneOf([
      { period: '2022', value: 1 },
      { period: '2023', value: 2 },
    ]),
  }),
  forecast: some({
    monthsInEffect: oneOf(18),
    policyTermMonths: oneOf(6),
    writing: oneOf('ON_EFFECTIVE_DATE'),
  }),
  onLevelMethod: oneOf('PARALLELOGRAM', 'ACTUAL_WRITINGS', 'EXTENSION_OF_EXPOSURES'),
  exposureTrend: some({ selected: oneOf(0.02), projected: oneOf(0.01) }),
  premiumTrend: some({
    ...steps,
    includeMix: fc.boolean(),
    basis: oneOf('EARNED'),
    annualAmount: oneOf(5),
  }),
  lossTrend: some({ ...steps, source: oneOf('UNADJUSTED_CALENDAR', 'DEVELOPED_PERIODS') }),
  development: fc.record(
    {
      method: oneOf('BORNHUETTER_FERGUSON', 'CAPE_COD', 'EXPECTED_LOSS'),
      average: oneOf('SIMPLE', 'GEOMETRIC', 'MEDIAN'),
      excludeHighLow: fc.boolean(),
      selectedFactors: oneOf([
        { age: 24, value: 1.2 },
        { age: 96, value: 1.01 },
      ]),
      tailCurve: oneOf('EXPONENTIAL'),
      expectedLossRatio: oneOf(0.7),
    },
    { requiredKeys: ['expectedLossRatio'] },
  ),
  adjustForGrowth: fc.boolean(),
  credibility: some({ claimCount: oneOf(500) }),
});

/** Each figure is what its formula gives, an id names one value, and a calculation never ends it. */
function expectSound(exhibits) {
  exhibits.indication();
  const figures = [...exhibits.figures()];
  const values = new Map(figures.map(({ id, value }) => [id, value]));
  const differs = (a, b) => !(Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b)));

  const unsound = figures.filter((figure) => {
    const expression = figure.expression();
    if (expression === null) return figure.source === 'COMPUTED';
    return (
      differs(evaluate(expression), figure.value) ||
      inputsOf(figure).some(({ id, value }) => differs(values.get(id), value))
    );
  });
  expect(unsound.map(({ id }) => id)).toEqual([]);
}

describe("a scenario's working", () => {
  it('recomputes to every value, and ends in assumptions, fits or data', () => {
    fc.assert(fc.property(anyAssumptions, (typed) => expectSound(worked(book, typed))));
  });

  it('recomputes across an off-cycle diagonal', () => {
    const september = [
      ['2020', 12, 400],
      ['2020', 24, 600],
      ['2020', 36, 660],
      ['2020', 45, 670],
      ['2021', 12, 500],
      ['2021', 24, 740],
      ['2021', 33, 790],
      ['2022', 12, 450],
      ['2022', 21, 640],
      ['2023', 9, 300],
    ].map(([origin, age, value]) => ({ measure: 'PAID_LOSS', origin, age, value }));
    expectSound(worked(bookOf({ ...SMALL, cells: september }), FLAT));
  });

  it('is there for every numeric assumption, even one that no formula names', () => {
    const exhibits = worked(book, { lossTrend: { latest: 8 } });
    const numeric = exhibits
      .effectiveAssumptions()
      .filter(({ value }) => typeof value === 'number');
    expect(numeric.map(({ path }) => path)).toContain('lossTrend/latest');
    expect(numeric.map(({ path }) => figureById(exhibits, `assumptions/${path}`).value)).toEqual(
      numeric.map(({ value }) => value),
    );
  });

  it('is there for every number in the exhibits, by its exhibit, period and field', () => {
    const exhibits = worked(book, {
      exposureTrend: { selected: 0.01 },
      credibility: { claimCount: 9 },
    });
    const numbersIn = (path, row) =>
      Object.entries(row)
        .filter(([, value]) => typeof value === 'number')
        .map(([field, value]) => [`${path}/${field}`, value]);
    const numbers = ['premium', 'losses', 'indication'].flatMap((name) => {
      const exhibit = exhibits[name]();
      return [
        ...numbersIn(name, exhibit),
        ...exhibit.periods.flatMap((row) => numbersIn(`${name}/${row.period}`, row)),
      ];
    });
    expect(numbers.length).toBeGreaterThan(100);
    expect(numbers.map(([id]) => [id, figureById(exhibits, id).value])).toEqual(numbers);
  });

  it('reads as an actuary would write it', () => {
    const exhibits = worked(bookOf(SMALL), { ...FLAT, lossTrend: { selected: 0.05 } });
    const written = (id) =>
      [formula, formulaWithValues].map((write) => write(figureById(exhibits, id).expression()));
    expect(written('losses/2021/trendFactor')).toEqual([
      '(1 + Loss trend) ^ Loss trend years 2021',
      '(1 + 5.00%) ^ 2.5',
    ]);
    expect(written('development/factors/12')).toEqual([
      'Reported loss 2020 at 24 months ÷ Reported loss 2020 at 12 months',
      '600 ÷ 400',
    ]);
    expect(figureById(exhibits, 'assumptions/lossTrend/selected').source).toBe('TYPED');
  });

  it('says that an id is unknown, or why its exhibit cannot be worked', () => {
    const exhibits = worked(bookOf({ cells: SMALL.cells }));
    expect(() => figureById(exhibits, 'losses/1999/ultimate')).toThrow(
      'no figure "losses/1999/ultimate"',
    );
    expect(() => figureById(exhibits, 'premium/total')).toThrow('no earned premium');
  });
});

describe('frozen exhibits', () => {
  const stored = (...inputs) => JSON.parse(JSON.stringify(freeze(...inputs)));

  it('read the same as the live ones, with their working, after a trip through JSON', () => {
    const typed = { adjustForGrowth: true, development: { method: 'CAPE_COD' } };
    const [live, thawed] = [worked(book, typed), thaw(stored(book, assume(typed)))];
    for (const part of [
      'premium',
      'losses',
      'indication',
      'pureLossTrend',
      'notes',
      'effectiveAssumptions',
    ])
      expect(thawed[part]()).toEqual(live[part]());
    expectSound(thawed);
  });

  it('keep the failure of an exhibit that could not be worked', () => {
    const thawed = thaw(stored(bookOf({ cells: cells('PAID_LOSS', { 2020: [5] }) }), {}));
    expect(thawed.losses().total).toBe(5);
    expect(thawed.indication).toThrow(expect.objectContaining({ code: 'CANNOT_COMPUTE' }));
  });

  it('of the first version still give every field that the exhibits have today', () => {
    const fieldsOf = (value) =>
      typeof value === 'object' && value !== null
        ? Object.entries(value).flatMap(([name, inner]) => [name, ...fieldsOf(inner)])
        : [];
    const [old, live] = [thaw(firstVersion), worked(bookOf(SMALL), firstVersion.assumptions)];
    for (const part of ['premium', 'losses', 'indication'])
      expect(fieldsOf(old[part]())).toEqual(
        expect.arrayContaining(fieldsOf({ ...live[part](), notes: [] })),
      );
    expect(formulaWithValues(figureById(old, 'losses/2021/ultimate').expression())).toBe(
      '500 × 1.5000',
    );
  });

  it('are refused if a newer version froze them', () => {
    expect(() => thaw({ ...stored(bookOf(SMALL), {}), version: 2 })).toThrow('upgrade');
  });
});
