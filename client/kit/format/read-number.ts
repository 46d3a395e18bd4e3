import { Refusal } from '../refusal.ts';

/** Commas are taken only between thousands, so that 1,5 is refused and not read as 15. */
const DIGITS = /^(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Reads 1,234.5, $1,234, (250), 5%, 1.2E+05, an accountant's dash for 0, and #N/A for none. */
export function readNumber(text: string): number | null {
  const bare = text
    .replace(/[−–—]/g, '-')
    .replace(/(?<![\d.]\s*)\s*[$€£]\s*|\s*[$€£]$/, '')
    .trim();
  if (/^#?n\/a$/i.test(bare)) return null;
  if (bare === '-') return 0;

  const figure = bare.replace(/\s*%(\)?)$/, '$1');
  const bracketed = /^\((.*)\)$/.exec(figure)?.[1];
  const digits = (bracketed ?? figure.replace(/^[+-]/, '')).trim();
  const size = DIGITS.test(digits) ? Number(digits.replaceAll(',', '')) : NaN;
  if (!Number.isFinite(size))
    throw new Refusal(`"${text}" is not a number. Write it like 1,234.5, (250) or 5%`);

  const value = bracketed !== undefined || figure.startsWith('-') ? 0 - size : size;
  return figure === bare ? value : hundredths(value);
}

/**
 * Typed beside a % sign, 5 means 5%. Pasted, a small bare number may as well be a fraction or a
 * factor, and a wrong guess would be out a hundredfold.
 */
export function readPercent(text: string, origin: 'typed' | 'pasted'): number | null {
  const value = readNumber(text);
  if (value === null || text.includes('%')) return value;

  if (origin === 'pasted' && value !== 0 && Math.abs(value) < 2)
    throw new Refusal(
      `"${text}" could be a percentage, a fraction or a factor. Paste it with a % sign`,
    );
  return hundredths(value);
}

/** Rounding to 15 digits makes 1.1% the same number as 0.011. */
function hundredths(value: number): number {
  return Number((value / 100).toPrecision(15));
}
