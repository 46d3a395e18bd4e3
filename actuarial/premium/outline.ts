import { mean } from '../arithmetic.ts';
import type { Instant } from '../time/instant.ts';
import type { RateLevelGroup } from './on-level-factor.ts';

/** A point of the parallelogram diagram. */
export interface Corner {
  readonly instant: Instant;
  /** The share of the policy's term that has passed: 0 at the foot of the diagram, 1 at its top. */
  readonly termElapsed: number;
}

/** A group's corners in order: the band of its policies, cut at the bounds of its earning dates. */
export function outline({ written, earned, termMonths }: RateLevelGroup): Corner[] {
  const band = [
    { instant: written.start, termElapsed: 0 },
    { instant: written.end, termElapsed: 0 },
    { instant: written.end + termMonths, termElapsed: 1 },
    { instant: written.start + termMonths, termElapsed: 1 },
  ];
  return cut(cut(band, earned.start, +1), earned.end, -1);
}

/** A point inside the outline, for its label. Null if the group lies outside the book's term. */
export function centre(group: RateLevelGroup): Corner | null {
  const corners = outline(group);
  if (corners.length === 0) return null;
  return {
    instant: mean(corners.map(({ instant }) => instant)),
    termElapsed: mean(corners.map(({ termElapsed }) => termElapsed)),
  };
}

/** The part of a convex polygon on one side of an instant: +1 for later, -1 for earlier. */
function cut(corners: readonly Corner[], instant: Instant, side: number): Corner[] {
  return corners.flatMap((from, at) => {
    const to = corners[(at + 1) % corners.length]!;
    const [before, after] = [side * (from.instant - instant), side * (to.instant - instant)];
    const kept = before >= 0 ? [from] : [];
    if (before * after >= 0) return kept;

    const along = before / (before - after);
    const termElapsed = from.termElapsed + along * (to.termElapsed - from.termElapsed);
    return [...kept, { instant, termElapsed }];
  });
}
