import type { Fields } from '../table/fields.ts';
import type { DecimalMark } from './figure.ts';

// Quick readings of text like -1234.5, which is nearly all of a file's numbers; NaN for any other.
// Until the file's decimal mark is known, only whole numbers are plain.

const [MINUS, COMMA, POINT, ZERO] = [45, 44, 46, 48];
/** Up to this many digits and their power of ten are both exact, so the quotient is rounded rightly. */
const LONGEST = 15;
const POWERS_OF_TEN = Float64Array.from({ length: LONGEST }, (_, power) => Number(`1e${power}`));

export function plainNumber(text: string, mark: DecimalMark | undefined): number {
  const pattern = mark === 'POINT' ? /^-?\d+(\.\d+)?$/ : /^-?\d+$/;
  return text.length <= LONGEST && pattern.test(text) ? Number(text) + 0 : NaN;
}

export function plainNumberIn(
  { bytes, starts, ends }: Fields,
  field: number,
  mark: DecimalMark | undefined,
): number {
  const end = ends[field]!;
  const isNegative = bytes[starts[field]!] === MINUS;
  const start = starts[field]! + Number(isNegative);
  if (start >= end || end - start > LONGEST) return NaN;

  let digits = 0;
  let places = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (isDigit(byte)) digits = 10 * digits + (byte - ZERO);
    else if (mark && byte === (mark === 'POINT' ? POINT : COMMA) && places === 0 && at < end - 1)
      places = end - 1 - at;
    else return NaN;
  }
  return (isNegative ? 0 - digits : digits) / POWERS_OF_TEN[places]!;
}

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}
