import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { ScenarioRef } from '../scenario/scenario.ts';
import { EditRef, optionalEditId } from './edit.ts';

const HISTORY_ARGUMENTS = builder.args((t) => ({
  limit: t.int({ required: true, defaultValue: 50, description: 'How many to give, at most.' }),
  before: t.id({ description: 'For the next page: the id of the last edit of this one.' }),
}));

builder.objectFields(BookRef, (t) => ({
  history: t.field({
    type: [EditRef],
    description: "The edits to the book's data and to its scenarios, newest first.",
    args: HISTORY_ARGUMENTS,
    resolve: ({ id }, { limit, before }, { session }) =>
      session.history.of({ kind: 'BOOK', id }, { limit, before: optionalEditId(before) }),
  }),
  imports: t.field({
    type: [EditRef],
    description: 'The imports that have not been removed, newest first.',
    resolve: ({ id }, _, { session }) => session.books.imports(id),
  }),
}));

builder.objectField(ScenarioRef, 'history', (t) =>
  t.field({
    type: [EditRef],
    description: 'The edits to the scenario, newest first.',
    args: HISTORY_ARGUMENTS,
    resolve: ({ id }, { limit, before }, { session }) =>
      session.history.of({ kind: 'SCENARIO', id }, { limit, before: optionalEditId(before) }),
  }),
);
