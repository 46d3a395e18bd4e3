import { parse } from '../../actuarial/parse.ts';
import type { BookPart } from '../../actuarial/segment/book-part.ts';
import { segmentShape } from '../../actuarial/segment/filter.ts';
import { segment } from '../../actuarial/segment/segment.ts';
import type { BookView } from '../../db/book/view.ts';
import { builder } from '../builder.ts';
import { SegmentInput } from '../losses/inputs.ts';

export const LOSS_ARGUMENTS = builder.args((t) => ({
  segment: t.field({ type: [SegmentInput], description: 'Only these rating levels.' }),
  netOfRecoveries: t.boolean({ description: 'Take salvage and subrogation off the losses.' }),
  withAlae: t.boolean({ description: 'Add ALAE to the losses.' }),
  largeLossLimit: t.float({ description: "Cap each claim's losses at this amount." }),
}));

export async function partOf(view: BookView, args: { segment?: unknown }): Promise<BookPart> {
  return segment(await view.data(), parse(segmentShape.optional(), args.segment, 'segment'));
}
