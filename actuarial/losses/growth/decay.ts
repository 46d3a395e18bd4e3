import { cannotCompute, ifComputable } from '../../failure.ts';
import { note, type Note } from '../../note.ts';
import { percent } from '../../phrases.ts';
import { MONTHS_IN } from '../../time/period.ts';
import type { GrowthModel } from '../development/options.ts';
import { latestColumn, nameOf, onCycle, type Triangle } from '../triangle/triangle.ts';
import { emerged } from './emergence.ts';

/** The range of -ln(decay) that is searched: from a decay next to 1 to one next to 0. */
const [SLOWEST, FASTEST] = [1e-6, 700];
const HALVINGS = 56;

/**
 * An origin that starts from nothing grows faster than this. S then tends to several times 1, and
 * the source's rule gives a decay that is far too slow.
 */
const START_UP_GROWTH = 3;

interface Estimate {
  readonly decay: number;
  readonly notes: Note[];
}

/**
 * The decay at which the oldest origin's first value is its share of the latest. As in the source,
 * S is not divided by its limit. Years valued quarterly take their value at the year's end.
 * Exposure weights, which go past the source, pass over a start-up origin if another can serve.
 */
export function estimateDecay(
  triangle: Triangle,
  rates: readonly (number | null)[],
  model: GrowthModel,
): Estimate {
  const cycle = onCycle(triangle);
  const [ages, months] = [cycle.ages.slice(0, -1), MONTHS_IN[cycle.grain]];
  const from = (column: number): Estimate => estimateFrom(cycle, column, rates, model);
  const first = Math.max(0, ages.indexOf(months));

  // A value from part way through its origin is thin, and often 0. The first whole one may serve.
  const whole = ages.findIndex((age) => age >= months);
  if (whole <= first) return from(first);
  return ifComputable(() => from(first)) ?? from(whole);
}

function estimateFrom(
  triangle: Triangle,
  column: number,
  rates: readonly (number | null)[],
  model: GrowthModel,
): Estimate {
  const { origins, ages, values, grain } = triangle;
  const usable = values.flatMap((cells, at) =>
    cells[column] !== null && latestColumn(cells) > column && cells.some(Boolean) ? [at] : [],
  );
  const isSettled = (at: number): boolean => (rates[at] ?? Infinity) <= START_UP_GROWTH;
  const row = (model === 'EXPOSURE_WEIGHTS' ? usable.find(isSettled) : undefined) ?? usable[0];
  if (row === undefined)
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
  const notes = [note('DECAY_ESTIMATED', message)];
  if (stretch.growth > START_UP_GROWTH)
    notes.push(
      note(
        'START_UP_DECAY',
        `${origins[row]} grew by ${percent(stretch.growth, 0)} a year, so the decay estimated from it is too slow and overstates the adjustments: give the decay.`,
      ),
    );
  return { decay: Math.exp(-slow), notes };
}
