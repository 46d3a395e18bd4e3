import type { Book } from '../book/book.ts';
import type { RatingPlan } from '../book/rating-plan.ts';
import type { Aggregation, RateChange } from '../book/rows.ts';
import { cannotCompute, limitExceeded } from '../failure.ts';
import { LIMITS } from '../limits.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { amount, inWords } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import type { Instant } from '../time/instant.ts';
import { periodRange, spanOf, type Period } from '../time/period.ts';
import type { OnLevelMethod, PremiumBasis } from './conventions.ts';
import { noTotals } from './data-periods.ts';
import type { Total } from './derived-total.ts';
import type { View } from './monthly-table.ts';
import { actualWritingsFactor, parallelogramFactor } from './on-level-factor.ts';
import type { OnLevelFactor, RateBook } from './on-level-factor.ts';
import { isComplete, notesOn, periodTotal } from './period-total.ts';
import { booked, exposureUnder, premiumData, valuationOf } from './quantity.ts';
import type { PremiumData, Quantity } from './quantity.ts';
import { currentIndex } from './rate-history.ts';
import { currentPlan } from './rating-table.ts';
import { agree, ledgerDifferenceNotes } from './reconciliation.ts';
import { notesOnRerating, rerated } from './rerating.ts';

export type PremiumBook = RateBook & Pick<Book, 'ratingPlans'>;

export interface OnLevelOptions {
  readonly aggregation: Aggregation;
  readonly basis: PremiumBasis;
  readonly method: OnLevelMethod;
  /** Default: the valuation date. */
  readonly asOf?: Instant;
}

export interface OnLevelPremium {
  readonly period: Period;
  readonly method: OnLevelMethod;
  /** As booked. Only extension of exposures can do without it. */
  readonly premium: number | null;
  /** Of the same business as the premium. */
  readonly exposure: number | null;
  /** By extension of exposures it has no groups, and is null where no premium was booked. */
  readonly factor: OnLevelFactor | null;
  readonly onLevel: number;
  /** False where rows are missing for part of the period, or it is not over. */
  readonly complete: boolean;
  readonly notes: readonly Note[];
}

const FACTORS = { PARALLELOGRAM: parallelogramFactor, ACTUAL_WRITINGS: actualWritingsFactor };

/** One period's premium at current rates, with its working. */
export function onLevelPremium(
  book: PremiumBook,
  period: Period,
  { aggregation, basis, method, asOf = valuationOf(book.settings) }: OnLevelOptions,
): OnLevelPremium {
  const plan = method === 'EXTENSION_OF_EXPOSURES' ? currentPlan(book.ratingPlans) : null;
  const known = resultsOf(
    premiumData(book),
    book.rateChanges,
    plan,
    method,
    aggregation,
    basis,
    asOf,
  );
  const view = { aggregation, basis, asOf };
  const result =
    known.get(period) ??
    (method === 'EXTENSION_OF_EXPOSURES'
      ? byExtension(book, period, view)
      : byFactor(book, period, view, method));
  known.set(period, result);
  return result;
}

const resultsOf = remembered<
  [
    PremiumData,
    readonly RateChange[],
    RatingPlan | null,
    OnLevelMethod,
    Aggregation,
    PremiumBasis,
    Instant,
  ],
  Map<Period, OnLevelPremium>
>(() => new Map());

function byFactor(
  book: PremiumBook,
  period: Period,
  view: View,
  method: keyof typeof FACTORS,
): OnLevelPremium {
  const quantity = booked(book, 'premium');
  const premium = requiredTotal(quantity, period, view);
  const factor = FACTORS[method](book, period, premium.span, view);
  return {
    period,
    method,
    premium: premium.value,
    exposure: matching(booked(book, 'exposure'), premium, period, view),
    factor,
    onLevel: premium.value * factor.factor,
    complete: isComplete(premium, period, book.settings.yearEndMonth),
    notes: mergeNotes(
      notesOn(quantity, period, view),
      ledgerDifferenceNotes(quantity, period, view),
      factor.notes,
    ),
  };
}

