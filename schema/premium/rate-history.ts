import type { Book } from '../../actuarial/book/book.ts';
import { onLevelFactors } from '../../actuarial/premium/on-level-premium.ts';
import { currentIndex, indexedRateChanges } from '../../actuarial/premium/rate-history.ts';
import type { IndexedRateChange } from '../../actuarial/premium/rate-history.ts';
import { startOfDay } from '../../actuarial/time/instant.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { AGGREGATION, basisArg, METHOD } from './arguments.ts';
import { RateChangeScopeEnum } from './conventions.ts';
import { OnLevelFactorRef } from './on-level-factor.ts';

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

const RateHistoryRef = builder.objectRef<Book>('RateHistory').implement({
  description: "A book's rate changes, and the factors that restate its premium at current rates.",
  fields: (t) => ({
    changes: t.field({
      type: [RateChangeRef],
      description: 'By effective date.',
      resolve: ({ rateChanges }) => indexedRateChanges(rateChanges),
    }),
    currentIndex: t.float({
      description: 'The rate level after all the changes, where that before the first is 1.',
      resolve: ({ rateChanges }) => currentIndex(rateChanges),
    }),
    onLevelFactors: t.field({
      type: [OnLevelFactorRef],
      nullable: true,
      description: 'The factor of each period in a range.',
      args: {
        from: t.arg({ type: 'Period', required: true, description: 'The first period.' }),
        to: t.arg({ type: 'Period', required: true, description: 'The last, of the same grain.' }),
        aggregation: t.arg(AGGREGATION),
        basis: t.arg(basisArg('EARNED')),
        method: t.arg(METHOD),
      },
      resolve: onLevelFactors,
    }),
  }),
});

builder.objectField(BookRef, 'rateHistory', (t) =>
  t.field({
    type: RateHistoryRef,
    description: 'The rate changes, and their on-level factors.',
    resolve: (book) => book.data(),
  }),
);
