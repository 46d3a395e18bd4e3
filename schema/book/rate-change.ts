import { indexedRateChanges } from '../../actuarial/premium/rate-history.ts';
import { BOOK_ID, EDIT_ARGUMENTS } from '../arguments.ts';
import { builder } from '../builder.ts';
import { RateChangeScopeEnum } from '../premium/conventions.ts';
import { RateChangeRef } from '../premium/rate-history.ts';
import { BookRef } from './book.ts';

const EFFECTIVE_DATE = { type: 'Date', description: 'The first day of the new rates.' } as const;
const CHANGE = { description: 'As a fraction: 0.05 is +5%.' };
const SCOPE = { type: RateChangeScopeEnum, description: 'The policies that it reaches.' };

export const RateChangeInput = builder.inputType('RateChangeInput', {
  description: 'A change in the overall rate level.',
  fields: (t) => ({
    effectiveDate: t.field({ ...EFFECTIVE_DATE, required: true }),
    change: t.float({ ...CHANGE, required: true }),
    scope: t.field({ ...SCOPE, required: true, defaultValue: 'NEW_AND_RENEWAL' }),
  }),
});

export const RateChangePatch = builder.inputType('RateChangePatch', {
  description: 'Adds, changes or removes one rate change. What is left out keeps its value.',
  fields: (t) => ({
    id: t.id({ description: 'The change to alter. Left out, or new to the book, it adds one.' }),
    effectiveDate: t.field(EFFECTIVE_DATE),
    change: t.float(CHANGE),
    scope: t.field(SCOPE),
    remove: t.boolean({ description: 'Removes the change.' }),
  }),
});

builder.mutationFields((t) => ({
  saveRateChange: t.field({
    type: RateChangeRef,
    description: 'Adds a rate change. With an id it replaces that change.',
    args: {
      bookId: t.arg.id(BOOK_ID),
      id: t.arg.id({ description: 'The change to replace.' }),
      input: t.arg({ type: RateChangeInput, required: true, description: 'The change.' }),
      ...EDIT_ARGUMENTS,
    },
    async resolve(_, { bookId, id, input, ...request }, { session }) {
      const saved = await session.books.saveRateChange(bookId, { id, ...input }, request);
      return indexedRateChanges(saved.changes).find((change) => change.id === saved.id)!;
    },
  }),
  deleteRateChange: t.field({
    type: BookRef,
    description: 'Removes a rate change.',
    args: {
      bookId: t.arg.id(BOOK_ID),
      id: t.arg.id({ required: true, description: 'The change to remove.' }),
      ...EDIT_ARGUMENTS,
    },
    resolve: (_, { bookId, id, ...request }, { session }) =>
      session.books.removeRateChange(bookId, id, request),
  }),
}));
