import { dayNumberOf, isValidDay, type DayNumber } from '../../../actuarial/time/civil-date.ts';
import { textOf, type Cell } from '../table/sheet.ts';

export type DateOrder = 'MDY' | 'DMY' | 'YMD';

/** A written date's day under each order; null where that order makes no date of it. */
export type DateReadings = Readonly<Record<DateOrder, DayNumber | null>>;

/** How each month's name starts in English, French, German and Spanish. */
const MONTH_NAMES = [
  /^(jan(uary|uar|v|vier)?|ene(ro)?)$/,
  /^(feb(ruary|ruar|rero)?|f[eé]v(r|rier)?)$/,
  /^(mar(ch|s|zo)?|märz?|mrz)$/,
  /^(apr(il)?|a[vb]r(il)?)$/,
  /^(may|mai|mayo)$/,
  /^(jun[ei]?|juin|junio)$/,
  /^(jul[yi]?|juil(let)?|julio)$/,
  /^(aug(ust)?|ao[uû]t|ago(sto)?)$/,
  /^sep(t|tember|tembre|tiembre)?$/,
  /^o[ck]t(ober|obre|ubre)?$/,
  /^nov(ember|embre|iembre)?$/,
  /^(d[eé][cz](ember|embre)?|dic(iembre)?)$/,
];

const TIME = /[ t:]\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([ap]m)? ?(z|utc|gmt|[-+]\d\d(:?\d\d)?)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;

/** From 1927. A smaller number is likelier a year or an amount in the wrong column. */
const SERIALS = { first: 10_000, last: 109_574 };

/** From 1 to 12, or 0. */
export function monthNamed(word: string): number {
  return MONTH_NAMES.findIndex((name) => name.test(word)) + 1;
}

/** Two digits stand for a year from 1950 to 2049. */
export function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length === 2 ? year + (year < 50 ? 2000 : 1900) : year;
}

/** Null where no order makes a date of the cell. A time of day is dropped. */
export function dateReadingsOf(cell: Cell, serialEpoch: DayNumber): DateReadings | null {
  const written = textOf(cell);
  if (written.length > 50) return null;
  const text = written.normalize('NFKC').toLowerCase().replace(TIME, '').replace(WEEKDAY, '');

  if (/^\d{5,6}([.,]\d+)?$/.test(text)) {
    const serial = parseInt(text);
    return serial >= SERIALS.first && serial <= SERIALS.last
      ? inAnyOrder(serialEpoch + serial)
      : null;
  }
  if (/^\d{8}$/.test(text))
    return (
      inAnyOrder(dayOf(text.slice(0, 4), text.slice(4, 6), text.slice(6))) ??
      inEachOrder(text.slice(0, 2), text.slice(2, 4), text.slice(4))
    );

  const [, first, , second, third] =
    /^(\d{1,4}) ?([-/.]) ?(\d\d?) ?\2 ?(\d{1,4})\.?$/.exec(text) ?? [];
  if (!first || !second || !third) return inAnyOrder(withMonthName(text));
  return first.length === 4
    ? inAnyOrder(dayOf(first, second, third))
    : inEachOrder(first, second, third);
}

/** 1-Jul-21, 01JUL2021, July 1st, 2021 and 2021-Jul-01. */
function withMonthName(text: string): DayNumber | null {
  const parts = text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b/g, '').match(/\d+|\p{L}+/gu);
  if (parts?.length !== 3) return null;
  const [first, second, third] = parts as [string, string, string];
  if (monthNamed(first)) return dayOf(third, monthNamed(first), second);
  return first.length === 4
    ? dayOf(first, monthNamed(second), third)
    : dayOf(third, monthNamed(second), first);
}

function dayOf(year: string, month: string | number, day: string): DayNumber | null {
  const parts = [fullYear(year), Number(month), Number(day)] as const;
  return isValidDay(...parts) ? dayNumberOf(...parts) : null;
}

function inAnyOrder(day: DayNumber | null): DateReadings | null {
  return day === null ? null : { MDY: day, DMY: day, YMD: day };
}

function inEachOrder(first: string, second: string, third: string): DateReadings | null {
  const readings = {
    MDY: dayOf(third, first, second),
    DMY: dayOf(third, second, first),
    YMD: dayOf(first, second, third),
  };
  return Object.values(readings).some((day) => day !== null) ? readings : null;
}
