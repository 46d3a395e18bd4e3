import { sum } from '../arithmetic.ts';
import type { Settings } from '../book/settings.ts';
import { limitExceeded } from '../failure.ts';
import { LIMITS } from '../limits.ts';
import { amount } from '../phrases.ts';
import type { Instant, Span } from '../time/instant.ts';
import { earningCurve } from './earning-curve.ts';
import type { View } from './monthly-table.ts';
import type { RateLevel, RateLevels } from './rate-history.ts';
import { meets, monthsIn, overlap } from './spans.ts';

// The diagram of Werner and Modlin, ch. 5, integrated exactly. A point of it is a policy written at
// w and earning at t. The rate changes cut it into areas, in each of which the index is constant.

/** The exposure that one period has at one rate level. */
export interface Area {
  readonly index: number;
  readonly exposure: number;
  /** When its policies were written. */
  readonly written: Span;
  /** When its cover is earned. */
  readonly earned: Span;
}

export interface Diagram {
  /** By policy rate level, then by in-force rate level. */
  readonly areas: readonly Area[];
  /** Exposure times index that in-force changes add to calendar written premium, or return. */
  readonly rebilled: number;
}

/** A stretch of time in which `rate` exposure is written a month. */
export interface Writing extends Span {
  readonly rate: number;
}

export const EVEN_WRITINGS: readonly Writing[] = [{ start: -Infinity, end: Infinity, rate: 1 }];

interface Ground {
  readonly settings: Settings;
  readonly levels: RateLevels;
  readonly writings: readonly Writing[];
}

export function parallelogram(book: Ground, period: Span, view: View): Diagram {
  const term = book.settings.policyTermMonths;
  const reach = { start: period.start - term, end: period.end };
  const ground = { ...book, writings: book.writings.filter((writing) => meets(writing, reach)) };

  if (view.aggregation === 'POLICY')
    return earnedAreas(ground, period, { start: period.start, end: period.end + term });
  if (view.basis === 'EARNED') return earnedAreas(ground, reach, period);
  return { areas: writtenAreas(ground, period), rebilled: rebilledIn(ground, period) };
}

/** What the policies written in one span earn in another. */
function earnedAreas(ground: Ground, writing: Span, earning: Span): Diagram {
  const term = ground.settings.policyTermMonths;
  const policyLevels = levelsIn(ground.levels.policy, writing);
  const inForceLevels = levelsIn(ground.levels.inForce, earning);
  if (policyLevels.length * inForceLevels.length > LIMITS.groupsInPeriod)
    throw limitExceeded(
      `The rate changes cut one period into over ${amount(LIMITS.groupsInPeriod)} rate level groups: combine the smaller in-force changes`,
    );

  const areas = policyLevels.flatMap((policy) =>
    levelsIn(inForceLevels, { start: policy.start, end: policy.end + term }).map((inForce) => {
      const earned = { start: inForce.start, end: inForce.end };
      const written = overlap(policy, { start: earned.start - term, end: earned.end });
      const exposure =
        earnedBefore(ground, written, earned.end) - earnedBefore(ground, written, earned.start);
      return { index: policy.index * inForce.index, exposure, written, earned };
    }),
  );
  return { areas, rebilled: 0 };
}

/** The period's writings, each at the rates of the day on which it is written. */
function writtenAreas({ settings, levels, writings }: Ground, period: Span): Area[] {
  return levelsIn(levels.policy, period).flatMap((policy) =>
    levelsIn(levels.inForce, policy).map(({ start, end, index }) => ({
      index: policy.index * index,
      exposure: writtenIn(writings, { start, end }),
      written: { start, end },
      earned: { start, end: end + settings.policyTermMonths },
    })),
  );
}

/** Each in-force change dated in the period reprices the cover that is unexpired on its date. */
function rebilledIn(ground: Ground, period: Span): number {
  const { policy, inForce } = ground.levels;
  return sum(
    inForce.map(({ start: date, index }, at) => {
      if (date < period.start || date >= period.end) return 0;
      const stillInForce = { start: date - ground.settings.policyTermMonths, end: date };
      const unexpired = levelsIn(policy, stillInForce).map(
        (level) =>
          level.index * (writtenIn(ground.writings, level) - earnedBefore(ground, level, date)),
      );
      return sum(unexpired) * (index - inForce[at - 1]!.index);
    }),
  );
}

/** The parts of the rate levels that lie in a span. */
function levelsIn(levels: readonly RateLevel[], span: Span): RateLevel[] {
  return levels
    .filter((level) => meets(level, span))
    .map((level) => ({ ...overlap(level, span), index: level.index }));
}

function writtenIn(writings: readonly Writing[], span: Span): number {
  const inside = writings.filter((writing) => meets(writing, span));
  return sum(inside.map((writing) => writing.rate * monthsIn(overlap(writing, span))));
}

/** The integral, over the policies written in a span, of the share that each has earned by then. */
function earnedBefore({ settings, writings }: Ground, written: Span, instant: Instant): number {
  const term = settings.policyTermMonths;
  const { area } = earningCurve(settings);
  return sum(
    writings
      .filter((writing) => meets(writing, written))
      .map((writing) => {
        const { start, end } = overlap(writing, written);
        return (
          writing.rate * term * (area((instant - start) / term) - area((instant - end) / term))
        );
      }),
  );
}
