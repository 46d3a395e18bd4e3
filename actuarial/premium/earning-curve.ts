import { clamp, sum } from '../arithmetic.ts';
import type { Settings } from '../book/settings.ts';
import { remembered } from '../remembered.ts';

/** How a policy earns. `elapsed` is the share of its term that has passed, and may be any number. */
export interface EarningCurve {
  /** Whether it is one straight line. */
  readonly isEven: boolean;
  /** The share earned: 0 before the term and 1 after it. */
  readonly earned: (elapsed: number) => number;
  /** The integral of `earned` from 0, which makes the parallelogram exact. */
  readonly area: (elapsed: number) => number;
}

const EVEN = [1];

export function earningCurve({ earningPattern = EVEN }: Settings): EarningCurve {
  return curveThrough(earningPattern);
}

/** Earning is even within each slice of the pattern, so the curve is straight between them. */
const curveThrough = remembered((pattern: readonly number[]): EarningCurve => {
  const slices = pattern.length;
  const total = sum(pattern);
  const earnedBy = [0];
  const areaBy = [0];
  pattern.forEach((share, slice) => {
    earnedBy.push(earnedBy[slice]! + share / total);
    areaBy.push(areaBy[slice]! + (earnedBy[slice]! + earnedBy[slice + 1]!) / 2 / slices);
  });

  function earned(elapsed: number): number {
    if (elapsed <= 0) return 0;
    if (elapsed >= 1) return 1;
    const slice = Math.floor(elapsed * slices);
    return earnedBy[slice]! + ((elapsed * slices - slice) * pattern[slice]!) / total;
  }

  function area(elapsed: number): number {
    if (elapsed <= 0) return 0;
    const slice = Math.floor(clamp(elapsed, 0, 1) * slices);
    return areaBy[slice]! + ((elapsed - slice / slices) * (earnedBy[slice]! + earned(elapsed))) / 2;
  }

  return { isEven: slices === 1, earned, area };
});
