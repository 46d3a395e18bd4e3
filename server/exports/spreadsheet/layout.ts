import { limitExceeded } from '../../../actuarial/failure.ts';
import { amount } from '../../../actuarial/phrases.ts';
import { figuresIn, isOperation, type Expression } from '../../../actuarial/working/expression.ts';
import type { Figure } from '../../../actuarial/working/figure.ts';
import { repeated, type Address, type Cell, type Content } from './cell.ts';

/** A workbook is built in memory, while the server waits. */
const MOST_CELLS = 300_000;

export interface Sheet {
  readonly name: string;
  readonly rows: (readonly Cell[])[];
}

/** Where everything stands in a workbook. Formulas are written from it once it is complete. */
export class Layout {
  readonly sheets: Sheet[] = [];
  readonly #homes = new Map<string, Address>();
  readonly #days = new Map<string, Address>();
  /** The figures that some formula names, by id. */
  readonly #needed = new Map<string, Figure>();
  #cells = 0;

  addSheet(name: string): Sheet {
    const sheet = { name, rows: [] };
    this.sheets.push(sheet);
    return sheet;
  }

  addRow(sheet: Sheet, cells: readonly Cell[]): void {
    if ((this.#cells += cells.length) > MOST_CELLS)
      throw limitExceeded(
        `The exhibits would have more than the ${amount(MOST_CELLS)} cells that a workbook may hold: use longer periods`,
      );

    const row = sheet.rows.push(cells);
    let column = 1;
    for (const { content, span = 1 } of cells) {
      if (content) this.#register(content, { sheet: sheet.name, row, column });
      column += span;
    }
  }

  /** A figure's home is the first cell that shows it. Any later one repeats that. */
  show(figure: Figure): Content {
    return this.#homes.has(figure.id) ? repeated(figure) : { kind: 'HOME', figure };
  }

  locate(expression: Expression): Address | undefined {
    const key = keyOf(expression);
    return key === null ? undefined : this.#homes.get(key);
  }

  /** The cell in which a date is typed, if it has one apart from its home. */
  dayOf({ id }: Figure): Address | undefined {
    return this.#days.get(id);
  }

  /** The figures that formulas need and no cell holds yet. */
  homeless(): Figure[] {
    return [...this.#needed.values()].filter(({ id }) => !this.#homes.has(id));
  }

  #register(content: Content, address: Address): void {
    if (content.kind === 'DAY') this.#days.set(content.id, address);
    if (content.kind === 'HOME') {
      this.#homes.set(content.figure.id, address);
      this.#need(content.figure.expression() ?? 0);
    }
    if (content.kind === 'WORKED') {
      const key = isOperation(content.expression) && keyOf(content.expression);
      if (key) this.#homes.set(key, address);
      this.#need(content.expression);
    }
  }

  #need(expression: Expression): void {
    for (const figure of figuresIn(expression)) this.#needed.set(figure.id, figure);
  }
}

/** A figure is known by its id, and a step of one or two operands by what it does to them. */
function keyOf(expression: Expression): string | null {
  if (typeof expression === 'number') return null;
  if (!isOperation(expression)) return expression.id;
  const { operator, operands } = expression;
  if (operands.length > 2 || operands.some(isOperation)) return null;
  return JSON.stringify([operator, ...operands.map((operand) => keyOf(operand) ?? operand)]);
}
