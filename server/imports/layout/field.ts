import { capitalised, inWords } from '../../../actuarial/phrases.ts';
import { nameMatcher, wordsOf } from './words.ts';

/**
 * Money is what `scale` multiplies. Money and quantities add up, and averages do not. A ratio is
 * small, so its one mark is never for thousands.
 */
type Content =
  'text' | 'date' | 'period' | 'age' | 'money' | 'quantity' | 'average' | 'ratio' | 'index';

/** Something that a column can hold. */
export interface Field {
  readonly name: string;
  readonly label: string;
  readonly holds: Content;
  /** Whether several columns may hold it. */
  readonly repeats?: boolean;
  /** How far down its list of names a header comes, or -1. */
  readonly rankOf: (header: string, ownLine?: string) => number;
}

/**
 * A name is in the notation of `nameMatcher`, or is a pattern for the letters of the header's own
 * line, without the lines around it. The best name comes first.
 */
export function field(name: string, holds: Content, ...names: (string | RegExp)[]): Field {
  const matchers = names.map((one): ((words: readonly string[], ownLine: string) => boolean) => {
    if (one instanceof RegExp)
      return (_words, ownLine) => one.test(ownLine.toLowerCase().replace(/[^a-z\d]/g, ''));
    return nameMatcher(one);
  });
  const label = capitalised(inWords(name));
  return {
    name,
    label,
    holds,
    rankOf(header, ownLine = header) {
      const words = wordsOf(header);
      return matchers.findIndex((matches) => matches(words, ownLine));
    },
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
  return ['money', 'quantity', 'average', 'ratio', 'index'].includes(holds);
}
