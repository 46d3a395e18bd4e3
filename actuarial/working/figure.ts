import { cannotCompute } from '../failure.ts';
import { evaluate, type Expression } from './expression.ts';
import { formulaWithValues } from './formula.ts';
import { once } from '../once.ts';

/** A DATE is an Instant, in months. A RATIO and a CHANGE are fractions, and a CHANGE has a sign. */
export type Unit =
  | 'AMOUNT'
  | 'EXPOSURE'
  | 'COUNT'
  | 'FACTOR'
  | 'RATIO'
  | 'CHANGE'
  | 'YEARS'
  | 'MONTHS'
  | 'DATE'
  | 'NUMBER';

export type Source = 'COMPUTED' | 'TYPED' | 'FITTED' | 'DEFAULT' | 'DATA';

export interface Caption {
  /** A stable path, such as `losses/2021/trendFactor`. */
  readonly id: string;
  readonly label: string;
  readonly unit: Unit;
}

/** A number that knows where it came from. */
export interface Figure extends Caption {
  readonly value: number;
  readonly source: Source;
  /** Null at the end of the working: an assumption, or the book's data. */
  readonly expression: () => Expression | null;
}

export function caption(id: string, label: string, unit: Unit): Caption {
  return { id, label, unit };
}

/** A figure whose value is its expression's, so that the two cannot disagree. */
export function computed(
  caption: Caption,
  expression: Expression,
  source: Source = 'COMPUTED',
): Figure {
  const value = evaluate(expression);
  if (!Number.isFinite(value))
    throw cannotCompute(`${caption.label} has no value: it is ${formulaWithValues(expression)}`);
  return figure(caption, value, source, () => expression);
}

/** A method's result, whose working is turned into figures only if someone asks for it. */
export function explained(
  caption: Caption,
  value: number,
  working: () => Expression,
  source: Source = 'COMPUTED',
): Figure {
  return figure(caption, value, source, once(working));
}

export function given(caption: Caption, value: number, source: Source = 'DATA'): Figure {
  return figure(caption, value, source, noWorking);
}

function noWorking(): null {
  return null;
}

/** Field by field, because a growth check makes thousands and a spread is several times slower. */
function figure(
  { id, label, unit }: Caption,
  value: number,
  source: Source,
  expression: Figure['expression'],
): Figure {
  return { id, label, unit, value, source, expression };
}

export function isFigure(value: unknown): value is Figure {
  return typeof value === 'object' && value !== null && 'expression' in value;
}
