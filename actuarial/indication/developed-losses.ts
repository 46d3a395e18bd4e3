import { ifComputable } from '../failure.ts';
import { givenUltimate } from '../losses/priors.ts';
import { note } from '../note.ts';
import { inWords } from '../phrases.ts';
import type { Period } from '../time/period.ts';
import { developedCounts } from '../trend/developed-trend.ts';
import type { LossSeries } from '../trend/loss-series.ts';
import { seriesOfUltimates } from '../trend/ultimate-series.ts';
import { evaluate, times, type Expression } from '../working/expression.ts';
import { caption, given } from '../working/figure.ts';
import { completeOrigins, periodsWithUltimates } from './data-on-hand.ts';
import { methodFor } from './loss-development.ts';
import type { Review } from './review.ts';

/** Every complete origin's ultimates over its exposure, by the scenario's own factors. */
export function developedLossSeries(review: Review): LossSeries {
  const { book } = review.segment();
  const { basis, grain } = review.lossBasis();
  const origins =
    methodFor(review) === 'GIVEN'
      ? periodsWithUltimates(book, basis, grain)
      : completeOrigins(book, review.lossDevelopment().pattern.triangle);

  const counts = ultimateCounts(review);
  const ultimates = origins.map((origin) => ({
    origin,
    loss: evaluate(trendFreeUltimate(review, origin)),
    claimCount: counts.get(origin),
  }));
  const typedGrain = review.assumptions.lossTrend?.grain ?? grain;
  const message = `Developed periods follow the experience, which is by ${inWords(grain)} and not by ${inWords(typedGrain)}.`;
  return seriesOfUltimates(
    book,
    basis,
    ultimates,
    typedGrain === grain ? [] : [note('EXPERIENCE_GRAIN', message)],
  );
}

/** The methods that expect a loss ratio rest on the trend, so the trend takes the chain ladder's. */
export function trendFreeUltimate(review: Review, origin: Period): Expression {
  const loss =
    methodFor(review, origin) === 'GIVEN'
      ? givenUltimate(review.segment().book, review.lossBasis().basis, origin)
      : null;
  if (loss !== null)
    return given(caption(`losses/${origin}/ultimate`, `Ultimate losses ${origin}`, 'AMOUNT'), loss);
  const { latest, factorToUltimate } = review.lossDevelopment().of(origin);
  return times(latest, factorToUltimate);
}

function ultimateCounts(review: Review): Map<Period, number> {
  const { basis, grain } = review.lossBasis();
  const { development, adjustForGrowth, growth = {} } = review.assumptions;
  const options = { basis, grain, development, growth: adjustForGrowth ? growth : undefined };
  return (
    ifComputable(() => developedCounts(review.segment().book, options)) ?? new Map<Period, number>()
  );
}
