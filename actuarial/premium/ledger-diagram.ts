import { remembered } from '../remembered.ts';
import type { Span } from '../time/instant.ts';
import type { Covers } from './covers.ts';
import { ledgerEarning, type Earning } from './earning.ts';
import { firstAfter } from './first-after.ts';
import type { View } from './monthly-table.ts';
import type { Area, Diagram } from './parallelogram.ts';
import { booked, type PremiumData } from './quantity.ts';
import type { RateLevel, RateLevels } from './rate-history.ts';

/** In months, at its shortest. Policies dated on a day are written until it ends. */
const ONE_DAY = 1 / 31;

/** Exposure so far at one rate level, and the bounds of its dates. */
interface Tally {
  exposure: number;
  firstWritten: number;
  lastWritten: number;
  earnedFrom: number;
  earnedTo: number;
}

/** The diagram of one period, policy by policy: each with its own dates and exposure. */
export function ledgerDiagram(
  data: PremiumData,
  levels: RateLevels,
  period: Span,
  view: View,
): Diagram {
  const earning = ledgerEarning(data.policies, data.settings);
  const { length, effective, start, end, booked: bookedAt } = earning.covers;
  const exposures = booked(data, 'exposure').byCover();
  const policyLevels = policyLevelsOf(earning.covers, levels);
  const inForceStarts = levels.inForce.map((level) => level.start);
  const tallies = new Map<number, Tally>();
  let rebilled = 0;

  function tally(cover: number, inForce: number, share: number, from: number, to: number): void {
    const key = policyLevels[cover]! * inForceStarts.length + inForce;
    const own = tallies.get(key) ?? tallies.set(key, emptyTally()).get(key)!;
    own.exposure += exposures[cover]! * share;
    own.firstWritten = Math.min(own.firstWritten, effective[cover]!);
    own.lastWritten = Math.max(own.lastWritten, effective[cover]!);
    own.earnedFrom = Math.min(own.earnedFrom, from);
    own.earnedTo = Math.max(own.earnedTo, to);
  }

  /** Tallies a stretch of a cover, cut at each in-force change. */
  function earn(cover: number, from: number, to: number): void {
    for (let level = firstAfter(inForceStarts, from) - 1; from < to; level++) {
      const until = Math.min(to, levels.inForce[level]!.end);
      tally(cover, level, earning.passed(cover, until) - earning.passed(cover, from), from, until);
      from = until;
    }
  }

  function write(cover: number): void {
    const level = firstAfter(inForceStarts, start[cover]!) - 1;
    if (holds(period, bookedAt[cover]!)) tally(cover, level, 1, start[cover]!, end[cover]!);
    const atPolicyRates = exposures[cover]! * levels.policy[policyLevels[cover]!]!.index;
    rebilled += atPolicyRates * repricedIn(period, earning, cover, levels.inForce, level);
  }

  const byPolicy = view.aggregation === 'POLICY';
  const bookedBefore = byPolicy ? view.asOf : period.end;
  for (let cover = 0; cover < length; cover++) {
    if (bookedAt[cover]! >= bookedBefore || exposures[cover] === 0) continue;
    if (byPolicy) {
      if (holds(period, effective[cover]!)) earn(cover, start[cover]!, end[cover]!);
    } else if (bookedAt[cover]! >= period.start || end[cover]! > period.start) {
      // A record booked in the period catches up on all of its past cover.
      const from = bookedAt[cover]! >= period.start ? -Infinity : period.start;
      if (view.basis === 'WRITTEN') write(cover);
      else earn(cover, Math.max(start[cover]!, from), Math.min(end[cover]!, period.end));
    }
  }

  const areas = [...tallies].sort(([a], [b]) => a - b).map((entry) => areaOf(levels, ...entry));
  return { areas, rebilled };
}

const policyLevelsOf = remembered(({ effective }: Covers, { policy }: RateLevels): Int32Array => {
  const starts = policy.map(({ start }) => start);
  return new Int32Array(effective.map((instant) => firstAfter(starts, instant) - 1));
});

/** The change in a cover's in-force index that the period books, on its unexpired part. */
function repricedIn(
  period: Span,
  { covers, passed }: Earning,
  cover: number,
  inForce: readonly RateLevel[],
  levelAtStart: number,
): number {
  let change = 0;
  for (let level = levelAtStart; inForce[level]!.end < covers.end[cover]!; level++) {
    const { start: date, index } = inForce[level + 1]!;
    if (holds(period, Math.max(date, covers.booked[cover]!)))
      change += (index - inForce[level]!.index) * (1 - passed(cover, date));
  }
  return change;
}

function holds({ start, end }: Span, instant: number): boolean {
  return instant >= start && instant < end;
}

function emptyTally(): Tally {
  return {
    exposure: 0,
    firstWritten: Infinity,
    lastWritten: -Infinity,
    earnedFrom: Infinity,
    earnedTo: -Infinity,
  };
}

function areaOf({ policy, inForce }: RateLevels, key: number, tally: Tally): Area {
  return {
    index: policy[Math.floor(key / inForce.length)]!.index * inForce[key % inForce.length]!.index,
    exposure: tally.exposure,
    written: { start: tally.firstWritten, end: tally.lastWritten + ONE_DAY },
    earned: { start: tally.earnedFrom, end: tally.earnedTo },
  };
}
