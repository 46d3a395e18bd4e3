import { z } from 'zod';
import { nameShape } from '../book/fields.ts';
import { LIMITS } from '../limits.ts';
import { keyedList } from '../losses/development/options.ts';

/** A record is in the segment if, for every variable named, it has one of the levels listed. */
export type SegmentFilter = Readonly<z.output<typeof segmentShape>>;
export const segmentShape = keyedList(
  z.object({
    variable: nameShape,
    /** Left out, the variable limits nothing: that is how a patch removes it. */
    levels: z.array(nameShape).min(1, 'name at least one level').max(LIMITS.rows).optional(),
  }),
  LIMITS.ratingVariables,
  ({ variable }) => variable,
);
