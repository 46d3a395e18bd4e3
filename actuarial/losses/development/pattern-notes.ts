import { note, type Note } from '../../note.ts';
import { listed } from '../../phrases.ts';
import { dayEndingAt } from '../../time/instant.ts';
import { spanOf } from '../../time/period.ts';
import { onCycle } from '../triangle/triangle.ts';
import type { DevelopmentOptions } from './options.ts';
import type { Pattern } from './pattern.ts';

type Selections = Pick<Pattern, 'triangle' | 'steps' | 'origins'>;

/** Where the data was thin, and which of the options found nothing to act on. */
export function patternNotes(selections: Selections, options: DevelopmentOptions): Note[] {
  return [...dataNotes(selections), ...optionNotes(selections, options)];
}

/** One note that lists the names, or none if there are none. */
export function noteOn(
  code: Uppercase<string>,
  names: readonly string[],
  message: (list: string) => string,
): Note[] {
  return names.length > 0 ? [note(code, message(listed(names)))] : [];
}

function dataNotes({ triangle, steps, origins }: Selections): Note[] {
  const developed = new Set(origins.map(({ origin }) => origin));
  const unobserved = triangle.origins.filter((origin) => !developed.has(origin));
  const empty = steps.filter(({ average, typed }) => average === null && !typed);
  const stale = origins.filter(
    ({ origin, factors: [next] }) =>
      next && spanOf(origin, triangle.yearEndMonth).start + next.step.nextAge <= triangle.valuation,
  );

  return [
    ...noteOn(
      'NOTHING_TO_AVERAGE',
      empty.map(({ age, nextAge }) => `${age}-${nextAge}`),
      (list) => `There is nothing to average at ${list} months, so the factor there is 1.`,
    ),
    ...noteOn(
      'UNOBSERVED_ORIGIN',
      unobserved,
      (list) => `No value is observed for ${list}, so the ultimates and their total leave it out.`,
    ),
    ...noteOn(
      'STALE_ORIGIN',
      stale.map(({ origin }) => origin),
      (list) => `The latest diagonal lacks ${list}, so the last value observed is developed.`,
    ),
    ...noteOn(
      'OFF_CYCLE',
      triangle.offCycle ? [dayEndingAt(triangle.valuation)] : [],
      (date) =>
        `The latest diagonal, at ${date}, is off the cycle. The factors come from the others, and its share developed is interpolated between their ages.`,
    ),
  ];
}

function optionNotes({ triangle }: Selections, options: DevelopmentOptions): Note[] {
  const { selectedFactors = [], exclusions = [], methods = [], tail, tailCurve } = options;
  const { origins, ages } = onCycle(triangle);
  const strayFactors = selectedFactors.filter(
    ({ age, value }) => value !== undefined && age < ages.at(-1)! && !ages.includes(age),
  );
  const strayExclusions = exclusions.filter(
    ({ origin, age, excluded }) =>
      excluded !== false && !(origins.includes(origin) && ages.includes(age)),
  );
  const strayMethods = methods.filter(({ origin, method }) => method && !origins.includes(origin));

  return noteOn(
    'UNUSED_SELECTION',
    [
      ...strayFactors.map(({ age }) => `the factor selected at ${age} months`),
      ...strayExclusions.map(({ origin, age }) => `the exclusion of ${origin} at ${age} months`),
      ...strayMethods.map(({ origin }) => `the method for ${origin}`),
    ],
    (list) => `The triangle has no place for ${list}, so no use is made of it.`,
  ).concat(
    tail !== undefined && tailCurve
      ? [note('UNUSED_SELECTION', 'A tail is given, so the tail curve is not fitted.')]
      : [],
  );
}
