import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../../actuarial/arithmetic.ts';
import { growthCheck } from '../../../actuarial/comparison/growth-check.ts';
import { price } from '../../../actuarial/comparison/price.ts';
import { readiness } from '../../../actuarial/comparison/readiness.ts';
import { patchAssumptions } from '../../../actuarial/indication/assumption-fields.ts';
import { assume, KNOWN_PROVISIONS, knownBook, SMALL, yearly } from '../indication/scenarios.ts';
import { bookOf } from '../premium/books.ts';

const check = (book, typed = {}) => growthCheck(book, assume({ ...KNOWN_PROVISIONS, ...typed }));
const effect = ({ effects }, name) => effects.find(({ distortion }) => distortion === name);
const points = (min, max) => fc.integer({ min, max }).map((value) => value / 100);
const FEW = { numRuns: 6 };

const moving = knownBook({ growth: 0.4, mixDrift: -0.03 });

describe('the growth check', () => {
  it('finds nothing to correct in a steady book, whatever its trend', () => {
    const steady = (lossTrend) => {
      const { book, trueChange } = knownBook({ lossTrend });
      const { standardChange, effects, uncorrected } = check(book);
      expect(standardChange).toBeCloseTo(trueChange, 2);
      expect(effects.map(({ change }) => change)).toEqual(Array(4).fill(expect.closeTo(0, 8)));
      expect(uncorrected).toEqual([]);
    };
    fc.assert(fc.property(points(-5, 8), steady), FEW);
  });

  it.each([
    ['growing', { growth: 0.4 }],
    ['shrinking', { growth: -0.25 }],
    ['shifting', { mixDrift: 0.04 }],
    ['growing and shifting', { growth: 0.4, mixDrift: -0.03 }],
  ])('recovers the true rate need of a %s book, which the standard methods miss', (_, recipe) => {
    const { book, trueChange } = knownBook(recipe);
    const { standardChange, correctedChange } = check(book);
    expect(Math.abs(correctedChange - trueChange)).toBeLessThan(0.005);
    expect(Math.abs(standardChange - trueChange)).toBeGreaterThan(0.05);
  });

  it('has effects that add up to the whole difference', () => {
    const addsUp = (growth, mixDrift) => {
      const { standardChange, correctedChange, effects } = check(
        knownBook({ growth, mixDrift }).book,
      );
      expect(standardChange + sum(effects.map(({ change }) => change))).toBeCloseTo(
        correctedChange,
        12,
      );
    };
    fc.assert(fc.property(points(-30, 60), points(-5, 5), addsUp), FEW);
  });

  it.each([
    {},
    { adjustForGrowth: true, lossTrend: { latest: 8 }, premiumTrend: { includeMix: false } },
    { lossTrend: { source: 'DEVELOPED_PERIODS' } },
  ])('gives patches that price to its standard and corrected changes, from %j', (typed) => {
    const assumptions = assume({ ...KNOWN_PROVISIONS, ...typed });
    const { standardPatch, standardChange, correctedPatch, correctedChange } = growthCheck(
      moving.book,
      assumptions,
    );
    const priced = (patch) => price(moving.book, patchAssumptions(assumptions, patch));
    expect([priced(standardPatch), priced(correctedPatch)]).toEqual([
      standardChange,
      correctedChange,
    ]);
  });

  it("reaches the corrected change by each effect's patch, and then flags nothing", () => {
    const standard = assume({
      ...KNOWN_PROVISIONS,
      premiumTrend: { includeMix: false },
      lossTrend: { source: 'UNADJUSTED_CALENDAR' },
    });
    const before = growthCheck(moving.book, standard);
    expect(before.scenarioChange).toBe(before.standardChange);
    expect(before.uncorrected.map(({ distortion }) => distortion)).toEqual(
      expect.arrayContaining(['MIX_SHIFT', 'CALENDAR_TREND']),
    );

    const after = growthCheck(
      moving.book,
      before.effects.reduce((all, { patch }) => patchAssumptions(all, patch), standard),
    );
    expect(after.scenarioChange).toBe(before.correctedChange);
    expect(after.effects.map(({ applied, patch }) => [applied, patch])).toEqual(
      Array(4).fill([true, null]),
    );
    expect(after.uncorrected).toEqual([]);
  });

  it('leaves typed trends as they are, and says so', () => {
    const result = check(moving.book, {
      lossTrend: { selected: 0.01 },
      premiumTrend: { selected: 0 },
    });
    for (const name of ['MIX_SHIFT', 'CALENDAR_TREND'])
      expect(effect(result, name)).toMatchObject({
        change: 0,
        overridden: true,
        patch: null,
        withinNoise: null,
        sentence: expect.stringContaining('trend is typed'),
      });
  });

  it("explains each effect by the book's numbers, with a chart", () => {
    const result = check(moving.book);
    expect(effect(result, 'MIX_SHIFT').sentence).toMatch(
      /^The average relativity drifts by -3.0% a year.*raises the indication by \d+\.\d points\.$/,
    );
    expect(effect(result, 'DEVELOPMENT').sentence).toMatch(
      /2023 develops by \d\.\d{3} on observed/,
    );
    expect(result.effects.map(({ chart }) => chart().lines.map(({ name }) => name))).toEqual([
      ['Written exposure'],
      ['All rating variables'],
      ['Unadjusted', 'Adjusted for exposure'],
      ['Observed', 'Growth-free'],
    ]);
  });

  it("says when an effect is within the trend's noise", () => {
    const { book } = knownBook({ growth: 0.03 });
    const jolt = (cell) => ({
      ...cell,
      value: cell.value * (cell.origin.startsWith('2021') ? 1.6 : 1),
    });
    const calendar = effect(check({ ...book, cells: book.cells.map(jolt) }), 'CALENDAR_TREND');
    expect(calendar).toMatchObject({
      withinNoise: true,
      sentence: expect.stringContaining("the loss trend's noise"),
    });
    expect(effect(check(book), 'CALENDAR_TREND').withinNoise).toBe(false);
  });

  it('sets the developed trend beside a calendar one, and warns of very wide noise', () => {
    const codes = (...given) =>
      check(...given)
        .notes()
        .map(({ code }) => code);
    const jolt = (cell) => ({
      ...cell,
      value: cell.value * (cell.origin.startsWith('2021') ? 4 : 1),
    });
    expect(codes(moving.book)).toEqual(['DEVELOPED_TREND']);
    expect(codes(moving.book, { lossTrend: { selected: 0.04 } })).toEqual([]);
    expect(codes({ ...moving.book, cells: moving.book.cells.map(jolt) })).toContain('WIDE_NOISE');
  });

  it('leaves out what the data cannot tell, and says what data would', () => {
    const { untested, effects } = check(
      bookOf({ ...SMALL, exposures: yearly(2020, { earnedPremium: [1000, 1300] }) }),
      { growth: { decay: 0.3 } },
    );
    expect(effects.map(({ distortion }) => distortion)).toEqual(['DEVELOPMENT']);
    expect(untested.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('written exposure'),
      expect.stringContaining('rating plan'),
      expect.stringContaining('paid loss triangle'),
    ]);
  });
});

describe("a review's readiness", () => {
  const ready = (book) => readiness(book, {}).flatMap(({ step, ready }) => (ready ? [step] : []));

  it('goes as far as the data does', () => {
    expect(ready(bookOf({}))).toEqual([]);
    expect(ready(bookOf({ cells: SMALL.cells }))).toEqual(['DATA', 'DEVELOPMENT']);
    expect(ready(moving.book)).toHaveLength(7);
  });

  it('says what a step lacks, even when a segment has gone from the book', () => {
    const [data] = readiness(
      bookOf(SMALL),
      assume({ segment: [{ variable: 'state', levels: ['TX'] }] }),
    );
    expect(data).toMatchObject({
      ready: false,
      lacks: expect.stringContaining('no rating variable "state"'),
    });
  });
});
