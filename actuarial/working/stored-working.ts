import { isOperation, type Expression, type Operator } from './expression.ts';
import type { Caption, Figure, Source } from './figure.ts';

/** A figure as plain JSON. Its expression names other figures by their ids. */
export interface StoredFigure extends Caption {
  readonly value: number;
  readonly source: Source;
  readonly expression: StoredExpression | null;
}

type StoredExpression =
  string | number | { readonly operator: Operator; readonly operands: readonly StoredExpression[] };

export function storeFigure({ id, label, unit, value, source, expression }: Figure): StoredFigure {
  const working = expression();
  return { id, label, unit, value, source, expression: working === null ? null : store(working) };
}

function store(expression: Expression): StoredExpression {
  if (typeof expression === 'number') return expression;
  if (!isOperation(expression)) return expression.id;
  return { operator: expression.operator, operands: expression.operands.map(store) };
}

/** The figures by id, with the values that were stored: nothing is computed again. */
export function restoreFigures(stored: readonly StoredFigure[]): Map<string, Figure> {
  const figures = new Map<string, Figure>();

  function restore(expression: StoredExpression): Expression {
    if (typeof expression === 'number') return expression;
    if (typeof expression === 'string') return figures.get(expression)!;
    return { operator: expression.operator, operands: expression.operands.map(restore) };
  }

  for (const { expression, ...figure } of stored)
    figures.set(figure.id, {
      ...figure,
      expression: () => (expression === null ? null : restore(expression)),
    });
  return figures;
}
