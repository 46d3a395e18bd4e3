import type { Aggregation } from '../book/rows.ts';
import { attempt, cannotCompute, Failure } from '../failure.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { listed } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import type { CivilDate } from '../time/civil-date.ts';
import { dayEndingAt } from '../time/instant.ts';
import { GRAINS, grainOf, type Grain, type Period } from '../time/period.ts';
import { ledgerCovers } from './covers.ts';
import { byGrain, noTotals, possiblePeriods, spanOfRows } from './data-periods.ts';
import type { View } from './monthly-table.ts';
import { onLevelPremium, type PremiumBook } from './on-level-premium.ts';
import { notesOn, periodTotal } from './period-total.ts';
import { booked, premiumData, valuationOf, wantedOf } from './quantity.ts';
import type { PremiumData, Quantity, Unit } from './quantity.ts';

// What the methods for losses ask of the policy side.

/** As of the valuation date. A period whose amount is unknown or incomplete is left out. */
export interface PeriodAmounts {
  readonly grain: Grain;
  /** In order. The period that holds the valuation date has its amount to date. */
  readonly values: ReadonlyMap<Period, number>;
  readonly notes: readonly Note[];
}

/** Earned exposure, or on-level earned premium in its place. */
export type ExposureBase = PeriodAmounts & { readonly standIn: boolean };

export function earnedExposure(
  book: PremiumData,
  grain: Grain,
  aggregation: Aggregation = 'CALENDAR',
): PeriodAmounts {
  return earnedAmounts(booked(book, 'exposure'), grain, aggregation);
}

export function earnedPremium(
  book: PremiumData,
  grain: Grain,
  aggregation: Aggregation = 'CALENDAR',
): PeriodAmounts {
  return earnedAmounts(booked(book, 'premium'), grain, aggregation);
}

const earnedAmounts = remembered(
  (quantity: Quantity, grain: Grain, aggregation: Aggregation): PeriodAmounts => {
    const view: View = { aggregation, basis: 'EARNED', asOf: valuationOf(quantity.data.settings) };
    const periods = possiblePeriods(quantity.data, grain, view);
    const values = new Map<Period, number>();
    const incomplete: Period[] = [];
    for (const period of periods) {
      const total = periodTotal(quantity, period, view);
      if (total.value === null) continue;
      if (total.whole) values.set(period, total.value);
      else if (total.source !== 'RUN_OFF') incomplete.push(period);
    }
    // A ledger with premium alone has 0 in its exposure column.
    if ([...values.values()].every((value) => value === 0))
      throw noTotals(quantity, view, byGrain(aggregation, grain), periods);

    const notes = mergeNotes(
      ...[...values.keys()].map((period) => notesOn(quantity, period, view)),
    );
    const leftOut = `The earned ${quantity.unit} of ${listed(incomplete)} is left out: rows are missing for part of the time.`;
    if (incomplete.length > 0) notes.push(note('INCOMPLETE_PERIOD', leftOut));
    return { grain, values, notes };
  },
);

const PREMIUM_STANDS_IN = note(
  'PREMIUM_AS_EXPOSURE',
  'The book has no earned exposure for these periods, so on-level earned premium stands in. It also moves with mix, and with any rate change that the history lacks.',
);

export function exposureOrStandIn(
  book: PremiumBook,
  grain: Grain,
  aggregation: Aggregation = 'CALENDAR',
): ExposureBase {
  const exposure = attempt(() => earnedExposure(book, grain, aggregation));
  if (!(exposure instanceof Failure)) return { ...exposure, standIn: false };

  const premium = attempt(() => earnedPremium(book, grain, aggregation));
  if (premium instanceof Failure)
    throw cannotCompute(
      `${exposure.message}. Earned premium could stand in, but it has none either`,
    );

  const options = { aggregation, basis: 'EARNED', method: 'PARALLELOGRAM' } as const;
  const onLevel = [...premium.values.keys()].map((period) => onLevelPremium(book, period, options));
  return {
    grain,
    values: new Map(onLevel.map(({ period, onLevel }) => [period, onLevel])),
    notes: mergeNotes([PREMIUM_STANDS_IN], premium.notes, ...onLevel.map(({ notes }) => notes)),
    standIn: true,
  };
}

/** At the finest grain that the data has: months from a ledger, else that of the summary rows. */
export function finestExposure(
  book: PremiumBook,
  aggregation: Aggregation = 'CALENDAR',
): ExposureBase {
  const data = premiumData(book);
  const grain =
    finestGrain(data, 'exposure', aggregation) ?? finestGrain(data, 'premium', aggregation);
  return exposureOrStandIn(book, grain ?? 'YEAR', aggregation);
}

/** Earned rows decide it if there are any: what written rows would earn is only an estimate. */
const finestGrain = remembered(
  (data: PremiumData, unit: Unit, aggregation: Aggregation): Grain | undefined => {
    if (data.policies.length > 0) return 'MONTH';
    const quantity = booked(data, unit);
    const [earned, written] = [wantedOf(quantity, 'EARNED'), wantedOf(quantity, 'WRITTEN')];
    const earnedRows = data.exposures.filter(
      (row) => row.aggregation === aggregation && row[earned.field] != null,
    );
    const rows =
      earnedRows.length > 0
        ? earnedRows
        : data.exposures.filter((row) => row[written.field] != null);
    const grains = new Set(rows.map(({ period }) => grainOf(period)));
    return GRAINS.findLast((grain) => grains.has(grain));
  },
);

/**
 * The last day of premium data, which is never the run-off of unearned cover. A ledger is as of
 * the valuation date, or else of the end of the month of its last booking.
 */
export function premiumDataEnd(book: PremiumData): CivilDate | null {
  return dataEnd(premiumData(book));
}

const dataEnd = remembered((data: PremiumData): CivilDate | null => {
  const { valuationDate } = data.settings;
  if (data.policies.length > 0 && valuationDate) return valuationDate;

  const lastBooked = ledgerCovers(data.policies).booked.reduce((a, b) => Math.max(a, b), -Infinity);
  const end = Math.max(Math.floor(lastBooked) + 1, spanOfRows(data).end);
  return end === -Infinity ? null : dayEndingAt(Math.min(end, valuationOf(data.settings)));
});
