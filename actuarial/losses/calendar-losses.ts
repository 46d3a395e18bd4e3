import type { Book } from '../book/book.ts';
import { ORIGIN_BASES, type Measure } from '../book/rows.ts';
import type { Settings } from '../book/settings.ts';
import { cannotCompute } from '../failure.ts';
import type { ClaimLedger } from '../ledger/claim-ledger.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { inWords } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import { toDayNumber } from '../time/civil-date.ts';
import { dayEndingAt, endOfDay, startOfDayNumber, type Instant } from '../time/instant.ts';
import { MONTHS_IN, periodsCovering, spanOf, type Grain, type Period } from '../time/period.ts';
import { claimHistories } from './claims/histories.ts';
import { dayTable, SLOTS, SLOTS_A_CELL, sumMovements } from './claims/movements.ts';
import { claimsValuation } from './claims/valuation.ts';
import type { LossOptions } from './loss-options.ts';
import { triangleFromCells } from './triangle/from-cells.ts';
import { originHistories, totalOf } from './triangle/origin-history.ts';
import type { Triangle } from './triangle/triangle.ts';

/** What changed in a calendar period, whenever the losses happened. Null where the book cannot say. */
export interface CalendarLosses {
  readonly period: Period;
  readonly paid: number | null;
  /** Paid, plus the change in case reserves. */
  readonly reported: number | null;
  readonly recoveries: number | null;
  readonly alae: number | null;
  readonly reportedCount: number | null;
  /** Closings less reopenings. */
  readonly closedCount: number | null;
  readonly paidCount: number | null;
  /** The change in what has been paid, at any time, on claims that are closed. */
  readonly paidOnClosed: number | null;
}

export interface CalendarLossTable {
  readonly periods: readonly CalendarLosses[];
  readonly notes: readonly Note[];
}

/** From the claim ledger, or else from the diagonals of stored triangles. */
export function calendarLosses(
  book: Book,
  grain: Grain,
  options: LossOptions = {},
): CalendarLossTable {
  if (book.claims.length === 0) return fromDiagonals(book, grain, options);
  const { netOfRecoveries = false, withAlae = false, largeLossLimit } = options;
  return fromLedger(book.claims, book.settings, grain, netOfRecoveries, withAlae, largeLossLimit);
}

function lossesOf(
  period: Period,
  changeIn: (amount: keyof typeof SLOTS) => number | null,
): CalendarLosses {
  return {
    period,
    paid: changeIn('PAID_LOSS'),
    reported: changeIn('REPORTED_LOSS'),
    recoveries: changeIn('RECOVERIES'),
    alae: changeIn('PAID_ALAE'),
    reportedCount: changeIn('REPORTED_COUNT'),
    closedCount: changeIn('CLOSED_COUNT'),
    paidCount: changeIn('PAID_COUNT'),
    paidOnClosed: changeIn('PAID_ON_CLOSED'),
  };
}

const fromLedger = remembered(
  (
    claims: ClaimLedger,
    settings: Settings,
    grain: Grain,
    netOfRecoveries: boolean,
    withAlae: boolean,
    largeLossLimit: number | undefined,
  ): CalendarLossTable => {
    const { date, notes } = claimsValuation(claims, settings);
    const { count, firstReport } = claimHistories(claims);
    if (firstReport > toDayNumber(date))
      throw cannotCompute(`No claim was reported by the valuation date, ${date}: set a later one`);

    const span = { start: startOfDayNumber(firstReport), end: endOfDay(date) };
    const periods = periodsCovering(span, grain, settings.yearEndMonth);
    const { start } = spanOf(periods[0]!, settings.yearEndMonth);
    const columnOfDay = dayTable(firstReport, toDayNumber(date), (day) =>
      Math.floor((day - start) / MONTHS_IN[grain]),
    );
    const totals = sumMovements(
      claims,
      { rowCount: 1, columnCount: periods.length, rowOfClaim: new Int32Array(count), columnOfDay },
      { netOfRecoveries, withAlae, largeLossLimit },
    );
    return {
      periods: periods.map((period, column) =>
        lossesOf(period, (amount) => totals[column * SLOTS_A_CELL + SLOTS[amount]]!),
      ),
      notes: [...notes, ...partPeriodNotes(periods.at(-1)!, span.end, settings)],
    };
  },
);

function fromDiagonals(book: Book, grain: Grain, options: LossOptions): CalendarLossTable {
  const triangleOf = (measure: Measure): Triangle | undefined =>
    ORIGIN_BASES.flatMap((basis) => triangleFromCells(book, measure, basis, options) ?? [])[0];
  const losses = [triangleOf('PAID_LOSS'), triangleOf('REPORTED_LOSS')].filter((one) => !!one);

  const { yearEndMonth } = book.settings;
  const start = Math.min(...losses.map(({ origins }) => spanOf(origins[0]!, yearEndMonth).start));
  const end = Math.max(...losses.map(({ valuation }) => valuation));
  const periods = (losses[0] ? periodsCovering({ start, end }, grain, yearEndMonth) : [])
    .map((period) => {
      const span = spanOf(period, yearEndMonth);
      return lossesOf(period, (amount) => {
        const triangle = amount === 'PAID_ON_CLOSED' ? undefined : triangleOf(amount);
        return triangle ? diagonalTotal(triangle, span.start, Math.min(span.end, end)) : null;
      });
    })
    .filter(({ paid, reported }) => paid !== null || reported !== null);
  if (periods.length === 0)
    throw cannotCompute(
      `Calendar losses need a claim ledger, or loss triangles of what was asked that are valued at the end of each ${inWords(grain)}`,
    );

  const { origins } = losses[0]!;
  const diagonals = note(
    'FROM_DIAGONALS',
    `Calendar losses are the diagonals of the stored triangles, so they hold nothing from origins before ${origins[0]} or after ${origins.at(-1)}.`,
  );
  const part = partPeriodNotes(periods.at(-1)!.period, end, book.settings);
  return { periods, notes: mergeNotes(...losses.map(({ notes }) => notes), [diagonals], part) };
}

function diagonalTotal(triangle: Triangle, from: Instant, to: Instant): number | null {
  const histories = originHistories(triangle);
  if (to <= histories[0]!.start || to > triangle.valuation) return null;
  return totalOf(histories.map((history) => history.changeBetween(from, to)));
}

function partPeriodNotes(last: Period, end: Instant, { yearEndMonth }: Settings): Note[] {
  if (spanOf(last, yearEndMonth).end <= end) return [];
  return [note('PART_PERIOD', `${last} holds only the losses to ${dayEndingAt(end)}.`)];
}
