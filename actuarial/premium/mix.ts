import { product, ratio } from '../arithmetic.ts';
import type { Aggregation } from '../book/rows.ts';
import { attempt, cannotCompute, Failure } from '../failure.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { remembered } from '../remembered.ts';
import type { Grain, Period } from '../time/period.ts';
import { fitTrend } from '../trend/fit.ts';
import { seriesOf, type Series } from '../trend/series.ts';
import type { PremiumBasis } from './conventions.ts';
import { byGrain, noTotals, possiblePeriods, trimmed } from './data-periods.ts';
import type { PremiumBook } from './on-level-premium.ts';
import { notesOn, periodTotal } from './period-total.ts';
import { exposureUnder, valuationOf, type Quantity } from './quantity.ts';
import { currentPlan, ratingTable, ratingTables, type RatingTable } from './rating-table.ts';
import { relativityWeighted } from './rerating.ts';

// How the book drifts between rating levels, at current relativities. McCarthy, Premium Trend Revisited.

export interface MixOptions {
  readonly grain: Grain;
  /** The exposure to weight by. Default EARNED. */
  readonly basis?: PremiumBasis;
  readonly aggregation?: Aggregation;
}

export interface Mix {
  readonly variables: readonly { readonly variable: string; readonly relativity: Series }[];
  /** The average of the product of all relativities. */
  readonly overall: Series;
  /** Overall, over the product of the variables' own averages. Null where only those are known. */
  readonly interaction: Series | null;
  readonly notes: readonly Note[];
}

/** One variable's exposure-weighted average relativity. */
export function averageRelativity(
  book: PremiumBook,
  variable: string,
  options: MixOptions,
): Series {
  return jointAverage(book, [ratingTable(currentPlan(book.ratingPlans), variable)], options);
}

/** The average relativity of all the plan's variables together, but for those excluded. */
export function overallRelativity(
  book: PremiumBook,
  options: MixOptions & { readonly excluding?: readonly string[] },
): Series {
  const tables = tablesBut(book, options.excluding ?? []);
  const joint = attempt(() => jointAverage(book, tables, options));
  if (!(joint instanceof Failure)) return joint;
  if (tables.length < 2) throw joint;

  const separate = tables.map((table) => jointAverage(book, [table], options));
  const points = trimmed(productOf(separate, separate[0]!), ({ value }) => value !== null);
  if (points.length === 0) throw joint;
  return seriesOf(points, mergeNotes(...separate.map(({ notes }) => notes), [ONE_WAY_TABLES]));
}

const ONE_WAY_TABLES = note(
  'ONE_WAY_TABLES',
  'Exposure is given by one variable at a time, so the overall relativity is the product of their averages, with no interaction.',
);

export function mix(book: PremiumBook, options: MixOptions): Mix {
  const variables = tablesBut(book, []).map((table) => ({
    variable: table.variable,
    relativity: jointAverage(book, [table], options),
  }));
  const overall = overallRelativity(book, options);
  const { notes } = overall;
  if (notes.includes(ONE_WAY_TABLES)) return { variables, overall, interaction: null, notes };

  const separate = productOf(
    variables.map(({ relativity }) => relativity),
    overall,
  );
  const remainders = overall.points.map(({ period, value }, at) => ({
    period,
    value: ratio(value, separate[at]!.value),
  }));
  return { variables, overall, interaction: seriesOf(remainders, notes), notes };
}

export interface IndexMixCorrection {
  /** Multiplies 1 + the index's annual trend. */
  readonly annualFactor: number;
  readonly variables: readonly { readonly variable: string; readonly annualTrend: number }[];
  readonly notes: readonly Note[];
}

/**
 * An outside index knows nothing of this book's drift between levels. Leave out a variable whose
 * drift is inflation that the index holds already, such as amount of insurance.
 */
export function indexMixCorrection(
  book: PremiumBook,
  options: MixOptions & { readonly excluding: readonly string[]; readonly latest?: number },
): IndexMixCorrection {
  const fits = tablesBut(book, options.excluding).map((table) => ({
    variable: table.variable,
    ...fitTrend(jointAverage(book, [table], options), { latest: options.latest }),
  }));
  return {
    annualFactor: product(fits.map(({ annualTrend }) => 1 + annualTrend)),
    variables: fits.map(({ variable, annualTrend }) => ({ variable, annualTrend })),
    notes: mergeNotes(...fits.map(({ notes }) => notes)),
  };
}

function tablesBut(book: PremiumBook, excluding: readonly string[]): RatingTable[] {
  const plan = currentPlan(book.ratingPlans);
  const excluded = excluding.map((variable) => ratingTable(plan, variable));
  if (plan.relativities.length === 0)
    throw cannotCompute('Mix needs relativities, and the rating plan has none');
  return ratingTables(plan).filter((table) => !excluded.includes(table));
}

function jointAverage(
  book: PremiumBook,
  tables: readonly RatingTable[],
  { grain, basis = 'EARNED', aggregation = 'CALENDAR' }: MixOptions,
): Series {
  return averagePerExposure(relativityWeighted(book, tables), grain, basis, aggregation);
}

const averagePerExposure = remembered(
  (weighted: Quantity, grain: Grain, basis: PremiumBasis, aggregation: Aggregation): Series => {
    const view = { aggregation, basis, asOf: valuationOf(weighted.data.settings) };
    const periods = possiblePeriods(weighted.data, grain, view);
    const all = periods.map((period) => {
      const exposure = periodTotal(exposureUnder(weighted), period, view).value ?? 0;
      const total = periodTotal(weighted, period, view).value;
      return { period, value: exposure > 0 ? ratio(total, exposure) : null };
    });

    const points = trimmed(all, ({ value }) => value !== null);
    if (points.length === 0) throw noTotals(weighted, view, byGrain(aggregation, grain), periods);
    return seriesOf(
      points,
      mergeNotes(...points.map(({ period }) => notesOn(weighted, period, view))),
    );
  },
);

/** For each period of one series, the product of the values of some. Null where any lacks one. */
function productOf(
  factors: readonly Series[],
  { points }: Series,
): { period: Period; value: number | null }[] {
  const lookups = factors.map(
    (one) => new Map(one.points.map(({ period, value }) => [period, value])),
  );
  return points.map(({ period }) => {
    const values = lookups.map((lookup) => lookup.get(period));
    return { period, value: values.every((value) => value != null) ? product(values) : null };
  });
}
