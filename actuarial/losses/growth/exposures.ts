import type { Book } from '../../book/book.ts';
import { attempt, cannotCompute, Failure } from '../../failure.ts';
import { exposureOrStandIn, finestExposure, premiumDataEnd } from '../../premium/earned.ts';
import type { ExposureBase } from '../../premium/earned.ts';
import { exposureTable } from '../../premium/exposure-table.ts';
import type { PremiumBook } from '../../premium/on-level-premium.ts';
import { premiumData, valuationOf, type PremiumData } from '../../premium/quantity.ts';
import { remembered } from '../../remembered.ts';
import { endOfDay } from '../../time/instant.ts';
import { GRAINS, periodsCovering, spanOf, type Grain, type Period } from '../../time/period.ts';
import { requireCells, type Triangle } from '../triangle/triangle.ts';

/** Of whole periods only. Earned, or written where the origins are policy periods. */
export type Exposures = ExposureBase;

/** At the finest grain that covers the triangle's origins, or the failure that says what lacks. */
export function originExposures(book: Book, triangle: Triangle): Exposures | Failure {
  requireCells(triangle);
  return exposuresOf(triangle, premiumData(book), book.rateChanges, book.ratingPlans);
}

const exposuresOf = remembered(
  (
    triangle: Triangle,
    data: PremiumData,
    rateChanges: Book['rateChanges'],
    ratingPlans: Book['ratingPlans'],
  ): Exposures | Failure =>
    attempt(() => {
      const book = { ...data, rateChanges, ratingPlans };
      return wholePeriods(finestCovering(book, triangle), triangle, data);
    }),
);

/** Recent quarters may sit beside older years, and then only the years cover the triangle. */
function finestCovering(book: PremiumBook, triangle: Triangle): Exposures {
  const byPolicy = triangle.basis === 'POLICY';
  const baseBy = (grain: Grain): Exposures =>
    byPolicy ? written(book, grain) : exposureOrStandIn(book, grain);
  if (book.policies.length > 0 && book.exposures.length === 0)
    return withQuietMonths(baseBy('MONTH'), triangle);

  const finest = byPolicy ? 'MONTH' : finestExposure(book).grain;
  const candidates: (Exposures | Failure)[] = [];
  for (const grain of GRAINS.slice(0, GRAINS.indexOf(finest) + 1).reverse()) {
    const base = attempt(() => baseBy(grain));
    if (!(base instanceof Failure) && covers(base, triangle)) return base;
    candidates.push(base);
  }

  const partial = candidates.find((base): base is Exposures => !(base instanceof Failure));
  if (partial) return partial;
  throw candidates.at(-1) as Failure;
}

/** A ledger is complete: a month before its first record or after its last had no exposure. */
function withQuietMonths(base: Exposures, triangle: Triangle): Exposures {
  const months = periodsOfOrigins(triangle, 'MONTH').map((month) => [month, 0] as const);
  return { ...base, values: new Map([...months, ...base.values]) };
}

function periodsOfOrigins({ origins, yearEndMonth }: Triangle, grain: Grain): Period[] {
  const { start } = spanOf(origins[0]!, yearEndMonth);
  const { end } = spanOf(origins.at(-1)!, yearEndMonth);
  return periodsCovering({ start, end }, grain, yearEndMonth);
}

/** A policy period's earned exposure is still rising a term after it ends, so it cannot serve. */
function written(book: PremiumData, grain: Grain): Exposures {
  const values = new Map(
    exposureTable(book, { aggregation: 'POLICY', grain }).flatMap(({ period, exposure }) =>
      exposure.written === null ? [] : [[period, exposure.written] as const],
    ),
  );
  if (![...values.values()].some(Boolean))
    throw cannotCompute('The book has no written exposure by policy period: bring it');
  return { grain, values, standIn: false, notes: [] };
}

function covers({ grain, values }: Exposures, triangle: Triangle): boolean {
  return periodsOfOrigins(triangle, grain).every(
    (period) =>
      values.has(period) || spanOf(period, triangle.yearEndMonth).end > triangle.valuation,
  );
}

/** A period that is part way through, or that only runs off, would read as a fall in exposure. */
function wholePeriods(base: Exposures, triangle: Triangle, data: PremiumData): Exposures {
  const { origins, yearEndMonth, valuation } = triangle;
  const given = Math.min(
    endOfDay(premiumDataEnd(data)!),
    spanOf(origins.at(-1)!, yearEndMonth).end,
  );
  const known = Math.min(Math.max(valuation, given), valuationOf(data.settings));

  function isWhole(period: Period): boolean {
    const { start, end } = spanOf(period, yearEndMonth);
    return end <= known && !(start < valuation && valuation < end);
  }
  return { ...base, values: new Map([...base.values].filter(([period]) => isWhole(period))) };
}
