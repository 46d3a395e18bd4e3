import type { OriginBasis } from '../book/rows.ts';
import type { Settings } from '../book/settings.ts';
import type { CivilDate } from '../time/civil-date.ts';
import { dayHolding, middle, startOfDay, type Instant, type Span } from '../time/instant.ts';
import { spanOf, type Period } from '../time/period.ts';
import type { Forecast } from './forecast.ts';
import type { Series } from './series.ts';

export type TrendKind = 'LOSS' | 'WRITTEN_PREMIUM' | 'EARNED_PREMIUM';

/** From the experience's average date to the forecast's. */
export interface TrendPeriod extends Span {
  /** The days that hold `start` and `end`. */
  readonly from: CivilDate;
  readonly to: CivilDate;
  readonly years: number;
}

type Calendar = Pick<Settings, 'policyTermMonths' | 'yearEndMonth'>;

/**
 * Written premium is trended between average dates of writing; losses and earned premium between
 * average dates of cover, which come half a term later. Werner and Modlin, ch. 5 and 6.
 */
export function trendPeriod(
  kind: TrendKind,
  period: Period,
  basis: OriginBasis,
  { policyTermMonths, yearEndMonth }: Calendar,
  forecast: Forecast,
): TrendPeriod {
  const writingMonths = forecast.writing === 'UNIFORM' ? forecast.monthsInEffect : 0;
  const forecastWriting = startOfDay(forecast.effectiveDate) + writingMonths / 2;
  const periodMiddle = middle(spanOf(period, yearEndMonth));
  const pastWriting = basis === 'POLICY' ? periodMiddle : periodMiddle - policyTermMonths / 2;

  if (kind === 'WRITTEN_PREMIUM') return trendPeriodBetween(pastWriting, forecastWriting);
  return trendPeriodBetween(
    pastWriting + policyTermMonths / 2,
    forecastWriting + forecast.policyTermMonths / 2,
  );
}

function trendPeriodBetween(start: Instant, end: Instant): TrendPeriod {
  return { start, end, from: dayHolding(start), to: dayHolding(end), years: (end - start) / 12 };
}

/** The middle of all that a point covers: where the second step of a trend starts by default. */
export function middleOfPoint({ window }: Series, period: Period, yearEndMonth: number): Instant {
  const { start, end } = spanOf(period, yearEndMonth);
  return end - (window * (end - start)) / 2;
}
