import type { Book } from '../book/book.ts';
import { attempt, cannotCompute, Failure } from '../failure.ts';
import type { Assumptions } from '../indication/assumptions.ts';
import { review, trialReview } from '../indication/review.ts';
import { note, type Note } from '../note.ts';
import { remembered } from '../remembered.ts';
import { adviceOn, points } from './advice.ts';
import type { Chart } from './causes.ts';
import {
  DISTORTION_LABELS,
  DISTORTIONS,
  SWITCHES,
  type Distortion,
  type Switch,
} from './distortions.ts';
import { price, priceIfPossible } from './price.ts';
import { fittedInterval } from './sensitivity.ts';
import { shapleyValues, type ShapleyValue } from './shapley.ts';

/** Half a rate point. */
const MATERIAL = 0.005;

/** Its change is its share of the corrected indication less the standard one. */
export interface DistortionEffect extends ShapleyValue {
  readonly distortion: Distortion;
  readonly label: string;
  readonly sentence: string;
  readonly chart: () => Chart;
  readonly applied: boolean;
  readonly overridden: boolean;
  /** Null where there is nothing to apply. */
  readonly patch: Assumptions | null;
  /** Null unless it is applied. */
  readonly reversal: Assumptions | null;
  readonly material: boolean;
  /** Null where the loss trend has no interval to judge by. */
  readonly withinNoise: boolean | null;
}

export interface UntestedDistortion {
  readonly distortion: Distortion;
  readonly label: string;
  readonly reason: string;
}

export interface GrowthCheck {
  readonly standardChange: number;
  readonly correctedChange: number;
  readonly scenarioChange: number;
  /** The edits that turn every correction off, and on. */
  readonly standardPatch: Assumptions;
  readonly correctedPatch: Assumptions;
  /** How far either way the loss trend's interval moves the corrected change. */
  readonly noise: number | null;
  readonly effects: readonly DistortionEffect[];
  readonly uncorrected: readonly DistortionEffect[];
  readonly untested: readonly UntestedDistortion[];
  readonly notes: () => readonly Note[];
}

type Served = Switch & { readonly distortion: Distortion };

/** The indication with every correction off and on, and each one's share of the difference. */
export const growthCheck = remembered((book: Book, assumptions: Assumptions): GrowthCheck => {
  const scenarioChange = review(book, assumptions).indication().indicatedChange.value;
  const { served, untested } = switchesFor(book, assumptions);
  const corrected = withSwitches(assumptions, served, served);
  const standardChange = price(book, withSwitches(assumptions, served, []));
  const correctedChange = price(book, corrected);
  const changes = shapleyValues(served, (on) =>
    priceIfPossible(book, withSwitches(assumptions, served, on)),
  );
  if (!changes) throw cannotCompute('The corrections cannot be worked one at a time on this book');

  const noise = noiseOf(book, corrected);
  const effects = served.map((one, at) => effectOf(one, changes[at]!, noise));
  return {
    standardChange,
    correctedChange,
    scenarioChange,
    standardPatch: merged(served.map(({ reversal }) => reversal)),
    correctedPatch: merged(served.map(({ patch }) => patch)),
    noise,
    effects,
    uncorrected: effects.filter(
      ({ material, withinNoise, patch }) => material && !withinNoise && patch !== null,
    ),
    untested,
    notes: () => [...untested.map(leftOut), ...adviceOn(review(book, assumptions), noise)],
  };
});

function withSwitches(
  assumptions: Assumptions,
  all: readonly Switch[],
  on: readonly Switch[],
): Assumptions {
  const positions = all.map((one) => (on.includes(one) ? one.corrected : one.standard));
  return merged([assumptions, ...positions]);
}

/** A later one's groups replace an earlier one's. */
function merged(parts: readonly Assumptions[]): Assumptions {
  return parts.reduce((all, part) => ({ ...all, ...part }), {});
}

/** A switch is served if the scenario can also be priced with it the other way. */
function switchesFor(
  book: Book,
  assumptions: Assumptions,
): { served: Served[]; untested: UntestedDistortion[] } {
  const served: Served[] = [];
  const untested: UntestedDistortion[] = [];
  for (const distortion of DISTORTIONS) {
    const result = attempt(() => {
      const one = SWITCHES[distortion](review(book, assumptions));
      price(book, { ...assumptions, ...(one.applied ? one.standard : one.corrected) });
      return one;
    });
    if (result instanceof Failure)
      untested.push({ distortion, label: DISTORTION_LABELS[distortion], reason: result.message });
    else served.push({ ...result, distortion });
  }
  return { served, untested };
}

function leftOut({ label, reason }: UntestedDistortion): Note {
  return note('DISTORTION_UNTESTED', `${label} is left out. ${reason}.`);
}

function noiseOf(book: Book, assumptions: Assumptions): number | null {
  const interval = fittedInterval(trialReview(book, assumptions).lossTrend());
  if (!interval) return null;
  const [low, high] = [interval.low, interval.high].map((selected) =>
    priceIfPossible(book, { ...assumptions, lossTrend: { ...assumptions.lossTrend, selected } }),
  );
  return low == null || high == null ? null : Math.abs(high - low) / 2;
}

function effectOf(
  { distortion, applied, overriddenBy, patch, reversal, cause }: Served,
  { change, turns }: ShapleyValue,
  noise: number | null,
): DistortionEffect {
  const withinNoise = noise === null ? null : Math.abs(change) <= noise;
  const ending = overriddenBy
    ? `but ${overriddenBy}, so the indication does not move`
    : consequence(change, withinNoise ? noise : null);
  return {
    distortion,
    label: DISTORTION_LABELS[distortion],
    change,
    turns,
    sentence: `${cause.finding}; ${ending}.`,
    chart: cause.chart,
    applied: applied && !overriddenBy,
    overridden: overriddenBy !== null,
    patch: applied || overriddenBy ? null : patch,
    reversal: applied && !overriddenBy ? reversal : null,
    material: Math.abs(change) >= MATERIAL,
    withinNoise,
  };
}

function consequence(change: number, withinNoiseOf: number | null): string {
  const size = points(change);
  if (size === points(0)) return 'correcting it leaves the indication as it is';
  const movement = `correcting it ${change > 0 ? 'raises' : 'lowers'} the indication by ${size} points`;
  return withinNoiseOf === null
    ? movement
    : `${movement}, which is within the ±${points(withinNoiseOf)} of the loss trend's noise`;
}
