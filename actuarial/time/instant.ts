import { LIMITS } from '../limits.ts';
import { dateParts, dayNumberOf, daysInMonth, fromDayNumber, toDayNumber } from './civil-date.ts';
import type { CivilDate, DayNumber } from './civil-date.ts';

/**
 * A point in time, in months since the start of year 0. As in the textbook, every month is a
 * twelfth of a year, and a day is its share of its month.
 */
export type Instant = number;

/** Half-open: it holds its start and not its end. */
export interface Span {
  readonly start: Instant;
  readonly end: Instant;
}

const FIRST_DAY = dayNumberOf(LIMITS.firstYear, 1, 1);

/** A table, because ledger loops convert millions of dates. It runs a day past the last valid one. */
const DAY_STARTS = new Float64Array(dayNumberOf(LIMITS.lastYear + 1, 1, 2) - FIRST_DAY);

export function startOfDayNumber(day: DayNumber): Instant {
  const known = DAY_STARTS[day - FIRST_DAY]!;
  return known === 0 ? tabulateMonthOf(day) : known;
}

/** The table is filled as it is needed, since a book uses little of its three centuries. */
function tabulateMonthOf(day: DayNumber): Instant {
  const [year, month, dayOfMonth] = dateParts(fromDayNumber(day));
  const [first, days] = [day - dayOfMonth + 1 - FIRST_DAY, daysInMonth(year, month)];
  for (let at = 0; at < days; at++) DAY_STARTS[first + at] = 12 * year + month - 1 + at / days;
  return DAY_STARTS[day - FIRST_DAY]!;
}

/** When an effective date takes effect. */
export function startOfDay(date: CivilDate): Instant {
  return startOfDayNumber(toDayNumber(date));
}

/** What a valuation or as-of date means. */
export function endOfDay(date: CivilDate): Instant {
  return startOfDayNumber(toDayNumber(date) + 1);
}

/** Days since 1970-01-01, with the fraction of a day. */
export function instantInDays(instant: Instant): number {
  const wholeMonths = Math.floor(instant);
  const [year, month] = [Math.floor(wholeMonths / 12), (wholeMonths % 12) + 1];
  return dayNumberOf(year, month, 1) + (instant - wholeMonths) * daysInMonth(year, month);
}

/** Absorbs the rounding of a day's share of its month. */
const SLIVER_OF_A_DAY = 1e-6;

export function dayHolding(instant: Instant): CivilDate {
  return fromDayNumber(Math.floor(instantInDays(instant) + SLIVER_OF_A_DAY));
}

/** The last day of a span that ends at this instant. */
export function dayEndingAt(instant: Instant): CivilDate {
  return fromDayNumber(Math.ceil(instantInDays(instant) - SLIVER_OF_A_DAY) - 1);
}

export function middle({ start, end }: Span): Instant {
  return (start + end) / 2;
}
