import { describe, expect, it } from 'vitest';
import {
  averagePremium,
  averagePremiumAtConstantMix,
} from '../../../actuarial/premium/average-premium.ts';
import { averageRelativity, indexMixCorrection, mix } from '../../../actuarial/premium/mix.ts';
import { bookOf, changes, codesOf, levels, near, policy, relativities } from './books.ts';

const valuesOf = ({ points }) => points.map(({ value }) => value);
const earned = (period, earnedExposure, by, rest = {}) => ({
  period,
  earnedExposure,
  levels: levels(by),
  ...rest,
});
const YEARS = { basis: 'EARNED', grain: 'YEAR' } as const;

// McCarthy, Premium Trend Revisited, tables 5 and 6: business moves to the dearer territory.
const territories = relativities('territory', { A: 1, B: 0.5 });
const drifting = [1000, 1100, 1200].flatMap((inA, year) => [
  earned(`${2001 + year}`, inA, { territory: 'A' }, { earnedPremium: inA * 200 }),
  earned(`${2001 + year}`, 2000 - inA, { territory: 'B' }, { earnedPremium: (2000 - inA) * 100 }),
]);

describe('average premium', () => {
  const WRITTEN = { basis: 'WRITTEN', grain: 'QUARTER', method: 'PARALLELOGRAM' } as const;

  it('is at current rates, so a rate change is not a trend', () => {
    const exposures = [
      { period: '2011-Q1', writtenExposure: 10, writtenPremium: 1000 },
      { period: '2011-Q2', writtenExposure: 20, writtenPremium: 2200 },
    ];
    const book = bookOf({ exposures, rateChanges: changes(['2011-04-01', 0.1]) });
    expect(valuesOf(averagePremium(book, WRITTEN))).toEqual(near([110, 110]));
  });

  it("holds McCarthy's shift in mix by extension of exposures", () => {
    const ratingPlans = [{ baseRate: 200 / 0.7, relativities: territories }];
    const series = averagePremium(bookOf({ ratingPlans, exposures: drifting }), {
      ...YEARS,
      method: 'EXTENSION_OF_EXPOSURES',
    });
    expect(valuesOf(series)).toEqual(near([214.29, 221.43, 228.57], 2));
  });

  it('has no point for a quarter in which nothing is written', () => {
    const policies = [policy('A', '2011-01-01', 100), policy('B', '2011-07-01', 120)];
    expect(valuesOf(averagePremium(bookOf({ policies }), WRITTEN))).toEqual([100, null, 120]);
  });

  it('never divides the premium of some months by the exposure of others', () => {
    const exposures = [
      { period: '2011', writtenExposure: 40 },
      { period: '2011-Q1', writtenPremium: 1000 },
    ];
    expect(() => averagePremium(bookOf({ exposures }), { ...WRITTEN, grain: 'YEAR' })).toThrow(
      /needs written exposure/,
    );
  });

  it('says when the rows are too coarse', () => {
    const exposures = [{ period: '2011', writtenExposure: 1, writtenPremium: 1 }];
    expect(() => averagePremium(bookOf({ exposures }), WRITTEN)).toThrow(
      /by calendar quarter.*longer periods/,
    );
  });

  it.each(['PARALLELOGRAM', 'EXTENSION_OF_EXPOSURES'] as const)(
    'is flat at a constant mix by %s, if only the mix moves',
    (method) => {
      const ratingPlans = [
        {
          baseRate: 180,
          policyFee: 20,
          relativities: relativities('territory', { A: 1, B: 80 / 180 }),
        },
      ];
      const series = averagePremiumAtConstantMix(bookOf({ ratingPlans, exposures: drifting }), {
        ...YEARS,
        method,
      });
      expect(valuesOf(series)).toEqual(near([160, 160, 160]));
    },
  );
});

describe('mix', () => {
  const ratingPlans = [
    { baseRate: 100, relativities: [...territories, ...relativities('class', { X: 1, Y: 2 })] },
  ];

  it("gives McCarthy's average relativities", () => {
    const series = averageRelativity(
      bookOf({ ratingPlans, exposures: drifting }),
      'territory',
      YEARS,
    );
    expect(valuesOf(series)).toEqual(near([0.75, 0.775, 0.8]));
  });

  it("weights a ledger's records by what they earn", () => {
    const policies = [
      policy('A', '2011-01-01', 0, { levels: levels({ territory: 'A' }) }),
      policy('B', '2011-10-01', 0, { levels: levels({ territory: 'B' }) }),
    ];
    const series = averageRelativity(bookOf({ ratingPlans, policies }), 'territory', YEARS);
    expect(valuesOf(series)).toEqual(near([(1 + 0.25 * 0.5) / 1.25, 0.5]));
  });

  it('leaves to interaction what the variables do not explain one by one', () => {
    const exposures = [
      earned('2011', 1, { territory: 'A', class: 'Y' }),
      earned('2011', 1, { territory: 'B', class: 'X' }),
    ];
    const { variables, overall, interaction } = mix(bookOf({ ratingPlans, exposures }), YEARS);
    expect(variables.flatMap(({ relativity }) => valuesOf(relativity))).toEqual([0.75, 1.5]);
    expect([...valuesOf(overall), ...valuesOf(interaction!)]).toEqual(near([1.25, 1.25 / 1.125]));
  });

  it('multiplies one-way tables, and says that it knows no interaction', () => {
    const exposures = [...drifting.slice(0, 2), earned('2001', 2000, { class: 'Y' })];
    const result = mix(bookOf({ ratingPlans, exposures }), YEARS);
    expect([valuesOf(result.overall), result.interaction, codesOf(result)]).toEqual([
      [1.5],
      null,
      ['ONE_WAY_TABLES'],
    ]);
  });

  it('names a variable that the plan or the rows lack', () => {
    const book = bookOf({ ratingPlans, exposures: drifting });
    expect(() => averageRelativity(book, 'age', YEARS)).toThrow(
      /no variable "age". It has territory and class/,
    );
    expect(() => averageRelativity(book, 'class', YEARS)).toThrow(/no earned exposure by class/);
  });

  it('corrects an outside index by -7.8% for four variables that each fall 2% a year', () => {
    // McCarthy's example. The amount of insurance rises 5% a year, which the index holds already.
    const steps = { a: 0.98, b: 0.98, c: 0.98, d: 0.98, amount: 1.05 };
    const plan = Object.entries(steps).flatMap(([variable, step]) =>
      relativities(variable, { 2001: 1, 2002: step }),
    );
    const exposures = ['2001', '2002'].map((year) =>
      earned(year, 1, Object.fromEntries(Object.keys(steps).map((variable) => [variable, year]))),
    );
    const book = bookOf({ ratingPlans: [{ baseRate: 1, relativities: plan }], exposures });
    expect(
      indexMixCorrection(book, { ...YEARS, excluding: ['amount'] }).annualFactor - 1,
    ).toBeCloseTo(-0.078, 3);
    expect(() => indexMixCorrection(book, { ...YEARS, excluding: ['amonut'] })).toThrow(/"amonut"/);
  });
});
