import { inWords } from '../../../actuarial/phrases.ts';
import { nameMatcher, wordsOf } from './words.ts';

/** Money is what `scale` multiplies. A ratio is small, so its one mark is never for thousands. */
type Content = 'text' | 'date' | 'period' | 'age' | 'money' | 'quantity' | 'ratio' | 'index';

/** Something that a column can hold. */
export interface Field {
  readonly name: string;
  readonly label: string;
  readonly holds: Content;
  /** Whether several columns may hold it. */
  readonly repeats?: boolean;
  /** How far down its list of names a header comes, or -1. */
  readonly rankOf: (header: string) => number;
}

/** Names are in the notation of `nameMatcher`, or patterns for the header's letters. The best is first. */
export function field(name: string, holds: Content, ...names: (string | RegExp)[]): Field {
  const matchers = names.map((one): ((header: string) => boolean) => {
    if (one instanceof RegExp)
      return (header) => one.test(header.toLowerCase().replace(/[^a-z\d]/g, ''));
    const matches = nameMatcher(one);
    return (header) => matches(wordsOf(header));
  });
  const label = inWords(name).replace(/^./, (first) => first.toUpperCase());
  return {
    name,
    label,
    holds,
    rankOf: (header) => matchers.findIndex((matches) => matches(header)),
  };
}

export function repeating(one: Field, label = one.label): Field {
  return { ...one, label, repeats: true };
}

export const IGNORE = repeating(field('ignore', 'text'), 'Leave out');
export const VARIABLE = repeating(field('level', 'text'), 'Rating variable');
export const SEGMENT = repeating(
  field('segment', 'text', 'segment|book name?'),
  'Segment (a book for each)',
);
/** A column of a wide triangle, whose header is its age or valuation. */
export const AT_AGE = repeating(field('atAge', 'money'), 'Values at the age in the header');

export function holdsNumbers({ holds }: Field): boolean {
  return ['money', 'quantity', 'ratio', 'index'].includes(holds);
}
