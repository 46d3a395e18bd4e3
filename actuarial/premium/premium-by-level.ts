import { sum } from '../arithmetic.ts';
import type { Level } from '../book/fields.ts';
import type { Relativity } from '../book/rating-plan.ts';
import { groupBy } from '../group-by.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import type { Span } from '../time/instant.ts';
import { spanOf, type Period } from '../time/period.ts';
import { coverOfRecords } from './covers.ts';
import { fromLedger } from './derived-total.ts';
import { earnedBy, ledgerEarning, type Earning } from './earning.ts';
import type { View } from './monthly-table.ts';
import { onLevelPremium, type PremiumBook } from './on-level-premium.ts';
import { periodTotal } from './period-total.ts';
import { booked, premiumData } from './quantity.ts';
import { currentPlan, missingLevel, type RatingTable } from './rating-table.ts';
import { notesOnRerating, rerated, rerateRecords } from './rerating.ts';
import { hull } from './spans.ts';

interface LevelPremium {
  /** Null where only premium is given. */
  readonly exposure: number | null;
  /** Earned, at current rates. */
  readonly premium: number;
}

interface PremiumByLevel {
  readonly byEntry: ReadonlyMap<Relativity, LevelPremium>;
  readonly notes: readonly Note[];
}

type RowMethod = 'EXTENSION_OF_EXPOSURES' | 'PARALLELOGRAM';

/** Whether the book can divide a period's earned premium among a variable's levels. */
export function hasPremiumByLevel(
  book: PremiumBook,
  table: RatingTable,
  period: Period,
  view: View,
): boolean {
  if (book.policies.length === 0) return methodForRows(book, table, period, view) !== null;
  return (
    fromLedger(booked(book, 'exposure'), spanOf(period, book.settings.yearEndMonth), view) !== null
  );
}

/** Over a run of periods, each of which `hasPremiumByLevel`. */
export function premiumByLevel(
  book: PremiumBook,
  table: RatingTable,
  periods: readonly Period[],
  view: View,
): PremiumByLevel {
  if (book.policies.length === 0) return inRows(book, table, periods, view);
  const span = hull(periods.map((period) => spanOf(period, book.settings.yearEndMonth)));
  return inLedger(book, table, span, view);
}

function inLedger(book: PremiumBook, table: RatingTable, span: Span, view: View): PremiumByLevel {
  const { policies, settings } = book;
  const plan = currentPlan(book.ratingPlans);
  const rates = rerateRecords(premiumData(book), plan);
  const shares = sharesEarnedIn(ledgerEarning(policies, settings), span, view);
  const coverOf = coverOfRecords(policies);
  const column = policies.variables.find(({ variable }) => variable === table.variable);
  if (!column) throw missingLevel(table, '', 'the policy ledger');

  const exposures = new Float64Array(column.levels.length);
  const premiums = new Float64Array(column.levels.length);
  const { exposure } = policies.columns;
  for (let row = 0; row < exposure.length; row++) {
    const share = shares[coverOf[row]!]!;
    exposures[column.codes[row]!]! += share * exposure[row]!;
    premiums[column.codes[row]!]! += share * rates[row]!;
  }

  const codesOf = groupBy(column.levels.keys(), (code) => table.entryFor(column.levels[code]!));
  const byEntry = new Map(
    table.entries.map((entry) => {
      const totalOf = (amounts: Float64Array): number =>
        sum((codesOf.get(entry) ?? []).map((code) => amounts[code]!));
      return [entry, { exposure: totalOf(exposures), premium: totalOf(premiums) }];
    }),
  );
  return { byEntry, notes: notesOnRerating(book, plan, false) };
}

/** For each cover, the share of its amount that belongs to a calendar span, or to its policies. */
function sharesEarnedIn(earning: Earning, { start, end }: Span, view: View): Float64Array {
  return earning.covers.effective.map((effective, cover) => {
    if (view.aggregation === 'CALENDAR')
      return earnedBy(earning, cover, Math.min(end, view.asOf)) - earnedBy(earning, cover, start);
    return effective >= start && effective < end ? earnedBy(earning, cover, view.asOf) : 0;
  });
}

const OVERALL_FACTORS = note(
  'OVERALL_FACTORS',
  "The rows cannot be rerated, so each level's premium takes the book's overall on-level factor. It misses past changes in the relativities.",
);

function inRows(
  book: PremiumBook,
  table: RatingTable,
  periods: readonly Period[],
  view: View,
): PremiumByLevel {
  const methods = periods.map((period) => methodForRows(book, table, period, view)!);
  const notes: (readonly Note[])[] = methods.includes('PARALLELOGRAM') ? [[OVERALL_FACTORS]] : [];
  const byEntry = new Map<Relativity, LevelPremium>();

  for (const [entry, exposures] of groupByEntry(book.exposures, table, 'a summary row')) {
    const own = { ...book, exposures };
    const results = periods.flatMap((period, at) =>
      methodForRows(own, table, period, view) === null
        ? []
        : [onLevelPremium(own, period, { ...view, method: methods[at]! })],
    );
    const known = results.flatMap(({ exposure }) => exposure ?? []);
    byEntry.set(entry, {
      exposure: known.length === results.length ? sum(known) : null,
      premium: sum(results.map(({ onLevel }) => onLevel)),
    });
    notes.push(mergeNotes(...results.map((result) => result.notes)));
  }
  return { byEntry, notes: mergeNotes(notes.flat()) };
}

function methodForRows(
  book: PremiumBook,
  table: RatingTable,
  period: Period,
  view: View,
): RowMethod | null {
  const reratedTotal = periodTotal(rerated(book, currentPlan(book.ratingPlans)), period, view);
  if (reratedTotal.value !== null && reratedTotal.whole) return 'EXTENSION_OF_EXPOSURES';
  const premium = periodTotal(
    { ...booked(book, 'premium'), variables: [table.variable] },
    period,
    view,
  );
  return premium.value !== null && premium.whole ? 'PARALLELOGRAM' : null;
}

/** The rows that give a level of the table's variable, by the entry that it falls under. */
export function groupByEntry<Row extends { readonly levels: readonly Level[] }>(
  rows: readonly Row[],
  table: RatingTable,
  holder: string,
): Map<Relativity, Row[]> {
  const levelOf = ({ levels }: Row): string =>
    levels.find(({ variable }) => variable === table.variable)?.level ?? '';
  return groupBy(
    rows.filter((row) => levelOf(row) !== ''),
    (row) => {
      const entry = table.entryFor(levelOf(row));
      if (!entry) throw missingLevel(table, levelOf(row), holder);
      return entry;
    },
  );
}
