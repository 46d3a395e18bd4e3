import { z } from 'zod';
import { positiveShape } from '../book/fields.ts';

/**
 * What counts as a loss. Each claim is first netted of its recoveries, then capped; its ALAE is
 * added last, outside the limit. Left out, losses are gross, uncapped and without ALAE.
 */
export type LossOptions = Readonly<z.output<typeof lossOptionsShape>>;
export const lossOptionsShape = z
  .object({ netOfRecoveries: z.boolean(), withAlae: z.boolean(), largeLossLimit: positiveShape })
  .partial();
