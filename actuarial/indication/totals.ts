import { plus } from '../working/expression.ts';
import { caption, computed, type Figure } from '../working/figure.ts';

/** The total of a column of amounts. With a blank in it there is none, since a blank is not a zero. */
export function columnTotal(
  id: string,
  label: string,
  column: readonly (Figure | null)[],
): Figure | null {
  if (!column.every((figure) => figure !== null)) return null;
  return computed(caption(id, label, 'AMOUNT'), plus(...column));
}
