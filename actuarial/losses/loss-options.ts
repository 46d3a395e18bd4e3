import { z } from 'zod';
import { positiveShape } from '../book/fields.ts';
import type { Measure } from '../book/rows.ts';

/**
 * What counts as a loss. Each claim is first netted of its recoveries, then capped; its ALAE is
 * added last, outside the limit. Left out, losses are gross, uncapped and without ALAE.
 */
export type LossOptions = Readonly<z.output<typeof lossOptionsShape>>;
export const lossOptionsShape = z
  .object({ netOfRecoveries: z.boolean(), withAlae: z.boolean(), largeLossLimit: positiveShape })
  .partial();

/** The options that bear on a measure. Counts, expenses, recoveries and premium have none. */
export function optionsFor(measure: Measure, options: LossOptions): LossOptions {
  if (measure === 'PAID_LOSS' || measure === 'REPORTED_LOSS') return options;
  // Recoveries move a reserve only by making room for it under the limit.
  const capped = measure === 'CASE_RESERVE' && options.largeLossLimit !== undefined;
  return capped ? { ...options, withAlae: false } : {};
}
