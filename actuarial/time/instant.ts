import { LIMITS } from '../limits.ts';
import { dayNumberOf, daysInMonth, fromDayNumber, toDayNumber } from './civil-date.ts';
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
const DAY_STARTS = tabulateDayStarts();

function tabulateDayStarts(): Float64Array {
  const starts: Instant[] = [];
  for (let month = 12 * LIMITS.firstYear; month < 12 * (LIMITS.lastYear + 1); month++) {
    const days = daysInMonth(Math.floor(month / 12), (month % 12) + 1);
    for (let day = 0; day < days; day++) starts.push(month + day / days);
  }
  return Float64Array.from([...starts, 12 * (LIMITS.lastYear + 1)]);
}

export function startOfDayNumber(day: DayNumber): Instant {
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
