import { describe, expect, test } from 'vitest';
import { develop, ultimatesByMethod } from '../../../actuarial/losses/development/development.ts';
import { standardErrors } from '../../../actuarial/losses/development/mack.ts';
import { developmentShape } from '../../../actuarial/losses/development/options.ts';
import { factorsToUltimate } from '../../../actuarial/losses/development/pattern.ts';
import { usualAverages } from '../../../actuarial/losses/development/usual-averages.ts';
import { bookPriors, givenUltimate } from '../../../actuarial/losses/priors.ts';
import { parse } from '../../../actuarial/parse.ts';
import { bookOf, cellsAt, cellsOf, codes, near, rowsOf, triangleIn, triangleOf } from './books.ts';
import { MCCLENAHAN, RAA } from './published.ts';

const ultimates = ({ origins }) => origins.map(({ ultimate }) => ultimate);

describe('averages', () => {
  // Link ratios 3.0, 1.1, 1.2, 1.3 and 1.8.
  const rows = [[100, 300], [100, 110], [200, 240], [100, 130], [100, 180], [100]];
  const triangle = triangleOf('2019', rows);

  test.each([
    [{}, 960 / 600],
    [{ average: 'SIMPLE' }, 8.4 / 5],
    [{ average: 'MEDIAN' }, 1.3],
    [{ average: 'MEDIAN', latest: 4 }, 1.25],
    [{ average: 'GEOMETRIC', latest: 2 }, Math.sqrt(1.3 * 1.8)],
    [{ latest: 4, excludeHighLow: true }, 370 / 300],
    [{ latest: 2, excludeHighLow: true }, 310 / 200],
    [{ latest: 3, exclusions: [{ origin: '2023', age: 12 }] }, 370 / 300],
    [{ exclusions: [{ origin: '2019', age: 12 }], excludeHighLow: true }, 370 / 300],
    [{ exclusions: [{ origin: '2019', age: 12, excluded: false }] }, 960 / 600],
    [{ selectedFactors: [{ age: 12, value: 1.5 }] }, 1.5],
  ])('%j selects %d', (options, factor) => {
    expect(develop(triangle, options).factors).toEqual(near([factor]));
  });

  test('a selection says which ratios it used', () => {
    const [step] = develop(triangle, { latest: 4, excludeHighLow: true }).steps;
    expect(step.pairs.map(({ origin }) => origin)).toEqual(['2021', '2022']);
  });

  test('each of the usual averages is what its options select', () => {
    const raa = triangleOf('1981', RAA);
    const exclusions = [{ origin: '1982', age: 12 }];
    for (const { average, latest, excludeHighLow, factors } of usualAverages(raa, { exclusions }))
      expect(factors).toEqual(
        develop(raa, { average, latest, excludeHighLow, exclusions }).factors,
      );
  });

  test('the window is of diagonals, so a gap is not made up from an older one', () => {
    const gappy = triangleOf('2019', rows.with(3, [null, 130]));
    expect(develop(gappy, { latest: 2 }).factors).toEqual([1.8]);
  });

  test('the window holds a ratio a year where years are valued quarterly', () => {
    const quarterly = triangleOf(
      '2021',
      [
        [1, 2, 3, 4, 5, 6, 7, 8],
        [1, 3, 6, 12],
      ],
      { step: 3 },
    );
    expect(develop(quarterly, { latest: 1 }).factors.slice(0, 3)).toEqual([3, 2, 2]);
  });

  test('a year that starts at 0 counts by volume, and has no ratio', () => {
    const zero = triangleOf('2019', [[0, 60], [100, 150], [80]]);
    expect(develop(zero, {}).factors).toEqual([2.1]);
    expect(develop(zero, { average: 'SIMPLE' }).factors).toEqual([1.5]);
  });

  test('nothing to average gives 1, with a note', () => {
    const development = develop(triangleOf('2019', [[0, 60], [80]]), {});
    expect(development.factors).toEqual([1]);
    expect(codes(development)).toEqual(['NOTHING_TO_AVERAGE']);
  });

  test('a negative ratio has no geometric average, unless a factor is typed over it', () => {
    const negative = triangleOf('2019', [[10, -5], [10]]);
    expect(() => develop(negative, { average: 'GEOMETRIC' })).toThrow(/2019.*negative/);
    const selectedFactors = [{ age: 12, value: 2 }];
    expect(develop(negative, { average: 'GEOMETRIC', selectedFactors }).ultimate).toBe(15);
  });

  test('selections that have no place are noted, and repeated ones refused', () => {
    const stray = develop(triangle, { selectedFactors: [{ age: 18, value: 9 }] });
    expect(stray.notes[0].message).toMatch(/no place for the factor selected at 18 months/);
    const twice = {
      selectedFactors: [
        { age: 12, value: 1 },
        { age: 12, value: 2 },
      ],
    };
    expect(() => parse(developmentShape, twice)).toThrow(/age 12 is given twice/);
  });
});

