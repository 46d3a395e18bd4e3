import { z } from 'zod';
import { range, sum } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import { attempt, cannotCompute, Failure, ifComputable } from '../failure.ts';
import { LIMITS } from '../limits.ts';
import { lossOptionsShape, type LossOptions } from '../losses/loss-options.ts';
import { totalOf } from '../losses/triangle/origin-history.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { counted, inWords } from '../phrases.ts';
import { exposureOrStandIn } from '../premium/earned.ts';
import { remembered } from '../remembered.ts';
import { GRAINS, periodAt, type Grain } from '../time/period.ts';
import { notesOnClaimCount, notesOnLags } from './calendar-notes.ts';
import { adjustedRate, calendarRate, OLDER_LAGS, unadjustedRate } from './calendar-rates.ts';
import type { CalendarRate, Matching, OlderLags } from './calendar-rates.ts';
import { claimCredibility } from './claim-credibility.ts';
import { lagTable, lastLagWithPayment, type LagTable } from './lag-table.ts';
import { severityOf, type LossSeries } from './loss-series.ts';
import { observations, seriesOf, windowShape, type Series } from './series.ts';

export const CALENDAR_BASES = ['PAID', 'REPORTED'] as const;
export type CalendarBasis = (typeof CALENDAR_BASES)[number];

type CalendarTrendOptions = Readonly<z.output<typeof calendarTrendShape>>;
export const calendarTrendShape = z.object({
  grain: z.enum(GRAINS).optional(),
  window: windowShape.optional(),
  maxLag: z.int().min(0, 'must not be negative').max(LIMITS.periodsInRange).optional(),
  olderLags: z.enum(OLDER_LAGS).optional(),
  basis: z.enum(CALENDAR_BASES).optional(),
  ...lossOptionsShape.shape,
});

export interface CalendarTrend {
  readonly unadjusted: LossSeries;
  readonly adjusted: LossSeries;
  readonly grain: Grain;
  readonly window: number;
  readonly maxLag: number;
  readonly olderLags: OlderLags;
  readonly premiumStandsIn: boolean;
  /** Of all the complete periods together; null with no counts. */
  readonly claimCount: number | null;
  readonly credibility: number | null;
  readonly notes: readonly Note[];
}

/** Frequency, severity and pure premium by calendar period, as usual and adjusted for growth. */
export function calendarTrend(book: Book, options: CalendarTrendOptions = {}): CalendarTrend {
  const { grain = 'YEAR', window = 1, olderLags = 'GROUP', basis = 'PAID', maxLag } = options;
  const { netOfRecoveries, withAlae, largeLossLimit } = options;
  const choices = { grain, window, maxLag, olderLags, basis };
  return trendOf(book, JSON.stringify([choices, { netOfRecoveries, withAlae, largeLossLimit }]));
}

/** What a scenario fits when told nothing: year-ending quarters where they give enough points. */
export function defaultCalendarOptions(book: Book): CalendarTrendOptions {
  const quarterly = { grain: 'QUARTER', window: 4, olderLags: 'DROP' } as const;
  const trend = ifComputable(() => calendarTrend(book, quarterly));
  const series = trend?.premiumStandsIn === false ? trend.adjusted.purePremium : null;
  const serves = series && !(series instanceof Failure) && observations(series).length >= 4;
  return serves ? quarterly : { grain: 'YEAR', window: 1, olderLags: 'DROP' };
}

type Choices = Required<Pick<CalendarTrendOptions, 'grain' | 'window' | 'olderLags' | 'basis'>> &
  Pick<CalendarTrendOptions, 'maxLag'>;

