import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { parse } from '../parse.ts';

/** A day with no time zone, as "2011-07-01". Dates sort and compare as strings. */
export type CivilDate = z.output<typeof civilDateShape>;

/** Days since 1970-01-01: how ledger columns hold dates. */
export type DayNumber = number;

const MILLISECONDS_A_DAY = 86_400_000;

export const civilDateShape = z
  .string()
  .refine(isDate, {
    error: ({ input }) =>
      `${JSON.stringify(input)} is not a date from ${LIMITS.firstYear} to ${LIMITS.lastYear}, written like 2011-07-01`,
  })
  .brand<'CivilDate'>();

export function civilDate(text: unknown): CivilDate {
  return parse(civilDateShape, text);
}

function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && isValidDay(...dateParts(text as CivilDate));
}

export function isValidDay(year: number, month: number, day: number): boolean {
  const inRange = year >= LIMITS.firstYear && year <= LIMITS.lastYear && month >= 1 && month <= 12;
  return inRange && day >= 1 && day <= daysInMonth(year, month);
}

export function dateParts(date: CivilDate): [year: number, month: number, day: number] {
  return [Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8, 10))];
}

export function daysInMonth(year: number, month: number): number {
  return dayNumberOf(year, month + 1, 1) - dayNumberOf(year, month, 1);
}

export function dayNumberOf(year: number, month: number, day: number): DayNumber {
  return Date.UTC(year, month - 1, day) / MILLISECONDS_A_DAY;
}

export function toDayNumber(date: CivilDate): DayNumber {
  return dayNumberOf(...dateParts(date));
}

export function fromDayNumber(day: DayNumber): CivilDate {
  return new Date(day * MILLISECONDS_A_DAY).toISOString().slice(0, 10) as CivilDate;
}

export function addDays(date: CivilDate, days: number): CivilDate {
  return fromDayNumber(toDayNumber(date) + days);
}
