import type { Book } from '../book/book.ts';
import { cannotCompute } from '../failure.ts';
import type { Assumptions } from '../indication/assumptions.ts';
import { dataEnd } from '../indication/data-on-hand.ts';
import { outcome } from '../indication/outcome.ts';
import { onLevelHistory } from '../indication/projected-premium.ts';
import { review, type Review } from '../indication/review.ts';
import type { Trend } from '../indication/trend.ts';
import { growthCheck } from './growth-check.ts';

export type ReviewStep = keyof typeof CHECKS;

export interface Readiness {
  readonly step: ReviewStep;
  readonly ready: boolean;
  /** What stops the step or, if it is ready, what would take it further. */
  readonly lacks: string | null;
}

/** Each throws what stops its step, or returns what the step does without. */
const CHECKS = {
  DATA({ segment }) {
    if (dataEnd(segment().book) !== null) return null;
    throw cannotCompute(
      'The book has no premium or losses: import ledgers, summary rows or a triangle',
    );
  },
  RATE_LEVEL(stages) {
    for (const period of stages.experience().periods) onLevelHistory(stages, period);
    const { rateChanges, ratingPlans } = stages.wholeBook;
    return rateChanges.length + ratingPlans.length > 0
      ? null
      : 'The book has no rate changes, so its premium is taken as at current rates';
  },
  PREMIUM_TREND: ({ premiumTrend }) => settled(premiumTrend()),
  DEVELOPMENT({ experience, ultimates }) {
    experience().periods.forEach(ultimates().of);
    return null;
  },
  LOSS_TREND: ({ lossTrend }) => settled(lossTrend()),
  INDICATION({ indication }) {
    return indication().notes.find(({ code }) => code === 'NO_INDICATED_RATE')?.message ?? null;
  },
  GROWTH_CHECK({ wholeBook, assumptions }) {
    const { effects, untested } = growthCheck(wholeBook, assumptions);
    if (effects.length === 0) throw cannotCompute(untested[0]!.reason);
    return untested[0]?.reason ?? null;
  },
} satisfies Record<string, (stages: Review) => string | null>;

/** The steps of a review, in order. */
export function readiness(book: Book, assumptions: Assumptions): Readiness[] {
  const stages = review(book, assumptions);
  return (Object.keys(CHECKS) as ReviewStep[]).map((step) => {
    const { value, failure } = outcome(() => CHECKS[step](stages));
    return { step, ready: !failure, lacks: failure?.message ?? value };
  });
}

function settled({ notes }: Trend): null {
  const unfitted = notes.find(({ code }) => code === 'NO_TREND');
  if (unfitted) throw cannotCompute(unfitted.message);
  return null;
}
