import type { Book } from '../../actuarial/book/book.ts';
import { mergeNotes, type Note } from '../../actuarial/note.ts';
import type { View } from '../../actuarial/premium/monthly-table.ts';
import { onLevelEntry, onLevelPeriods } from '../../actuarial/premium/on-level-table.ts';
import type { OnLevelEntry } from '../../actuarial/premium/on-level-table.ts';
import type { Period } from '../../actuarial/time/period.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';
import { AGGREGATION, basisArg, grainArg, METHOD, SEGMENT, segmentOf } from './arguments.ts';
import { OnLevelFactorRef } from './on-level-factor.ts';

const OnLevelEntryRef = builder.objectRef<OnLevelEntry>('OnLevelEntry').implement({
  description: "One method's factor for one period, and the premium that it restates, if any.",
  fields: (t) => ({
    factor: t.expose('factor', {
      type: OnLevelFactorRef,
      nullable: true,
      description: 'Null by extension of exposures where no premium was booked.',
    }),
    premium: t.exposeFloat('premium', { nullable: true, description: 'The premium as booked.' }),
    onLevel: t.exposeFloat('onLevel', {
      nullable: true,
      description: 'The premium at current rates.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});

interface Row extends Omit<View, 'asOf'> {
  readonly book: Book;
  readonly period: Period;
  readonly notes: readonly Note[];
}

const OnLevelPeriodRef = builder.objectRef<Row>('OnLevelPeriod').implement({
  description: 'One period of the exhibit of on-level factors.',
  fields: (t) => ({
    period: t.expose('period', { type: 'Period', description: 'The period.' }),
    by: t.field({
      type: OnLevelEntryRef,
      nullable: true,
      description: 'What one method gives. It fails only for this period and method.',
      args: { method: t.arg(METHOD) },
      resolve: ({ book, period, aggregation, basis, notes }, { method }) => {
        const entry = onLevelEntry(book, period, { aggregation, basis, method });
        return { ...entry, notes: mergeNotes(notes, entry.notes) };
      },
    }),
  }),
});

builder.objectField(BookRef, 'onLevelTable', (t) =>
  t.field({
    type: [OnLevelPeriodRef],
    nullable: true,
    description:
      'On-level factors and premium by each method. By default it covers the latest years that ' +
      'have premium or a rate change: 8 by year, 4 by half, 3 by quarter and 1 by month.',
    args: {
      aggregation: t.arg(AGGREGATION),
      basis: t.arg(basisArg('EARNED')),
      grain: t.arg(grainArg('YEAR')),
      from: t.arg({ type: 'Period', description: 'Start with this period, of any grain.' }),
      to: t.arg({ type: 'Period', description: 'End with this period, of any grain.' }),
      segment: t.arg(SEGMENT),
    },
    resolve: async (view, args) => {
      const { book, notes } = await segmentOf(view, args.segment);
      return onLevelPeriods(book, args).map((period) => ({ ...args, book, period, notes }));
    },
  }),
);
