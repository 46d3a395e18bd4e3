import { range } from '../arithmetic.ts';
import { totalOf } from '../losses/triangle/origin-history.ts';
import { incrementAt, type LagTable } from './lag-table.ts';
import { perExposure } from './loss-series.ts';

// The two ways of turning a calendar period's payments into a rate. Periods are their ordinals.
// Styrsky, The Effect of Changing Exposure Levels on Calendar Year Loss Trends.

export const OLDER_LAGS = ['GROUP', 'DROP'] as const;
export type OlderLags = (typeof OLDER_LAGS)[number];

export interface Matching {
  readonly maxLag: number;
  readonly olderLags: OlderLags;
  readonly exposureOf: (period: number) => number | null;
}

/** What one origin paid in a calendar period, and the exposure to set it against. */
interface Contribution {
  readonly origin: number;
  readonly amount: number | null;
  readonly exposure: number | null;
}

/** One for each lag up to `maxLag`. With GROUP, the last of them takes in all later lags. */
export function contributions(table: LagTable, period: number, matching: Matching): Contribution[] {
  const { maxLag, olderLags, exposureOf } = matching;
  return range(0, maxLag + 1).map((lag) => {
    const origin = period - lag;
    const own = incrementAt(table, origin, lag);
    const grouped = lag === maxLag && olderLags === 'GROUP';
    const amount = grouped ? totalOf([own, paidAfterLag(table, period, maxLag)]) : own;
    return { origin, amount, exposure: exposureOf(origin) };
  });
}

/** What a period paid on origins older than `lag`. */
export function paidAfterLag(table: LagTable, period: number, lag: number): number | null {
  const origins = range(table.firstOrigin, period - lag);
  return totalOf(origins.map((origin) => incrementAt(table, origin, period - origin)));
}

/** One calendar period, measured both ways. Null is unknown. */
export interface CalendarRate {
  readonly amount: number | null;
  readonly exposure: number | null;
  /** Each origin's payments over that origin's own exposure, added up. */
  readonly adjusted: number | null;
}

export function calendarRate(table: LagTable, period: number, matching: Matching): CalendarRate {
  const parts = contributions(table, period, matching);
  return {
    amount: totalOf(parts.map(({ amount }) => amount)),
    exposure: matching.exposureOf(period),
    adjusted: totalOf(parts.map(({ amount, exposure }) => perExposure(amount, exposure))),
  };
}

/** The window's payments over its exposure. */
export function unadjustedRate(window: readonly CalendarRate[]): number | null {
  return perExposure(
    totalOf(window.map(({ amount }) => amount)),
    totalOf(window.map(({ exposure }) => exposure)),
  );
}

/** The mean of the window's adjusted rates: weights by exposure would bring growth back in. */
export function adjustedRate(window: readonly CalendarRate[]): number | null {
  const total = totalOf(window.map(({ adjusted }) => adjusted));
  return total === null ? null : total / window.length;
}
