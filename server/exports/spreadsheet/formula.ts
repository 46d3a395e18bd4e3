import { isOperation } from '../../../actuarial/working/expression.ts';
import type { Expression, Operation, Operator } from '../../../actuarial/working/expression.ts';
import type { Address } from './cell.ts';
import { rangeOf, reference, runsOf } from './ranges.ts';

/** The cell that holds a figure or a step. Every figure has one. */
export type Locate = (expression: Expression) => Address | undefined;

/** Excel's own limits. */
const MOST_CHARACTERS = 8192;
const MOST_ARGUMENTS = 255;

/** Fewer cells than this read better one by one than as a range. */
const SHORTEST_RANGE = 3;

const INFIX: Partial<Record<Operator, { readonly sign: string; readonly binding: number }>> = {
  SUM: { sign: '+', binding: 1 },
  DIFFERENCE: { sign: '-', binding: 1 },
  PRODUCT: { sign: '*', binding: 2 },
  QUOTIENT: { sign: '/', binding: 2 },
  POWER: { sign: '^', binding: 3 },
};

interface Written {
  readonly text: string;
  /** Infinity for what never needs brackets. */
  readonly binding: number;
}

/** An expression as the formula of the cell `at`. Null if it is past what Excel can hold. */
export function cellFormula(expression: Expression, at: Address, locate: Locate): string | null {
  let mostArguments = 0;

  function write(part: Expression): Written {
    if (typeof part === 'number') return { text: String(part), binding: part < 0 ? 0 : Infinity };
    const held = locate(part);
    return held ? whole(reference(held, at.sheet)) : writeOperation(part as Operation);
  }

  function writeOperation({ operator, operands }: Operation): Written {
    if (operator === 'SLOPE') {
      const half = operands.length / 2;
      const ranges = [operands.slice(0, half), operands.slice(half)].map((side) => range(side)!);
      return call(operator, ranges);
    }
    const infix = INFIX[operator];
    if (!infix) return call(operator, argumentsOf(operands));

    const commutes = operator === 'SUM' || operator === 'PRODUCT';
    const parts = commutes ? gathered(operator, operands) : operands.map(write);
    if (parts.length === 1) return parts[0]!;
    const texts = parts.map(({ text, binding }, place) => {
      const keepsOrder = operator === 'POWER' || (place > 0 && !commutes);
      return binding < infix.binding + Number(keepsOrder) ? `(${text})` : text;
    });
    return { text: texts.join(infix.sign), binding: infix.binding };
  }

  function argumentsOf(operands: readonly Expression[]): string[] {
    return runsOf(operands, locate).map((run) => range(run) ?? write(run[0]!).text);
  }

  /** Terms or factors, with neighbouring cells as one range. */
  function gathered(operator: 'SUM' | 'PRODUCT', operands: readonly Expression[]): Written[] {
    const paired = operator === 'SUM' && sumProduct(operands);
    if (paired) return [paired];
    return runsOf(operands, locate).flatMap((run) =>
      run.length < SHORTEST_RANGE ? run.map(write) : [call(operator, [range(run)!])],
    );
  }

  /** A sum of products, or of quotients, of two ranges. */
  function sumProduct(terms: readonly Expression[]): Written | null {
    for (const [operator, sign] of [['PRODUCT', ','] as const, ['QUOTIENT', '/'] as const]) {
      const pairs = terms
        .filter(isOperation)
        .filter((term) => term.operator === operator && term.operands.length === 2);
      if (pairs.length < terms.length) continue;
      const [left, right] = [0, 1].map((side) => pairs.map(({ operands }) => operands[side]!));
      const ranges = [range(left!), range(right!)];
      if (!ranges.includes(null) && runsDown(left!) === runsDown(right!))
        return call('SUMPRODUCT', [ranges.join(sign)]);
    }
    return null;
  }

  function runsDown([first, second]: readonly Expression[]): boolean {
    return locate(first!)!.column === locate(second!)!.column;
  }

  function range(parts: readonly Expression[]): string | null {
    return rangeOf(parts, locate, at.sheet);
  }

  function call(name: string, texts: readonly string[]): Written {
    mostArguments = Math.max(mostArguments, texts.length);
    return whole(`${name}(${texts.join(',')})`);
  }

  // The whole is never looked up, since the cell that holds it may be this one.
  const { text } = isOperation(expression) ? writeOperation(expression) : write(expression);
  return text.length < MOST_CHARACTERS && mostArguments <= MOST_ARGUMENTS ? text : null;
}

function whole(text: string): Written {
  return { text, binding: Infinity };
}
