import { LIMITS } from '../../../actuarial/limits.ts';
import type { Grain } from '../../../actuarial/time/period.ts';
import { textOf, type Cell } from '../table/sheet.ts';
import { periodLabelOf, type PeriodLabel } from './period-label.ts';

/** How far an origin has developed, as it is written. */
export type AgeLabel =
  /** Months or lags: which, only the whole triangle can tell. */
  | { readonly form: 'count'; readonly count: number; readonly unit?: Grain }
  | { readonly form: 'valuation'; readonly valuation: PeriodLabel };

const UNITS: readonly (readonly [RegExp, Grain])[] = [
  [/\b(m|mos?|mths?|months?)\b/, 'MONTH'],
  [/\b(dq|qtrs?|quarters?)\b/, 'QUARTER'],
  [/\b(y|dy|yrs?|years?)\b/, 'YEAR'],
];

const BESIDE_AN_AGE =
  /\b(dev|development|age|lag|period|at|of|d|x|cum|cumulative|incremental|paid|incurred|reported|loss|losses)\b/g;
const BESIDE_A_VALUATION =
  /^((paid|incurred|reported|loss(es)?|val(ued|uation)?|eval(uated)?|dev|dy)(?![a-z])[ _]*)+/i;

/** Reads 12, 12 months, Lag 0, Dev_3, Paid 24, 0-12 (as its end), or a valuation date or period. */
export function ageLabelOf(cell: Cell): AgeLabel | null {
  const written = textOf(cell).normalize('NFKC');
  if (written.length > 60 || !/\d/.test(written)) return null;
  const number = /e\+/i.test(written) ? Number(written) : NaN;
  return countOf(Number.isInteger(number) ? String(number) : written) ?? valuationOf(written);
}

function countOf(written: string): AgeLabel | null {
  const text = written.toLowerCase().replace(/_/g, ' ');
  const [, before, digits, after] =
    /^([a-z @]*)(?:\d{1,3} ?(?:[-–:]|to) ?)?(\d{1,4})(?:[.,]0+)?([a-z ().-]*)$/.exec(text) ?? [];
  if (digits === undefined || Number(digits) > LIMITS.ageMonths) return null;

  const words = `${before} ${after}`
    .replace(/[().@-]/g, ' ')
    .replace(BESIDE_AN_AGE, '')
    .trim();
  const unit = UNITS.find(([name]) => name.test(words));
  if (words.replace(unit?.[0] ?? '', '').trim() !== '') return null;
  return { form: 'count', count: Number(digits), unit: unit?.[1] };
}

function valuationOf(written: string): AgeLabel | null {
  const valuation = periodLabelOf(written.replace(BESIDE_A_VALUATION, ''));
  return valuation && { form: 'valuation', valuation };
}

/** From one age to the next, as link ratios are headed: 12-24. */
export function isStep(text: string): boolean {
  return /^\d{1,3} ?([-–:]|to) ?\d{1,3}(?![-/.\d])/.test(text);
}
