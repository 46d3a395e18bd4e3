import { cannotCompute } from '../../failure.ts';
import { note, type Note } from '../../note.ts';
import { percent } from '../../phrases.ts';
import { MONTHS_IN } from '../../time/period.ts';
import { latestColumn, nameOf, onCycle, type Triangle } from '../triangle/triangle.ts';
import { emerged } from './emergence.ts';

/** The range of -ln(decay) that is searched: from a decay next to 1 to one next to 0. */
const [SLOWEST, FASTEST] = [1e-6, 700];
const HALVINGS = 56;

/**
 * The decay at which the oldest origin's first value is its share of the latest. As in the source,
 * S is not divided by its limit. Years valued quarterly take their value at the year's end.
 */
export function estimateDecay(
  triangle: Triangle,
  rates: readonly (number | null)[],
): { decay: number; notes: Note[] } {
  const { origins, ages, values, grain } = onCycle(triangle);
  const column = Math.max(0, ages.slice(0, -1).indexOf(MONTHS_IN[grain]));
  const row = values.findIndex(
    (cells) => cells[column] !== null && latestColumn(cells) > column && cells.some(Boolean),
  );
  if (row < 0)
    throw cannotCompute(
      `The decay cannot be estimated: no origin of the ${nameOf(triangle)} has losses, a first value and a later one. Give the decay`,
    );

  const cells = values[row]!;
  const [first, latest] = [cells[column]!, cells[latestColumn(cells)]!];
  const stretch = { start: 0, length: MONTHS_IN[grain] / 12, growth: rates[row] ?? 0 };
  const shareAt = (speed: number): number =>
    emerged(stretch, Math.exp(-speed), ages[column]! / 12) / stretch.length;

  const share = first / latest;
  if (!(share > shareAt(SLOWEST) && share < shareAt(FASTEST)))
    throw cannotCompute(
      `The decay cannot be estimated: no gradual development takes ${origins[row]} from ${first} at ${ages[column]} months to ${latest}. Give the decay`,
    );

  let [slow, fast] = [SLOWEST, FASTEST];
  for (let count = 0; count < HALVINGS; count++) {
    const middle = Math.sqrt(slow * fast);
    if (shareAt(middle) < share) slow = middle;
    else fast = middle;
  }

  const which = row === 0 ? 'the oldest origin' : 'the oldest origin that can serve';
  const message = `The decay is estimated from ${origins[row]}, ${which}: at ${ages[column]} months it was ${percent(share)} of its latest value.`;
  return { decay: Math.exp(-slow), notes: [note('DECAY_ESTIMATED', message)] };
}
