import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../actuarial/arithmetic.ts';
import { develop } from '../../../actuarial/losses/development/development.ts';
import {
  emerged,
  growthAdjustments,
  impliedDecay,
} from '../../../actuarial/losses/growth/emergence.ts';
import {
  bestGrowthModel,
  growthAdjustment,
} from '../../../actuarial/losses/growth/growth-adjustment.ts';
import { bookOf, cellsAt, cellsOf, codes, near, policy, rowsOf, triangleIn } from './books.ts';
import { MCCLENAHAN } from './published.ts';

/** The integral of exposure x share developed up to an age, by the midpoint rule. */
function integrated(exposureAt, decay, age) {
  const [slices, end] = [6000, Math.min(1, age)];
  const times = range(0, slices).map((slice) => ((slice + 0.5) / slices) * end);
  return (sum(times.map((time) => exposureAt(time) * (1 - decay ** (age - time)))) * end) / slices;
}

function adjusted(input, options, request) {
  const book = bookOf(input);
  const triangle = triangleIn(book, request);
  const growth = growthAdjustment(book, triangle, options);
  return { ...growth, book, triangle, development: develop(triangle, {}, {}, growth) };
}

describe('the calculators', () => {
  test("give McClenahan's appendices B and C", () => {
    expect(growthAdjustments({ decay: 0.6, growth: 0.5, count: 3 })).toEqual(
      near([0.952, 0.991, 0.997], 3),
    );
    expect(growthAdjustments({ decay: 0.25, growth: -0.25, count: 2 })).toEqual(
      near([1.033, 1.004], 3),
    );
    expect(impliedDecay({ share: 0.8386, ageYears: 6 })).toBeCloseTo(0.7379, 4);
  });

  test('agree with the integral, also at and next to the points where its formula is 0/0', () => {
    const nudge = fc.constantFrom(0, 1e-15, -1e-12, 1e-8, 0.3, -0.04);
    const decays = fc.integer({ min: 5, max: 95 }).map((percent) => percent / 100);
    fc.assert(
      fc.property(
        decays,
        fc.boolean(),
        nudge,
        fc.constantFrom(0.25, 1, 2.5),
        (decay, atDecay, by, age) => {
          const growth = (atDecay ? decay - 1 : 0) + by;
          const expected = integrated((time) => (1 + growth) ** time, decay, age);
          expect(emerged({ start: 0, length: 1, growth }, decay, age)).toBeCloseTo(expected, 7);
        },
      ),
    );
  });

  test('refuse what is out of range', () => {
    expect(() => growthAdjustments({ decay: 1, growth: 0, count: 3 })).toThrow(/decay/);
    expect(() => growthAdjustments({ decay: 0.5, growth: -1, count: 3 })).toThrow(/growth/);
    expect(() => growthAdjustments({ decay: 0.5, growth: 0, count: 1e9 })).toThrow(
      expect.objectContaining({ code: 'LIMIT_EXCEEDED' }),
    );
    expect(() => impliedDecay({ share: 1, ageYears: 1 })).toThrow(/share/);
  });
});

describe("McClenahan's case", () => {
  const cells = cellsOf('1983', MCCLENAHAN);
  const rates = rowsOf('value', '1983', [0.127, 0.126, 0.06, -0.138]);
  const TRUE_RESERVE = 1056523;

  test('overstates the reserve by 6.4% as observed, and 0.7% growth-free', () => {
    const { triangle, development } = adjusted({ cells }, { decay: 0.251, rates });
    expect(develop(triangle, {}).reserve / TRUE_RESERVE).toBeCloseTo(1.064, 3);
    expect(development.reserve / TRUE_RESERVE).toBeCloseTo(1.007, 3);
  });

  test('has a decay of 0.251, by his rule', () => {
    expect(adjusted({ cells }, { rates }).decay).toBeCloseTo(0.251, 2);
  });
});

