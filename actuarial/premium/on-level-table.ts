import { cannotCompute, ifComputable } from '../failure.ts';
import type { Note } from '../note.ts';
import { startOfDay, type Span } from '../time/instant.ts';
import { periodsCovering, spanOf, type Grain, type Period } from '../time/period.ts';
import { exposureTable } from './exposure-table.ts';
import type { View } from './monthly-table.ts';
import type { OnLevelFactor } from './on-level-factor.ts';
import { onLevelFactors, onLevelPremium } from './on-level-premium.ts';
import type { OnLevelOptions, PremiumBook } from './on-level-premium.ts';
import { hull } from './spans.ts';

// The exhibit of on-level factors, for a book with premium or with only a rate history.

interface TableOptions extends Pick<View, 'aggregation'> {
  readonly grain: Grain;
  /** Periods of any grain. The table runs from the start of one to the end of the other. */
  readonly from?: Period | null;
  readonly to?: Period | null;
}

/** As many years as a diagram of that grain can label. */
const USUAL_YEARS: Record<Grain, number> = { YEAR: 8, HALF_YEAR: 4, QUARTER: 3, MONTH: 1 };

/** In months, and no longer than any day. */
const ONE_DAY = 1 / 32;

/** By default the latest years that have premium or, with none, that the rate changes reach. */
export function onLevelPeriods(book: PremiumBook, options: TableOptions): Period[] {
  const { grain, from, to } = options;
  const { yearEndMonth } = book.settings;
  const [first, last] = [from && spanOf(from, yearEndMonth), to && spanOf(to, yearEndMonth)];
  const known = first && last ? hull([first, last]) : yearsOfInterest(book, options);

  const end = last?.end ?? Math.max(known.end, first?.end ?? -Infinity);
  const usualStart = Math.max(known.start, end - 12 * USUAL_YEARS[grain]);
  const start = first?.start ?? Math.min(usualStart, last?.start ?? Infinity);
  if (start >= end) throw cannotCompute(`${from} is after ${to}: ask for the earlier period first`);
  return periodsCovering({ start, end }, grain, yearEndMonth);
}

function yearsOfInterest(book: PremiumBook, { aggregation }: TableOptions): Span {
  const { yearEndMonth, policyTermMonths } = book.settings;
  const rows = ifComputable(() => exposureTable(book, { aggregation, grain: 'YEAR' })) ?? [];
  const withPremium = rows.map(({ period }) => spanOf(period, yearEndMonth));

  // With no premium to say which years matter, they run until the last change is fully earned.
  const reach = withPremium.length > 0 ? ONE_DAY : policyTermMonths;
  const withChanges = book.rateChanges
    .map(({ effectiveDate }) => startOfDay(effectiveDate))
    .map((start) => ({ start, end: start + reach }));
  const spans = [...withPremium, ...withChanges];
  if (spans.length === 0)
    throw cannotCompute('The book has no rate changes and no premium. Enter its rate history');

  const years = periodsCovering(hull(spans), 'YEAR', yearEndMonth);
  return hull(years.map((year) => spanOf(year, yearEndMonth)));
}

export interface OnLevelEntry {
  readonly factor: OnLevelFactor | null;
  readonly premium: number | null;
  readonly onLevel: number | null;
  readonly notes: readonly Note[];
}

/** The factor that a period's premium takes or, where it has none, that of the whole period. */
export function onLevelEntry(
  book: PremiumBook,
  period: Period,
  options: OnLevelOptions,
): OnLevelEntry {
  if (options.method === 'EXTENSION_OF_EXPOSURES') return onLevelPremium(book, period, options);
  const restated = ifComputable(() => onLevelPremium(book, period, options));
  if (restated) return restated;

  const factor = onLevelFactors(book, { ...options, from: period, to: period })[0]!;
  return { factor, premium: null, onLevel: null, notes: factor.notes };
}
