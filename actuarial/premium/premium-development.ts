import type { Instant } from '../time/instant.ts';
import { MONTHS_IN, periodsCovering, spanOf, type Grain, type Period } from '../time/period.ts';
import { ledgerCovers } from './covers.ts';
import { firstAfter } from './first-after.ts';
import { monthsWithData } from './monthly-table.ts';
import { booked, type PremiumData } from './quantity.ts';
import { monthsIn } from './spans.ts';

/**
 * For each policy period of the ledger, the premium booked before each of the valuations, which
 * ascend. Audits and cancellations develop it like a loss. Werner and Modlin, ch. 5.
 */
export function writtenPremiumAt(
  book: PremiumData,
  grain: Grain,
  valuations: readonly Instant[],
): Map<Period, number[]> {
  const { yearEndMonth } = book.settings;
  const covers = ledgerCovers(book.policies);
  const months = monthsWithData(covers, 'POLICY', valuations.at(-1) ?? -Infinity);
  if (monthsIn(months) === 0) return new Map();

  const periods = periodsCovering(months, grain, yearEndMonth);
  const { start } = spanOf(periods[0]!, yearEndMonth);
  const increments = periods.map(() => valuations.map(() => 0));
  booked(book, 'premium')
    .byCover()
    .forEach((premium, cover) => {
      const valuation = firstAfter(valuations, covers.booked[cover]!);
      const origin = Math.floor((covers.effective[cover]! - start) / MONTHS_IN[grain]);
      if (valuation < valuations.length) increments[origin]![valuation]! += premium;
    });
  return new Map(periods.map((period, origin) => [period, runningTotals(increments[origin]!)]));
}

function runningTotals(increments: readonly number[]): number[] {
  let total = 0;
  return increments.map((increment) => (total += increment));
}
