import {
  AMOUNT,
  changes,
  decimals,
  FACTOR,
  MONEY,
  NUMBER,
  percents,
  TEXT,
} from '../kit/format/format.ts';
import type { Format } from '../kit/format/format.ts';

const CHANGE = changes(2);

const FORMATS = new Map<string | null, Format>([
  ['FACTOR', FACTOR],
  ['RATIO', percents(2)],
  ['CHANGE', CHANGE],
  ['YEARS', decimals(3)],
]);

/** The format for one of the server's units. Cents matter in an average, and not in a total. */
export function formatOfUnit(unit: string | null, value: unknown): Format {
  if (typeof value !== 'number') return TEXT;
  if (unit === 'AMOUNT' || unit === 'EXPOSURE') return Math.abs(value) < 10_000 ? MONEY : AMOUNT;
  return FORMATS.get(unit) ?? NUMBER;
}

/** `NEW_AND_RENEWAL` and `effectiveDate` as people write them. */
export function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The parts of a stored entry that its label already gives. */
const KEYS = ['id', 'origin', 'period', 'age', 'variable'];

/** A field's value in a conflict or the history: unrounded, since two may differ in a late digit. */
export function showFieldValue(value: unknown, unit: string | null): string {
  if (value == null) return 'not set';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string') return /^[A-Z][A-Z_]{3,}$/.test(value) ? inWords(value) : value;
  if (typeof value === 'number')
    return unit === 'CHANGE' || unit === 'RATIO'
      ? CHANGE.exact(value)
      : value.toLocaleString('en-US', { maximumSignificantDigits: 15 });
  if (Array.isArray(value)) return value.map((part) => showFieldValue(part, unit)).join(', ');

  return Object.entries(value)
    .filter(([name]) => !KEYS.includes(name))
    .map(([name, part]) => showFieldValue(part, name === 'change' ? 'CHANGE' : unit))
    .join(', ');
}
