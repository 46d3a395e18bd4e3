import type { Aggregation, Measure, OriginBasis } from '../actuarial/book/rows.ts';
import type { Grain } from '../actuarial/time/period.ts';
import { builder } from './builder.ts';
import { describedEnum } from './enum.ts';

// The ways of dividing time and data that every part of the API shares.

export const GrainEnum = describedEnum<Grain>('Grain', 'The length of a period.', {
  YEAR: "The book's year, which may be a fiscal one.",
  HALF_YEAR: "A half of the book's year.",
  QUARTER: "A quarter of the book's year.",
  MONTH: 'A calendar month.',
});

export const AggregationEnum = describedEnum<Aggregation>(
  'Aggregation',
  'How exposure and premium are assigned to periods.',
  {
    CALENDAR: 'To the period in which they were booked or earned.',
    POLICY: 'To the period in which their policy took effect.',
  },
);

export const OriginBasisEnum = describedEnum<OriginBasis>(
  'OriginBasis',
  'How claims are assigned to origin periods.',
  {
    ACCIDENT: 'By the date of loss.',
    POLICY: 'By the effective date of the policy that covers the loss.',
    REPORT: 'By the date on which the claim was reported.',
  },
);

export const MeasureEnum = describedEnum<Measure>('Measure', 'What a triangle holds.', {
  PAID_LOSS: 'Losses paid, gross of recoveries.',
  REPORTED_LOSS: 'Losses paid plus case reserves, also called case incurred.',
  CASE_RESERVE: 'Case reserves outstanding.',
  PAID_ALAE: 'Allocated loss adjustment expense paid.',
  RECOVERIES: 'Salvage and subrogation received.',
  REPORTED_COUNT: 'Claims reported.',
  CLOSED_COUNT: 'Claims closed at the valuation. A reopened claim is open.',
  PAID_COUNT: 'Claims closed with a payment above 0.',
  WRITTEN_PREMIUM: 'Premium written by policy period, as audits and cancellations develop it.',
});

export const PeriodValueInput = builder.inputType('PeriodValueInput', {
  description: 'A figure for one period.',
  fields: (t) => ({
    period: t.field({ type: 'Period', required: true, description: 'The period.' }),
    value: t.float({ description: 'Null is unobserved; in a patch, it removes the entry.' }),
  }),
});
