import type { Period } from '../time/period.ts';
import { plus, times } from '../working/expression.ts';
import { caption, computed, type Figure } from '../working/figure.ts';
import { together, type Reasoned } from './choice.ts';
import type { Review } from './review.ts';
import { columnTotal } from './totals.ts';
import { trended, type Trended } from './trend-steps.ts';
import type { Ultimate } from './ultimates.ts';
import { weightedAverage } from './weights.ts';

export interface LossPeriod extends Ultimate, Trended {
  readonly period: Period;
  readonly projected: Figure;
  readonly weight: Figure;
}

export interface ProjectedLosses {
  readonly periods: readonly LossPeriod[];
  readonly totalLatest: Figure | null;
  readonly totalUltimate: Figure | null;
  readonly total: Figure;
  readonly weightedAverage: Figure;
}

/** Projected losses = ultimate × loss trend. Development and trend do not overlap. */
export function projectedLosses(review: Review): ProjectedLosses & Reasoned {
  const experience = review.experience();
  const ultimates = review.ultimates();
  const periods = experience.periods.map((period): LossPeriod => {
    const developed = ultimates.of(period);
    const trend = trended(review, review.lossTrend(), period);
    const projected = computed(
      caption(`losses/${period}/projected`, `Projected losses ${period}`, 'AMOUNT'),
      times(developed.ultimate, trend.trendFactor),
    );
    return {
      period,
      ...developed,
      ...trend,
      projected,
      weight: experience.weights.shares.get(period)!,
    };
  });

  const projected = new Map(periods.map((row) => [row.period, row.projected]));
  return {
    periods,
    totalLatest: columnTotal(
      'losses/totalLatest',
      'Total losses to date',
      periods.map(({ latest }) => latest),
    ),
    totalUltimate: columnTotal(
      'losses/totalUltimate',
      'Total ultimate losses',
      periods.map(({ ultimate }) => ultimate),
    ),
    total: computed(
      caption('losses/total', 'Total projected losses', 'AMOUNT'),
      plus(...projected.values()),
    ),
    weightedAverage: computed(
      caption('losses/weightedAverage', 'Weighted average projected losses', 'AMOUNT'),
      weightedAverage(experience.weights, (period) => projected.get(period)!),
    ),
    ...together(experience, review.forecast(), ultimates, review.lossTrend()),
  };
}
