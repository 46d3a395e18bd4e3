import type { Book } from '../../actuarial/book/book.ts';
import { attempt, cannotCompute, Failure } from '../../actuarial/failure.ts';
import { mergeNotes } from '../../actuarial/note.ts';
import { parse } from '../../actuarial/parse.ts';
import { asOf } from '../../actuarial/segment/as-of.ts';
import type { BookPart } from '../../actuarial/segment/book-part.ts';
import { segmentShape } from '../../actuarial/segment/filter.ts';
import { segment } from '../../actuarial/segment/segment.ts';
import type { CivilDate } from '../../actuarial/time/civil-date.ts';
import { builder } from '../builder.ts';
import { GrainEnum } from '../conventions.ts';
import { SegmentInput } from './inputs.ts';

/** For a field that reads losses. `parse(lossOptionsShape, args)` gives what counts as one. */
export const LOSS_ARGUMENTS = builder.args((arg) => ({
  grain: arg.field({
    type: GrainEnum,
    required: true,
    defaultValue: 'YEAR',
    description: 'The length of a period.',
  }),
  segment: arg.field({
    type: [SegmentInput],
    description: 'Only the claims of these rating levels. Stored triangles cannot be split.',
  }),
  asOf: arg.field({ type: 'Date', description: 'As it was known at the end of this earlier day.' }),
  netOfRecoveries: arg.boolean({ description: 'Take salvage and subrogation off losses.' }),
  withAlae: arg.boolean({ description: 'Add paid ALAE to losses, outside any limit.' }),
  largeLossLimit: arg.float({
    description: "Cap each claim's losses, after any recoveries. It needs the claim ledger.",
  }),
}));

interface Limits {
  readonly segment?: unknown;
  readonly asOf?: CivilDate | null;
}

/** Works on part of a book. If that lacks data, the error also says what the part left out. */
export function within<Result>(
  book: Book,
  limits: Limits,
  work: (part: BookPart) => Result,
): Result {
  const limited = segment(book, parse(segmentShape, limits.segment ?? [], 'segment'));
  const dated = limits.asOf ? asOf(limited.book, limits.asOf) : limited;
  const notes = mergeNotes(limited.notes, dated.notes);

  const result = attempt(() => work({ book: dated.book, notes }));
  if (!(result instanceof Failure)) return result;
  const when = limits.asOf ? [`That is as of ${limits.asOf}.`] : [];
  const context = [...when, ...notes.map(({ message }) => message)];
  throw context.length > 0 ? cannotCompute(`${result.message}. ${context.join(' ')}`) : result;
}
