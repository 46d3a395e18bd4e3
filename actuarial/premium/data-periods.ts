import { AGGREGATIONS, type Aggregation } from '../book/rows.ts';
import { cannotCompute, type Failure } from '../failure.ts';
import { mergeNotes } from '../note.ts';
import { inWords } from '../phrases.ts';
import type { Instant, Span } from '../time/instant.ts';
import { periodsCovering, spanOf, type Grain, type Period } from '../time/period.ts';
import { ledgerCovers } from './covers.ts';
import { indexRows } from './given-rows.ts';
import { monthsWithData, type View } from './monthly-table.ts';
import { periodTotal } from './period-total.ts';
import { wantedOf, type PremiumData, type Quantity } from './quantity.ts';
import { hull, monthsIn } from './spans.ts';

/** The time that the summary rows cover. */
export function spanOfRows({ exposures, settings: { yearEndMonth } }: PremiumData): Span {
  const periods = AGGREGATIONS.flatMap((aggregation) => [
    ...indexRows(exposures, aggregation, yearEndMonth).byPeriod.keys(),
  ]);
  return hull(periods.map((period) => spanOf(period, yearEndMonth)));
}

/** Every period in which the book could have a figure. Those at either end may have none. */
export function possiblePeriods(
  data: PremiumData,
  grain: Grain,
  { aggregation, asOf }: { aggregation: Aggregation; asOf: Instant },
): Period[] {
  const { policyTermMonths, yearEndMonth } = data.settings;
  const rows = spanOfRows(data);
  const spans = [
    { start: rows.start, end: Math.min(rows.end + policyTermMonths, asOf) },
    monthsWithData(ledgerCovers(data.policies), aggregation, asOf),
  ].filter((span) => monthsIn(span) > 0);
  return spans.length > 0 ? periodsCovering(hull(spans), grain, yearEndMonth) : [];
}

/** From the first item that has data to the last. */
export function trimmed<Item>(items: readonly Item[], hasData: (item: Item) => boolean): Item[] {
  const first = items.findIndex(hasData);
  return first < 0 ? [] : items.slice(first, items.findLastIndex(hasData) + 1);
}

/** Says that a quantity has no total for any of these periods, why if that is known, and what to bring. */
export function noTotals(
  quantity: Quantity,
  view: View,
  where: string,
  periods: readonly Period[],
): Failure {
  const figure = inWords(wantedOf(quantity, view.basis).field);
  const byLevel = quantity.variables.length > 0 ? ` by ${quantity.variables.join(' and ')}` : '';
  const [reason] = mergeNotes(
    ...periods.map((period) => periodTotal(quantity, period, view).notes),
  );
  return cannotCompute(
    `The book has no ${figure}${byLevel} ${where}. ${reason ? `${reason.message} ` : ''}Add a policy ledger, or summary rows that give it`,
  );
}

/** "by calendar quarter". */
export function byGrain(aggregation: Aggregation, grain: Grain): string {
  return `by ${inWords(aggregation)} ${inWords(grain)}`;
}
