import { z } from 'zod';
import { range } from '../../arithmetic.ts';
import { changeShape } from '../../book/fields.ts';
import { limitExceeded } from '../../failure.ts';
import { LIMITS } from '../../limits.ts';
import { parse } from '../../parse.ts';
import { decayShape } from '../development/options.ts';

// McClenahan, "Adjusting Loss Development Patterns for Growth". A loss aged x years is
// 1 - decay^x developed. All times here are in years from the start of the origin period.

/** Exposure that runs at 1 a year when it starts, and grows at a constant annual rate. */
export interface Stretch {
  readonly start: number;
  readonly length: number;
  readonly growth: number;
}

/** The losses that a stretch of exposure shows at an age: S(a,g,i), for a stretch of one year. */
export function emerged({ start, length, growth }: Stretch, decay: number, age: number): number {
  const elapsed = Math.min(length, age - start);
  if (elapsed <= 0) return 0;

  const [rise, fall] = [Math.log1p(growth), -Math.log(decay)];
  const incurred = meanOfExp(rise * elapsed);
  const undeveloped =
    Math.exp(rise * elapsed - fall * (age - start - elapsed)) * meanOfExp(-(rise + fall) * elapsed);
  return elapsed * (incurred - undeveloped);
}

/** The mean of exp over 0 to x. Written so, it has no 0/0 at growth 0 or at 1 + growth = decay. */
function meanOfExp(x: number): number {
  return x === 0 ? 1 : Math.expm1(x) / x;
}

/** From what an origin shows at each age relative to a steady one, the factors that undo it. */
export function adjustmentsFrom(relative: readonly number[]): number[] {
  return relative.slice(1).map((later, column) => relative[column]! / later);
}

/** What a growing origin shows at an age, over what a steady one would. */
export function relativeToSteady(
  length: number,
  growth: number,
  decay: number,
  age: number,
): number {
  const stretch = { start: 0, length };
  return (
    emerged({ ...stretch, growth }, decay, age) / emerged({ ...stretch, growth: 0 }, decay, age)
  );
}

const MOST_ADJUSTMENTS = LIMITS.ageMonths / 12;

const adjustmentsShape = z.object({
  decay: decayShape,
  growth: changeShape,
  count: z.int().min(0, 'must not be negative'),
});

/** An accident year's factors to a growth-free basis, for ages 1-2, 2-3 and so on. */
export function growthAdjustments(input: z.input<typeof adjustmentsShape>): number[] {
  const { decay, growth, count } = parse(adjustmentsShape, input);
  if (count > MOST_ADJUSTMENTS)
    throw limitExceeded(`count: at most ${MOST_ADJUSTMENTS} adjustments (got ${count})`);
  return adjustmentsFrom(range(1, count + 2).map((age) => relativeToSteady(1, growth, decay, age)));
}

const shareShape = z.object({
  share: z.number().gt(0, 'must be above 0').lt(1, 'must be below 1'),
  ageYears: z.number().positive('must be above 0'),
});

/** The decay at which a loss of this age is this share developed. */
export function impliedDecay(input: z.input<typeof shareShape>): number {
  const { share, ageYears } = parse(shareShape, input);
  return (1 - share) ** (1 / ageYears);
}
