import type { Book } from '../../book/book.ts';
import { cannotCompute, Failure } from '../../failure.ts';
import { mergeNotes, note, type Note } from '../../note.ts';
import { inWords, listed } from '../../phrases.ts';
import { remembered } from '../../remembered.ts';
import { MONTHS_IN } from '../../time/period.ts';
import type { Adjustments } from '../development/averages.ts';
import type { GrowthModel, GrowthOptions } from '../development/options.ts';
import { noteOn } from '../development/pattern-notes.ts';
import { linkRatios, onCycle, type Rows, type Triangle } from '../triangle/triangle.ts';
import { estimateDecay } from './decay.ts';
import { adjustmentsFrom, relativeToSteady } from './emergence.ts';
import { weightedEmergence } from './exposure-weights.ts';
import { originExposures, type Exposures } from './exposures.ts';
import { growthRates } from './growth-rates.ts';

/** How far each origin's growth has moved its link ratios from a steady origin's. */
export interface GrowthAdjustment {
  readonly model: GrowthModel;
  readonly decay: number;
  /** One an origin. Only exposure weights, which do not use them, leave any null. */
  readonly rates: readonly (number | null)[];
  /** Between the triangle's ages, future ones too. */
  readonly adjustments: Adjustments;
  /** The same between the ages of the on-cycle triangle, at which factors are selected. */
  readonly onCycle: Adjustments;
  readonly notes: readonly Note[];
}

const DEFAULTS: GrowthOptions = {};

export function growthAdjustment(
  book: Book,
  triangle: Triangle,
  options: GrowthOptions = DEFAULTS,
): GrowthAdjustment {
  const { measure } = triangle;
  if (measure === 'WRITTEN_PREMIUM' || measure === 'CASE_RESERVE')
    throw cannotCompute(
      `The growth adjustment is for amounts that emerge from 0 as claims age, and ${inWords(measure)} does not`,
    );
  return adjustmentOf(triangle, originExposures(book, triangle), options);
}

/** Exposure weights where the book has months or quarters, and else a constant rate. */
export function bestGrowthModel(book: Book, triangle: Triangle): GrowthModel {
  const exposures = originExposures(book, triangle);
  return exposures instanceof Failure || !hasWeights(exposures)
    ? 'CONSTANT_RATE'
    : 'EXPOSURE_WEIGHTS';
}

function hasWeights({ grain }: Exposures): boolean {
  return grain === 'MONTH' || grain === 'QUARTER';
}

/** Each observed link ratio times its adjustment. */
export function growthFreeRatios(
  triangle: Triangle,
  { adjustments }: Pick<GrowthAdjustment, 'adjustments'>,
): Rows {
  return linkRatios(triangle).map((ratios, row) =>
    ratios.map((ratio, column) => (ratio === null ? null : ratio * adjustments[row]![column]!)),
  );
}

const adjustmentOf = remembered(
  (
    triangle: Triangle,
    exposures: Exposures | Failure,
    options: GrowthOptions,
  ): GrowthAdjustment => {
    const { model = 'CONSTANT_RATE' } = options;
    const { rates, notes } =
      model === 'CONSTANT_RATE'
        ? constantRates(triangle, exposures, options)
        : ratesBesideWeights(triangle, weightsIn(exposures), options);
    const { decay, notes: decayNotes } =
      options.decay === undefined
        ? estimateDecay(triangle, rates, model)
        : { decay: options.decay, notes: [] };
    const { relative, notes: emergenceNotes } =
      model === 'CONSTANT_RATE'
        ? { relative: constantEmergence(triangle, rates as number[], decay), notes: [] }
        : weightedEmergence(triangle, weightsIn(exposures), decay);

    const cycle = new Set(onCycle(triangle).ages);
    const isOnCycle = (_: number, column: number): boolean => cycle.has(triangle.ages[column]!);
    return {
      model,
      decay,
      rates,
      adjustments: relative.map(adjustmentsFrom),
      onCycle: relative.map((row) => adjustmentsFrom(row.filter(isOnCycle))),
      notes: mergeNotes(notes, decayNotes, emergenceNotes, basisNotes(triangle)),
    };
  },
);

interface Rates {
  readonly rates: (number | null)[];
  readonly notes: readonly Note[];
}

const COARSE_GROWTH = note(
  'COARSE_GROWTH',
  'Growth is estimated from annual figures, which is coarse: months or quarters would show the growth within each year.',
);

function constantRates(
  triangle: Triangle,
  exposures: Exposures | Failure,
  options: GrowthOptions,
): Rates {
  const { origins } = triangle;
  const typed = new Map(typedRates(options).map(({ period, value }) => [period, value]));
  const strays = noteOn(
    'UNUSED_SELECTION',
    [...typed.keys()].filter((period) => !origins.includes(period)),
    (list) => `The triangle has no origin ${list}, so no use is made of its growth rate.`,
  );
  if (origins.every((origin) => typed.has(origin)))
    return { rates: origins.map((origin) => typed.get(origin)!), notes: strays };

  if (exposures instanceof Failure)
    throw cannotCompute(
      `Growth cannot be estimated, so give each origin's rate. ${exposures.message}`,
    );
  const estimates = growthRates(triangle, exposures);
  const rates = origins.map((origin, row) => typed.get(origin) ?? estimates[row]!);
  const lacking = origins.filter((_, row) => rates[row] === null);
  if (lacking.length > 0)
    throw cannotCompute(
      `The growth of ${listed(lacking)} cannot be estimated without ${exposures.standIn ? 'premium' : 'exposure'} above 0 in periods a year apart: bring it, or give the rate`,
    );
  const coarse = exposures.grain === 'YEAR' ? [COARSE_GROWTH] : [];
  return { rates, notes: [...exposures.notes, ...coarse, ...strays] };
}

function ratesBesideWeights(
  triangle: Triangle,
  exposures: Exposures,
  options: GrowthOptions,
): Rates {
  const unused = noteOn(
    'UNUSED_SELECTION',
    typedRates(options).map(({ period }) => period),
    (list) => `Exposure weights take the place of the growth rate given for ${list}.`,
  );
  return { rates: growthRates(triangle, exposures), notes: [...exposures.notes, ...unused] };
}

function typedRates({ rates = [] }: GrowthOptions): typeof rates {
  return rates.filter(({ value }) => value !== undefined);
}

function weightsIn(exposures: Exposures | Failure): Exposures {
  if (exposures instanceof Failure) throw exposures;
  if (hasWeights(exposures)) return exposures;
  throw cannotCompute(
    'Exposure weights need earned exposure by month or quarter: bring it, or use a constant rate of growth',
  );
}

function constantEmergence(
  triangle: Triangle,
  rates: readonly number[],
  decay: number,
): number[][] {
  const length = MONTHS_IN[triangle.grain] / 12;
  return rates.map((rate) =>
    triangle.ages.map((age) => relativeToSteady(length, rate, decay, age / 12)),
  );
}

function basisNotes({ basis }: Triangle): Note[] {
  if (basis === 'ACCIDENT') return [];
  const from = basis === 'POLICY' ? "its policy's effective date" : 'its report';
  return [
    note(
      'NOT_ACCIDENT_PERIODS',
      `The growth adjustment is made for accident periods. Here it is approximate: a loss is taken to age from ${from}.`,
    ),
  ];
}
