import { Refusal } from '../refusal.ts';
import { readDate, readPeriod } from './read-date.ts';
import { readNumber, readPercent } from './read-number.ts';

export type Value = number | string;

export interface Choice<V = string> {
  readonly value: V;
  readonly label: string;
}

/** How one kind of value is shown and typed. A blank is null, and never reaches a format. */
export interface Format<V extends Value = Value> {
  readonly kind: 'number' | 'date' | 'text';
  readonly choices?: readonly Choice[];
  /** Shown after a number while it is typed, so that "5" is seen to mean 5%. */
  readonly unit?: string;
  /** Rounded, for reading. */
  show(value: V): string;
  /** With up to two more places, where rounding would hide digits that someone chose. */
  showChosen?(value: V): string;
  /** In full, for editing and copying. */
  exact(value: V): string;
  /** Throws a Refusal. Null is a spreadsheet's "no value", such as #N/A. */
  read(text: string, origin: 'typed' | 'pasted'): V | null;
}

/** Fifteen digits, as in Excel, which hides the noise of binary fractions. */
function inFull(value: number): string {
  return String(Number(value.toPrecision(15)));
}

function numberFormat(places: number, options: Intl.NumberFormatOptions = {}): Format<number> {
  function rounding(maximumFractionDigits: number): (value: number) => string {
    const digits = { minimumFractionDigits: places, maximumFractionDigits };
    const intl = new Intl.NumberFormat('en-US', { ...digits, signDisplay: 'negative', ...options });
    return (value) => intl.format(value).replace('-', '−');
  }
  const shown = {
    kind: 'number',
    show: rounding(places),
    showChosen: rounding(places + 2),
  } as const;

  return options.style === 'percent'
    ? { ...shown, unit: '%', exact: (value) => `${inFull(value * 100)}%`, read: readPercent }
    : { ...shown, exact: inFull, read: readNumber };
}

/** 1,234.50 */
export function decimals(places: number): Format<number> {
  return numberFormat(places);
}

/** 65.0% */
export function percents(places: number): Format<number> {
  return numberFormat(places, { style: 'percent' });
}

/** +5.0% */
export function changes(places: number): Format<number> {
  return numberFormat(places, { style: 'percent', signDisplay: 'exceptZero' });
}

export const AMOUNT = decimals(0);
export const MONEY = decimals(2);
export const FACTOR = decimals(4);
export const SHORT_FACTOR = decimals(3);
export const PERCENT = percents(1);
export const CHANGE = changes(1);

/** As many places as the number has, up to four: for values of no known size. */
export const NUMBER = numberFormat(0, { maximumFractionDigits: 4 });

/** 1.2M, for an axis. */
export const COMPACT = numberFormat(0, { notation: 'compact', maximumSignificantDigits: 4 });

/** +1.2 pts: the difference between two percentages. */
export const POINTS: Format<number> = {
  ...CHANGE,
  show: (value) => CHANGE.show(value).replace('%', ' pts'),
};

export const WHOLE: Format<number> = {
  ...AMOUNT,
  read(text) {
    const value = readNumber(text);
    if (value !== null && !Number.isInteger(value))
      throw new Refusal(`"${text}" is not a whole number`);
    return value;
  },
};

export const TEXT: Format<string> = { kind: 'text', show: String, exact: String, read: String };
export const DATE: Format<string> = { ...TEXT, kind: 'date', read: (text) => readDate(text) };
export const PERIOD: Format<string> = { ...TEXT, kind: 'date', read: readPeriod };

/** `choicesOf({ VOLUME: 'Volume-weighted', SIMPLE: 'Simple' })`, in that order. */
export function choicesOf<V extends string>(labels: Readonly<Record<V, string>>): Choice<V>[] {
  return (Object.keys(labels) as V[]).map((value) => ({ value, label: labels[value] }));
}

/** One of a list, typed as its label or as the start of just one label. */
export function oneOf(choices: readonly Choice[]): Format<string> {
  const show = (value: string): string => choices.find((c) => c.value === value)?.label ?? value;

  function read(text: string): string {
    const typed = text.toLowerCase();
    const same = choices.find((c) => [c.label, c.value].some((n) => n.toLowerCase() === typed));
    const begun = choices.filter((c) => c.label.toLowerCase().startsWith(typed));
    const found = same ?? (begun.length === 1 ? begun[0] : undefined);
    if (!found)
      throw new Refusal(`"${text}" is not one of: ${choices.map((c) => c.label).join(', ')}`);
    return found.value;
  }

  return { kind: 'text', choices, show, exact: show, read };
}

/** What was typed or pasted. A blank is null, not a zero. */
export function readValue<V extends Value>(
  format: Format<V>,
  text: string,
  origin: 'typed' | 'pasted',
): V | null {
  const trimmed = text.trim();
  return trimmed === '' ? null : format.read(trimmed, origin);
}

/** "1 book", "1,204 books" */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${AMOUNT.show(count)} ${count === 1 ? one : many}`;
}