describe('growth, when it is not given,', () => {
  const cells = cellsOf('2021', [[50, 90, 100], [60, 110], [70]]);
  const quarters = [100, 101, 102, 103, 110, 120, 130, 154.5, 160, 170, 180, 309];
  const years = rowsOf('earnedExposure', '2021', [100, 110, 144]);

  test('is the last quarter over the same one a year before; for the first origin, the first', () => {
    const { rates, book, triangle } = adjusted({
      cells,
      exposures: rowsOf('earnedExposure', '2021-Q1', quarters),
    });
    expect(rates).toEqual(near([0.1, 0.5, 1]));
    expect(bestGrowthModel(book, triangle)).toBe('EXPOSURE_WEIGHTS');
  });

  test('is centred on annual figures, one-sided at the ends, and noted as coarse', () => {
    const growth = adjusted({ cells, exposures: years });
    expect(growth.rates).toEqual(near([0.1, 0.2, 144 / 110 - 1]));
    expect(codes(growth)).toContain('COARSE_GROWTH');
    expect(bestGrowthModel(growth.book, growth.triangle)).toBe('CONSTANT_RATE');
  });

  test('comes from the years where only the latest has quarters', () => {
    const exposures = [
      ...years.slice(0, 2),
      ...rowsOf('earnedExposure', '2023-Q1', [36, 36, 36, 36]),
    ];
    expect(adjusted({ cells, exposures }).rates).toEqual(near([0.1, 0.2, 144 / 110 - 1]));
  });

  test('does not read a half-finished year as a fall', () => {
    const midYear = cellsAt(
      ['2021', 6, 10],
      ['2021', 18, 80],
      ['2021', 30, 100],
      ['2022', 6, 11],
      ['2022', 18, 88],
      ['2023', 6, 12],
    );
    const exposures = rowsOf('earnedExposure', '2021', [100, 110, 60]);
    expect(adjusted({ cells: midYear, exposures }).rates).toEqual(near([0.1, 0.1, 0.1]));
  });

  test('comes from premium where there is no exposure, with a note', () => {
    const growth = adjusted({ cells, exposures: rowsOf('earnedPremium', '2021', [100, 110, 121]) });
    expect(growth.rates).toEqual(near([0.1, 0.1, 0.1]));
    expect(codes(growth)).toContain('PREMIUM_AS_EXPOSURE');
  });

  test('of policy years is that of written exposure', () => {
    const exposures = rowsOf('writtenExposure', '2021', [100, 110, 121]).map((row) => ({
      ...row,
      aggregation: 'POLICY',
    }));
    const byPolicy = cells.map((cell) => ({ ...cell, basis: 'POLICY' }));
    const growth = adjusted({ cells: byPolicy, exposures }, {}, { basis: 'POLICY' });
    expect(growth.rates).toEqual(near([0.1, 0.1, 0.1]));
    expect(codes(growth)).toContain('NOT_ACCIDENT_PERIODS');
  });

  test('is asked for by name where the data cannot tell, and a typed rate fills the gap', () => {
    const exposures = rowsOf('earnedExposure', '2021', [0, 110, 121]);
    expect(() => adjusted({ cells })).toThrow(/Growth cannot be estimated/);
    expect(() => adjusted({ cells, exposures })).toThrow(/growth of 2021 and 2022/);
    const rates = rowsOf('value', '2021', [0.5, 0.3]);
    expect(adjusted({ cells, exposures }, { rates }).rates).toEqual(near([0.5, 0.3, 0.1]));
  });

  test('comes by month from a ledger that starts in mid-year', () => {
    const policies = [1, 2, 4].map((exposure, at) =>
      policy(`${at}`, `${2021 + at}-07-01`, `${2022 + at}-07-01`, { exposure }),
    );
    const growth = adjusted({ cells, policies });
    expect(growth.rates).toEqual(near([1, 1, 1]));
    expect(bestGrowthModel(growth.book, growth.triangle)).toBe('EXPOSURE_WEIGHTS');
  });

  test('is of no use where no decay fits the oldest origin', () => {
    const falling = cellsOf('2021', [[150, 110, 100], [60, 110], [70]]);
    expect(() => adjusted({ cells: falling, exposures: years })).toThrow(
      /from 150 at 12 months to 100/,
    );
  });
});

