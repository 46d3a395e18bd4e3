import type { Book } from '../book/book.ts';
import type { Assumptions } from '../indication/assumptions.ts';
import { outcome } from '../indication/outcome.ts';
import { trialReview } from '../indication/review.ts';

/** Which line of the indication is being explained: before credibility, or after it. */
export type ChangeMeasure = 'INDICATED' | 'CREDIBILITY_WEIGHTED';

export const LINES = {
  INDICATED: 'indicatedChange',
  CREDIBILITY_WEIGHTED: 'credibilityWeightedChange',
} as const;

export function price(
  book: Book,
  assumptions: Assumptions,
  measure: ChangeMeasure = 'INDICATED',
): number {
  return trialReview(book, assumptions).indication()[LINES[measure]].value;
}

/** Null where the assumptions do not suit the book. */
export function priceIfPossible(...inputs: Parameters<typeof price>): number | null {
  return outcome(() => price(...inputs)).value;
}
