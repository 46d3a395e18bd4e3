import { evaluate, type Expression } from '../../../actuarial/working/expression.ts';
import { inNaturalOrder } from '../../../actuarial/natural-order.ts';
import type { Figure } from '../../../actuarial/working/figure.ts';
import { agree } from './subject.ts';

/** A period or an age, as a part of an id. */
const KEY = String.raw`\d[^/]*`;

/** The figures of the exhibits, found by their ids. */
export class Figures {
  readonly #byId = new Map<string, Figure>();

  constructor(figures: Iterable<Figure>) {
    this.add(figures);
  }

  /** One that is already held stays as it is. */
  add(figures: Iterable<Figure>): void {
    for (const figure of figures) if (!this.#byId.has(figure.id)) this.#byId.set(figure.id, figure);
  }

  get(...idParts: string[]): Figure | undefined {
    return this.#byId.get(idParts.join('/'));
  }

  /** Those of these ids that there are. */
  some(...ids: string[]): Figure[] {
    return ids.flatMap((id) => this.get(id) ?? []);
  }

  /** The periods or ages that stand for the `*` in ids of this pattern, in order. A `?` is any other. */
  keys(pattern: string): string[] {
    const source = pattern.replace(/[*?]/g, (mark) => (mark === '*' ? `(?<key>${KEY})` : KEY));
    const shape = new RegExp(`^${source}$`);
    const keys = [...this.#byId.keys()].flatMap((id) => shape.exec(id)?.groups!.key ?? []);
    return [...new Set(keys)].sort(inNaturalOrder);
  }

  /** Makes an input follow other cells that hold the same data, if they do give its value. */
  link(figure: Figure, expression: Expression): void {
    if (agree(evaluate(expression), figure.value))
      this.#byId.set(figure.id, { ...figure, expression: () => expression });
  }
}
