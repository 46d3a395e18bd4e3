import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../../actuarial/arithmetic.ts';
import { exposureTable } from '../../../actuarial/premium/exposure-table.ts';
import { onLevelFactors, onLevelPremium } from '../../../actuarial/premium/on-level-premium.ts';
import { planChanges } from '../../../actuarial/premium/plan-changes.ts';
import { period } from '../../../actuarial/time/period.ts';
import {
  anyPolicies,
  anySettings,
  bookOf,
  changes,
  codesOf,
  levels,
  near,
  policy,
  relativities,
} from './books.ts';

const EXTENSION = {
  aggregation: 'POLICY',
  basis: 'WRITTEN',
  method: 'EXTENSION_OF_EXPOSURES',
} as const;

function rerate(plan, data, year = '2011', options = {}) {
  return onLevelPremium(bookOf({ ratingPlans: [plan], ...data }), period(year), {
    ...EXTENSION,
    ...options,
  });
}

const rated = (by, rest = {}) => policy('A', '2011-03-01', 7370, { levels: levels(by), ...rest });

describe('extension of exposures', () => {
  // Werner and Modlin, Basic Ratemaking, ch. 5.
  const plan = {
    baseRate: 1045,
    policyFee: 1090,
    relativities: relativities('class', { X: 1, Y: 0.7, Z: 1.05 }),
  };
  const policies = [rated({ class: 'Y' }, { exposure: 10 })];

  it("gives the textbook's premium, and its ratio to the booked premium as the factor", () => {
    expect(rerate(plan, { policies }).onLevel).toBeCloseTo(8405, 8);
    const range = { ...EXTENSION, from: period('2011'), to: period('2011') };
    const [{ factor }] = onLevelFactors(bookOf({ ratingPlans: [plan], policies }), range);
    expect(factor).toBeCloseTo(8405 / 7370, 10);
  });

  it('charges the fee once a term, and earns it like the first record', () => {
    const fee = { baseRate: 120, policyFee: 12 };
    const records = [
      policy('A', '2011-07-01', 0, { exposure: 0.25, transactionDate: '2012-04-01' }),
      policy('A', '2011-07-01', 0),
      policy('A', '2011-07-01', 0),
      policy('A', '2012-07-01', 0),
    ];
    expect(rerate(fee, { policies: records }).onLevel).toBeCloseTo(2.25 * 120 + 12);
    expect(rerate(fee, { policies: records }, '2012').onLevel).toBeCloseTo(132);
    const earned = { aggregation: 'CALENDAR', basis: 'EARNED' };
    expect(rerate(fee, { policies: records }, '2011', earned).onLevel).toBeCloseTo(126);
  });

  it('holds a whole policy up to the minimum, and returns its share on cancellation', () => {
    const minimum = { baseRate: 30, minimumPremium: 100 };
    const car = policy('A', '2011-01-01', 0);
    const fromJuly = (exposure) => ({ ...car, exposure, transactionDate: '2011-07-01' });
    const premium = (...policies) => rerate(minimum, { policies }).onLevel;
    expect(premium(car, car)).toBeCloseTo(100);
    expect(premium(car, car, car, car)).toBeCloseTo(120);
    expect(premium(car, fromJuly(-0.5))).toBeCloseTo(50);
    expect(premium(car, fromJuly(-0.496))).toBeCloseTo(0.504 * 30 + 35);
    expect(premium(car, fromJuly(2))).toBeCloseTo(50 + 75);
  });

  it('looks a number up in its band, or interpolates it', () => {
    const premium = (scale) => (amount) =>
      rerate(
        {
          baseRate: 100,
          numericVariables: [{ variable: 'amount', scale }],
          relativities: relativities('amount', { '1,000': 2, 200: 1, 2000: 2.5 }),
        },
        { policies: [rated({ amount })] },
      ).onLevel;
    expect(['200', '999.5', '1000', '9,000'].map(premium('BANDED'))).toEqual(
      near([100, 100, 200, 250]),
    );
    expect(['200', '600', '1500', '2000'].map(premium('INTERPOLATED'))).toEqual(
      near([100, 150, 225, 250]),
    );
    expect(() => premium('BANDED')('199')).toThrow(/amount "199"/);
    expect(() => premium('BANDED')('many')).toThrow(/amount "many"/);
    expect(() => premium('INTERPOLATED')('2001')).toThrow(/amount "2001"/);
  });

  it('names a level that the plan lacks, and a variable that a record lacks', () => {
    expect(() => rerate(plan, { policies: [rated({ class: 'Q' })] })).toThrow(
      /class "Q", which policy A has/,
    );
    expect(() => rerate(plan, { policies: [rated({})] })).toThrow(
      /rates by class, which policy A does not/,
    );
    const exposures = [
      { period: '2011', writtenExposure: 1, levels: levels({ class: '__proto__' }) },
    ];
    expect(() => rerate(plan, { exposures })).toThrow(/class "__proto__"/);
  });

  it('leaves out an audit of premium alone, which needs no level, and says so', () => {
    const result = rerate(plan, { policies: [...policies, rated({}, { exposure: 0 })] });
    expect(result.onLevel).toBeCloseTo(8405);
    expect(codesOf(result)).toEqual(['PREMIUM_WITHOUT_EXPOSURE']);
  });

  it('says which variables it ignores, and when the plan is older than the rates', () => {
    const data = {
      policies: [rated({ class: 'X', agent: '7' })],
      rateChanges: changes(['2013-01-01', 0.1]),
    };
    expect(codesOf(rerate({ ...plan, effectiveDate: '2012-01-01' }, data))).toEqual([
      'UNRATED_VARIABLES',
      'PLAN_OUT_OF_DATE',
    ]);
  });

  it('rerates summary rows by level, each insured unit as a policy', () => {
    const exposures = [
      { period: '2011', writtenExposure: 10, levels: levels({ class: 'Y' }) },
      { period: '2011', writtenExposure: 12 },
    ];
    const result = rerate(plan, { exposures, policyTermMonths: 6 }, '2011', {
      aggregation: 'CALENDAR',
    });
    expect(result.onLevel).toBeCloseTo(7315 + 20 * 1090);
    expect(codesOf(result)).toEqual(['UNITS_AS_POLICIES', 'RERATED_EXPOSURE_DIFFERS']);
    expect(() => rerate(plan, { exposures: exposures.slice(1) })).toThrow(
      /no written exposure by class/,
    );
  });

  it('refuses a ledger that has premium and no exposure', () => {
    const premiumOnly = [rated({ class: 'X' }, { exposure: 0 })];
    expect(() => rerate(plan, { policies: premiumOnly })).toThrow(/no exposure to rerate/);
  });

  it('asks for a plan', () => {
    expect(() => onLevelPremium(bookOf({ policies }), period('2011'), EXTENSION)).toThrow(
      /no rating plan/,
    );
  });

  it('earns as the same records would if each were rerated by hand, in any order', () => {
    const territories = { A: 1.3, B: 0.8 };
    const ratingPlans = [
      { baseRate: 100, policyFee: 25, relativities: relativities('territory', territories) },
    ];
    fc.assert(
      fc.property(anySettings, anyPolicies, (settings, records) => {
        fc.pre(records.some(({ exposure }) => exposure !== 0));
        const order = (one) => `${one.transactionDate} ${one.bookedDate} ${one.expirationDate}`;
        const terms = new Set();
        const byHand = records
          .toSorted((a, b) => order(a).localeCompare(order(b)))
          .map((record) => {
            const fee =
              terms.size < terms.add(record.policyId + record.effectiveDate).size ? 25 : 0;
            return {
              ...record,
              premium: record.exposure * 100 * territories[record.levels[0].level] + fee,
            };
          });

        const book = bookOf({ ...settings, ratingPlans, policies: records });
        const options = {
          ...EXTENSION,
          aggregation: 'CALENDAR',
          basis: 'EARNED',
          grain: 'QUARTER',
        } as const;
        for (const { period, premium } of exposureTable(
          bookOf({ ...settings, policies: byHand }),
          options,
        ))
          expect(onLevelPremium(book, period, options).onLevel).toBeCloseTo(premium.earned!, 6);
      }),
    );
  });
});

