import { ORIGIN_BASES, type OriginBasis } from '../book/rows.ts';
import { cannotCompute, ifComputable } from '../failure.ts';
import type { LossOptions } from '../losses/loss-options.ts';
import { note, type Note } from '../note.ts';
import { inWords, listed } from '../phrases.ts';
import { grainOf, periodRange, periodsPerYear, type Grain, type Period } from '../time/period.ts';
import { choose, together, type Reasoned } from './choice.ts';
import { completeOrigins, hasLosses, lossMeasureOnHand } from './data-on-hand.ts';
import { periodsWithPremium, periodsWithUltimates, type LossMeasure } from './data-on-hand.ts';
import type { Review } from './review.ts';
import { segmentTriangle } from './segment-triangle.ts';
import { weightsOf, type Weights } from './weights.ts';

const DEFAULT_YEARS = 5;

/** Which of the book's losses a scenario reads. It is known even where the book has none. */
export interface LossBasis {
  readonly basis: OriginBasis;
  /** Null where the book has no loss triangle and none was asked for. */
  readonly measure: LossMeasure | null;
  readonly grain: Grain;
}

export interface Experience extends LossBasis, Reasoned {
  /** Oldest first, and never empty. */
  readonly periods: readonly Period[];
  readonly weights: Weights;
}

export function lossBasisOf({ segment, assumptions: { experience = {} } }: Review): LossBasis {
  const { book } = segment();
  const basis = experience.basis ?? ORIGIN_BASES.find((one) => hasLosses(book, one)) ?? 'ACCIDENT';
  const bound = experience.to ?? experience.from;
  return {
    basis,
    measure: experience.measure ?? lossMeasureOnHand(book, basis),
    grain: bound ? grainOf(bound) : 'YEAR',
  };
}

export function lossOptionsOf({ assumptions: { experience = {} } }: Review): LossOptions {
  const { netOfRecoveries, withAlae, largeLossLimit } = experience;
  return { netOfRecoveries, withAlae, largeLossLimit };
}

export function experienceOf(review: Review): Experience {
  const typed = review.assumptions.experience ?? {};
  const lossBasis = review.lossBasis();
  const periods = experiencePeriods(typed, () => periodsWithData(review));
  const weights = weightsOf(periods, typed.weights ?? []);

  const choices = [
    choose('experience/basis', typed.basis, lossBasis.basis),
    choose('experience/measure', typed.measure, lossBasis.measure),
    choose('experience/from', typed.from, periods[0]),
    choose('experience/to', typed.to, periods.at(-1)),
  ];
  const notes = typed.from && typed.to ? [] : notesOnDefault(periods, lossBasis);
  return {
    ...lossBasis,
    periods,
    weights,
    ...together(review.segment(), { choices, notes }, weights),
  };
}

function experiencePeriods(
  { from, to }: { readonly from?: Period; readonly to?: Period },
  withData: () => readonly Period[],
): readonly Period[] {
  if (from && to) {
    if (grainOf(from) === grainOf(to) && from <= to) return periodRange(from, to);
    throw cannotCompute(
      `The experience cannot run from ${from} to ${to}: give two periods of one grain, the earlier first`,
    );
  }
  if (from) return [from, ...withData().filter((period) => period > from)];

  const periods = to ? [...withData().filter((period) => period < to), to] : withData();
  if (periods.length > 0)
    return periods.slice(-DEFAULT_YEARS * periodsPerYear(grainOf(periods[0]!)));
  throw cannotCompute(
    'The book has no complete year of premium or losses. Bring earned premium and a loss triangle, or ledgers; or name the experience periods, which may be quarters',
  );
}

/** Those with both losses and premium; failing that, with either, so that it can still be projected. */
function periodsWithData(review: Review): Period[] {
  const { book } = review.segment();
  const { basis, measure, grain } = review.lossBasis();
  const develops = measure !== null && review.assumptions.development?.method !== 'GIVEN';
  const triangle = develops
    ? ifComputable(() => segmentTriangle(review, { measure, basis, grain }))
    : null;
  const withLosses = triangle
    ? completeOrigins(book, triangle)
    : periodsWithUltimates(book, basis, grain);
  const withPremium = periodsWithPremium(book, basis, grain);
  const withBoth = withLosses.filter((period) => withPremium.includes(period));
  return [withBoth, withLosses].find((periods) => periods.length > 0) ?? withPremium;
}

function notesOnDefault(periods: readonly Period[], { basis, grain }: LossBasis): Note[] {
  const [first, last] = [periods[0]!, periods.at(-1)!];
  const span =
    first === last ? `${inWords(grain)} ${first}` : `${inWords(grain)}s ${first} to ${last}`;
  const skipped = periodRange(first, last).filter((period) => !periods.includes(period));
  const gaps = skipped.length > 0 ? ` It skips ${listed(skipped)}, for lack of data.` : '';
  return [
    note(
      'DEFAULT_EXPERIENCE',
      `The experience is ${inWords(basis)} ${span}, taken from the complete periods with data.${gaps}`,
    ),
  ];
}