function byExtension(book: PremiumBook, period: Period, view: View): OnLevelPremium {
  const plan = currentPlan(book.ratingPlans);
  const quantity = rerated(book, plan);
  const total = requiredTotal(quantity, period, view);
  const exposure = periodTotal(exposureUnder(quantity), period, view).value;
  const premium = matching(booked(book, 'premium'), total, period, view);
  const notes = mergeNotes(
    notesOn(quantity, period, view),
    notesOnRerating(quantity.data, plan, total.source !== 'LEDGER'),
    notesOnCoverage(exposure, periodTotal(booked(book, 'exposure'), period, view).value, period),
    notesOnLaterChanges(plan, book.rateChanges),
  );

  const current = currentIndex(book.rateChanges);
  const factor = premium ? total.value / premium : 0;
  const working = { period, span: total.span, currentIndex: current, groups: [], notes };
  return {
    period,
    method: 'EXTENSION_OF_EXPOSURES',
    premium,
    exposure,
    factor:
      factor > 0
        ? { ...working, inForceAdjustment: 0, averageIndex: current / factor, factor }
        : null,
    onLevel: total.value,
    complete: isComplete(total, period, book.settings.yearEndMonth),
    notes,
  };
}

function requiredTotal(quantity: Quantity, period: Period, view: View): Total {
  const total = periodTotal(quantity, period, view);
  if (total.value !== null) return total;
  throw noTotals(quantity, view, `for ${inWords(view.aggregation)} period ${period}`, [period]);
}

/** A quantity's total, if it is for the same part of the period as another. */
function matching(quantity: Quantity, other: Total, period: Period, view: View): number | null {
  const total = periodTotal(quantity, period, view);
  if (total.value === null || total.whole !== other.whole) return null;
  const { start, end } = total.span;
  return start === other.span.start && end === other.span.end ? total.value : null;
}

function notesOnCoverage(rated: number | null, all: number | null, period: Period): Note[] {
  if (rated === null || all === null || agree(rated, all)) return [];
  const message = `The exposure rerated for ${period} is ${amount(rated)}, but the book's total is ${amount(all)}.`;
  return [note('RERATED_EXPOSURE_DIFFERS', message)];
}

function notesOnLaterChanges(
  { effectiveDate }: RatingPlan,
  changes: readonly RateChange[],
): Note[] {
  const latest = changes.at(-1)?.effectiveDate;
  if (!effectiveDate || !latest || latest <= effectiveDate) return [];
  const message = `The latest rating plan is that of ${effectiveDate}, so rerated premium lacks the rate change of ${latest}.`;
  return [note('PLAN_OUT_OF_DATE', message)];
}

/** The factors of a run of whole periods. Only extension of exposures needs their premium. */
export function onLevelFactors(
  book: PremiumBook,
  { from, to, ...options }: OnLevelOptions & { readonly from: Period; readonly to: Period },
): OnLevelFactor[] {
  const { aggregation, basis, method } = options;
  const view = { aggregation, basis, asOf: valuationOf(book.settings) };
  let groups = 0;

  return periodRange(from, to).map((period) => {
    if (method === 'EXTENSION_OF_EXPOSURES') return extensionFactor(book, period, options);
    const factor = FACTORS[method](book, period, spanOf(period, book.settings.yearEndMonth), view);
    groups += factor.groups.length;
    if (groups <= LIMITS.groupsInTable) return factor;
    throw limitExceeded(
      `${from} to ${to} has over ${amount(LIMITS.groupsInTable)} rate level groups: ask for fewer periods`,
    );
  });
}

function extensionFactor(
  book: PremiumBook,
  period: Period,
  options: OnLevelOptions,
): OnLevelFactor {
  const { factor } = onLevelPremium(book, period, options);
  if (factor) return factor;
  throw cannotCompute(
    `A factor by extension of exposures is rerated premium over booked premium, and ${period} lacks one of them. Add its ${inWords(options.basis)} premium, or ask for other periods`,
  );
}
