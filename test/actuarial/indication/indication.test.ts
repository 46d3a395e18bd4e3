import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bookOf, changes, codesOf, levels, near, policy, relativities } from '../premium/books.ts';
import { assume, cells, effective, FLAT, SMALL, worked, yearly } from './scenarios.ts';

const small = bookOf(SMALL);
const column = ({ periods }, name) => periods.map((row) => row[name]);

describe('the indication', () => {
  const provisions = {
    laeRatio: 0.1,
    fixedExpenseRatio: 0.06,
    fixedExpensePerExposure: 6,
    variableExpenseRatio: 0.15,
    profitProvision: 0.05,
  };

  it('sets loaded losses and fixed expense against the permissible loss ratio', () => {
    const loads = { catastropheLoad: 0.2, largeLossLoad: 0.05 };
    const indication = worked(small, {
      ...FLAT,
      provisions: { ...provisions, ...loads },
    }).indication();
    const lossRatio = 0.675 * 1.05 * 1.2 * 1.1;
    expect(indication.lossRatio).toBeCloseTo(lossRatio, 12);
    expect(indication.indicatedChange).toBeCloseTo((lossRatio + 0.06) / 0.8 - 1, 12);
    expect(indication.indicatedRate).toBeCloseTo((100 * lossRatio + 6) / 0.8, 10);
  });

  it('totals its columns of amounts', () => {
    const { premium, losses, indication } = worked(small, FLAT);
    expect(premium()).toMatchObject({ totalEarned: 2000, totalOnLevel: 2000 });
    expect(losses()).toMatchObject({ totalLatest: 1100, totalUltimate: 1350 });
    expect(indication()).toMatchObject({ exposure: 20, experiencePurePremium: 67.5 });
  });

  it('says so when only one of its two methods has a fixed expense', () => {
    const warns = (provisions) =>
      codesOf(worked(small, { ...FLAT, provisions }).indication()).includes(
        'FIXED_EXPENSE_IN_ONE_METHOD',
      );
    const cases = [{ fixedExpenseRatio: 0.06 }, { fixedExpensePerExposure: 6 }, provisions, {}];
    expect(cases.map(warns)).toEqual([true, true, false, false]);
  });

  it("finds McCarthy's false rate need when the shift in mix is left out of premium", () => {
    // Premium Trend Revisited, tables 1 to 7: a loss ratio of 77.1% against 70%.
    const rows = (territory, columns, key?) =>
      yearly(2001, columns, key).map((row) => ({ ...row, levels: levels({ territory }) }));
    const book = bookOf({
      ratingPlans: [
        { baseRate: 2000 / 7, relativities: relativities('territory', { A: 1, B: 0.5 }) },
      ],
      exposures: [
        ...rows('A', { earnedExposure: [1000, 1100, 1200] }),
        ...rows('B', { earnedExposure: [1000, 900, 800] }),
      ],
      ultimates: yearly(2001, { loss: [300_000, 310_000, 320_000] }, 'origin'),
    });
    const common = {
      forecast: { effectiveDate: '2004-07-01' },
      provisions: { variableExpenseRatio: 0.3 },
    };
    const without = worked(book, {
      ...common,
      lossTrend: { selected: 0.033 },
      premiumTrend: { selected: 0 },
    });
    expect(without.indication().lossRatio).toBeCloseTo(0.771, 3);
    expect(worked(book, common).indication().indicatedChange).toBeCloseTo(0, 10);
    expect(codesOf(without.premium())).toContain('RERATED_BY_DEFAULT');
  });

  it('gives the same change by loss ratio and by pure premium on consistent inputs', () => {
    const amounts = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 3, maxLength: 3 });
    const rate = fc.integer({ min: -10, max: 20 }).map((points) => points / 100);
    fc.assert(
      fc.property(
        amounts,
        amounts,
        amounts,
        rate,
        rate,
        rate,
        (earnedPremium, earnedExposure, loss, ...trends) => {
          const book = bookOf({
            rateChanges: changes(['2020-05-01', 0.07]),
            exposures: yearly(2019, { earnedPremium, earnedExposure }),
            ultimates: yearly(2019, { loss }, 'origin'),
          });
          const [lossTrend, premiumTrend, exposureTrend] = trends.map((selected) => ({ selected }));
          const typed = { lossTrend, premiumTrend, exposureTrend };
          const { currentRate } = worked(book, typed).indication();
          const consistent = { ...provisions, fixedExpensePerExposure: 0.06 * currentRate };
          const { indicatedChange, indicatedRate } = worked(book, {
            ...typed,
            provisions: consistent,
          }).indication();
          expect(indicatedRate / currentRate / (1 + indicatedChange)).toBeCloseTo(1, 8);
        },
      ),
    );
  });

  it("averages the periods' own ratios once there are weights, and counts a period without one for 0", () => {
    const weighted = (...weights) => worked(small, { ...FLAT, experience: { weights } });
    const both = weighted({ period: '2020', value: 1 }, { period: '2021', value: 3 });
    expect(both.indication().lossRatio).toBeCloseTo(0.25 * 0.6 + 0.75 * 0.75, 12);
    expect(both.indication().indicatedRate).toBeCloseTo(0.25 * 60 + 0.75 * 75, 10);
    expect(both.losses().weightedAverage).toBeCloseTo(712.5, 10);

    const one = weighted({ period: '2021', value: 5 }, { period: '1999', value: 5 }).indication();
    expect(one.lossRatio).toBeCloseTo(0.75, 12);
    expect(codesOf(one)).toEqual(expect.arrayContaining(['NO_WEIGHT', 'UNUSED_WEIGHT']));
    expect(() => weighted({ period: '2021', value: 0 }).indication()).toThrow('Every weight');
  });

  it('refuses expenses and profit that leave nothing for losses', () => {
    const exhibits = worked(small, {
      provisions: { variableExpenseRatio: 0.7, profitProvision: 0.3 },
    });
    expect(exhibits.indication).toThrow('leave no premium for losses');
  });

  it('refuses to set a whole period of losses against part of its premium', () => {
    const book = bookOf({
      exposures: [SMALL.exposures[0], { period: '2021-H1', earnedPremium: 500 }],
      cells: SMALL.cells,
    });
    expect(worked(book, { ...FLAT, experience: { from: '2020', to: '2021' } }).indication).toThrow(
      'The premium of 2021 is for only part',
    );
    expect(column(worked(book, FLAT).indication(), 'period')).toEqual(['2020']);
  });

  it('has no rate, and says why, where the book has no exposure', () => {
    const book = bookOf({ ...SMALL, exposures: yearly(2020, { earnedPremium: [1000, 1000] }) });
    const indication = worked(book).indication();
    expect(indication.indicatedRate).toBeNull();
    expect(codesOf(indication)).toContain('NO_INDICATED_RATE');
  });
});

