import { ratio, sum } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import type { Aggregation } from '../book/rows.ts';
import { cannotCompute } from '../failure.ts';
import { mergeNotes, type Note } from '../note.ts';
import { listed } from '../phrases.ts';
import { grainOf, periodRange, type Period } from '../time/period.ts';
import { claimCredibility } from '../trend/claim-credibility.ts';
import { possiblePeriods } from './data-periods.ts';
import { lossSource } from './losses-by-level.ts';
import type { View } from './monthly-table.ts';
import { hasPremiumByLevel, premiumByLevel } from './premium-by-level.ts';
import { valuationOf } from './quantity.ts';
import { currentPlan, ratingTable } from './rating-table.ts';

export interface ReviewedLevel {
  /** Of a numeric variable: the band, or the point, that starts at this number. */
  readonly level: string;
  readonly relativity: number;
  readonly exposure: number | null;
  readonly premium: number;
  readonly losses: number;
  readonly claimCount: number | null;
  readonly credibility: number | null;
  /** Null, like the two after it, for a level with no premium. */
  readonly lossRatio: number | null;
  readonly indicatedChange: number | null;
  readonly indicatedRelativity: number | null;
}

export interface RelativityReview {
  readonly variable: string;
  readonly from: Period;
  readonly to: Period;
  readonly lossRatio: number;
  readonly levels: readonly ReviewedLevel[];
  readonly notes: readonly Note[];
}

interface ReviewOptions {
  readonly variable: string;
  /** CALENDAR sets accident periods' losses against calendar earned premium. */
  readonly aggregation: Aggregation;
  /** Default: the first and the last year that have both premium and losses by level. */
  readonly from?: Period | null;
  readonly to?: Period | null;
}

/** Each level's loss ratio at current rates, over the book's, is the change that its relativity needs. */
export function relativityReview(book: Book, options: ReviewOptions): RelativityReview {
  const { variable, aggregation } = options;
  const table = ratingTable(currentPlan(book.ratingPlans), variable);
  const view: View = { aggregation, basis: 'EARNED', asOf: valuationOf(book.settings) };
  const source = lossSource(book, table, aggregation === 'POLICY' ? 'POLICY' : 'ACCIDENT');
  const periods = periodsToReview(
    book,
    options,
    (period) => source.has(period) && hasPremiumByLevel(book, table, period, view),
  );

  const premiums = premiumByLevel(book, table, periods, view);
  const losses = source.byLevel(periods);
  const experience = table.entries.map((entry) => ({
    level: entry.level,
    relativity: entry.relativity,
    ...(premiums.byEntry.get(entry) ?? { exposure: 0, premium: 0 }),
    ...(losses.byEntry.get(entry) ?? { losses: 0, claimCount: null }),
  }));
  const bookRatio = ratio(
    sum(experience.map((level) => level.losses)),
    sum(experience.map((level) => level.premium)),
  );
  if (bookRatio === null || bookRatio <= 0)
    throw cannotCompute(
      `${listed(periods)} lack either premium or losses by ${variable}: review other periods`,
    );

  const levels = experience.map((level) => {
    const lossRatio = level.premium > 0 ? level.losses / level.premium : null;
    const relative = ratio(lossRatio, bookRatio);
    return {
      ...level,
      credibility: level.claimCount === null ? null : claimCredibility(level.claimCount),
      lossRatio,
      indicatedChange: relative === null ? null : relative - 1,
      indicatedRelativity: relative === null ? null : relative * level.relativity,
    };
  });
  const notes = mergeNotes(premiums.notes, losses.notes);
  return { variable, from: periods[0]!, to: periods.at(-1)!, lossRatio: bookRatio, levels, notes };
}

function periodsToReview(
  book: Book,
  { variable, aggregation, from, to }: ReviewOptions,
  hasData: (period: Period) => boolean,
): Period[] {
  const given = from ?? to;
  const dating = { aggregation, asOf: valuationOf(book.settings) };
  const available = possiblePeriods(book, given ? grainOf(given) : 'YEAR', dating).filter(hasData);
  const [first, last] = [from ?? available[0], to ?? available.at(-1)];
  const periods = first && last ? periodRange(first, last) : [];

  const lacking = periods.filter((period) => !available.includes(period));
  if (periods.length > 0 && lacking.length === 0) return periods;
  throw cannotCompute(
    `A relativity review needs earned exposure or premium by ${variable}, and losses by ${variable}, for the same whole periods. ${lacking.length > 0 ? `The book lacks them for ${listed(lacking)}` : 'The book has no such period'}`,
  );
}
