import { z } from 'zod';
import type { Book } from '../book/book.ts';
import { ORIGIN_BASES } from '../book/rows.ts';
import { attempt, Failure, ifComputable } from '../failure.ts';
import { bookTriangle } from '../losses/book-triangle.ts';
import { develop } from '../losses/development/development.ts';
import { developmentShape, growthShape } from '../losses/development/options.ts';
import { growthAdjustment } from '../losses/growth/growth-adjustment.ts';
import { lossOptionsShape } from '../losses/loss-options.ts';
import { bookPriors } from '../losses/priors.ts';
import type { Triangle } from '../losses/triangle/triangle.ts';
import { mergeNotes } from '../note.ts';
import { GRAINS, type Period } from '../time/period.ts';
import type { LossSeries } from './loss-series.ts';
import { seriesOfUltimates } from './ultimate-series.ts';

type DevelopedTrendOptions = Readonly<z.output<typeof developedTrendShape>>;
export const developedTrendShape = z
  .object({
    grain: z.enum(GRAINS),
    basis: z.enum(ORIGIN_BASES),
    /** Default: reported, else paid. */
    measure: z.enum(['REPORTED_LOSS', 'PAID_LOSS'], 'a trend rests on paid or reported losses'),
    development: developmentShape,
    /** Given, even empty, it makes the development growth-free. */
    growth: growthShape,
    ...lossOptionsShape.shape,
  })
  .partial();

/** Frequency, severity and pure premium of origin periods, developed to ultimate. */
export function developedSeries(book: Book, options: DevelopedTrendOptions = {}): LossSeries {
  const { basis = 'ACCIDENT', development = {}, growth } = options;
  const triangle = lossTriangle(book, options);
  const adjustment = growth && growthAdjustment(book, triangle, growth);
  const losses = develop(triangle, development, bookPriors(book, triangle), adjustment);
  const counts = attempt(() => developedCounts(book, options));

  const ultimates = losses.origins.map(({ origin, ultimate }) => ({
    origin,
    loss: ultimate,
    claimCount: counts instanceof Failure ? null : counts.get(origin),
  }));
  const series = seriesOfUltimates(
    book,
    basis,
    ultimates,
    mergeNotes(triangle.notes, losses.notes),
  );
  return counts instanceof Failure ? { ...series, frequency: counts, severity: counts } : series;
}

/**
 * Ultimate claim counts by the chain ladder, or none. They share the losses' choice of average, but
 * not their selections, exclusions or tail.
 */
export function developedCounts(book: Book, options: DevelopedTrendOptions): Map<Period, number> {
  const { grain = 'YEAR', basis = 'ACCIDENT', development = {}, growth } = options;
  const { average, latest, excludeHighLow } = development;

  for (const measure of ['REPORTED_COUNT', 'PAID_COUNT', 'CLOSED_COUNT'] as const) {
    const triangle = ifComputable(() => bookTriangle(book, { measure, basis, grain }));
    if (!triangle) continue;
    // Counts develop faster than losses, so a decay that was typed for losses does not serve.
    const ownGrowth = growth?.decay === undefined ? growth : { ...growth, decay: undefined };
    const adjustment = ownGrowth && growthAdjustment(book, triangle, ownGrowth);
    const counts = develop(triangle, { average, latest, excludeHighLow }, {}, adjustment);
    return new Map(counts.origins.map(({ origin, ultimate }) => [origin, ultimate]));
  }
  return new Map();
}

function lossTriangle(book: Book, options: DevelopedTrendOptions): Triangle {
  const { grain = 'YEAR', basis = 'ACCIDENT', measure } = options;
  const request = { ...options, grain, basis };
  if (measure) return bookTriangle(book, { ...request, measure });

  const reported = attempt(() => bookTriangle(book, { ...request, measure: 'REPORTED_LOSS' }));
  return reported instanceof Failure
    ? bookTriangle(book, { ...request, measure: 'PAID_LOSS' })
    : reported;
}
