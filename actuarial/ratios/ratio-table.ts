import type { Book } from '../book/book.ts';
import type { OperatingRow } from '../book/rows.ts';
import { attempt, cannotCompute, Failure } from '../failure.ts';
import { lossDataEnd } from '../losses/book-triangle.ts';
import { calendarLosses } from '../losses/calendar-losses.ts';
import { totalOf } from '../losses/triangle/origin-history.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { inWords, listed } from '../phrases.ts';
import type { PremiumBasis } from '../premium/conventions.ts';
import { possiblePeriods, trimmed } from '../premium/data-periods.ts';
import type { View } from '../premium/monthly-table.ts';
import { notesOn, periodTotal } from '../premium/period-total.ts';
import { booked, valuationOf, type Unit } from '../premium/quantity.ts';
import { hull } from '../premium/spans.ts';
import { dayEndingAt } from '../time/instant.ts';
import { periodsCovering, spanOf, type Grain, type Period } from '../time/period.ts';
import { basicRatios, type Account, type BasicRatios } from './basic-ratios.ts';
import { rowTotals } from './row-totals.ts';

export interface RatioPeriod extends Account, BasicRatios {
  readonly period: Period;
  readonly notes: readonly Note[];
}

/** Some of a period's figures, and what they rest on. */
type Part<Name extends keyof Account> = Pick<Account, Name> & { readonly notes: readonly Note[] };

/** The basic ratios of each calendar period, from the first that has one to the last. */
export function ratioTable(book: Book, grain: Grain): RatioPeriod[] {
  const ledger = attempt(() => calendarLosses(book, grain));
  const claims = ledger instanceof Failure ? { periods: [], notes: [] } : ledger;
  const lossesIn = lossReader(book, claims);
  const operationsIn = operationsReader(book, claims);

  const rows = periodsOf(book, grain, claims).map((period) => {
    const [premium, losses, operations] = [
      premiumIn(book, period),
      lossesIn(period),
      operationsIn(period),
    ];
    const account = { ...premium, ...losses, ...operations };
    const notes = mergeNotes(premium.notes, losses.notes, operations.notes);
    return { period, account, ratios: basicRatios(account), notes };
  });

  const table = trimmed(rows, ({ ratios }) =>
    Object.values(ratios).some((value) => value !== null),
  );
  if (table.length === 0)
    throw cannotCompute(
      `The book gives no ratio by calendar ${inWords(grain)}. Add premium and exposure, losses, or expense, renewal and quote figures for the same periods`,
    );
  return table.map(({ period, account, ratios, notes }) => ({
    ...account,
    ...ratios,
    period,
    notes,
  }));
}

type Claims = ReturnType<typeof calendarLosses>;

function periodsOf(book: Book, grain: Grain, claims: Claims): Period[] {
  const { yearEndMonth } = book.settings;
  const asOf = valuationOf(book.settings);
  const spans = [...book.operatingFigures, ...book.lossFigures, ...claims.periods]
    .map(({ period }) => period)
    .concat(possiblePeriods(book, grain, { aggregation: 'CALENDAR', asOf }))
    .map((period) => spanOf(period, yearEndMonth))
    .filter(({ start }) => start < asOf);
  if (spans.length === 0) return [];
  const { start, end } = hull(spans);
  return periodsCovering({ start, end: Math.min(end, asOf) }, grain, yearEndMonth);
}

/** A ratio of two sums for different months would mislead, so an incomplete sum is unknown. */
function premiumIn(
  book: Book,
  period: Period,
): Part<'writtenExposure' | 'earnedExposure' | 'writtenPremium' | 'earnedPremium'> {
  const notes: Note[] = [];
  function figure(unit: Unit, basis: PremiumBasis): number | null {
    const view: View = { aggregation: 'CALENDAR', basis, asOf: valuationOf(book.settings) };
    const sum = periodTotal(booked(book, unit), period, view);
    notes.push(...notesOn(booked(book, unit), period, view));
    return sum.value !== null && sum.whole ? sum.value : null;
  }

  return {
    writtenExposure: figure('exposure', 'WRITTEN'),
    earnedExposure:
      figure('exposure', 'EARNED') ??
      rowTotals(book.lossFigures, book.settings)(period, (row) => row.earnedExposure),
    writtenPremium: figure('premium', 'WRITTEN'),
    earnedPremium: figure('premium', 'EARNED'),
    notes,
  };
}

