import type { Book } from '../../actuarial/book/book.ts';
import { mergeNotes, type Note } from '../../actuarial/note.ts';
import { parse } from '../../actuarial/parse.ts';
import type { PremiumBasis } from '../../actuarial/premium/conventions.ts';
import { segmentShape } from '../../actuarial/segment/filter.ts';
import { segment } from '../../actuarial/segment/segment.ts';
import type { Grain } from '../../actuarial/time/period.ts';
import type { BookView } from '../../db/book/view.ts';
import { AggregationEnum, GrainEnum } from '../conventions.ts';
import { SegmentInput } from '../losses/inputs.ts';
import { OnLevelMethodEnum, PremiumBasisEnum } from './conventions.ts';

// The arguments that several of the premium fields take.

interface Defaulted<Type, Value> {
  type: Type;
  required: true;
  defaultValue: Value;
  description: string;
}

export const AGGREGATION = {
  type: AggregationEnum,
  required: true,
  defaultValue: 'CALENDAR',
  description: 'Calendar periods or policy periods.',
} as const;

export const METHOD = {
  type: OnLevelMethodEnum,
  required: true,
  defaultValue: 'PARALLELOGRAM',
  description: 'How to restate premium at current rates.',
} as const;

export function basisArg(
  defaultValue: PremiumBasis,
): Defaulted<typeof PremiumBasisEnum, PremiumBasis> {
  return {
    type: PremiumBasisEnum,
    required: true,
    defaultValue,
    description: 'Earned or written.',
  };
}

export function grainArg(defaultValue: Grain): Defaulted<typeof GrainEnum, Grain> {
  return { type: GrainEnum, required: true, defaultValue, description: 'The length of a period.' };
}

export const VARIABLE = { required: true, description: 'A variable of the rating plan.' } as const;

export const LATEST = { description: 'Fit only this many of the latest points. Default: all.' };

export const SEGMENT: { type: [typeof SegmentInput]; description: string } = {
  type: [SegmentInput],
  description: 'Only the business at these rating levels. Default: all.',
};

/** The part of a book that a `segment` argument asks for. */
export async function segmentOf(
  view: BookView,
  filter: unknown,
): Promise<{ book: Book; notes: readonly Note[] }> {
  return segment(await view.data(), parse(segmentShape.optional(), filter, 'segment'));
}

/** A result for that part of the book, with the segment's notes before its own. */
export async function inSegment<Result extends { readonly notes: readonly Note[] }>(
  view: BookView,
  filter: unknown,
  compute: (book: Book) => Result,
): Promise<Result> {
  const { book, notes } = await segmentOf(view, filter);
  const result = compute(book);
  return { ...result, notes: mergeNotes(notes, result.notes) };
}
