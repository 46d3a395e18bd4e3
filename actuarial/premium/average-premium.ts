import { ratio } from '../arithmetic.ts';
import type { Aggregation } from '../book/rows.ts';
import { cannotCompute, ifComputable } from '../failure.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { inWords } from '../phrases.ts';
import type { Grain, Period } from '../time/period.ts';
import { observations, seriesOf, type Series } from '../trend/series.ts';
import type { OnLevelMethod, PremiumBasis } from './conventions.ts';
import { byGrain, noTotals, possiblePeriods, trimmed } from './data-periods.ts';
import { overallRelativity } from './mix.ts';
import { onLevelPremium, type PremiumBook } from './on-level-premium.ts';
import { periodTotal } from './period-total.ts';
import { booked, valuationOf } from './quantity.ts';
import { currentPlan } from './rating-table.ts';
import { rerated } from './rerating.ts';

interface AveragePremiumOptions {
  readonly basis: PremiumBasis;
  readonly grain: Grain;
  readonly method: OnLevelMethod;
  readonly aggregation?: Aggregation;
}

/** Premium at current rates per exposure, whose trend is the premium trend. Werner and Modlin, ch. 5. */
export function averagePremium(
  book: PremiumBook,
  { basis, grain, method, aggregation = 'CALENDAR' }: AveragePremiumOptions,
): Series {
  const view = { aggregation, basis, asOf: valuationOf(book.settings) };
  const premium =
    method === 'EXTENSION_OF_EXPOSURES'
      ? rerated(book, currentPlan(book.ratingPlans))
      : booked(book, 'premium');
  const periods = possiblePeriods(premium.data, grain, view);
  const hasPremium = (period: Period): boolean => periodTotal(premium, period, view).value !== null;
  if (!periods.some(hasPremium))
    throw noTotals(premium, view, byGrain(aggregation, grain), periods);

  const all = periods.map((period) => {
    if (!hasPremium(period)) return { period, value: null, notes: [] };
    const { onLevel, exposure, notes } = onLevelPremium(book, period, { ...view, method });
    return {
      period,
      value: ratio(onLevel, exposure !== null && exposure > 0 ? exposure : null),
      notes,
    };
  });
  const points = trimmed(all, ({ value }) => value !== null);
  if (points.length === 0)
    throw cannotCompute(
      `Average premium needs ${inWords(basis)} exposure ${byGrain(aggregation, grain)}, for the same periods as the premium. Add it to the summary rows`,
    );
  return seriesOf(points, mergeNotes(...points.map(({ notes }): readonly Note[] => notes)));
}

const AT_CONSTANT_MIX = note(
  'CONSTANT_MIX',
  "Each period is restated at the latest period's mix of rating levels.",
);

/**
 * The same without the drift in average relativities. Where the book can be rerated the drift is
 * that of its rerated premium, because fees and minimum premiums do not move with relativities.
 */
export function averagePremiumAtConstantMix(
  book: PremiumBook,
  options: AveragePremiumOptions,
): Series {
  const byExtension = (): Series =>
    averagePremium(book, { ...options, method: 'EXTENSION_OF_EXPOSURES' });
  const hasMix = currentPlan(book.ratingPlans).relativities.length > 0;
  const drift = (hasMix ? ifComputable(byExtension) : null) ?? overallRelativity(book, options);
  const mixIn = new Map(observations(drift).map(({ period, value }) => [period, value]));
  const latest = observations(drift).at(-1)!.value;

  const average = averagePremium(book, options);
  const points = average.points.map(({ period, value }) => ({
    period,
    value: ratio(value === null ? null : value * latest, mixIn.get(period)),
  }));
  return seriesOf(
    trimmed(points, ({ value }) => value !== null),
    mergeNotes(average.notes, drift.notes, [AT_CONSTANT_MIX]),
  );
}