const LOSS_TABLE = note(
  'LOSS_TABLE',
  'Losses and claim counts are those of the table of calendar-period loss figures.',
);

const PAID_AS_REPORTED = note(
  'PAID_AS_REPORTED',
  'The book has no case reserves for this period, so its losses are paid losses.',
);

/** From the claim ledger or the triangles, else from the table of loss figures. */
function lossReader(
  book: Book,
  claims: Claims,
): (period: Period) => Part<'losses' | 'reportedCount' | 'paidOnClosed' | 'closedCount'> {
  const byPeriod = new Map(claims.periods.map((row) => [row.period, row]));
  const given = rowTotals(book.lossFigures, book.settings);

  return (period) => {
    const own = byPeriod.get(period);
    if (own && (own.reported ?? own.paid) !== null) {
      const { reportedCount, paidOnClosed, closedCount } = own;
      const standIn = own.reported === null ? [PAID_AS_REPORTED] : [];
      const notes = [...claims.notes, ...standIn, ...notesOnLossEnd(book, period)];
      return { losses: own.reported ?? own.paid, reportedCount, paidOnClosed, closedCount, notes };
    }

    const losses = given(period, (row) => row.losses);
    const reportedCount = given(period, (row) => row.claimCount);
    const notes = (losses ?? reportedCount) === null ? [] : [LOSS_TABLE];
    return { losses, reportedCount, paidOnClosed: null, closedCount: null, notes };
  };
}

function notesOnLossEnd(book: Book, period: Period): Note[] {
  const end = lossDataEnd(book) ?? Infinity;
  const premiumEnd = Math.min(
    spanOf(period, book.settings.yearEndMonth).end,
    valuationOf(book.settings),
  );
  if (end >= premiumEnd) return [];
  const message = `The losses of ${period} run only to ${dayEndingAt(end)}, and its premium may run further. Set the valuation date to match them.`;
  return [note('LOSSES_END_EARLY', message)];
}

type Operation = Exclude<keyof OperatingRow, 'period'>;

const UNDERWRITING_EXPENSES = [
  'commission',
  'otherAcquisition',
  'taxes',
  'generalExpense',
] as const;

const ALAE_AS_LAE = note(
  'ALAE_AS_LAE',
  'No loss adjustment expense is given, so paid ALAE stands in. It lacks unallocated expense.',
);

/** An expense that no row gives counts as 0 beside those that are given. One missing from a single period is unknown. */
function operationsReader(
  { operatingFigures: rows, settings }: Book,
  claims: Claims,
): (period: Period) => Part<Extract<keyof Account, Operation> | 'acquisitionExpense'> {
  const given = rowTotals(rows, settings);
  const isNeverGiven = (name: Operation): boolean => rows.every((row) => row[name] === undefined);
  const hasExpenses = !UNDERWRITING_EXPENSES.every(isNeverGiven);
  const alaeStandsIn =
    isNeverGiven('lossAdjustmentExpense') && claims.periods.some(({ alae }) => alae);
  const expenses: readonly Operation[] = alaeStandsIn
    ? UNDERWRITING_EXPENSES
    : [...UNDERWRITING_EXPENSES, 'lossAdjustmentExpense'];
  const zeros = hasExpenses ? expenses.filter(isNeverGiven) : [];

  const notes = alaeStandsIn ? [ALAE_AS_LAE] : [];
  if (zeros.length > 0)
    notes.push(
      note(
        'EXPENSE_TAKEN_AS_ZERO',
        `The book gives no ${listed(zeros.map(inWords))}, which the ratios take as 0.`,
      ),
    );

  return (period) => {
    const figure = (name: Operation): number | null =>
      zeros.includes(name) ? 0 : given(period, (row) => row[name]);
    return {
      lossAdjustmentExpense: alaeStandsIn
        ? (claims.periods.find((row) => row.period === period)?.alae ?? null)
        : figure('lossAdjustmentExpense'),
      acquisitionExpense: totalOf([
        figure('commission'),
        figure('otherAcquisition'),
        figure('taxes'),
      ]),
      generalExpense: figure('generalExpense'),
      policiesUpForRenewal: figure('policiesUpForRenewal'),
      policiesRenewed: figure('policiesRenewed'),
      quotes: figure('quotes'),
      acceptedQuotes: figure('acceptedQuotes'),
      notes,
    };
  };
}
