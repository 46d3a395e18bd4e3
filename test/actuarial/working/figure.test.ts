import { describe, expect, it, vi } from 'vitest';
import { allFigures, inputsOf, valuesOf } from '../../../actuarial/working/exhibit.ts';
import {
  apply,
  evaluate,
  minus,
  onePlus,
  over,
  plus,
  power,
  times,
} from '../../../actuarial/working/expression.ts';
import { caption, computed, explained, given } from '../../../actuarial/working/figure.ts';
import { formula, formulaWithValues } from '../../../actuarial/working/formula.ts';
import { restoreFigures, storeFigure } from '../../../actuarial/working/stored-working.ts';

const [a, b, c] = ['a', 'b', 'c'].map((name, at) => given(caption(name, name, 'NUMBER'), at + 2));
const trend = given(caption('trend', 'Trend', 'CHANGE'), -0.05, 'TYPED');
const years = given(caption('years', 'Years', 'YEARS'), 2);
const factor = computed(caption('factor', 'Factor', 'FACTOR'), power(onePlus(trend), years));

describe('a figure', () => {
  it('takes its value and its formula from one expression', () => {
    expect(factor.value).toBeCloseTo(0.9025, 12);
    expect(formula(factor.expression())).toBe('(1 + Trend) ^ Years');
    expect(formulaWithValues(factor.expression())).toBe('(1 + (-5.00%)) ^ 2');
    expect(inputsOf(factor)).toEqual([trend, years]);
  });

  it('refuses a value that is not finite, and shows the sum that gave it', () => {
    expect(() => computed(caption('x', 'Loss ratio', 'RATIO'), over(a, minus(b, b)))).toThrow(
      'Loss ratio has no value: it is 2 ÷ (3 − 3)',
    );
  });

  it("opens a method's working only when asked, and once", () => {
    const working = vi.fn(() => times(a, b));
    const figure = explained(caption('x', 'X', 'NUMBER'), 6, working);
    expect(working).not.toHaveBeenCalled();
    expect([inputsOf(figure), inputsOf(figure)]).toEqual([
      [a, b],
      [a, b],
    ]);
    expect(working).toHaveBeenCalledOnce();
  });

  it('reads the same after a trip through JSON', () => {
    const json = JSON.stringify(Array.from(allFigures({ rows: [{ factor }] }), storeFigure));
    const restored = restoreFigures(JSON.parse(json)).get('factor');
    expect(formulaWithValues(restored.expression())).toBe('(1 + (-5.00%)) ^ 2');
    expect(inputsOf(restored).map(({ source }) => source)).toEqual(['TYPED', 'DATA']);
  });

  it('gives way to its value in a plain exhibit', () => {
    expect(valuesOf({ rows: [{ period: '2021', a, none: null }] })).toEqual({
      rows: [{ period: '2021', a: 2, none: null }],
    });
  });
});

describe('a formula', () => {
  it.each([
    [minus(a, minus(b, c)), 'a − (b − c)', 3],
    [minus(minus(a, b), c), 'a − b − c', -5],
    [over(a, times(b, c)), 'a ÷ (b × c)', 1 / 6],
    [times(plus(a, b), c), '(a + b) × c', 20],
    [power(power(a, b), c), '(a ^ b) ^ c', 4096],
    [apply('MEDIAN', c, a, b, 10), 'median(c; a; b; 10)', 3.5],
    [apply('SLOPE', a, b, 7, 0, 1, 2), 'slope(a; b; 7 against 0; 1; 2)', 2.5],
    [plus(1, 2, 3, 4, 5, 6, 7, 8, 9), '1 + 2 + … + 9', 45],
  ])('has brackets where they matter and nowhere else (%#)', (expression, text, value) => {
    expect(formula(expression)).toBe(text);
    expect(evaluate(expression)).toBeCloseTo(value, 12);
  });
});
