import { ifComputable } from '../failure.ts';
import { bookTriangle } from '../losses/book-triangle.ts';
import { patternOf } from '../losses/development/pattern.ts';
import type { Triangle } from '../losses/triangle/triangle.ts';
import { note } from '../note.ts';
import { onLevelPremium, type OnLevelPremium } from '../premium/on-level-premium.ts';
import type { Period } from '../time/period.ts';
import { plus, times } from '../working/expression.ts';
import { caption, computed, given, type Figure } from '../working/figure.ts';
import { choose, together, type Reasoned } from './choice.ts';
import { aggregationFor, dataEnd, endOfCover } from './data-on-hand.ts';
import { developmentFigures, type DevelopmentFigures } from './development-figures.ts';
import { NO_OPTIONS } from './loss-development.ts';
import { onLevelFigures, type OnLevelFigures } from './rate-level.ts';
import type { Review } from './review.ts';
import { columnTotal } from './totals.ts';
import { trended, type Trended, type TrendStep } from './trend-steps.ts';

export interface PremiumPeriod extends OnLevelFigures, Trended {
  readonly period: Period;
  /** False where the premium is for only part of the period. */
  readonly complete: boolean;
  /** Each is null where it does not apply. */
  readonly developmentFactor: Figure | null;
  readonly exposureTrendFactor: Figure | null;
  readonly exposureTrendSteps: readonly TrendStep[] | null;
  readonly projected: Figure;
  readonly exposure: Figure | null;
  readonly projectedExposure: Figure | null;
}

export interface ProjectedPremium {
  readonly periods: readonly PremiumPeriod[];
  readonly totalEarned: Figure | null;
  readonly totalOnLevel: Figure | null;
  readonly total: Figure;
}

export function projectedPremium(review: Review): ProjectedPremium & Reasoned {
  const rows = review.experience().periods.map(review.premiumOf);
  const periods = rows.map(({ row }) => row);
  const total = computed(
    caption('premium/total', 'Total projected premium', 'AMOUNT'),
    plus(...periods.map(({ projected }) => projected)),
  );
  const stages = [review.experience(), review.forecast(), review.rateLevel(), ...rows];
  const trends = [review.exposureTrend(), review.premiumTrend()];
  return {
    periods,
    totalEarned: columnTotal(
      'premium/totalEarned',
      'Total booked premium',
      periods.map(({ earned }) => earned),
    ),
    totalOnLevel: columnTotal(
      'premium/totalOnLevel',
      'Total premium at current rates',
      periods.map(({ onLevel }) => onLevel),
    ),
    total,
    ...together(...stages, review.premiumDevelopment(), ...trends),
  };
}

const EXPOSURE_NOT_DEVELOPED = note(
  'EXPOSURE_NOT_DEVELOPED',
  'Premium is developed, and exposure is not. If audits and cancellations still to come will also change exposure, the indicated rate leaves that out; the indicated change does not.',
);

/** Projected premium = on-level earned × development × exposure trend × premium trend. */
export function premiumOfPeriod(review: Review, period: Period): { row: PremiumPeriod } & Reasoned {
  const { notes, ...history } = onLevelHistory(review, period);
  const developmentFactor =
    review.premiumDevelopment().figures?.of(period).factorToUltimate ?? null;
  const exposureTrend = review.exposureTrend();
  const inflation = exposureTrend && trended(review, exposureTrend, period);
  const exposureTrendFactor = inflation?.trendFactor ?? null;
  const trend = trended(review, review.premiumTrend(), period);

  // Inflation moves exposure and premium alike. Development is measured on premium alone.
  const onBoth = exposureTrendFactor ? [exposureTrendFactor] : [];
  const onPremium = developmentFactor ? [developmentFactor, ...onBoth] : onBoth;
  const projected = computed(
    caption(`premium/${period}/projected`, `Projected premium ${period}`, 'AMOUNT'),
    times(history.onLevel, ...onPremium, trend.trendFactor),
  );
  const projectedExposure =
    history.exposure &&
    computed(
      caption(`premium/${period}/projectedExposure`, `Projected exposure ${period}`, 'EXPOSURE'),
      times(history.exposure, ...onBoth),
    );
  const row = {
    period,
    ...history,
    developmentFactor,
    exposureTrendFactor,
    exposureTrendSteps: inflation?.steps ?? null,
    ...trend,
    projected,
    projectedExposure,
  };
  const premiumAlone = projectedExposure && developmentFactor && developmentFactor.value !== 1;
  return { row, choices: [], notes: premiumAlone ? [...notes, EXPOSURE_NOT_DEVELOPED] : notes };
}

type History = OnLevelFigures &
  Pick<PremiumPeriod, 'complete' | 'exposure'> &
  Pick<Reasoned, 'notes'>;

/** A period's premium and exposure at current rates, before any projection. */
export function onLevelHistory(review: Review, period: Period): History {
  const { book } = review.segment();
  const { basis } = review.experience();
  const options = { aggregation: aggregationFor(basis), method: review.rateLevel().method };
  const onLevel = (basis: 'EARNED' | 'WRITTEN'): OnLevelPremium =>
    onLevelPremium(book, period, { ...options, basis });

  // A policy period's ultimate losses are those of whole terms, so its premium must be too.
  const stillEarning = basis === 'POLICY' && endOfCover(book, period, basis) > (dataEnd(book) ?? 0);
  const written = stillEarning ? ifComputable(() => onLevel('WRITTEN')) : null;
  const history = written ?? onLevel('EARNED');
  const kind = written ? 'written' : 'earned';
  const message = written
    ? `The policies of ${period} are still earning, so their written premium is used.`
    : `The policies of ${period} may still be earning. Their losses are for whole terms, so the premium given must be too.`;

  const exposure = caption(
    `premium/${period}/exposure`,
    `${written ? 'Written' : 'Earned'} exposure ${period}`,
    'EXPOSURE',
  );
  return {
    ...onLevelFigures(book, history, `premium/${period}`, `${kind} premium`),
    exposure: history.exposure === null ? null : given(exposure, history.exposure),
    complete: history.complete,
    notes: [...history.notes, ...(stillEarning ? [note('STILL_EARNING', message)] : [])],
  };
}

export interface PremiumDevelopment extends Reasoned {
  /** Null where premium is not developed. */
  readonly figures: DevelopmentFigures | null;
}

/** Audits and cancellations change a policy period's premium; a calendar period's is closed. */
export function premiumDevelopmentOf(review: Review): PremiumDevelopment {
  const { basis, grain } = review.experience();
  const { developPremium, premiumDevelopment: options = NO_OPTIONS } = review.assumptions;
  if (basis !== 'POLICY') {
    const message = 'Premium is not developed: that applies only to experience by policy period.';
    return {
      figures: null,
      choices: [],
      notes: developPremium ? [note('PREMIUM_NOT_DEVELOPED', message)] : [],
    };
  }

  const triangleOf = (): Triangle =>
    bookTriangle(review.segment().book, { measure: 'WRITTEN_PREMIUM', basis, grain });
  const choice = choose('developPremium', developPremium, ifComputable(triangleOf) !== null);
  if (!choice.value) return { figures: null, choices: [choice], notes: [] };

  const figures = developmentFigures(
    patternOf(triangleOf(), options),
    options,
    'premiumDevelopment',
  );
  return { figures, ...together({ choices: [choice] }, figures) };
}
