import { clamp, range } from '../arithmetic.ts';
import type { Settings } from '../book/settings.ts';
import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import { LIMITS } from '../limits.ts';
import { remembered } from '../remembered.ts';
import { instantInDays, type Instant } from '../time/instant.ts';
import { ledgerCovers, type Covers } from './covers.ts';
import { earningCurve, type EarningCurve } from './earning-curve.ts';

/** Covers, and how each of them earns. Werner and Modlin, ch. 4. */
export interface Earning {
  readonly covers: Covers;
  /** The share of a cover's amount that the time before an instant earns, booked or not. */
  readonly passed: (cover: number, instant: Instant) => number;
  /** The share of its policy's term that a cover holds, by the book's day count. */
  readonly shareOfTerm: (cover: number) => number;
  /** Set where every cover earns in proportion to the time that has passed on this clock. */
  readonly evenlyBy?: Clock;
}

/** Time in the unit by which cover earns. */
export type Clock = (instant: Instant) => number;

const FIRST_MONTH = 12 * LIMITS.firstYear;
const MONTH_STARTS = range(FIRST_MONTH, 12 * (LIMITS.lastYear + 2)).map(instantInDays);

const CLOCKS: Record<Settings['dayCount'], Clock> = {
  MONTHS: (instant) => instant,
  DAYS: (instant) => {
    const month = Math.floor(instant);
    const start = MONTH_STARTS[month - FIRST_MONTH]!;
    return start + (instant - month) * (MONTH_STARTS[month - FIRST_MONTH + 1]! - start);
  },
};

/** Less than this of a pattern is rounding. */
const NOTHING_LEFT = 1e-12;

export function ledgerEarning(policies: PolicyLedger, settings: Settings): Earning {
  return earningOf(ledgerCovers(policies), earningCurve(settings), settings.dayCount);
}

export const earningOf = remembered(
  (covers: Covers, curve: EarningCurve, dayCount: Settings['dayCount']): Earning => {
    const { start, end } = covers;
    const clock = CLOCKS[dayCount];
    const origin = covers.effective.map(clock);
    const term = end.map((instant, cover) => clock(instant) - origin[cover]!);
    const elapsed = (cover: number, instant: Instant): number =>
      (clock(instant) - origin[cover]!) / term[cover]!;

    const elapsedAtStart = start.map((instant, cover) => elapsed(cover, instant));
    const earnedAtStart = elapsedAtStart.map(curve.earned);
    const shareOfTerm = (cover: number): number => 1 - elapsedAtStart[cover]!;

    function passed(cover: number, instant: Instant): number {
      if (instant <= start[cover]!) return 0;
      if (instant >= end[cover]!) return 1;
      const left = 1 - earnedAtStart[cover]!;
      // A change made after the pattern has earned everything still has to earn: it does so evenly.
      if (left < NOTHING_LEFT)
        return (elapsed(cover, instant) - elapsedAtStart[cover]!) / shareOfTerm(cover);
      return clamp((curve.earned(elapsed(cover, instant)) - earnedAtStart[cover]!) / left, 0, 1);
    }

    return { covers, passed, shareOfTerm, evenlyBy: curve.isEven ? clock : undefined };
  },
);

/** Nothing is earned before it is booked. */
export function earnedBy({ covers, passed }: Earning, cover: number, instant: Instant): number {
  return covers.booked[cover]! < instant ? passed(cover, instant) : 0;
}
