import type { Schema } from '../../graphql.ts';
import { choicesOf } from '../../kit/format/format.ts';

export const EXPERIENCE_BASES = choicesOf<Schema<'OriginBasis'>>({
  ACCIDENT: 'Accident',
  POLICY: 'Policy',
  REPORT: 'Report',
});

export const LOSS_MEASURES = choicesOf<Extract<Schema<'Measure'>, `${string}_LOSS`>>({
  REPORTED_LOSS: 'Reported',
  PAID_LOSS: 'Paid',
});

export const WRITINGS = choicesOf<Schema<'Writing'>>({
  UNIFORM: 'Evenly',
  ON_EFFECTIVE_DATE: 'On the effective date',
});
