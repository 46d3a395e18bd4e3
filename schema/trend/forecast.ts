import type { Writing } from '../../actuarial/trend/forecast.ts';
import type { Compounding } from '../../actuarial/trend/trend-factor.ts';
import type { TrendKind, TrendPeriod } from '../../actuarial/trend/trend-period.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';

const WritingEnum = describedEnum<Writing>(
  'Writing',
  'When policies will be written at the new rates.',
  {
    UNIFORM: 'Evenly, for as long as the rates are in effect.',
    ON_EFFECTIVE_DATE: 'All on the effective date, as with a common renewal date.',
  },
);

export const CompoundingEnum = describedEnum<Compounding>(
  'Compounding',
  'How an annual rate r becomes a factor for t years.',
  { ANNUAL: '(1 + r) ^ t.', CONTINUOUS: 'exp(r t).', LINEAR: '1 + r t.' },
);

export const TrendKindEnum = describedEnum<TrendKind>('TrendKind', 'What is being trended.', {
  LOSS: 'Losses, between average accident dates.',
  WRITTEN_PREMIUM: 'Premium, between average dates of writing.',
  EARNED_PREMIUM: 'Premium, between average dates of earning.',
});

export const ForecastInput = builder.inputType('ForecastInput', {
  description: 'The policies that will be written at the new rates.',
  fields: (t) => ({
    effectiveDate: t.field({
      type: 'Date',
      description:
        "When the new rates start. A scenario's default: the first 1 January after its data ends.",
    }),
    monthsInEffect: t.int({ description: 'How long the rates will be used. Default: 12.' }),
    policyTermMonths: t.int({ description: "The policies' term. Default: the experience's." }),
    writing: t.field({ type: WritingEnum, description: 'Default: UNIFORM.' }),
  }),
});

export const TrendPeriodRef = builder.objectRef<TrendPeriod>('TrendPeriod').implement({
  description: "The time from an experience period's average date to the forecast's.",
  fields: (t) => ({
    from: t.expose('from', { type: 'Date', description: 'The day on which it starts.' }),
    to: t.expose('to', { type: 'Date', description: 'The day on which it ends.' }),
    years: t.exposeFloat('years', { description: 'Its length, with each month a twelfth.' }),
  }),
});
