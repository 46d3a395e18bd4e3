import type { Schema } from '../../../graphql.ts';
import { CHANGE, FACTOR } from '../../../kit/format/format.ts';
import type { Term } from '../../../kit/surroundings.ts';
import { inWords } from '../../units.ts';
import { term, worked } from '../../terms.ts';
import { MEASURE_NAMES, stepName } from '../names.ts';
import type { Development } from '../queries.ts';
import type { Selections } from '../selections.ts';
import type { Projection } from '../use-analysis.ts';

// The workings of a triangle's factors. Rows are origins, and columns the on-cycle triangle's ages.

export function cellTerm(
  { triangle, format }: Projection,
  row: number,
  age: number,
  value: number | null | undefined,
): Term {
  const label = `${MEASURE_NAMES[triangle.measure]} ${triangle.origins[row]} at ${age} months`;
  return term(label, value, format);
}

function cycleTerm(projection: Projection, row: number, column: number): Term {
  const { ages, values } = projection.triangle.onCycle;
  return cellTerm(projection, row, ages[column]!, values[row]![column]);
}

function decayTerm(decay: number): Term {
  return term('Decay', decay, FACTOR);
}

export function adjustmentTerm(
  { triangle, growth }: Projection,
  row: number,
  column: number,
): Term {
  const { model, decay, knownGrowthRates, adjustments } = growth!;
  const origin = triangle.origins[row]!;
  const isConstant = model === 'CONSTANT_RATE';
  const spread = isConstant ? 'grows at the Growth rate' : 'is spread as it was earned';
  return worked(
    term(
      `Growth adjustment ${origin}, ${stepName(triangle.onCycle.ages, column)}`,
      adjustments[row]![column],
      FACTOR,
    ),
    `The link ratio of a steady origin ÷ that of one whose exposure ${spread}, when a loss aged x years is 1 − Decay ^ x developed`,
    [
      decayTerm(decay),
      ...(isConstant ? [term(`Growth rate ${origin}`, knownGrowthRates[row], CHANGE)] : []),
    ],
  );
}

/** The ratio that is averaged: growth-free in a growth-free projection. */
export function ratioTerm(projection: Projection, row: number, column: number): Term {
  const { triangle, growth } = projection;
  const { ages, linkRatios } = triangle.onCycle;
  const place = `${triangle.origins[row]}, ${stepName(ages, column)}`;
  const observed = worked(
    term(`Link ratio ${place}`, linkRatios[row]![column], FACTOR),
    `At ${ages[column + 1]} months ÷ At ${ages[column]} months`,
    [cycleTerm(projection, row, column + 1), cycleTerm(projection, row, column)],
  );
  if (!growth || observed.value == null) return observed;
  return worked(
    term(`Growth-free link ratio ${place}`, growth.linkRatios[row]![column], FACTOR),
    'Link ratio × Growth adjustment',
    [observed, adjustmentTerm(projection, row, column)],
  );
}

/**
 * A term whose inputs are set out only when its working is opened. A large triangle has hundreds
 * of averages, each of dozens of ratios.
 */
export function workedLater(result: Term, formula: string, inputs: () => readonly Term[]): Term {
  if (result.value == null) return result;
  const working = {
    ...result,
    formula,
    get inputs() {
      return inputs();
    },
  };
  return { ...result, working };
}

interface Averaged {
  readonly label: string;
  readonly average: Schema<'Average'>;
  readonly origins: readonly string[];
  readonly value: number | null | undefined;
}

export function averageTerm(projection: Projection, column: number, averaged: Averaged): Term {
  const { triangle, growth } = projection;
  const { ages } = triangle.onCycle;
  const result = term(`${averaged.label}, ${stepName(ages, column)}`, averaged.value, FACTOR);
  const each = (read: (row: number) => Term): Term[] =>
    averaged.origins.map((origin) => read(triangle.origins.indexOf(origin)));

  if (averaged.average !== 'VOLUME') {
    const kind = { SIMPLE: 'mean', GEOMETRIC: 'geometric mean', MEDIAN: 'median' }[
      averaged.average
    ];
    return workedLater(result, `The ${kind} of the link ratios`, () =>
      each((row) => ratioTerm(projection, row, column)).filter(({ value }) => value != null),
    );
  }
  const adjusted = growth ? ', each × its Growth adjustment,' : '';
  return workedLater(
    result,
    `The sum of the cells at ${ages[column + 1]} months${adjusted} ÷ the sum of those at ${ages[column]} months`,
    () => [
      ...each((row) => cycleTerm(projection, row, column + 1)),
      ...(growth ? each((row) => adjustmentTerm(projection, row, column)) : []),
      ...each((row) => cycleTerm(projection, row, column)),
    ],
  );
}

