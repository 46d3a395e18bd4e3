import { ratio } from '../../arithmetic.ts';
import { cannotCompute, ifComputable } from '../../failure.ts';
import { mergeNotes, type Note } from '../../note.ts';
import { remembered } from '../../remembered.ts';
import { MONTHS_IN, type Period } from '../../time/period.ts';
import type { GrowthAdjustment } from '../growth/growth-adjustment.ts';
import {
  latestColumn,
  nameOf,
  onCycle,
  requireCells,
  type Triangle,
} from '../triangle/triangle.ts';
import { averageOf, pairsToAverage, type Pair } from './averages.ts';
import type { DevelopmentOptions } from './options.ts';
import { patternNotes } from './pattern-notes.ts';
import { tailOf, type Tail } from './tail.ts';

/** The selection from one age to the next. */
export interface Step {
  readonly age: number;
  readonly nextAge: number;
  /** Those that were averaged. */
  readonly pairs: readonly Pair[];
  /** Null where there was nothing to average. */
  readonly average: number | null;
  readonly typed: boolean;
  readonly factor: number;
}

/** A step as it applies to one origin, with that origin's own growth put back. */
export interface OriginFactor {
  readonly step: Step;
  readonly adjustment: number;
  /** The step's factor over the adjustment. */
  readonly factor: number;
}

interface ShareDeveloped {
  readonly age: number;
  readonly share: number;
}

/** How far there is to go from an age. */
export interface Remaining {
  readonly age: number;
  /** With the tail they multiply to the factor to ultimate; off the cycle, to the next age's. */
  readonly factors: readonly OriginFactor[];
  readonly tail: number;
  /** Off the cycle, the share developed lies on the line between these. */
  readonly interpolation: { readonly from: ShareDeveloped; readonly to: ShareDeveloped } | null;
  readonly factorToUltimate: number;
}

export interface OriginPattern extends Remaining {
  readonly origin: Period;
  readonly latest: number;
}

/** The factors selected for a triangle, before any method turns them into ultimates. */
export interface Pattern {
  readonly triangle: Triangle;
  readonly growth: GrowthAdjustment | null;
  /** Between the ages of the on-cycle triangle. */
  readonly steps: readonly Step[];
  /** From each of the triangle's ages to the next. Off the cycle, interpolation implies them. */
  readonly factors: readonly number[];
  readonly tail: Tail;
  /** Those with an observed value. */
  readonly origins: readonly OriginPattern[];
  readonly notes: readonly Note[];
}

export const patternOf = remembered(
  (triangle: Triangle, options: DevelopmentOptions, growth?: GrowthAdjustment): Pattern => {
    requireCells(triangle);
    const cycle = onCycle(triangle);
    const steps = stepsOf(cycle, options, growth);
    const selected = steps.map(({ factor }) => factor);
    const tail = tailAfter({ triangle, steps }, options);

    const unadjusted = factorsOf(steps);
    const origins: OriginPattern[] = [];
    triangle.values.forEach((values, row) => {
      const column = latestColumn(values);
      if (column < 0) return;
      const own = growth ? factorsOf(steps, growth.onCycle[row]) : unadjusted;
      const remaining = remainingFrom(triangle.ages[column]!, cycle.ages, own, tail.factor);
      origins.push({ origin: triangle.origins[row]!, latest: values[column]!, ...remaining });
    });
    if (origins.length === 0)
      throw cannotCompute(
        `The ${nameOf(triangle)} has no cumulative value to develop: bring its cells from the first age on`,
      );

    const factors = triangle.offCycle ? impliedFactors({ triangle, steps, tail }) : selected;
    const own = patternNotes({ triangle, steps, origins }, options);
    const notes = mergeNotes(triangle.notes, growth?.notes ?? [], own);
    return { triangle, growth: growth ?? null, steps, factors, tail, origins, notes };
  },
);

/** The tail that these options give after the factors selected. */
export function tailAfter(
  { triangle, steps }: Pick<Pattern, 'triangle' | 'steps'>,
  options: DevelopmentOptions,
): Tail {
  const lastAge = onCycle(triangle).ages.at(-1)!;
  const step = steps[0] ? steps[0].nextAge - steps[0].age : MONTHS_IN[triangle.grain];
  const selected = steps.map(({ factor }) => factor);
  return tailOf(selected, { lastAge, step }, options);
}

function stepsOf(cycle: Triangle, options: DevelopmentOptions, growth?: GrowthAdjustment): Step[] {
  return pairsToAverage(cycle, options, growth?.onCycle).map((pairs, column) => {
    const [age, nextAge] = [cycle.ages[column]!, cycle.ages[column + 1]!];
    const typed = options.selectedFactors?.find((selected) => selected.age === age)?.value;
    const compute = (): number | null => averageOf(pairs, options.average ?? 'VOLUME');
    const average = typed === undefined ? compute() : ifComputable(compute);
    const factor = typed ?? average ?? 1;
    return { age, nextAge, pairs, average, typed: typed !== undefined, factor };
  });
}

function factorsOf(steps: readonly Step[], adjustments?: readonly number[]): OriginFactor[] {
  return steps.map((step, column) => {
    const adjustment = adjustments?.[column] ?? 1;
    return { step, adjustment, factor: step.factor / adjustment };
  });
}

/** Between ages the share developed is linear, from 0 at age 0. Past the last, the tail is left. */
function remainingFrom(
  age: number,
  ages: readonly number[],
  all: readonly OriginFactor[],
  tail: number,
): Remaining {
  const column = ages.findIndex((one) => one >= age);
  const factors = column < 0 ? [] : all.slice(column);
  const factorToUltimate = factors.reduce((total, { factor }) => total * factor, tail);
  if (!Number.isFinite(factorToUltimate))
    throw cannotCompute(`The factors from ${age} months are too large to multiply: check them`);
  if (column < 0 || ages[column] === age)
    return { age, factors, tail, interpolation: null, factorToUltimate };

  const to = { age: ages[column]!, share: 1 / factorToUltimate };
  const before = all[column - 1];
  const from = before
    ? { age: before.step.age, share: to.share / before.factor }
    : { age: 0, share: 0 };
  const share = from.share + ((to.share - from.share) * (age - from.age)) / (to.age - from.age);
  if (!Number.isFinite(share) || share === 0)
    throw cannotCompute(
      `The share developed at ${age} months cannot be interpolated across a factor of 0: select another factor`,
    );
  return { age, factors, tail, interpolation: { from, to }, factorToUltimate: 1 / share };
}

type Selections = Pick<Pattern, 'triangle' | 'steps' | 'tail'>;

/** From each of the triangle's ages, on the basis on which the factors were selected. */
export function factorsToUltimate({ triangle, steps, tail }: Selections): number[] {
  const [{ ages }, factors] = [onCycle(triangle), factorsOf(steps)];
  return triangle.ages.map(
    (age) => remainingFrom(age, ages, factors, tail.factor).factorToUltimate,
  );
}

function impliedFactors(selections: Selections): number[] {
  const toUltimate = factorsToUltimate(selections);
  return toUltimate.slice(1).map((later, column) => ratio(toUltimate[column], later) ?? 1);
}
