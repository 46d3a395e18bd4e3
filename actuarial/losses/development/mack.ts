import { sum } from '../../arithmetic.ts';
import { cannotCompute } from '../../failure.ts';
import { remembered } from '../../remembered.ts';
import type { DevelopedOrigin, Development } from './development.ts';
import type { Step } from './pattern.ts';

// Mack, "Distribution-free Calculation of the Standard Error of Chain Ladder Reserve Estimates"
// (1993). A link ratio has variance sigma^2 / weight, where the weight is its earlier cell in a
// volume average and 1 in a simple one. A tail or a typed factor scales the error, and adds none.

interface Errors {
  /** One for each of the development's origins. */
  readonly origins: readonly number[];
  readonly total: number;
}

/** The square of each is the sum of the squares of its two parts. */
export interface StandardErrors extends Errors {
  /** From the randomness of what is still to emerge. */
  readonly process: Errors;
  /** From the estimation of the factors. */
  readonly parameter: Errors;
}

type Weight = (earlier: number) => number;

export const standardErrors = remembered((development: Development): StandardErrors => {
  const weightOf = weighting(development);
  const variances = stepVariances(development.steps, weightOf);
  // Every origin shares a factor's estimate, so their errors from it add before they are squared.
  const sharedEffects = development.steps.map(() => 0);

  const squares = development.origins.map((origin) => {
    const firstColumn = development.steps.length - origin.factors.length;
    const own = { process: 0, parameter: 0 };
    forEachFutureStep(origin, (at, value, effect) => {
      const column = firstColumn + at;
      const { ofRatio, ofFactor } = known(variances[column]!, development.steps[column]!);
      if (weightOf(value) < 0) throw negativeCell(origin.origin);
      own.process += (effect ** 2 * ofRatio) / weightOf(value);
      own.parameter += effect ** 2 * ofFactor;
      sharedEffects[column]! += effect;
    });
    return own;
  });

  const totals = {
    process: sum(squares.map(({ process }) => process)),
    parameter: sum(
      sharedEffects.map((effect, column) => effect ** 2 * (variances[column]?.ofFactor ?? 0)),
    ),
  };
  const rootsOf = (part: (squared: typeof totals) => number): Errors => ({
    origins: squares.map((own) => Math.sqrt(part(own))),
    total: Math.sqrt(part(totals)),
  });
  return {
    ...rootsOf(({ process, parameter }) => process + parameter),
    process: rootsOf(({ process }) => process),
    parameter: rootsOf(({ parameter }) => parameter),
  };
});

function weighting({ triangle, options, origins }: Development): Weight {
  const refusal = "Mack's standard error is of";
  if (origins.some(({ method }) => method !== 'CHAIN_LADDER'))
    throw cannotCompute(`${refusal} the chain ladder, and other methods are picked here`);
  if (triangle.offCycle)
    throw cannotCompute(`${refusal} whole steps, and the latest diagonal is off the cycle`);
  if (options.average === 'GEOMETRIC' || options.average === 'MEDIAN')
    throw cannotCompute(`${refusal} volume or simple averages: choose one of them`);
  return options.average === 'SIMPLE' ? () => 1 : (earlier) => earlier;
}

/**
 * Visits the steps ahead of an origin, with its projected value before each, and the effect on its
 * ultimate of a unit change in that step's factor. A value of 0 stays 0, and has no error.
 */
function forEachFutureStep(
  { latest, factors, tail }: DevelopedOrigin,
  visit: (at: number, value: number, effect: number) => void,
): void {
  const afterwards = factors.map(() => tail);
  for (let at = factors.length - 2; at >= 0; at--)
    afterwards[at] = afterwards[at + 1]! * factors[at + 1]!.factor;

  let value = latest;
  factors.forEach(({ adjustment, factor }, at) => {
    if (value !== 0) visit(at, value, (value / adjustment) * afterwards[at]!);
    value *= factor;
  });
}

interface Variances {
  /** Mack's sigma squared. */
  readonly ofRatio: number;
  readonly ofFactor: number;
}

/** Null for a step whose data cannot give them. */
function stepVariances(steps: readonly Step[], weightOf: Weight): (Variances | null)[] {
  const sigmas: (number | null)[] = [];
  return steps.map((step) => {
    const spread = spreadOf(step, weightOf);
    const sigma = spread && sigmaOf(spread, sigmas);
    sigmas.push(sigma);
    return spread && sigma !== null ? { ofRatio: sigma, ofFactor: sigma / spread.weights } : null;
  });
}

/** Of a step's link ratios about their average. */
interface Spread {
  readonly count: number;
  readonly weights: number;
  /** Of the deviations, each weighted. */
  readonly squares: number;
}

/** Null for a step with no average, or with a negative weight. */
function spreadOf({ pairs, average }: Step, weightOf: Weight): Spread | null {
  if (average === null) return null;
  const spread = { count: 0, weights: 0, squares: 0 };
  for (const { earlier, ratio } of pairs) {
    if (ratio === null) continue;
    const weight = weightOf(earlier);
    if (weight < 0) return null;
    spread.count++;
    spread.weights += weight;
    spread.squares += weight * (ratio - average) ** 2;
  }
  return spread;
}

/** A step with a single link ratio takes it from the two steps before, by Mack's rule. */
function sigmaOf({ count, squares }: Spread, before: readonly (number | null)[]): number | null {
  if (count > 1) return squares / (count - 1);
  const [older, newer] = [before.at(-2), before.at(-1)];
  if (older == null || newer == null) return null;
  return older === 0 ? 0 : Math.min(newer ** 2 / older, older, newer);
}

function known(variances: Variances | null, { age, nextAge, pairs }: Step): Variances {
  if (variances) return variances;
  const negative = pairs.find(({ earlier }) => earlier < 0);
  if (negative) throw negativeCell(negative.origin);
  throw cannotCompute(
    `Mack's standard error needs two link ratios from ${age} to ${nextAge} months, or one and the variances of the two steps before: bring more origins`,
  );
}

function negativeCell(origin: string): Error {
  return cannotCompute(
    `Mack's variances are in proportion to the cumulative values, and ${origin} has a negative one`,
  );
}
