import { range } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import type { Measure } from '../book/rows.ts';
import { cannotCompute } from '../failure.ts';
import { bookTriangle } from '../losses/book-triangle.ts';
import type { LossOptions } from '../losses/loss-options.ts';
import { totalOf } from '../losses/triangle/origin-history.ts';
import { nameOf, type Rows, type Triangle } from '../losses/triangle/triangle.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { inWords, listed } from '../phrases.ts';
import { asOf } from '../segment/as-of.ts';
import { dayEndingAt } from '../time/instant.ts';
import { MONTHS_IN, ordinalOf, periodHolding, spanOf, type Grain } from '../time/period.ts';

/**
 * A triangle's increments by accident period and lag, so that origin o at lag k falls in calendar
 * period o + k. Periods are their ordinals.
 */
export interface LagTable {
  readonly firstOrigin: number;
  /** The last period that has both ended and has a row of its own. */
  readonly lastPeriod: number;
  readonly increments: Rows;
  readonly notes: readonly Note[];
}

export function lagTable(
  book: Book,
  measure: Measure,
  grain: Grain,
  lossOptions: LossOptions,
): LagTable {
  const triangle = atPeriodEnd(book, { ...lossOptions, measure, basis: 'ACCIDENT', grain });
  const columnsByLag = columnsOfEachLag(triangle);
  const unfinished = periodHolding(triangle.valuation, grain, triangle.yearEndMonth);

  return {
    firstOrigin: ordinalOf(triangle.origins[0]!),
    lastPeriod: Math.min(ordinalOf(triangle.origins.at(-1)!), ordinalOf(unfinished) - 1),
    increments: triangle.origins.map((_, row) =>
      columnsByLag.map((columns) => changeOver(triangle, row, columns)),
    ),
    notes: triangle.notes,
  };
}

/** Null where it is unobserved. Ages past the last column hold nothing. */
export function incrementAt(table: LagTable, origin: number, lag: number): number | null {
  const row = table.increments[origin - table.firstOrigin];
  if (!row || origin + lag > table.lastPeriod) return null;
  return lag < row.length ? row[lag]! : 0;
}

export function lastLagWithPayment({ increments }: LagTable): number {
  const lastOfEach = increments.map((row) => row.findLastIndex((increment) => increment));
  return Math.max(0, ...lastOfEach);
}

/** Valuations count back from the latest, so diagonals are calendar periods only if it ends one. */
function atPeriodEnd(book: Book, wanted: Parameters<typeof bookTriangle>[1]): Triangle {
  const latest = bookTriangle(book, wanted);
  const unfinished = periodHolding(latest.valuation, latest.grain, latest.yearEndMonth);
  const { start } = spanOf(unfinished, latest.yearEndMonth);
  if (start === latest.valuation) return latest;
  if (unfinished === latest.origins[0])
    throw cannotCompute(
      `The ${nameOf(latest)} is valued before the end of its first ${inWords(latest.grain)}: use a finer grain`,
    );

  const earlier = bookTriangle(asOf(book, dayEndingAt(start)).book, wanted);
  const leftOut = `${unfinished} had not ended by ${dayEndingAt(latest.valuation)}, so it is left out.`;
  return { ...earlier, notes: mergeNotes(earlier.notes, [note('UNFINISHED_PERIOD', leftOut)]) };
}

/** Ages may be finer than origins, and then a lag takes in several columns. */
function columnsOfEachLag(triangle: Triangle): number[][] {
  const { ages, grain } = triangle;
  const months = MONTHS_IN[grain];
  const lagEnds = range(0, Math.ceil(ages.at(-1)! / months)).map((lag) => (lag + 1) * months);

  const missing = lagEnds.find(
    (end) => (end === months || end < ages.at(-1)!) && !ages.includes(end),
  );
  if (missing)
    throw cannotCompute(
      `The ${nameOf(triangle)} has ages of ${listed(ages.map(String), 4)} months, and none of ${missing}, so its diagonals are not calendar ${inWords(grain)}s: bring it valued at the end of each ${inWords(grain)}, or trend developed accident periods`,
    );
  return lagEnds.map((end) =>
    ages.flatMap((age, column) => (age > end - months && age <= end ? [column] : [])),
  );
}

function changeOver(triangle: Triangle, row: number, columns: readonly number[]): number | null {
  const values = triangle.values[row]!;
  const before = columns[0] === 0 ? 0 : values[columns[0]! - 1]!;
  const after = values[columns.at(-1)!]!;
  if (before !== null && after !== null) return after - before;
  return totalOf(columns.map((column) => triangle.increments[row]![column]!));
}