describe('the chain ladder', () => {
  test("gives McClenahan's unadjusted factors", () => {
    const { factors } = develop(triangleOf('1983', MCCLENAHAN), {});
    expect(factors).toEqual(near([1.8635, 1.1144, 1.0009], 3));
  });

  test('notes an origin with no value, and one that the latest diagonal lacks', () => {
    const development = develop(triangleOf('2019', [[1, 2, 4, 4], [], [3], [5]]), {});
    expect(ultimates(development)).toEqual([4, 12, 20]);
    expect(codes(development)).toEqual(['UNOBSERVED_ORIGIN', 'STALE_ORIGIN']);
  });

  test('interpolates the share developed for an off-cycle diagonal', () => {
    const cells = [
      ...cellsOf('2021', [[100, 200], [110]]),
      ...cellsAt(['2021', 30, 200], ['2022', 18, 180], ['2023', 6, 70]),
    ];
    const development = develop(triangleIn(bookOf({ cells })), { tail: 1.1 });
    expect(ultimates(development)).toEqual(near([220, (180 / 0.75) * 1.1, (70 / 0.25) * 1.1]));
    expect(development.factors).toEqual(near([2, 1.5, 4 / 3, 1]));
    expect(codes(development)).toEqual(['OFF_CYCLE']);
  });
});

describe('tails', () => {
  // Factors 1.4, 1.2, 0.99 and 1.05: but for the third, the excess over 1 halves each year.
  const halving = triangleOf('2019', [[1000, 1400, 1680, 1663.2, 1746.36]]);
  const rest = (from) =>
    Array.from({ length: 60 }, (_, k) => 1 + from / 2 ** k).reduce((a, b) => a * b);

  test('a factor below 1 is skipped, and the others keep their places', () => {
    expect(develop(halving, { tailCurve: 'EXPONENTIAL' }).tail.factor).toBeCloseTo(rest(0.025), 9);
  });

  test('a factor selected past the last age joins a given tail, and replaces a fitted step', () => {
    const selectedFactors = [{ age: 60, value: 1.1 }];
    const given = develop(halving, { selectedFactors, tail: 1.02 });
    expect(factorsToUltimate(given).slice(-2)).toEqual(near([1.05 * 1.122, 1.122]));
    const fitted = develop(halving, { selectedFactors, tailCurve: 'EXPONENTIAL' });
    expect(fitted.tail.factor).toBeCloseTo(1.1 * rest(0.0125), 9);
  });

  test('both curves agree with chainladder-python 0.10.0 on the RAA triangle', () => {
    const tail = (tailCurve) => develop(triangleOf('1981', RAA), { tailCurve }).tail.factor;
    expect([tail('EXPONENTIAL'), tail('INVERSE_POWER')]).toEqual(near([1.00944, 1.10148], 5));
  });

  test('a curve needs two factors above 1 that fall with age', () => {
    const fit = (row) => () => develop(triangleOf('2019', [row]), { tailCurve: 'EXPONENTIAL' });
    expect(fit([10, 20, 20])).toThrow(/two or more factors above 1/);
    expect(fit([10, 11, 20])).toThrow(/would never end/);
  });
});