describe('credibility', () => {
  const trends = { ...FLAT, lossTrend: { selected: 0.06 }, premiumTrend: { selected: 0.02 } };

  it("follows the square root of the book's counts, with trended present rates as its complement", () => {
    const book = bookOf({
      ...SMALL,
      rateChanges: changes(['2019-01-01', 0.1], ['2021-07-01', 0]),
      cells: [...SMALL.cells, ...cells('REPORTED_COUNT', { 2020: [100, 150.5], 2021: [120] })],
    });
    const { credibility, complement, indicatedChange, credibilityWeightedChange } = worked(
      book,
      trends,
    ).indication();
    expect(credibility).toBeCloseTo(0.5, 12);
    expect(complement).toBeCloseTo((1.06 / 1.02) ** 1.5 - 1, 12);
    expect(credibilityWeightedChange).toBeCloseTo((indicatedChange + complement) / 2, 12);
  });

  it('is full, with a note, where there are no counts', () => {
    const indication = worked(small, trends).indication();
    expect(indication).toMatchObject({ credibility: 1, claimCount: null });
    expect(codesOf(indication)).toContain('NO_CLAIM_COUNTS');
  });

  it('takes a typed count, standard and complement', () => {
    const credibility = { claimCount: 25, standard: 400, complement: 0.1 };
    const { credibilityWeightedChange } = worked(small, { ...FLAT, credibility }).indication();
    expect(credibilityWeightedChange).toBeCloseTo(0.25 * -0.325 + 0.75 * 0.1, 12);
  });
});

