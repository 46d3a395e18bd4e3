import type { Settings } from '../../actuarial/book/settings.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { BookRef } from './book.ts';

const DayCountEnum = describedEnum<Settings['dayCount']>('DayCount', 'How ledger records earn.', {
  MONTHS:
    "The textbook's way: every month is a twelfth of a year, and a day is its share of its month.",
  DAYS: 'By actual days, to tie to an accounting system.',
});

/** Each setting's description, for the book and for its inputs. */
export const SETTINGS = {
  policyTermMonths: { description: 'The length of a policy, in months.' },
  dayCount: { type: DayCountEnum, description: 'How ledger records earn.' },
  yearEndMonth: { description: "The month, 1 to 12, in which the book's years end." },
  valuationDate: { type: 'Date', description: 'The data is as of the end of this day.' },
  earningPattern: {
    description: 'Shares of a policy earned in equal slices of its term. Default: even.',
  },
} as const;

builder.objectFields(BookRef, (t) => ({
  policyTermMonths: t.int({
    ...SETTINGS.policyTermMonths,
    resolve: async (book) => (await book.data()).settings.policyTermMonths,
  }),
  dayCount: t.field({
    ...SETTINGS.dayCount,
    resolve: async (book) => (await book.data()).settings.dayCount,
  }),
  yearEndMonth: t.int({
    ...SETTINGS.yearEndMonth,
    resolve: async (book) => (await book.data()).settings.yearEndMonth,
  }),
  valuationDate: t.field({
    ...SETTINGS.valuationDate,
    nullable: true,
    resolve: async (book) => (await book.data()).settings.valuationDate,
  }),
  earningPattern: t.floatList({
    ...SETTINGS.earningPattern,
    nullable: true,
    resolve: async (book) => (await book.data()).settings.earningPattern,
  }),
}));
