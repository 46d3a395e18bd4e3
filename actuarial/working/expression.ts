import { mean, median, product, sum } from '../arithmetic.ts';
import type { Figure } from './figure.ts';

/** Arithmetic as data, so that one expression gives a value, its formula and a spreadsheet's cell. */
export type Expression = Figure | Operation | number;

export interface Operation {
  readonly operator: Operator;
  readonly operands: readonly Expression[];
}

export type Operator = keyof typeof OPERATORS;

const OPERATORS = {
  SUM: sum,
  DIFFERENCE: ([a, b]) => a! - b!,
  PRODUCT: product,
  QUOTIENT: ([a, b]) => a! / b!,
  POWER: ([a, b]) => a! ** b!,
  EXP: ([a]) => Math.exp(a!),
  LN: ([a]) => Math.log(a!),
  SQRT: ([a]) => Math.sqrt(a!),
  MIN: (values) => Math.min(...values),
  MAX: (values) => Math.max(...values),
  AVERAGE: mean,
  MEDIAN: median,
  SLOPE: leastSquaresSlope,
} satisfies Record<string, (values: number[]) => number>;

export function isOperation(expression: Expression): expression is Operation {
  return typeof expression === 'object' && 'operator' in expression;
}

export function evaluate(expression: Expression): number {
  if (typeof expression === 'number') return expression;
  if (!isOperation(expression)) return expression.value;
  return OPERATORS[expression.operator](expression.operands.map(evaluate));
}

/** The figures that an expression names, each once, in the order in which they are read. */
export function figuresIn(expression: Expression): Figure[] {
  if (typeof expression === 'number') return [];
  if (!isOperation(expression)) return [expression];
  const figures = expression.operands.flatMap(figuresIn);
  return [...new Map(figures.map((figure) => [figure.id, figure])).values()];
}

export function apply(operator: Operator, ...operands: Expression[]): Operation {
  return { operator, operands };
}

export function plus(...terms: Expression[]): Expression {
  return terms.length > 1 ? apply('SUM', ...terms) : (terms[0] ?? 0);
}

export function times(...factors: Expression[]): Expression {
  return factors.length > 1 ? apply('PRODUCT', ...factors) : (factors[0] ?? 1);
}

export function minus(a: Expression, b: Expression): Expression {
  return apply('DIFFERENCE', a, b);
}

export function over(numerator: Expression, denominator: Expression): Expression {
  return apply('QUOTIENT', numerator, denominator);
}

export function power(base: Expression, exponent: Expression): Expression {
  return apply('POWER', base, exponent);
}

/** The factor of a rate of change: 1.05 for +5%. */
export function onePlus(change: Expression): Expression {
  return plus(1, change);
}

/** The rate of change of a factor: +5% for 1.05. */
export function lessOne(factor: Expression): Expression {
  return minus(factor, 1);
}

/** As in a spreadsheet's SLOPE, the y values come first and then as many x values. */
function leastSquaresSlope(values: number[]): number {
  const [ys, xs] = [values.slice(0, values.length / 2), values.slice(values.length / 2)];
  const centre = mean(xs);
  return sum(xs.map((x, at) => (x - centre) * ys[at]!)) / sum(xs.map((x) => (x - centre) ** 2));
}