describe('a scenario with no assumptions', () => {
  const years = [1, 2, 3, 4, 5, 6, 7];
  const paid = Object.fromEntries(
    years.map((at) => [1990 + at, at < 7 ? [30 * at, 60 * at] : [210]]),
  );
  const scheduleP = bookOf({
    exposures: yearly(1991, { earnedPremium: years.map((at) => 100 * at) }),
    cells: cells('PAID_LOSS', paid),
  });

  it('answers from a triangle and premium alone, and says what it assumed', () => {
    const exhibits = worked(scheduleP);
    expect(exhibits.indication().indicatedChange).toBeCloseTo(-0.4, 12);
    expect(codesOf({ notes: exhibits.notes() })).toEqual(
      expect.arrayContaining([
        'DEFAULT_EXPERIENCE',
        'DEFAULT_EFFECTIVE_DATE',
        'NO_TREND',
        'NO_PROVISION',
      ]),
    );
    const defaults = {
      'experience/from': '1993',
      'experience/measure': 'PAID_LOSS',
      'forecast/effectiveDate': '1998-01-01',
      'lossTrend/selected': 0,
    };
    for (const [path, value] of Object.entries(defaults))
      expect(effective(exhibits, path)).toMatchObject({ value, source: 'DEFAULT' });
  });

  it('counts its five years back from a typed end, and on from a typed start', () => {
    const periods = (experience) => column(worked(scheduleP, { experience }).losses(), 'period');
    expect(periods({ to: '1996' })).toEqual(['1992', '1993', '1994', '1995', '1996']);
    expect(periods({ from: '1996' })).toEqual(['1996', '1997']);
    expect(() => periods({ from: '1996', to: '1993' })).toThrow('cannot run from 1996 to 1993');
  });

  it('leaves out a year that was not over at the valuation', () => {
    const midYear = SMALL.cells.map((cell) => ({ ...cell, age: cell.age - 6 }));
    const exhibits = worked(bookOf({ ...SMALL, cells: midYear, valuationDate: '2021-06-30' }));
    expect(column(exhibits.losses(), 'period')).toEqual(['2020']);
    expect(effective(exhibits, 'forecast/effectiveDate').value).toBe('2022-01-01');
  });

  it('projects premium without losses, and losses without premium', () => {
    const premiumOnly = worked(bookOf({ exposures: SMALL.exposures }));
    expect(premiumOnly.premium().total).toBeCloseTo(2000, 8);
    expect(premiumOnly.losses).toThrow('no reported or paid losses');

    const lossesOnly = worked(bookOf({ cells: SMALL.cells }));
    expect(lossesOnly.losses().total).toBe(1350);
    expect(lossesOnly.premium).toThrow('no earned premium');
  });

  it('still lists what was typed on an empty book', () => {
    const exclusions = [{ origin: '2020', age: 12, excluded: true }];
    const exhibits = worked(bookOf({}), {
      development: { exclusions },
      segment: [{ variable: 'a/b', levels: ['X', 'Y'] }],
    });
    expect(effective(exhibits, 'development/exclusions/2020/12')).toMatchObject({
      value: true,
      source: 'TYPED',
    });
    expect(effective(exhibits, 'segment/a%2Fb')).toMatchObject({
      label: 'Segment a/b',
      text: 'X, Y',
    });
  });
});

describe('ultimates in a scenario', () => {
  // Premium is restated by 1.1, and losses are trended by 1.05 ^ 3.5 and 1.05 ^ 2.5.
  const book = bookOf({
    ...SMALL,
    rateChanges: changes(['2022-06-01', 0.1]),
    ultimates: [{ origin: '2021', loss: 900 }],
  });
  const [older, newer] = [1.05 ** 3.5, 1.05 ** 2.5];
  const ultimates = (development) =>
    column(
      worked(book, { ...FLAT, lossTrend: { selected: 0.05 }, development }).losses(),
      'ultimate',
    );

  it("take an expected loss ratio at the forecast's rate and cost level", () => {
    expect(ultimates({ method: 'EXPECTED_LOSS', expectedLossRatio: 0.7 })).toEqual(
      near([770 / older, 770 / newer]),
    );
    expect(ultimates({ method: 'BORNHUETTER_FERGUSON', expectedLossRatio: 0.7 })).toEqual(
      near([600, 500 + 770 / newer / 3]),
    );
  });

  it('find the Cape Cod ratio on trended losses and on-level premium', () => {
    const ratio = (600 * older + 500 * newer) / (1100 + 1100 / 1.5);
    expect(ultimates({ method: 'CAPE_COD' })).toEqual(
      near([600, 500 + (1100 * ratio) / newer / 3]),
    );
  });

  it('can take another method year by year', () => {
    expect(ultimates({ tail: 1.1, methods: [{ origin: '2021', method: 'GIVEN' }] })).toEqual(
      near([660, 900]),
    );
  });
});

