import type { IndexedRateChange } from '../../actuarial/premium/rate-history.ts';
import { startOfDay } from '../../actuarial/time/instant.ts';
import { builder } from '../builder.ts';
import { RateChangeScopeEnum } from './conventions.ts';

export { RateChangeScopeEnum };

export const RateChangeRef = builder.objectRef<IndexedRateChange>('RateChange').implement({
  description: 'A change in the overall rate level.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the change within its book.' }),
    effectiveDate: t.expose('effectiveDate', {
      type: 'Date',
      description: 'The first day of the new rates.',
    }),
    change: t.exposeFloat('change', { description: 'As a fraction: 0.05 is +5%.' }),
    scope: t.expose('scope', {
      type: RateChangeScopeEnum,
      description: 'The policies that it reaches.',
    }),
    cumulativeIndex: t.exposeFloat('cumulativeIndex', {
      description: 'The rate level after this change, where that before the first change is 1.',
    }),
    time: t.float({
      description: "The effective date on the diagram's axis, in years: 1 July 2011 is 2011.5.",
      resolve: ({ effectiveDate }) => startOfDay(effectiveDate) / 12,
    }),
  }),
});
