import { ifComputable } from '../failure.ts';
import type { Assumptions, LossTrendSource } from '../indication/assumptions.ts';
import { lossTriangleOf, methodFor } from '../indication/loss-development.ts';
import { servedByDefault, typedSource } from '../indication/loss-trend-source.ts';
import { componentToFit } from '../indication/loss-trend.ts';
import { trialReview, type Review } from '../indication/review.ts';
import type { GrowthModel, GrowthOptions } from '../losses/development/options.ts';
import { bestGrowthModel } from '../losses/growth/growth-adjustment.ts';
import type { OnLevelMethod } from '../premium/conventions.ts';
import { remembered } from '../remembered.ts';
import { calendarCause, developmentCause, mixCause, writingsCause, type Cause } from './causes.ts';

export const DISTORTIONS = [
  'UNEVEN_WRITINGS',
  'MIX_SHIFT',
  'CALENDAR_TREND',
  'DEVELOPMENT',
] as const;
export type Distortion = (typeof DISTORTIONS)[number];

export const DISTORTION_LABELS: Record<Distortion, string> = {
  UNEVEN_WRITINGS: 'Uneven writings',
  MIX_SHIFT: 'Mix shift',
  CALENDAR_TREND: 'Calendar trend',
  DEVELOPMENT: 'Development',
};

/** One correction, which can be on or off. No two switches touch the same group of assumptions. */
export interface Switch {
  /** The groups of assumptions that take the place of the scenario's, in each position. */
  readonly standard: Assumptions;
  readonly corrected: Assumptions;
  /** The one edit that turns it on, and the one that turns it off. */
  readonly patch: Assumptions;
  readonly reversal: Assumptions;
  /** Whether the scenario already has it on. */
  readonly applied: boolean;
  /** What the user chose that makes it idle, if anything: "the loss trend is typed". */
  readonly overriddenBy: string | null;
  readonly cause: Cause;
}

/** Each throws `cannotCompute` if the book's data cannot serve it. */
export const SWITCHES: Record<Distortion, (review: Review) => Switch> = {
  UNEVEN_WRITINGS: unevenWritings,
  MIX_SHIFT: mixShift,
  CALENDAR_TREND: calendarTrend,
  DEVELOPMENT: development,
};

function varied({ wholeBook, assumptions }: Review, groups: Assumptions): Review {
  return trialReview(wholeBook, { ...assumptions, ...groups });
}

function unevenWritings(review: Review): Switch {
  const worked = (onLevelMethod: OnLevelMethod): Review => {
    const result = varied(review, { onLevelMethod });
    result.premium();
    return result;
  };
  // If neither serves, actual writings asks for less, so its failure is the one to report.
  const best = ifComputable(() => worked('EXTENSION_OF_EXPOSURES')) ?? worked('ACTUAL_WRITINGS');
  const corrected = { onLevelMethod: best.rateLevel().method };
  const standard = { onLevelMethod: 'PARALLELOGRAM' } as const;
  return {
    standard,
    corrected,
    patch: corrected,
    reversal: standard,
    applied: review.rateLevel().method !== 'PARALLELOGRAM',
    overriddenBy: null,
    cause: writingsCause(worked('PARALLELOGRAM'), best),
  };
}

function mixShift(review: Review): Switch {
  const typed = review.assumptions.premiumTrend ?? {};
  const standard = { premiumTrend: { ...typed, includeMix: false } };
  const corrected = { premiumTrend: { ...typed, includeMix: true } };
  return {
    standard,
    corrected,
    patch: { premiumTrend: { includeMix: true } },
    reversal: { premiumTrend: { includeMix: false } },
    applied: typed.includeMix !== false,
    overriddenBy:
      (typed.selected ?? typed.annualAmount) === undefined ? null : 'the premium trend is typed',
    cause: mixCause(varied(review, standard), varied(review, corrected)),
  };
}

function calendarTrend(review: Review): Switch {
  const typed = review.assumptions.lossTrend ?? {};
  const source = typedSource(review);
  const isCalendar = source === 'ADJUSTED_CALENDAR' || source === 'UNADJUSTED_CALENDAR';
  if (!isCalendar) servedByDefault(review, 'ADJUSTED_CALENDAR', componentToFit(review));

  const { first } = review.lossTrend();
  const isFitted = first.by === 'RATE' && first.rate.source === 'FITTED';
  const hasOtherSource = source !== undefined && !isCalendar;
  const reading = (source: LossTrendSource, others: typeof typed = {}): Assumptions =>
    hasOtherSource ? {} : { lossTrend: { ...others, source } };
  return {
    standard: reading('UNADJUSTED_CALENDAR', typed),
    corrected: reading('ADJUSTED_CALENDAR', typed),
    patch: reading('ADJUSTED_CALENDAR'),
    reversal: reading('UNADJUSTED_CALENDAR'),
    applied: source !== 'UNADJUSTED_CALENDAR',
    overriddenBy: !isFitted
      ? 'the loss trend is typed'
      : hasOtherSource
        ? 'the loss trend has another source'
        : null,
    cause: calendarCause(review),
  };
}

function development(review: Review): Switch {
  const { growth, adjustForGrowth = false } = review.assumptions;
  const model =
    growth?.model ??
    (growth?.rates
      ? 'CONSTANT_RATE'
      : bestGrowthModel(review.segment().book, lossTriangleOf(review)));
  const standard = { adjustForGrowth: false };
  const corrected = {
    adjustForGrowth: true,
    growth: withModel(growth ?? NO_GROWTH_OPTIONS, model),
  };
  const develops = review
    .experience()
    .periods.some((period) => !['GIVEN', 'EXPECTED_LOSS'].includes(methodFor(review, period)));
  return {
    standard,
    corrected,
    patch: { adjustForGrowth: true, growth: { model } },
    reversal: standard,
    applied: adjustForGrowth,
    overriddenBy: develops ? null : 'no ultimate rests on link ratios',
    cause: developmentCause(varied(review, standard), varied(review, corrected)),
  };
}

const NO_GROWTH_OPTIONS: GrowthOptions = {};

/** The same object each time, so that the adjustment is not worked again after an unrelated edit. */
const withModel = remembered((growth: GrowthOptions, model: GrowthModel) => ({ ...growth, model }));
