import type { SignOffView } from '../../db/scenario/sign-offs.ts';
import { REQUEST_ARGUMENTS, SCENARIO_ID } from '../arguments.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { AuthorRef } from '../history/edit.ts';
import { RationaleRef, ScenarioRef } from './scenario.ts';

export const SignOffRef = builder.objectRef<SignOffView>('SignOff').implement({
  description:
    "A scenario's inputs and results, frozen under a name. It reads the same after the book's data " +
    'changes and after an upgrade.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the sign-off.' }),
    name: t.exposeString('name', { description: 'The name that it was signed under.' }),
    signedBy: t.field({
      type: AuthorRef,
      description: 'Who signed it.',
      resolve: (signOff) => signOff,
    }),
    signedAt: t.exposeString('at', { description: 'When, in ISO 8601.' }),
    reason: t.exposeString('reason', { nullable: true, description: "The signer's remarks." }),
    scenarioId: t.exposeID('scenarioId', {
      description: 'The scenario, which may since have been deleted.',
    }),
    scenarioName: t.exposeString('scenarioName', { description: 'Its name at the time.' }),
    scenarioRevision: t.exposeInt('scenarioRevision', { description: 'Its revision at the time.' }),
    rationales: t.expose('rationales', {
      type: [RationaleRef],
      description: 'The reasons for its selections.',
    }),
    book: t.expose('book', {
      type: BookRef,
      description: 'The book, with its data as it was when signed.',
    }),
  }),
});

builder.objectField(BookRef, 'signOffs', (t) =>
  t.field({
    type: [SignOffRef],
    description: "The sign-offs of all the book's scenarios, newest first.",
    resolve: ({ id }, _, { session }) => session.signOffs.of(id),
  }),
);

builder.objectField(ScenarioRef, 'signOffs', (t) =>
  t.field({
    type: [SignOffRef],
    description: "The scenario's sign-offs, newest first.",
    resolve: ({ id, book }, _, { session }) => session.signOffs.of(book.id, id),
  }),
);

builder.queryField('signOff', (t) =>
  t.field({
    type: SignOffRef,
    nullable: true,
    description: 'One sign-off; null if there is none that you may see.',
    args: { id: t.arg.id({ required: true, description: 'The sign-off.' }) },
    resolve: (_, { id }, { session }) => session.signOffs.find(id),
  }),
);

builder.mutationField('signOff', (t) =>
  t.field({
    type: SignOffRef,
    description: "Freezes a scenario's inputs and results under a name. It cannot be undone.",
    args: {
      scenarioId: t.arg.id(SCENARIO_ID),
      name: t.arg.string({
        required: true,
        description: 'What to call it, such as the filing that it is for.',
      }),
      revision: t.arg.int({
        description: "The scenario's revision that you reviewed. Any other is a CONFLICT.",
      }),
      bookRevision: t.arg.int({
        description: "The book's revision that you reviewed. Any other is a CONFLICT.",
      }),
      ...REQUEST_ARGUMENTS,
    },
    resolve: (_, { scenarioId, name, ...request }, { session }) =>
      session.signOffs.create(scenarioId, name, request),
  }),
);