describe('methods that use premium', () => {
  // Factors to ultimate 1, 1.25 and 2.5.
  const book = bookOf({
    cells: cellsOf('2021', [[40, 80, 100], [50, 100], [30]]),
    exposures: rowsOf('earnedPremium', '2021', [200, 250, 300]),
    ultimates: [{ origin: '2023', loss: 99 }],
  });
  const triangle = triangleIn(book);
  const priors = bookPriors(book, triangle);

  test('stand side by side, each saying what it lacks', () => {
    const capeCod = 230 / (200 + 200 + 120);
    expect(ultimatesByMethod(develop(triangle, { expectedLossRatio: 0.6 }, priors))).toMatchObject([
      { method: 'CHAIN_LADDER', ultimates: near([100, 125, 75]), total: near(300) },
      { method: 'BORNHUETTER_FERGUSON', ultimates: near([100, 130, 138]) },
      { method: 'CAPE_COD', ultimates: near([100, 100 + 50 * capeCod, 30 + 180 * capeCod]) },
      { method: 'EXPECTED_LOSS', ultimates: near([120, 150, 180]) },
      { method: 'GIVEN', ultimates: [null, null, 99], unavailable: expect.stringMatching(/2021/) },
    ]);
  });

  test('can be picked origin by origin', () => {
    const methods = [
      { origin: '2022', method: 'EXPECTED_LOSS' },
      { origin: '2023', method: 'GIVEN' },
    ];
    const development = develop(triangle, { methods, expectedLossRatio: 0.6 }, priors);
    expect(ultimates(development)).toEqual([100, 150, 99]);
    expect(development.reserve).toBe(349 - 230);
  });

  test("take a scenario's premium, and add Cape Cod's origins at one cost level", () => {
    const level = { 2021: 1.21, 2022: 1.1, 2023: 1 };
    const own = {
      premium: (origin) => 300 / level[origin],
      costLevel: (origin) => level[origin],
      only: ['2022'],
    };
    const ratio = (121 + 110 + 30) / (300 + 240 + 120);
    expect(ultimates(develop(triangle, { method: 'CAPE_COD' }, own))).toEqual(
      near([100 + (300 / 1.1) * ratio * 0.2]),
    );
  });

  test('name what is missing', () => {
    const method = 'BORNHUETTER_FERGUSON';
    expect(() => develop(triangle, { method }, priors)).toThrow(/expected loss ratio/);
    expect(() => develop(triangle, { method, expectedLossRatio: 1 })).toThrow(/premium for 2022/);
    expect(() => develop(triangle, { method: 'CAPE_COD' })).toThrow(/earned premium/);
  });

  test('given ultimates that lack a level which other origins have are noted', () => {
    const rows = [
      ['2021', 'TX'],
      ['2021', 'OK'],
      ['2022', 'TX'],
    ].map(([origin, level]) => ({
      origin,
      loss: 1,
      levels: [{ variable: 'state', level }],
    }));
    const given = { ...bookPriors(bookOf({ ultimates: rows }), triangle), only: ['2021', '2022'] };
    const development = develop(triangle, { method: 'GIVEN' }, given);
    expect(ultimates(development)).toEqual([2, 1]);
    expect(development.notes[0].message).toMatch(/none in 2022 \(state OK\)/);
  });

  test('given ultimates add up over levels and finer periods, and never count twice', () => {
    const row = (origin, loss, variable, level) => ({
      origin,
      loss,
      levels: variable && [{ variable, level }],
    });
    const given = bookOf({
      ultimates: [
        ...[
          row('2020', 1, 'state', 'TX'),
          row('2020', 2, 'state', 'OK'),
          row('2020', 3, 'class', 'A'),
        ],
        ...[row('2021-H1', 4), row('2021-Q3', 5), row('2021-Q4', 6), row('2022-H1', 7)],
      ],
    });
    const totals = ['2020', '2021', '2022'].map((origin) =>
      givenUltimate(given, 'ACCIDENT', origin),
    );
    expect(totals).toEqual([3, 15, null]);
  });
});

describe("Mack's standard error", () => {
  const errors = (rows, options = {}) => standardErrors(develop(triangleOf('1981', rows), options));

  test('agrees with chainladder-python 0.10.0 on RAA, and with his 1994 total', () => {
    expect(errors(RAA)).toMatchObject({
      origins: near([0, 206, 623, 747, 1469, 2002, 2209, 5358, 6333, 24566], 0),
      total: near(26909, 0),
    });
  });

  test('scales with a tail', () => {
    expect(errors(RAA, { tail: 1.5 }).total).toBeCloseTo(1.5 * errors(RAA).total, 6);
  });

  test('of a simple average is that of predicting one more ratio', () => {
    // Ratios 1, 2 and 3 have variance 1, so a fourth is predicted with variance 1 + 1/3.
    const rows = [[10, 10], [20, 40], [30, 90], [50]];
    const { total, process, parameter } = errors(rows, { average: 'SIMPLE' });
    expect(total).toBeCloseTo(50 * Math.sqrt(4 / 3), 9);
    expect(process.origins[3]).toBeCloseTo(50, 9);
    expect(parameter.total).toBeCloseTo(50 * Math.sqrt(1 / 3), 9);
  });

  test('is 0 where nothing varies, and for a year with no losses', () => {
    expect(errors([[100, 200, 250, 500], [50, 100, 125], [80, 160], [60]]).total).toBe(0);
    expect(errors(RAA.with(9, [0])).origins[9]).toBe(0);
  });

  test('is refused where his model does not hold', () => {
    expect(() => errors([[1, 2], [1]])).toThrow(/two link ratios from 12 to 24/);
    expect(() => errors(RAA.with(9, [-5]))).toThrow(/1990 has a negative/);
    expect(() => errors(RAA, { average: 'MEDIAN' })).toThrow(/volume or simple/);
  });
});
