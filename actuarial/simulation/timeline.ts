import type { DayNumber } from '../time/civil-date.ts';
import { instantInDays, type Instant } from '../time/instant.ts';

/** Every simulated history ends with this year, so that a seed gives one book for ever. */
const LAST_YEAR = 2025;

/** The valuation, and the start of the year for which rates are needed. */
export const HISTORY_END: Instant = 12 * (LAST_YEAR + 1);

export const TERM_MONTHS = 12;

/** How much something that changes at an annual rate differs from its level at the history's end. */
export function levelAt(instant: Instant, annualChange: number): number {
  return (1 + annualChange) ** ((instant - HISTORY_END) / 12);
}

export function dayAt(instant: Instant): DayNumber {
  return Math.floor(instantInDays(instant));
}