describe('a scenario on ledgers', () => {
  const claim = (claimId, policyId, paid, rest = {}) => {
    const dates = {
      lossDate: '2020-06-01',
      reportDate: '2020-06-01',
      transactionDate: '2020-07-01',
    };
    return { claimId, policyId, ...dates, status: 'CLOSED', paid, ...rest };
  };
  const state = (name) => ({ levels: levels({ state: name }) });
  const book = bookOf({
    valuationDate: '2021-12-31',
    policies: [
      policy('A', '2020-01-01', 1000, state('TX')),
      policy('B', '2020-01-01', 3000, state('OK')),
      policy('A', '2020-01-01', 400, { ...state('TX'), exposure: 0, bookedDate: '2021-03-01' }),
      policy('C', '2021-07-01', 2000, state('TX')),
    ],
    claims: [claim('1', 'A', 700, { recovery: 100, alae: 50 }), claim('2', 'B', 200)],
  });
  const in2020 = (experience, rest = {}) =>
    worked(book, { ...FLAT, experience: { from: '2020', to: '2020', ...experience }, ...rest });

  it("is limited to a segment's policies and their claims", () => {
    const texas = in2020({}, { segment: [{ variable: 'state', levels: ['TX'] }] });
    expect([texas.premium().total, texas.losses().total]).toEqual(near([1000, 700]));
  });

  it("keeps a segment's years before its first claim, with no losses", () => {
    const later = {
      lossDate: '2021-03-01',
      reportDate: '2021-03-01',
      transactionDate: '2021-04-01',
    };
    const quiet = bookOf({
      valuationDate: '2021-12-31',
      policies: [
        policy('A', '2020-01-01', 1000, state('TX')),
        policy('B', '2020-01-01', 1000, state('OK')),
        policy('B', '2021-01-01', 1000, state('OK')),
      ],
      claims: [claim('1', 'A', 700), claim('2', 'B', 900, later)],
    });
    const oklahoma = worked(quiet, { ...FLAT, segment: [{ variable: 'state', levels: ['OK'] }] });
    expect(column(oklahoma.losses(), 'ultimate')).toEqual([0, 900]);
    expect(oklahoma.indication().lossRatio).toBeCloseTo(0.45, 12);
  });

  it('nets recoveries, caps claims and adds ALAE on request', () => {
    const exhibits = in2020({ netOfRecoveries: true, largeLossLimit: 500, withAlae: true });
    expect(exhibits.losses().total).toBeCloseTo(500 + 50 + 200, 8);
    expect(codesOf(exhibits.indication())).toContain('NO_LARGE_LOSS_LOAD');
  });

  it('develops the whole-term premium of a policy year that is still earning', () => {
    const premium = (rest) => in2020({ basis: 'POLICY', to: '2021' }, rest).premium();
    expect(column(premium({}), 'projected')).toEqual(near([4400, 2000 * 1.1]));
    expect(column(premium({ developPremium: false }), 'projected')).toEqual(near([4400, 2000]));
    expect(codesOf(premium({}))).toContain('STILL_EARNING');
  });

  it('leaves exposure as it is where premium is developed, and says so', () => {
    const premium = in2020({ basis: 'POLICY', to: '2021' }).premium();
    expect(column(premium, 'developmentFactor')).toEqual(near([1, 1.1]));
    expect(column(premium, 'projectedExposure')).toEqual(column(premium, 'exposure'));
    expect(codesOf(premium)).toContain('EXPOSURE_NOT_DEVELOPED');
  });
});

describe('a book with ultimates and no loss triangle', () => {
  it('takes them as given, even where the scenario names a measure', () => {
    const ultimates = yearly(2020, { loss: [600, 700] }, 'origin');
    const book = bookOf({ exposures: SMALL.exposures, ultimates });
    const exhibits = worked(book, { ...FLAT, experience: { measure: 'PAID_LOSS' } });
    expect(exhibits.indication().lossRatio).toBeCloseTo(0.65, 12);
  });
});

describe('assumptions', () => {
  it.each([
    [{ premiumTrend: { severity: 0.1 } }, 'a premium trend has no severity'],
    [{ premiumDevelopment: { method: 'CAPE_COD' } }, 'premium development has no method'],
    [{ provisions: { variableExpenseRatio: 25 } }, 'write 25% as 0.25'],
    [{ experience: { measure: 'PAID_COUNT' } }, 'paid or reported losses'],
    [{ lossTrend: { selected: -1 } }, 'lossTrend.selected: a change must be above -100%'],
  ])('are refused with the reason: %j', (typed, reason) => {
    expect(() => assume(typed)).toThrow(reason);
  });
});
