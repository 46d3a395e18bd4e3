import type { Settings } from '../book/settings.ts';
import { totalOf } from '../losses/triangle/origin-history.ts';
import { partsOf } from '../premium/given-rows.ts';
import { valuationOf } from '../premium/quantity.ts';
import { spanOf, type Period } from '../time/period.ts';

/**
 * Looks up figures in rows of mixed grains. A given figure wins, and finer rows add up if they fill
 * the period, up to the valuation date.
 */
export function rowTotals<Row extends { readonly period: Period }>(
  rows: readonly Row[],
  settings: Settings,
): (period: Period, figureOf: (row: Row) => number | undefined) => number | null {
  const byPeriod = new Map(rows.map((row) => [row.period, row]));
  const valuation = valuationOf(settings);
  const hasBegun = (period: Period): boolean =>
    spanOf(period, settings.yearEndMonth).start < valuation;

  return function totalFor(period, figureOf): number | null {
    const row = byPeriod.get(period);
    const given = row && figureOf(row);
    if (given !== undefined) return given;

    const parts = rows.length > 0 ? partsOf(period, settings.yearEndMonth).filter(hasBegun) : [];
    return parts.length > 0 ? totalOf(parts.map((part) => totalFor(part, figureOf))) : null;
  };
}