describe('on a book that follows the model', () => {
  const decay = 0.4;
  const square = (shapes, ages) =>
    shapes.map((shape) => ages.map((age) => integrated(shape, decay, age)));
  const ultimates = ({ origins }) => origins.map(({ ultimate }) => ultimate);

  test('constant rates recover the rest of the square', () => {
    const growths = [0, 0.6, -0.3];
    const full = square(
      growths.map((growth) => (time) => (1 + growth) ** time),
      [1, 2, 3],
    );
    const cells = cellsOf(
      '2021',
      full.map((row, at) => row.slice(0, 3 - at)),
    );
    const { development } = adjusted({ cells }, { decay, rates: rowsOf('value', '2021', growths) });
    expect(ultimates(development)).toEqual(
      near(
        full.map((row) => row[2]),
        6,
      ),
    );
  });

  test('exposure weights do so at part-year ages, with the last exposure carried on', () => {
    const years = [
      [1, 1, 2, 3],
      [9, 4, 4, 8],
      [2, 5, 5, 5],
    ];
    const full = square(
      years.map((year) => (time) => year[Math.floor(4 * time)]),
      [0.5, 1.5, 2.5],
    );
    const cells = full.flatMap((row, at) =>
      cellsAt(
        ...row.slice(0, 3 - at).map((value, column) => [`${2021 + at}`, 6 + 12 * column, value]),
      ),
    );
    const exposures = rowsOf('earnedExposure', '2021-Q1', years.flat().slice(0, 10));
    const growth = adjusted({ cells, exposures }, { decay, model: 'EXPOSURE_WEIGHTS' });
    expect(ultimates(growth.development)).toEqual(
      near(
        full.map((row) => row[2]),
        6,
      ),
    );
    expect(codes(growth)).toEqual(['EXPOSURE_CARRIED_ON']);
  });

  test.each(['CONSTANT_RATE', 'EXPOSURE_WEIGHTS'])(
    'a steady one needs no correction by %s',
    (model) => {
      const exposures = rowsOf('earnedExposure', '1983-01', Array(48).fill(7));
      const { triangle, development } = adjusted(
        { cells: cellsOf('1983', MCCLENAHAN), exposures },
        { model },
      );
      expect(development.ultimate).toBeCloseTo(develop(triangle, {}).ultimate, 5);
    },
  );

  test('a start-up year is passed over for the decay, or else noted', () => {
    const years = [[1, 3, 5, 7], ...Array(3).fill([8, 8, 8, 8])];
    const full = square(
      years.map((year) => (time) => year[Math.floor(4 * time)]),
      [1, 2, 3, 4],
    );
    const input = {
      cells: cellsOf(
        '2021',
        full.map((row, at) => row.slice(0, 4 - at)),
      ),
      exposures: rowsOf('earnedExposure', '2021-Q1', years.flat()),
    };
    // The rule takes the latest value for the ultimate, and at 36 months it is 10% short of it.
    expect(Math.abs(adjusted(input, { model: 'EXPOSURE_WEIGHTS' }).decay - decay)).toBeLessThan(
      0.06,
    );
    expect(adjusted(input).decay).toBeGreaterThan(0.7);
    expect(codes(adjusted(input))).toContain('START_UP_DECAY');
  });

  test('exposure weights are refused on annual figures', () => {
    const input = {
      cells: cellsOf('1983', MCCLENAHAN),
      exposures: rowsOf('earnedExposure', '1983', [1, 2, 3, 4]),
    };
    expect(() => adjusted(input, { model: 'EXPOSURE_WEIGHTS' })).toThrow(/by month or quarter/);
  });
});

test('the decay comes from the first whole year where nothing was paid by 3 months', () => {
  const at15 = 1000 * integrated(() => 1, 0.4, 15 / 12);
  const cells = [0, at15, 1000].map((value, column) => ({
    measure: 'PAID_LOSS',
    basis: 'ACCIDENT',
    origin: '2020',
    age: 3 + 12 * column,
    value,
  }));
  const { decay } = adjusted({ cells }, { rates: [{ period: '2020', value: 0 }] });
  expect(decay).toBeCloseTo(0.4, 6);
});
