import { apply, isOperation, over, times } from '../../../actuarial/working/expression.ts';
import type { Expression } from '../../../actuarial/working/expression.ts';
import type { Unit } from '../../../actuarial/working/figure.ts';

// The calculation counts dates in months since the year 0, which nobody could read. A sheet shows
// them in years, so that 2025.5 is 1 July 2025 and a trend period is a plain difference.

export function cellValue(value: number, unit: Unit): number {
  return unit === 'DATE' ? value / 12 : value;
}

/** The expression of a cell in this unit, given that the cells of dates hold years. */
export function withDatesInYears(expression: Expression, unit: Unit): Expression {
  return unit === 'DATE' ? twelfthOf(expression) : sameValueAs(expression);
}

/** The formula that turns the calendar date in a cell into years. Every month is a twelfth. */
export function dayInYears(day: string): string {
  return `YEAR(${day})+(MONTH(${day})-1+(DAY(${day})-1)/DAY(EOMONTH(${day},0)))/12`;
}

function sameValueAs(expression: Expression): Expression {
  if (!isOperation(expression)) return isDated(expression) ? times(expression, 12) : expression;
  const { operator, operands } = expression;
  if (operator === 'QUOTIENT' && operands[1] === 12 && isDated(operands[0]!))
    return twelfthOf(operands[0]!);
  return { operator, operands: operands.map(sameValueAs) };
}

function twelfthOf(expression: Expression): Expression {
  if (!isDated(expression)) return over(sameValueAs(expression), 12);
  if (!isOperation(expression)) return expression;
  return apply(expression.operator, ...expression.operands.map(twelfthOf));
}

/** Whether it is a date, or a sum or difference that has one. */
function isDated(expression: Expression): boolean {
  if (typeof expression === 'number') return false;
  if (!isOperation(expression)) return expression.unit === 'DATE';
  const { operator, operands } = expression;
  return (operator === 'SUM' || operator === 'DIFFERENCE') && operands.some(isDated);
}
