import { textOf, type Cell } from '../table/sheet.ts';

export type DecimalMark = 'POINT' | 'COMMA';

/** A written number's value under each decimal mark; null where that mark makes no sense of it. */
export interface Figure extends Readonly<Record<DecimalMark, number | null>> {
  /** Written with a percent sign, which the values already allow for. */
  readonly percent: boolean;
}

const CURRENCY =
  /\b(US|CA?|AU?|NZ|HK|R)\$|\p{Sc}|(?<![a-z])(USD|CAD|AUD|NZD|EUR|GBP|CHF|JPY|SEK|NOK|DKK|ZAR|INR)(?![a-z])/giu;
const SIGNED =
  /^(?<open>\()? ?(?<sign>[-+])? ?(?<digits>[\d.,][\d.,' ]*?)(?:e(?<exponent>[-+]?\d{1,3}))? ?(?<percent>%)? ?(?<close>[-)])? ?(?<late>%)?$/i;
const LONGEST = 50;

/** Thousands are in threes; in India, in twos before the last three. */
const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  POINT: /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  COMMA: /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d+))?$/,
};

/** Reads $1,234, (250), 250-, 1.234,5, 5%, 1.2E+05, and a dash for 0. Null for anything else. */
export function figureOf(cell: Cell): Figure | null {
  if (typeof cell === 'number') return { POINT: cell, COMMA: cell, percent: false };
  if (typeof cell === 'object')
    return { POINT: cell.fraction, COMMA: cell.fraction, percent: true };

  const written = textOf(cell);
  if (written.length > LONGEST) return null;
  const text = written
    .normalize('NFKC')
    .replace(CURRENCY, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/’/g, "'")
    .trim();
  if (/^-{1,3} ?%?$/.test(text)) return { POINT: 0, COMMA: 0, percent: false };

  const { open, sign, digits, exponent, percent, close, late } = SIGNED.exec(text)?.groups ?? {};
  const balanced = (open === '(') === (close === ')') && !(sign && close);
  if (!digits || !/\d/.test(digits) || !balanced) return null;

  const isPercent = Boolean(percent ?? late);
  const power = Number(exponent ?? 0) - (isPercent ? 2 : 0);
  const valueWith = (mark: DecimalMark): number | null => {
    const parts = DIGITS[mark].exec(digits);
    if (!parts) return null;
    const size = Number(`0${parts[1]!.replace(/\D/g, '')}.${parts[2] ?? ''}e${power}`);
    return sign === '-' || close ? 0 - size : size;
  };
  const figure = { POINT: valueWith('POINT'), COMMA: valueWith('COMMA'), percent: isPercent };
  return figure.POINT === null && figure.COMMA === null ? null : figure;
}

/** How spreadsheets, R, SAS and databases write a value that was not observed. */
export function isUnobserved(cell: Cell): boolean {
  return (
    cell === '' || /^(|\.|#?n\/?a|n\.a\.?|#n\/a!|<na>|#nv|nan|null|none|\\n)$/i.test(textOf(cell))
  );
}