/** The selected factor of each step. */
export function selectedTerms(projection: Projection, selections: Selections): Term[] {
  const average = selections.typed('development/average') ?? 'VOLUME';
  const label = projection.growth ? 'Growth-free factor' : 'Selected factor';

  return (projection.development?.steps ?? []).map((step, column) => {
    if (!step.typed && step.average !== null)
      return averageTerm(projection, column, { ...step, label, average, value: step.factor });
    return worked(
      term(`${label}, ${stepName(projection.triangle.onCycle.ages, column)}`, step.factor, FACTOR),
      step.typed ? 'Typed, or picked from the averages' : '1, since there is nothing to average',
    );
  });
}

export function fittedTailTerm(
  { curve, factor, intercept, slope }: Development['fittedTails'][number],
  selected: readonly Term[],
): Term {
  const place = curve === 'EXPONENTIAL' ? 'k' : 'LN(k)';
  const line = `The least-squares line of LN(factor − 1) on ${place}, through the factors above 1`;
  return worked(
    term(`${inWords(curve)} tail`, factor, FACTOR),
    `The product of 1 + EXP(Intercept + Slope × ${place}) over the next 100 steps k`,
    [
      worked(term('Intercept', intercept, FACTOR), line, selected),
      worked(term('Slope', slope, FACTOR), line, selected),
    ],
  );
}

/** Factors selected from the triangle's last age on, which join the tail. */
export function laterFactors(
  { triangle }: Projection,
  { fields }: Selections,
): { age: number; value: number }[] {
  return fields
    .filter(({ path }) => path.startsWith('development/selectedFactors/'))
    .map(({ path, value }) => ({ age: Number(path.split('/')[2]), value: value as number }))
    .filter(({ age }) => age >= triangle.onCycle.ages.at(-1)!)
    .sort((a, b) => a.age - b.age);
}

/** The tail while none is typed: the chosen curve's, else 1. */
export function untypedTail(projection: Projection, selections: Selections): Term {
  const curve = selections.typed('development/tailCurve');
  if (!curve) return term('No tail', 1, FACTOR);
  const fitted = projection.development?.fittedTails.find((one) => one.curve === curve);
  return fitted
    ? fittedTailTerm(fitted, selectedTerms(projection, selections))
    : term('Fitted tail', null, FACTOR);
}

export function tailTerm(projection: Projection, selections: Selections): Term {
  const typed = selections.typed('development/tail');
  const base =
    typed === null ? untypedTail(projection, selections) : term('Typed tail', typed, FACTOR);
  const later = laterFactors(projection, selections).map(({ age, value }) =>
    term(`Factor from ${age} months`, value, FACTOR),
  );
  const inputs = [base, ...later];
  return worked(
    term('Tail factor', projection.development?.tail, FACTOR),
    inputs.map(({ label }) => label).join(' × '),
    inputs,
  );
}

/** From each of the on-cycle ages; the last is the tail. */
export function toUltimateTerms(projection: Projection, selections: Selections): Term[] {
  const { triangle, development } = projection;
  const selected = selectedTerms(projection, selections);
  const tail = tailTerm(projection, selections);

  return triangle.onCycle.ages.map((age, column) => {
    if (column >= selected.length) return tail;
    const factor = development?.factorsToUltimate[triangle.ages.indexOf(age)];
    return worked(
      term(`Factor to ultimate from ${age} months`, factor, FACTOR),
      `The product of the factors from ${age} months on × Tail factor`,
      [...selected.slice(column), tail],
    );
  });
}
