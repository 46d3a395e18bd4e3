import type { RatingPlan, Relativity } from '../book/rating-plan.ts';
import { cannotCompute, type Failure } from '../failure.ts';
import { groupBy } from '../group-by.ts';
import { listed } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import { firstAfter } from './first-after.ts';

/** One rating variable of a plan. */
export interface RatingTable {
  readonly variable: string;
  /** A numeric variable's are in ascending order. */
  readonly entries: readonly Relativity[];
  /** The entry that a level falls under: its own, its band's, or the point at or below it. */
  readonly entryFor: (level: string) => Relativity | undefined;
  /** Undefined where the plan has no rate for the level. */
  readonly relativityFor: (level: string) => number | undefined;
}

/** The latest version. */
export function currentPlan(plans: readonly RatingPlan[]): RatingPlan {
  const plan = plans.at(-1);
  if (plan) return plan;
  throw cannotCompute('The book has no rating plan. Add one, with its base rate and relativities');
}

export const ratingTables = remembered((plan: RatingPlan): readonly RatingTable[] =>
  [...groupBy(plan.relativities, ({ variable }) => variable)].map(([variable, entries]) => {
    const scale = plan.numericVariables.find((numeric) => numeric.variable === variable)?.scale;
    return scale ? numericTable(variable, entries, scale) : namedTable(variable, entries);
  }),
);

export function ratingTable(plan: RatingPlan, variable: string): RatingTable {
  const tables = ratingTables(plan);
  const table = tables.find((candidate) => candidate.variable === variable);
  if (table) return table;
  const known = listed(tables.map((candidate) => candidate.variable)) || 'none';
  throw cannotCompute(`The rating plan has no variable "${variable}". It has ${known}`);
}

function namedTable(variable: string, entries: readonly Relativity[]): RatingTable {
  const byLevel = new Map(entries.map((entry) => [entry.level, entry]));
  return {
    variable,
    entries,
    entryFor: (level) => byLevel.get(level),
    relativityFor: (level) => byLevel.get(level)?.relativity,
  };
}

/** The last band has no upper bound. Interpolation never goes outside the points given. */
function numericTable(
  variable: string,
  given: readonly Relativity[],
  scale: RatingPlan['numericVariables'][number]['scale'],
): RatingTable {
  const entries = given.toSorted((a, b) => numberIn(a.level) - numberIn(b.level));
  const points = entries.map(({ level }) => numberIn(level));
  const bad = entries.find((_, at) => Number.isNaN(points[at]) || points[at] === points[at - 1]);
  if (bad)
    throw cannotCompute(
      `The rating plan treats ${variable} as numeric, so its levels must be different numbers. "${bad.level}" is not`,
    );

  const highest = scale === 'BANDED' ? Infinity : points.at(-1)!;
  const positionOf = (value: number): number =>
    value <= highest ? firstAfter(points, value) - 1 : -1;

  function relativityFor(level: string): number | undefined {
    const value = numberIn(level);
    const at = positionOf(value);
    const [below, above] = [entries[at], entries[at + 1]];
    if (scale === 'BANDED' || !below || !above) return below?.relativity;
    const along = (value - points[at]!) / (points[at + 1]! - points[at]!);
    return below.relativity + along * (above.relativity - below.relativity);
  }

  const entryFor = (level: string): Relativity | undefined => entries[positionOf(numberIn(level))];
  return { variable, entries, entryFor, relativityFor };
}

const NUMBER = /^[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+)?(\.\d+)?$/;

/** NaN unless the level is a plain number, such as 1500, 1,500 or 0.5. */
function numberIn(level: string): number {
  return NUMBER.test(level) ? Number.parseFloat(level.replaceAll(',', '')) : NaN;
}

/** `holder` is what has the level, such as "policy A-1". */
export function missingLevel({ variable }: RatingTable, level: string, holder: string): Failure {
  return cannotCompute(
    level === ''
      ? `The rating plan rates by ${variable}, which ${holder} does not give. Add its level`
      : `The rating plan has no relativity for ${variable} "${level}", which ${holder} has. Add it to the plan`,
  );
}
