import { averageExposure } from '../premium/exposure-trend.ts';
import { grainOf, type Grain } from '../time/period.ts';
import { indexSeries } from '../trend/indices.ts';
import { once } from '../once.ts';
import { choose } from './choice.ts';
import { SERIES_GRAINS } from './premium-trend.ts';
import type { Review } from './review.ts';
import { firstServed, fittable, trendData, type TrendData } from './trend-data.ts';
import {
  byRate,
  fittedOrZero,
  fittedRate,
  projectedRate,
  trendOf,
  typedRate,
  type Trend,
} from './trend.ts';

/** Payroll and sales grow with inflation, and the premium on them grows alike. */
export function exposureTrendOf(review: Review): Trend | null {
  const { trendExposure, exposureTrend: typed = {} } = review.assumptions;
  if (!(trendExposure ?? Object.keys(typed).length > 0)) return null;

  const [name, path] = ['exposureTrend', 'exposureTrend/selected'] as const;
  const grains = typed.grain ? [typed.grain] : SERIES_GRAINS;
  const data = once(() =>
    firstServed(grains.map((grain) => () => fittable(exposureData(review, grain)))),
  );
  const rate =
    typed.selected === undefined
      ? fittedOrZero(path, (typed.index ?? typed.grain) !== undefined, () =>
          fittedRate(review, name, 'selected', data()),
        )
      : typedRate(path, typed.selected);
  return trendOf(
    review,
    { name, kind: 'EARNED_PREMIUM', first: byRate(rate), data },
    projectedRate(review, name),
  );
}

function exposureData(review: Review, grain: Grain): TrendData {
  const { book } = review.segment();
  const typed = review.assumptions.exposureTrend ?? {};
  const series =
    typed.index === undefined ? averageExposure(book, grain) : indexSeries(book, typed.index);
  return trendData(
    {
      id: 'exposureTrend/fit',
      name: typed.index ? `the index ${typed.index}` : 'exposure',
      unit: 'NUMBER',
      kind: 'EARNED_PREMIUM',
      series,
      choices: [
        choose(
          'exposureTrend/grain',
          typed.grain,
          series.points[0] ? grainOf(series.points[0].period) : grain,
        ),
      ],
    },
    typed,
    book.settings.yearEndMonth,
  );
}
