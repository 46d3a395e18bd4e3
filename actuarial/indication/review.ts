import type { Book } from '../book/book.ts';
import { remembered } from '../remembered.ts';
import { segment } from '../segment/segment.ts';
import type { Period } from '../time/period.ts';
import type { Figure } from '../working/figure.ts';
import { once, onceEach } from '../once.ts';
import type { Assumptions } from './assumptions.ts';
import type { Reasoned } from './choice.ts';
import { experienceOf, lossBasisOf, type Experience, type LossBasis } from './experience.ts';
import { exposureTrendOf } from './exposure-trend.ts';
import { forecastOf, type ScenarioForecast } from './forecast.ts';
import { indicationOf, pureLossTrendOf, type Indication } from './indication.ts';
import { lossDevelopmentOf, type LossDevelopment } from './loss-development.ts';
import { lossTrendOf } from './loss-trend.ts';
import { premiumTrendOf } from './premium-trend.ts';
import { projectedLosses, type ProjectedLosses } from './projected-losses.ts';
import { premiumDevelopmentOf, premiumOfPeriod, projectedPremium } from './projected-premium.ts';
import type { PremiumDevelopment, PremiumPeriod, ProjectedPremium } from './projected-premium.ts';
import { provisionsOf, type Provisions } from './provisions.ts';
import { rateLevelOf, type RateLevel } from './rate-level.ts';
import type { Trend } from './trend.ts';
import { ultimatesOf, type Ultimates } from './ultimates.ts';

/**
 * A rate review: one book under one set of assumptions. A stage is worked when it is first asked
 * for, and asks only for the stages that it needs, so it fails only for what it lacks itself.
 */
export interface Review {
  readonly wholeBook: Book;
  readonly assumptions: Assumptions;
  /** The part of the book that the scenario is limited to. Every later stage reads only this. */
  readonly segment: () => Reasoned & { readonly book: Book };
  readonly lossBasis: () => LossBasis;
  readonly experience: () => Experience;
  readonly forecast: () => ScenarioForecast;
  readonly rateLevel: () => RateLevel;
  /** Null unless exposure moves with inflation. */
  readonly exposureTrend: () => Trend | null;
  readonly premiumTrend: () => Trend;
  readonly lossTrend: () => Trend;
  readonly premiumDevelopment: () => PremiumDevelopment;
  readonly lossDevelopment: () => LossDevelopment;
  readonly ultimates: () => Ultimates;
  readonly provisions: () => Provisions;
  /** Of any period: Cape Cod also needs those before the experience. */
  readonly premiumOf: (period: Period) => { readonly row: PremiumPeriod } & Reasoned;
  readonly premium: () => ProjectedPremium & Reasoned;
  readonly losses: () => ProjectedLosses & Reasoned;
  readonly pureLossTrend: () => Figure;
  readonly indication: () => Indication & Reasoned;
}

/**
 * Only the last few are kept. What `remembered` holds weakly outlives every quick collection of
 * garbage, and with a new review at each edit those pauses would be longer than the edits.
 */
const RECENT_REVIEWS = 4;
const recentReviews = remembered<[Book], Review[]>(() => []);

/** Of a stored scenario, whose fields and watchers then share each stage. */
export function review(book: Book, assumptions: Assumptions): Review {
  const recent = recentReviews(book);
  const known = recent.find((each) => each.assumptions === assumptions);
  if (known) return known;

  if (recent.unshift(trialReview(book, assumptions)) > RECENT_REVIEWS) recent.pop();
  return recent[0]!;
}

/** Of assumptions that are priced once, and not worth remembering. */
export function trialReview(wholeBook: Book, assumptions: Assumptions): Review {
  const stages: Review = {
    wholeBook,
    assumptions,
    segment: once(() => ({ ...segment(wholeBook, assumptions.segment), choices: [] })),
    lossBasis: once(() => lossBasisOf(stages)),
    experience: once(() => experienceOf(stages)),
    forecast: once(() => forecastOf(stages)),
    rateLevel: once(() => rateLevelOf(stages)),
    exposureTrend: once(() => exposureTrendOf(stages)),
    premiumTrend: once(() => premiumTrendOf(stages)),
    lossTrend: once(() => lossTrendOf(stages)),
    premiumDevelopment: once(() => premiumDevelopmentOf(stages)),
    lossDevelopment: once(() => lossDevelopmentOf(stages)),
    ultimates: once(() => ultimatesOf(stages)),
    provisions: once(() => provisionsOf(assumptions)),
    premiumOf: onceEach((period) => premiumOfPeriod(stages, period)),
    premium: once(() => projectedPremium(stages)),
    losses: once(() => projectedLosses(stages)),
    pureLossTrend: once(() => pureLossTrendOf(stages)),
    indication: once(() => indicationOf(stages)),
  };
  return stages;
}
