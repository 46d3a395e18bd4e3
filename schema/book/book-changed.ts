import { BOOK_ID } from '../arguments.ts';
import { builder } from '../builder.ts';
import { spansScenarios } from '../spans-scenarios.ts';
import { BookRef } from './book.ts';

builder.subscriptionField('bookChanged', (t) =>
  t.field({
    type: BookRef,
    description:
      "Fires when the book's data changes. If it selects scenarios, signOffs or history, it also " +
      'fires when one of its scenarios does.',
    args: { id: t.arg.id(BOOK_ID) },
    subscribe: (_, { id }, { session }, info) =>
      session.watch.book(id, { everyScenario: spansScenarios(info) }),
    resolve: (book) => book,
  }),
);
