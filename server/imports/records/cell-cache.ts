import type { Column, Line } from '../layout/table.ts';
import { UNLISTED, type Vocabulary } from './vocabulary.ts';

/** What was read from each different cell. */
export class CellCache<Value> {
  readonly #vocabulary: Vocabulary;
  #values: (Value | undefined)[] = [undefined];

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
  }

  get(line: Line, { index }: Column): Value | undefined {
    return this.#values[this.#vocabulary.numberOf(line, index)];
  }

  set(line: Line, { index }: Column, value: Value): Value {
    const number = this.#vocabulary.numberOf(line, index);
    if (number !== UNLISTED) this.#values[number] = value;
    return value;
  }

  clear(): void {
    this.#values = [undefined];
  }
}
