import { product } from '../arithmetic.ts';
import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import type { DayNumber } from '../time/civil-date.ts';
import type { Cohort } from './cohorts.ts';
import { RATING_VARIABLES, relativityOf } from './mix.ts';
import { policyWriter } from './policy-writer.ts';
import { dayAt, TERM_MONTHS } from './timeline.ts';

/** Every combination of levels, each as their positions. */
const RATING_CELLS = RATING_VARIABLES.reduce<number[][]>(
  (cells, { levels }) => cells.flatMap((cell) => levels.map((_, level) => [...cell, level])),
  [[]],
);

/** Without noise, all of a month's policies take effect on its 16th. */
export function termOf({ month }: Cohort): { effective: DayNumber; expiration: DayNumber } {
  return { effective: dayAt(month) + 15, expiration: dayAt(month + TERM_MONTHS) + 15 };
}

/** One record for each month and rating cell, holding its expected exposure. */
export function expectedPolicies(cohorts: readonly Cohort[]): PolicyLedger {
  const writer = policyWriter(cohorts.length * RATING_CELLS.length);
  let number = 0;

  for (const cohort of cohorts) {
    const dates = termOf(cohort);
    for (const levels of RATING_CELLS) {
      const share = product(levels.map((level, variable) => cohort.shares[variable]![level]!));
      const exposure = cohort.policies * share;
      const premium = exposure * cohort.baseRate * relativityOf(levels);
      writer.add({ number: ++number, ...dates, levels }, dates.effective, exposure, premium);
    }
  }
  return writer.ledger();
}
