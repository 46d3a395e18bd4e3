import { periodShape, type Period } from '../../../actuarial/time/period.ts';
import { EPOCHS, textOf, type Cell } from '../table/sheet.ts';
import { dateReadingsOf, fullYear, monthNamed } from './date.ts';

/** A period as it is written. Only `named` is settled without the rest of its column. */
export type PeriodLabel =
  | { readonly form: 'named'; readonly period: Period }
  /** 2020/21: a year that is not the calendar's. */
  | { readonly form: 'straddling'; readonly period: Period }
  | { readonly form: 'date'; readonly date: string }
  | { readonly form: 'range'; readonly from: string; readonly to: string };

const PREFIX =
  /^((accident|acc|policy|pol|report|calendar|cal|underwriting|uw|fiscal|loss|year|yr|quarter|qtr|month|ending|ended|end|as of|as at|at|@|ay|py|ry|cy|uy|uwy|fy|ye)(?![a-z])[ .:_-]*)+(?=.*\d\d)/;
const FOOTNOTE = /( ?[*†‡]+| ?\([a-z\d]\))$/;
const YEAR = String.raw`'?(?<year>\d{4}|\d\d)`;
const GAP = '[-/. _:]{0,3}';

const PARTS_OF_YEARS = [
  new RegExp(`^${YEAR}${GAP}(?<part>[qh])${GAP}0?(?<place>[1-4])$`),
  new RegExp(`^${YEAR}[-/. _]+(?<place>[1-4])(?<part>[qh])$`),
  new RegExp(`^(?<part>[qh])${GAP}(?<place>[1-4])${GAP}(?:fy)?${YEAR}$`),
  new RegExp(`^(?<place>[1-4])(?:st|nd|rd|th)? ?(?<part>[qh])${GAP}${YEAR}$`),
];
const MONTHS = [
  /^(?<year>\d{4})(?:[-/_ ]| ?m)(?<month>\d\d?)$/,
  /^(?<year>\d{4})(?<month>\d\d)$/,
  /^(?<month>\d\d?)[-/](?<year>\d{4})$/,
  /^(?<month>\d\d)\.(?<year>\d{4})$/,
  new RegExp(String.raw`^(?<month>\p{L}+),?${GAP}${YEAR}$`, 'u'),
  new RegExp(String.raw`^(?<year>\d{4})${GAP}(?<month>\p{L}+)$`, 'u'),
];

/** Reads 2020, AY 2020, 2023Q3, 4Q23, H1 2023, Jul-23, 202307, 2020/21, a date, or two dates. */
export function periodLabelOf(cell: Cell): PeriodLabel | null {
  const written = textOf(cell)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[–—]/g, '-')
    .replace(FOOTNOTE, '');
  if (written.length > 60 || !/\d/.test(written)) return null;

  const spelt = written.replace(
    /q(uarte|t)r\.?(?= ?[1-4]\b)|(?<=\b[1-4](st|nd|rd|th)? ?)q(uarte|t)r/,
    'q',
  );
  const text = spelt.replace(PREFIX, '');
  const period = yearOf(text, text !== spelt) ?? partOfYear(text) ?? monthOf(text);
  if (period) return { form: 'named', period };

  const straddling = straddlingYearOf(text);
  if (straddling) return { form: 'straddling', period: straddling };
  if (isDate(text)) return { form: 'date', date: text };

  const ends = text.includes('/') ? text.split(/ ?- ?| to /) : text.split(/ - | to /);
  return ends.length === 2 && ends.every(isDate)
    ? { form: 'range', from: ends[0]!, to: ends[1]! }
    : null;
}

/** The year in which 2020/21 or 2020-2021 ends. */
export function straddlingYearOf(text: string): Period | undefined {
  const [, start, end] = /^(\d{4}) ?[-/] ?(\d\d|\d{4})$/.exec(text) ?? [];
  const next = String(Number(start) + 1);
  return end && next.endsWith(end) ? asPeriod(next) : undefined;
}

function yearOf(text: string, hadPrefix: boolean): Period | undefined {
  const digits =
    /^(\d{4})([.,]0+)?$/.exec(text)?.[1] ??
    (hadPrefix ? /^'?(\d\d)$/ : /^'(\d\d)$/).exec(text)?.[1];
  return digits ? asPeriod(`${fullYear(digits)}`) : undefined;
}

function partOfYear(text: string): Period | undefined {
  const { year, part, place } = firstMatch(PARTS_OF_YEARS, text);
  return year && part ? asPeriod(`${fullYear(year)}-${part.toUpperCase()}${place}`) : undefined;
}

function monthOf(text: string): Period | undefined {
  const { year, month } = firstMatch(MONTHS, text);
  if (!year || !month) return undefined;
  return asPeriod(
    `${fullYear(year)}-${String(Number(month) || monthNamed(month)).padStart(2, '0')}`,
  );
}

function firstMatch(patterns: readonly RegExp[], text: string): Partial<Record<string, string>> {
  return patterns.find((pattern) => pattern.test(text))?.exec(text)?.groups ?? {};
}

function asPeriod(text: string): Period | undefined {
  return periodShape.safeParse(text).data;
}

function isDate(text: string): boolean {
  return dateReadingsOf(text, EPOCHS[1900]) !== null;
}

export function isPeriodLabel(cell: Cell): boolean {
  return /^(19|20)\d\d$/.test(textOf(cell)) || periodLabelOf(cell) !== null;
}

/** What follows the year in a period's name, for Q1, H2 or March. */
export function partOfYearNamed(text: string): string | undefined {
  const name = text.toLowerCase().replace(/q(uarte|t)r\.? ?/, 'q');
  const month = monthNamed(name) || Number(/^m(0[1-9]|1[0-2])$/.exec(name)?.[1]);
  if (month) return String(month).padStart(2, '0');
  return /^(q0?[1-4]|h[12]|[1-4]q|[12]h)$/.test(name)
    ? `${name.includes('q') ? 'Q' : 'H'}${Number(name.replace(/\D/g, ''))}`
    : undefined;
}
