import type { Measure } from '../../book/rows.ts';
import { cannotCompute } from '../../failure.ts';
import { mergeNotes, note } from '../../note.ts';
import { counted, inWords } from '../../phrases.ts';
import { remembered } from '../../remembered.ts';
import { tabulate } from './tabulate.ts';
import { nameOf, observationsOf, type Observation, type Triangle } from './triangle.ts';

/** One triangle plus or less another of its grain, in the cells where both are observed. */
export const combine = remembered(
  (first: Triangle, sign: 1 | -1, second: Triangle, measure: Measure): Triangle => {
    const keyOf = ({ origin, age }: Observation): string => `${origin} ${age}`;
    const others = new Map(observationsOf(second).map((cell) => [keyOf(cell), cell]));
    const join = (own: number | null, other: number | null | undefined): number | null =>
      own === null || other == null ? null : own + sign * other;
    // An increment is the change since the column before, so it adds up only under the same ages.
    const sameAges = first.ages.join() === second.ages.join();

    const own = observationsOf(first);
    const cells = own
      .map((cell) => ({
        ...cell,
        value: join(cell.value, others.get(keyOf(cell))?.value),
        increment: sameAges ? join(cell.increment, others.get(keyOf(cell))?.increment) : null,
      }))
      .filter(({ value, increment }) => value !== null || increment !== null);
    if (cells.length === 0)
      throw cannotCompute(
        `The ${nameOf(first)} and the ${nameOf(second)} have no cell in common: give both for the same origins and ages`,
      );

    const formula = `${inWords(first.measure)} ${sign > 0 ? 'plus' : 'less'} ${inWords(second.measure)}`;
    const lacking = own.length - cells.length;
    const gaps = lacking > 0 ? `, which is lacking in ${counted(lacking, 'cell')}, left blank` : '';
    const derived = note('DERIVED_MEASURE', `The ${nameOf({ measure })} is ${formula}${gaps}.`);
    const notes = mergeNotes(first.notes, second.notes, [derived]);
    return tabulate({ ...first, measure, source: 'DERIVED', notes }, cells);
  },
);
