import type { Book } from '../book/book.ts';
import type { Aggregation, OriginBasis } from '../book/rows.ts';
import { ifComputable } from '../failure.ts';
import { availableTriangles, lossDataEnd } from '../losses/book-triangle.ts';
import { givenUltimate } from '../losses/priors.ts';
import { latestColumn, type Triangle } from '../losses/triangle/triangle.ts';
import { earnedExposure, earnedPremium, premiumDataEnd } from '../premium/earned.ts';
import { remembered } from '../remembered.ts';
import { endOfDay, type Instant } from '../time/instant.ts';
import { periodHolding, spanOf, type Grain, type Period } from '../time/period.ts';

// What a book holds, from which a scenario takes its defaults.

export type LossMeasure = (typeof LOSS_MEASURES)[number];
export const LOSS_MEASURES = ['REPORTED_LOSS', 'PAID_LOSS'] as const;

/** The valuation date, or else the later of the ends of the loss and premium data. */
export const dataEnd = remembered((book: Book): Instant | null => {
  const { valuationDate } = book.settings;
  if (valuationDate) return endOfDay(valuationDate);

  const lastPremiumDay = premiumDataEnd(book);
  const end = Math.max(lossDataEnd(book) ?? 0, lastPremiumDay ? endOfDay(lastPremiumDay) : 0);
  return end > 0 ? end : null;
});

export const lossMeasureOnHand = remembered(
  (book: Book, basis: OriginBasis): LossMeasure | null => {
    const triangles = availableTriangles(book).filter((triangle) => triangle.basis === basis);
    return LOSS_MEASURES.find((one) => triangles.some(({ measure }) => measure === one)) ?? null;
  },
);

export function hasLosses(book: Book, basis: OriginBasis): boolean {
  return lossMeasureOnHand(book, basis) !== null || book.ultimates.some((u) => u.basis === basis);
}

export function aggregationFor(basis: OriginBasis): Aggregation {
  return basis === 'POLICY' ? 'POLICY' : 'CALENDAR';
}

/** When a period's last loss can have happened: a policy period's cover runs a term past its end. */
export function endOfCover({ settings }: Book, period: Period, basis: OriginBasis): Instant {
  const { end } = spanOf(period, settings.yearEndMonth);
  return basis === 'POLICY' ? end + settings.policyTermMonths : end;
}

/** The periods that have a loss in the triangle and were over by its valuation. */
export function completeOrigins(book: Book, triangle: Triangle): Period[] {
  return triangle.origins.filter(
    (origin, row) =>
      latestColumn(triangle.values[row]!) >= 0 &&
      endOfCover(book, origin, triangle.basis) <= triangle.valuation,
  );
}

/** The periods that have a given ultimate and were over by the valuation date, if there is one. */
export const periodsWithUltimates = remembered(
  (book: Book, basis: OriginBasis, grain: Grain): Period[] => {
    const { yearEndMonth, valuationDate } = book.settings;
    const origins = book.ultimates.map(({ origin }) =>
      periodHolding(spanOf(origin, yearEndMonth).start, grain, yearEndMonth),
    );
    return [...new Set(origins)]
      .sort()
      .filter((origin) => ifComputable(() => givenUltimate(book, basis, origin)) !== null)
      .filter(
        (origin) => !valuationDate || spanOf(origin, yearEndMonth).end <= endOfDay(valuationDate),
      );
  },
);

/** The periods that earned premium, or exposure to rerate, and were over when the data ends. */
export const periodsWithPremium = remembered(
  (book: Book, basis: OriginBasis, grain: Grain): Period[] => {
    const aggregation = aggregationFor(basis);
    const earned =
      ifComputable(() => earnedPremium(book, grain, aggregation)) ??
      ifComputable(() => earnedExposure(book, grain, aggregation));
    const end = dataEnd(book) ?? Infinity;
    return [...(earned?.values ?? [])]
      .filter(
        ([period, value]) => value > 0 && spanOf(period, book.settings.yearEndMonth).end <= end,
      )
      .map(([period]) => period);
  },
);
