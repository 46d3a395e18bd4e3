import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import type { DayNumber } from '../time/civil-date.ts';
import { startOfDayNumber } from '../time/instant.ts';
import type { Cohort } from './cohorts.ts';
import { relativityOf } from './mix.ts';
import { policyWriter, type Term } from './policy-writer.ts';
import { drawPosition, type Random } from './random.ts';
import { toCents } from './rates.ts';
import { dayAt, HISTORY_END, TERM_MONTHS } from './timeline.ts';

const SHARE_CANCELLED = 0.05;

/** A policy as its claims see it. */
export interface Cover {
  readonly policy: number;
  readonly relativity: number;
  readonly from: DayNumber;
  /** The first day not covered. */
  readonly until: DayNumber;
}

/** A record for each policy, and another for each cancellation. `insure` hears of each policy. */
export function drawPolicies(
  cohorts: readonly Cohort[],
  random: Random,
  insure: (cover: Cover) => void,
): PolicyLedger {
  const dates = drawDates(cohorts, random);
  const writer = policyWriter(dates.effective.length + dates.cancellations);

  for (let at = 0; at < dates.effective.length; at++) {
    const effective = dates.effective[at]!;
    const expiration = dates.expiration[at]!;
    const until = dates.until[at]!;
    const { shares, baseRate } =
      cohorts[Math.floor(startOfDayNumber(effective)) - cohorts[0]!.month]!;

    const levels = shares.map((levelShares) => drawPosition(random, levelShares));
    const relativity = relativityOf(levels);
    const premium = toCents(baseRate * relativity);
    const term: Term = { number: at + 1, effective, expiration, levels };

    writer.add(term, effective, 1, premium);
    if (until < expiration) {
      const unexpired = monthsBetween(until, expiration) / monthsBetween(effective, expiration);
      writer.add(term, until, -unexpired, -toCents(premium * unexpired));
    }
    insure({ policy: term.number, relativity, from: effective, until });
  }
  return writer.ledger();
}

interface Dates {
  readonly effective: Int32Array;
  readonly expiration: Int32Array;
  /** The expiration, unless the policy was cancelled before the history's end. */
  readonly until: Int32Array;
  readonly cancellations: number;
}

/** The dates come first because the cancellations decide the ledger's length. */
function drawDates(cohorts: readonly Cohort[], random: Random): Dates {
  let written = 0;
  const cohortEnds = cohorts.map(({ policies }) => Math.round((written += policies)));
  const effective = new Int32Array(Math.round(written));
  const expiration = new Int32Array(effective.length);
  const until = new Int32Array(effective.length);
  const historyEnd = dayAt(HISTORY_END);
  let cancellations = 0;

  cohorts.forEach(({ month }, cohort) => {
    const [first, end] = [cohortEnds[cohort - 1] ?? 0, cohortEnds[cohort]!];
    const [firstDay, days] = [dayAt(month), dayAt(month + 1) - dayAt(month)];
    const firstAnniversary = dayAt(month + TERM_MONTHS);

    for (let at = first; at < end; at++) {
      const day = Math.floor((days * (at - first + 0.5)) / (end - first));
      effective[at] = firstDay + day;
      expiration[at] = until[at] = firstAnniversary + day;
      if (random() >= SHARE_CANCELLED) continue;

      const cancelled =
        effective[at]! + 1 + Math.floor(random() * (expiration[at]! - effective[at]! - 1));
      if (cancelled >= historyEnd) continue;
      until[at] = cancelled;
      cancellations++;
    }
  });
  return { effective, expiration, until, cancellations };
}

function monthsBetween(from: DayNumber, until: DayNumber): number {
  return startOfDayNumber(until) - startOfDayNumber(from);
}
