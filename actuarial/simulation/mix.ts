import { product, sum } from '../arithmetic.ts';

interface RatingVariable {
  readonly variable: string;
  readonly levels: readonly string[];
  readonly relativities: readonly number[];
  /** Of the policies, before any drift. */
  readonly shares: readonly number[];
}

/** By name, as a ledger holds them. The relativities are right: claims follow them exactly. */
export const RATING_VARIABLES: readonly RatingVariable[] = [
  {
    variable: 'class',
    levels: ['Senior', 'Adult', 'Youthful'],
    relativities: [0.8, 1, 1.8],
    shares: [0.3, 0.55, 0.15],
  },
  {
    variable: 'deductible',
    levels: ['1000', '500', '250'],
    relativities: [0.7, 1, 1.15],
    shares: [0.25, 0.5, 0.25],
  },
  {
    variable: 'territory',
    levels: ['Rural', 'Town', 'Suburb', 'City'],
    relativities: [0.75, 0.9, 1, 1.5],
    shares: [0.25, 0.25, 0.3, 0.2],
  },
  {
    variable: 'tier',
    levels: ['Preferred', 'Standard', 'Nonstandard'],
    relativities: [0.7, 1, 1.35],
    shares: [0.3, 0.5, 0.2],
  },
  {
    variable: 'use',
    levels: ['Pleasure', 'Commute'],
    relativities: [0.85, 1.15],
    shares: [0.5, 0.5],
  },
];

/** `levels` holds, for each rating variable, the position of a risk's level. */
export function relativityOf(levels: readonly number[]): number {
  return levels.reduce((total, level, at) => total * RATING_VARIABLES[at]!.relativities[level]!, 1);
}

/** What is being written at one time. A policy's levels are independent of each other. */
export interface Mix {
  /** For each rating variable, the share of each level. */
  readonly shares: readonly (readonly number[])[];
  readonly averageRelativity: number;
}

/** Tilts this far reach any drift that the parameters allow. */
const STEEPEST_TILT = 64;
const HALVINGS = 48;

/** The mix with this average relativity, found by bisection: the average rises with the tilt. */
export function mixAveraging(relativity: number): Mix {
  let [low, high] = [-STEEPEST_TILT, STEEPEST_TILT];
  for (let step = 0; step < HALVINGS; step++) {
    const tilt = (low + high) / 2;
    if (tiltedMix(tilt).averageRelativity < relativity) low = tilt;
    else high = tilt;
  }
  return tiltedMix(low);
}

/** Weights each level by a power of its relativity, so that a positive tilt favours dear risks. */
function tiltedMix(tilt: number): Mix {
  const shares = RATING_VARIABLES.map((variable) => {
    const weights = variable.shares.map((share, at) => share * variable.relativities[at]! ** tilt);
    const total = sum(weights);
    return weights.map((weight) => weight / total);
  });
  const averages = RATING_VARIABLES.map(({ relativities }, variable) =>
    sum(relativities.map((relativity, level) => relativity * shares[variable]![level]!)),
  );
  return { shares, averageRelativity: product(averages) };
}
