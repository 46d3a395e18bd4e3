import { z } from 'zod';
import { badInput, limitExceeded } from '../failure.ts';
import { LIMITS } from '../limits.ts';
import { range } from '../arithmetic.ts';
import { parse } from '../parse.ts';
import type { Instant, Span } from './instant.ts';

export const GRAINS = ['YEAR', 'HALF_YEAR', 'QUARTER', 'MONTH'] as const;
export type Grain = (typeof GRAINS)[number];

export const MONTHS_IN: Readonly<Record<Grain, number>> = {
  YEAR: 12,
  HALF_YEAR: 6,
  QUARTER: 3,
  MONTH: 1,
};

/**
 * "2011", "2011-H2", "2011-Q3" or "2011-07". A book's years may end in any month: they are named
 * for the year in which they end, and hold their halves and quarters. A month is always the
 * calendar's. Periods of one grain sort and compare as strings.
 */
export type Period = z.output<typeof periodShape>;

export const periodShape = z
  .string()
  .refine(isPeriod, {
    error: ({ input }) =>
      `${JSON.stringify(input)} is not a period from ${LIMITS.firstYear} to ${LIMITS.lastYear}, written like 2011, 2011-H2, 2011-Q3 or 2011-07`,
  })
  .brand<'Period'>();

export function period(text: unknown): Period {
  return parse(periodShape, text);
}

function isPeriod(text: string): boolean {
  const year = Number(/^(\d{4})(-(H[12]|Q[1-4]|0[1-9]|1[0-2]))?$/.exec(text)?.[1]);
  return year >= LIMITS.firstYear && year <= LIMITS.lastYear;
}

export function grainOf(period: Period): Grain {
  if (period.length === 4) return 'YEAR';
  if (period[5] === 'H') return 'HALF_YEAR';
  return period[5] === 'Q' ? 'QUARTER' : 'MONTH';
}

export function periodsPerYear(grain: Grain): number {
  return 12 / MONTHS_IN[grain];
}

/** Counts the periods of one grain, so that neighbours differ by 1. */
export function ordinalOf(period: Period): number {
  const grain = grainOf(period);
  const place = grain === 'YEAR' ? 1 : Number(period.slice(grain === 'MONTH' ? 5 : 6));
  return Number(period.slice(0, 4)) * periodsPerYear(grain) + place - 1;
}

export function periodAt(ordinal: number, grain: Grain): Period {
  const year = Math.floor(ordinal / periodsPerYear(grain));
  const place = (ordinal % periodsPerYear(grain)) + 1;
  if (grain === 'YEAR') return `${year}` as Period;
  if (grain === 'MONTH') return `${year}-${String(place).padStart(2, '0')}` as Period;
  return `${year}-${grain === 'QUARTER' ? 'Q' : 'H'}${place}` as Period;
}

export function shiftPeriod(period: Period, count: number): Period {
  return periodAt(ordinalOf(period) + count, grainOf(period));
}

/** Every period from the first to the last, both included. */
export function periodRange(first: Period, last: Period): Period[] {
  const grain = grainOf(first);
  if (grain !== grainOf(last)) throw badInput(`${first} and ${last} are not of the same grain`);
  if (last < first) throw badInput(`The range from ${first} to ${last} runs backwards`);

  const count = ordinalOf(last) - ordinalOf(first) + 1;
  if (count > LIMITS.periodsInRange)
    throw limitExceeded(
      `${first} to ${last} is ${count} periods, and the limit is ${LIMITS.periodsInRange}: use a coarser grain, or check the dates`,
    );
  return range(0, count).map((offset) => shiftPeriod(first, offset));
}

/** How many months before the calendar's a book's periods of this grain start. */
function fiscalLead(grain: Grain, yearEndMonth: number): number {
  return grain === 'MONTH' ? 0 : 12 - yearEndMonth;
}

export function spanOf(period: Period, yearEndMonth: number): Span {
  const grain = grainOf(period);
  const start = ordinalOf(period) * MONTHS_IN[grain] - fiscalLead(grain, yearEndMonth);
  return { start, end: start + MONTHS_IN[grain] };
}

export function periodHolding(instant: Instant, grain: Grain, yearEndMonth: number): Period {
  const months = Math.floor(instant) + fiscalLead(grain, yearEndMonth);
  return periodAt(Math.floor(months / MONTHS_IN[grain]), grain);
}

/** Every period that a span touches. */
export function periodsCovering(span: Span, grain: Grain, yearEndMonth: number): Period[] {
  const lastMonth = Math.max(Math.floor(span.start), Math.ceil(span.end) - 1);
  return periodRange(
    periodHolding(span.start, grain, yearEndMonth),
    periodHolding(lastMonth, grain, yearEndMonth),
  );
}
