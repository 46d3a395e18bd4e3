import { ratio } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import { AGGREGATIONS } from '../book/rows.ts';
import { note, type Note } from '../note.ts';
import { remembered } from '../remembered.ts';
import { spanOf, type Grain } from '../time/period.ts';
import { fitTrend } from '../trend/fit.ts';
import { indexSeries } from '../trend/indices.ts';
import { seriesOf, type Series } from '../trend/series.ts';
import { PREMIUM_BASES } from './conventions.ts';
import { addByCover } from './covers.ts';
import { byGrain, noTotals, possiblePeriods, trimmed } from './data-periods.ts';
import { fromLedger } from './derived-total.ts';
import type { View } from './monthly-table.ts';
import { isComplete, periodTotal } from './period-total.ts';
import { firstRecords, policyTerms } from './policy-terms.ts';
import { booked, premiumData, valuationOf, type PremiumData } from './quantity.ts';

export interface ExposureTrend {
  readonly series: Series;
  /** It applies to exposure and premium alike. */
  readonly annualTrend: number;
  readonly notes: readonly Note[];
}

interface ExposureTrendOptions {
  /** One of the book's indices, such as wages. Default: the book's own exposure. */
  readonly index?: string | undefined;
  readonly grain: Grain;
  readonly latest?: number | undefined;
}

/** The trend of an exposure base that moves with inflation, such as payroll or sales. Werner and Modlin, ch. 4. */
export function exposureTrend(
  book: Book,
  { index, grain, latest }: ExposureTrendOptions,
): ExposureTrend {
  const series = index === undefined ? averageExposure(book, grain) : indexSeries(book, index);
  const { annualTrend, notes } = fitTrend(series, { latest });
  return { series, annualTrend, notes };
}

const HOLDS_GROWTH = note(
  'EXPOSURE_HOLDS_GROWTH',
  'Summary rows do not count policies, so this is the trend of total exposure. It holds the growth of the book as well as inflation: unless the book is steady, use an index.',
);

const NOT_YET_AUDITED = note(
  'NOT_YET_AUDITED',
  'Exposure includes audits and cancellations, of which the latest policy periods have had fewer.',
);

/** Written exposure per policy term, by policy period. Summary rows give only the total. */
export function averageExposure(book: PremiumData, grain: Grain): Series {
  return book.policies.length > 0 ? perTerm(premiumData(book), grain) : inTotal(book, grain);
}

const perTerm = remembered((data: PremiumData, grain: Grain): Series => {
  const { policies, settings } = data;
  const view: View = { aggregation: 'POLICY', basis: 'WRITTEN', asOf: valuationOf(settings) };
  const exposure = booked(data, 'exposure');
  const termsByCover = addByCover(policies, firstRecords(policies));
  const terms = { ...exposure, byCover: () => termsByCover };

  const points = possiblePeriods(data, grain, view).map((period) => {
    const span = spanOf(period, settings.yearEndMonth);
    const count = fromLedger(terms, span, view)?.value;
    return { period, value: ratio(fromLedger(exposure, span, view)?.value, count) };
  });
  const notes = policyTerms(policies).count < policies.length ? [NOT_YET_AUDITED] : [];
  return seriesOf(
    trimmed(points, ({ value }) => value !== null),
    notes,
  );
});

/** Written where it is given, because what blocks earn starts from nothing. */
function inTotal(book: PremiumData, grain: Grain): Series {
  const exposure = booked(book, 'exposure');
  const asOf = valuationOf(book.settings);
  const views = PREMIUM_BASES.toReversed().flatMap((basis) =>
    AGGREGATIONS.map((aggregation) => ({ aggregation, basis, asOf })),
  );
  const periods = possiblePeriods(book, grain, views[0]!);

  for (const view of views) {
    const points = periods.flatMap((period) => {
      const total = periodTotal(exposure, period, view);
      const counts = total.value !== null && isComplete(total, period, book.settings.yearEndMonth);
      return counts ? [{ period, value: total.value }] : [];
    });
    if (points.length > 0) return seriesOf(points, [HOLDS_GROWTH]);
  }
  throw noTotals(exposure, views[0]!, byGrain('CALENDAR', grain), periods);
}