/** The options come as JSON, so that equal ones find the same result. */
const trendOf = remembered((book: Book, json: string): CalendarTrend => {
  const [choices, lossOptions] = JSON.parse(json) as [Choices, LossOptions];
  const { grain, window, olderLags, basis } = choices;

  const losses = attempt(() => lagTable(book, `${basis}_LOSS`, grain, lossOptions));
  const counts = countTable(book, basis, grain);
  const leading = losses instanceof Failure ? counts : losses;
  if (leading instanceof Failure) throw losses instanceof Failure ? losses : leading;

  const exposure = exposureOrStandIn(book, grain);
  const maxLag = choices.maxLag ?? defaultMaxLag(leading);
  const exposureOf = (period: number): number | null =>
    exposure.values.get(periodAt(period, grain)) ?? null;
  const matching: Matching = { maxLag, olderLags, exposureOf };

  const periods = completePeriods(leading, maxLag, choices);
  const ratesOf = (table: LagTable | Failure): CalendarRate[] | Failure =>
    table instanceof Failure
      ? table
      : periods.map((period) => calendarRate(table, period, matching));
  const [lossRates, countRates] = [ratesOf(losses), ratesOf(counts)];

  const claimCount = totalClaims(countRates);
  const notes = mergeNotes(
    leading.notes,
    counts instanceof Failure ? [] : counts.notes,
    exposure.notes,
    notesOnLags(leading, periods, matching, grain),
    notesOnClaimCount(claimCount),
  );

  function seriesFrom<Item>(items: Item[], valueOf: (window: Item[]) => number | null): Series {
    const points = periods.slice(window - 1).map((period, at) => ({
      period: periodAt(period, grain),
      value: valueOf(items.slice(at, at + window)),
    }));
    return seriesOf(points, notes, window);
  }

  function measuredBy(rateOf: (window: CalendarRate[]) => number | null): LossSeries {
    const frequency = countRates instanceof Failure ? countRates : seriesFrom(countRates, rateOf);
    const purePremium = lossRates instanceof Failure ? lossRates : seriesFrom(lossRates, rateOf);
    const severity = severityOf(purePremium, frequency);
    const exposure = seriesFrom(periods.map(exposureOf), totalOf);
    return { frequency, severity, purePremium, exposure };
  }

  return {
    unadjusted: measuredBy(unadjustedRate),
    adjusted: measuredBy(adjustedRate),
    grain,
    window,
    maxLag,
    olderLags,
    premiumStandsIn: exposure.standIn,
    claimCount,
    credibility: claimCount === null ? null : claimCredibility(claimCount),
    notes,
  };
});

const CLOSED_STAND_IN = note(
  'CLOSED_AS_PAID',
  'The book has no paid counts, so closed counts stand in. They include claims closed without payment.',
);

function countTable(book: Book, basis: CalendarBasis, grain: Grain): LagTable | Failure {
  const counts = attempt(() => lagTable(book, `${basis}_COUNT`, grain, {}));
  if (basis === 'REPORTED' || !(counts instanceof Failure)) return counts;

  const closed = ifComputable(() => lagTable(book, 'CLOSED_COUNT', grain, {}));
  return closed ? { ...closed, notes: [...closed.notes, CLOSED_STAND_IN] } : counts;
}

/** The cap leaves at least half of the periods complete. */
function defaultMaxLag(table: LagTable): number {
  return Math.min(lastLagWithPayment(table), Math.floor(table.increments.length / 2));
}

/** A period is complete when the origin `maxLag` before it is in the triangle. */
function completePeriods(table: LagTable, maxLag: number, { grain, window }: Choices): number[] {
  const periods = range(table.firstOrigin + maxLag, table.lastPeriod + 1);
  if (periods.length >= window) return periods;

  const held = counted(table.lastPeriod + 1 - table.firstOrigin, inWords(grain));
  throw cannotCompute(
    `With lags up to ${maxLag} and a window of ${window}, the first complete point needs ${maxLag + window} periods, and the losses cover ${held}: bring more, or lower maxLag or the window`,
  );
}

function totalClaims(rates: readonly CalendarRate[] | Failure): number | null {
  const known = rates instanceof Failure ? [] : rates.flatMap(({ amount }) => amount ?? []);
  return known.length > 0 ? sum(known) : null;
}
