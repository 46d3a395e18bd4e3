import { visit, type ASTNode, type GraphQLResolveInfo } from 'graphql';
import { BOOK_ID } from '../arguments.ts';
import { builder } from '../builder.ts';
import { BookRef } from './book.ts';

/** The fields of a book that an edit to one of its scenarios can change. */
const SCENARIO_FIELDS = ['scenarios', 'signOffs', 'history'];

builder.subscriptionField('bookChanged', (t) =>
  t.field({
    type: BookRef,
    description:
      "Fires when the book's data changes. If it selects scenarios, signOffs or history, it also " +
      'fires when one of its scenarios does.',
    args: { id: t.arg.id(BOOK_ID) },
    subscribe: (_, { id }, { session }, info) =>
      session.watch.book(id, { withScenarios: selectsScenarios(info) }),
    resolve: (book) => book,
  }),
);

function selectsScenarios({ fieldNodes, fragments }: GraphQLResolveInfo): boolean {
  let found = false;
  for (const node of [...fieldNodes, ...Object.values(fragments)] as ASTNode[])
    visit(node, { Field: ({ name }) => void (found ||= SCENARIO_FIELDS.includes(name.value)) });
  return found;
}
