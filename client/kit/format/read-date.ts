import { Refusal } from '../refusal.ts';

const MONTH_NAME = new Intl.DateTimeFormat('en-US', { month: 'long' });

/** January is 1. */
export const MONTH_CHOICES = Array.from({ length: 12 }, (_, index) => ({
  value: index + 1,
  label: MONTH_NAME.format(new Date(2000, index)),
}));

/** Whether this browser's locale, and so most likely its owner's Excel, writes 31/12/2024. */
function localDayComesFirst(): boolean {
  const order = new Intl.DateTimeFormat().formatToParts().map((part) => part.type);
  return order.indexOf('day') < order.indexOf('month');
}

/** Reads 2024-07-01, 7/1/2024, 1-Jul-24 or July 1, 2024, and gives the first of those. */
export function readDate(text: string, dayComesFirst = localDayComesFirst()): string {
  const parts = text.toLowerCase().split(/[\s,./-]+/);
  const [year = '', month = '', day = ''] = inOrder(parts, dayComesFirst);
  const written = [fullYear(year), monthNumber(month), day].map((part) => part.padStart(2, '0'));

  const date = written.join('-');
  if (parts.length !== 3 || !isInCalendar(date))
    throw new Refusal(`"${text}" is not a date. Write it like 2024-07-01`);
  return date;
}

function inOrder([first = '', second = '', third = '']: string[], dayFirst: boolean): string[] {
  if (/^\d{4}$/.test(first)) return [first, second, third];
  const dayLeads = /^\d/.test(first) && (dayFirst || /^[a-z]/.test(second));
  return dayLeads ? [third, second, first] : [third, first, second];
}

function fullYear(year: string): string {
  if (year.length !== 2) return year;
  return `${year < '50' ? 20 : 19}${year}`;
}

function monthNumber(month: string): string {
  if (month.length < 3) return month;
  return String(MONTH_CHOICES.find(({ label }) => label.toLowerCase().startsWith(month))?.value);
}

function isInCalendar(date: string): boolean {
  const day = new Date(`${date}T00:00Z`);
  return !Number.isNaN(day.getTime()) && day.toISOString().slice(0, 10) === date;
}

/** Reads 2024, AY 2024, 2024-H2, 2024Q3, Q3 2024, 3Q24 or 2024-7, and gives the API's spelling. */
export function readPeriod(text: string): string {
  const period = text
    .toUpperCase()
    .replace(/^[ACPR]Y\s*/, '')
    .replace(/^(\d)([QH])/, '$2$1')
    .replace(/^([QH]\d)[\s-]*(\d{2}|\d{4})$/, (_, part: string, y: string) => fullYear(y) + part)
    .replace(/^(\d{4})[\s-]*([QH])/, '$1-$2')
    .replace(/^(\d{4})[/-](\d\d?)$/, (_, y: string, m: string) => `${y}-${m.padStart(2, '0')}`);

  if (!/^\d{4}(-(H[12]|Q[1-4]|0[1-9]|1[0-2]))?$/.test(period))
    throw new Refusal(`"${text}" is not a period. Write it like 2024, 2024-H2, 2024-Q3 or 2024-07`);
  return period;
}
