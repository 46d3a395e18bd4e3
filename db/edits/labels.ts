import { groupBy } from '../../actuarial/group-by.ts';
import { describeAssumption } from '../../actuarial/indication/assumption-labels.ts';
import { capitalised, counted, inWords, listed } from '../../actuarial/phrases.ts';
import {
  partsOf,
  pathOf,
  sectionNameOf,
  type Change,
  type Json,
} from '../../actuarial/patch/fields.ts';
import type { Unit } from '../../actuarial/working/figure.ts';

/** A field's name for people: "Paid loss for accident period 2020 at 12 months". */
export function fieldLabel(path: string, value: Json | null): string {
  return capitalised(describeField(partsOf(path), value));
}

/** How to show an assumption's value; null for text, and for a book's data. */
export function fieldUnit(path: string): Unit | null {
  return describeAssumption(path).unit;
}

function describeField(parts: readonly string[], value: Json | null): string {
  const [section, first = '', second = '', third = '', fourth = ''] = parts;
  switch (section) {
    case 'settings':
      return inWords(first);
    case 'rateChanges':
      return value
        ? `rate change of ${(value as { effectiveDate: string }).effectiveDate}`
        : 'rate change';
    case 'cells':
      return `${inWords(first)} for ${inWords(second)} period ${third} at ${fourth} months`;
    case 'exposures':
      return `${inWords(fourth)} for ${inWords(first)} period ${second}${levelsPhrase(third)}`;
    case 'ultimates':
      return `ultimate loss for ${inWords(first)} period ${second}${levelsPhrase(third)}`;
    case 'operatingFigures':
    case 'lossFigures':
      return `${inWords(second)} for ${first}`;
    case 'indexPoints':
      return `index ${first} for ${second}`;
    case 'ratingPlans': {
      const plan = first === 'undated' ? 'the rating plan' : `the rating plan of ${first}`;
      if (second === 'relativities') return `relativity of ${third} ${fourth} in ${plan}`;
      return `${third ? `scale of ${third}` : inWords(second)} in ${plan}`;
    }
    case 'policies':
      return 'policy records';
    case 'claims':
      return 'claim records';
    case 'rationales':
      return `rationale for ${describeField(partsOf(first), null)}`;
    default:
      return uncapitalised(describeAssumption(pathOf(...parts)).label);
  }
}

/** Leaves an acronym as it is. */
function uncapitalised(label: string): string {
  return label.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

function levelsPhrase(levels: string): string {
  if (levels === 'all') return '';
  return ` (${[...new URLSearchParams(levels)].map((pair) => pair.join(' ')).join(', ')})`;
}

const NOUNS = new Map([
  ['settings', 'setting'],
  ['rateChanges', 'rate change'],
  ['cells', 'triangle cell'],
  ['exposures', 'exposure or premium figure'],
  ['ultimates', 'ultimate'],
  ['operatingFigures', 'operating figure'],
  ['lossFigures', 'loss figure'],
  ['indexPoints', 'index point'],
  ['ratingPlans', 'rating plan figure'],
]);

/** One line for the history: "Set 12 triangle cells and rate change of 2021-07-01". */
export function summarise(changes: readonly Change[]): string {
  const things = [...groupBy(changes, ([path]) => sectionNameOf(path))].flatMap(([name, group]) => {
    const noun = NOUNS.get(name);
    if (noun && group.length > 1) return counted(group.length, noun);
    return group.map(([path, before, after]) => describeField(partsOf(path), after ?? before));
  });

  const verb = changes.every(([, , after]) => after === null) ? 'Cleared' : 'Set';
  return `${verb} ${listed([...new Set(things)], 3)}`;
}
