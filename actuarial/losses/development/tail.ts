import { mean, product, range } from '../../arithmetic.ts';
import { cannotCompute } from '../../failure.ts';
import { inWords } from '../../phrases.ts';
import { leastSquares } from '../../trend/least-squares.ts';
import type { DevelopmentOptions, TailCurve } from './options.ts';

const PERIODS_RUN_ON = 100;

/** ln(factor - 1) = intercept + slope x k, or x ln k, for the k-th factor. */
export interface TailFit {
  readonly curve: TailCurve;
  readonly intercept: number;
  readonly slope: number;
}

/** From the last age to ultimate: the base times the later factors. */
export interface Tail {
  readonly factor: number;
  readonly source: 'NONE' | 'GIVEN' | 'FITTED';
  /** The given or fitted part. */
  readonly base: number;
  /** Factors selected from the last age on. */
  readonly laterFactors: readonly { readonly age: number; readonly value: number }[];
  readonly fit: TailFit | null;
}

/** `step` is the months between the ages, of which `lastAge` is the last. */
export function tailOf(
  factors: readonly number[],
  { lastAge, step }: { lastAge: number; step: number },
  { tail, tailCurve, selectedFactors = [] }: DevelopmentOptions,
): Tail {
  const laterFactors = selectedFactors
    .flatMap(({ age, value }) => (age >= lastAge && value !== undefined ? [{ age, value }] : []))
    .sort((a, b) => a.age - b.age);
  const selected = product(laterFactors.map(({ value }) => value));

  if (tail !== undefined || tailCurve === undefined) {
    const [source, base] = tail === undefined ? (['NONE', 1] as const) : (['GIVEN', tail] as const);
    return { factor: base * selected, source, base, laterFactors, fit: null };
  }

  // A selected factor takes the place of the curve's at its age, or that step would count twice.
  const fit = fitCurve(factors, tailCurve);
  const taken = new Set(laterFactors.map(({ age }) => Math.floor((age - lastAge) / step)));
  const base = product(
    range(0, PERIODS_RUN_ON)
      .filter((later) => !taken.has(later))
      .map((later) => factorAt(fit, factors.length + 1 + later)),
  );
  return { factor: base * selected, source: 'FITTED', base, laterFactors, fit };
}

function fitCurve(factors: readonly number[], curve: TailCurve): TailFit {
  const points = factors.flatMap((factor, at) =>
    factor > 1 ? [{ x: placeOf(curve, at + 1), y: Math.log(factor - 1) }] : [],
  );
  if (points.length < 2)
    throw cannotCompute(
      `An ${inWords(curve)} tail needs two or more factors above 1, and there ${points.length === 1 ? 'is one' : 'are none'}: give the tail instead`,
    );

  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const { slope } = leastSquares(xs, ys);
  if (slope >= 0)
    throw cannotCompute(
      `The factors above 1 do not fall with age, so an ${inWords(curve)} tail would never end: give the tail instead`,
    );
  return { curve, intercept: mean(ys) - slope * mean(xs), slope };
}

function placeOf(curve: TailCurve, position: number): number {
  return curve === 'EXPONENTIAL' ? position : Math.log(position);
}

function factorAt({ curve, intercept, slope }: TailFit, position: number): number {
  return 1 + Math.exp(intercept + slope * placeOf(curve, position));
}