describe('dated versions of a plan', () => {
  const version = (effectiveDate, baseRate, territories) => ({
    effectiveDate,
    baseRate,
    relativities: relativities('territory', territories),
  });
  const ratingPlans = [
    version(undefined, 100, { A: 1 }),
    version('2011-01-01', 100, { A: 1, B: 2 }),
    version('2012-01-01', 110, { A: 1, B: 1.5 }),
  ];
  const exposures = [
    { period: '2010', earnedExposure: 4, levels: levels({ territory: 'A' }) },
    { period: '2011', earnedExposure: 3, levels: levels({ territory: 'A' }) },
    { period: '2011', earnedExposure: 1, levels: levels({ territory: 'B' }) },
  ];

  it("give each change's average effect on one book", () => {
    const [first, second] = planChanges(bookOf({ ratingPlans, exposures }));
    expect(second.effect).toMatchObject({
      change: expect.closeTo((110 * sum([7, 1.5])) / 900 - 1, 10),
    });
    expect(first.effect).toMatchObject({ message: expect.stringContaining('territory "B"') });
  });

  it("can be measured on one period's exposure", () => {
    const effects = planChanges(bookOf({ ratingPlans, exposures }), period('2010'));
    expect(effects).toMatchObject(near([0, 0.1]).map((change) => ({ effect: { change } })));
  });

  it('need two versions', () => {
    expect(() => planChanges(bookOf({ ratingPlans: ratingPlans.slice(2), exposures }))).toThrow(
      /two dated/,
    );
  });
});
