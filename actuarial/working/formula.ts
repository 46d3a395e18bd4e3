import { amount, percent, signedPercent } from '../phrases.ts';
import { dayHolding } from '../time/instant.ts';
import type { Expression, Operation, Operator } from './expression.ts';
import type { Figure, Unit } from './figure.ts';

/** A longer list of operands shows its ends. The figure's inputs still hold them all. */
const MOST_OPERANDS = 8;

const INFIX: Partial<Record<Operator, { readonly sign: string; readonly binding: number }>> = {
  SUM: { sign: ' + ', binding: 1 },
  DIFFERENCE: { sign: ' − ', binding: 1 },
  PRODUCT: { sign: ' × ', binding: 2 },
  QUOTIENT: { sign: ' ÷ ', binding: 2 },
  POWER: { sign: ' ^ ', binding: 3 },
};

/** "(1 + Loss trend) ^ Loss trend years, 2021" */
export function formula(expression: Expression): string {
  return written(expression, ({ label }) => label);
}

/** "(1 + 5.00%) ^ 3.5" */
export function formulaWithValues(expression: Expression): string {
  return written(expression, ({ value, unit }) => {
    const text = inUnit(value, unit).replace(/^\+/, '');
    return text.startsWith('-') ? `(${text})` : text;
  });
}

/** A value as an exhibit shows it. */
export function inUnit(value: number, unit: Unit): string {
  switch (unit) {
    case 'FACTOR':
      return value.toFixed(4);
    case 'RATIO':
      return percent(value, 2);
    case 'CHANGE':
      return signedPercent(value, 2);
    case 'DATE':
      return dayHolding(value);
    case 'YEARS':
    case 'NUMBER':
      return significant(value);
    default:
      return Math.abs(value) < 1 ? significant(value) : amount(value);
  }
}

function significant(value: number): string {
  return String(Number(value.toPrecision(6)));
}

function written(expression: Expression, name: (figure: Figure) => string): string {
  if (typeof expression === 'number') return significant(expression);
  if (!('operator' in expression)) return name(expression);

  const { operator, operands } = expression;
  const parts = operands.map((operand, place) => {
    const text = written(operand, name);
    return needsBrackets(operand, place, expression) ? `(${text})` : text;
  });
  const infix = INFIX[operator];
  if (infix) return shortened(parts).join(infix.sign);
  if (operator !== 'SLOPE') return `${operator.toLowerCase()}(${shortened(parts).join('; ')})`;

  const [ys, xs] = [parts.slice(0, parts.length / 2), parts.slice(parts.length / 2)];
  return `slope(${shortened(ys).join('; ')} against ${shortened(xs).join('; ')})`;
}

function needsBrackets(operand: Expression, place: number, { operator }: Operation): boolean {
  const outer = INFIX[operator];
  const inner = typeof operand === 'object' && 'operator' in operand && INFIX[operand.operator];
  if (!outer || !inner) return false;
  if (inner.binding !== outer.binding) return inner.binding < outer.binding;
  return operator === 'POWER' || (place > 0 && operator !== 'SUM' && operator !== 'PRODUCT');
}

function shortened(parts: string[]): string[] {
  return parts.length > MOST_OPERANDS ? [...parts.slice(0, 2), '…', ...parts.slice(-1)] : parts;
}
