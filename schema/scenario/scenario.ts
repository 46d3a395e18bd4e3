import type { Rationale, ScenarioView } from '../../db/scenario/view.ts';
import { SCENARIO_ID } from '../arguments.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { spansScenarios } from '../spans-scenarios.ts';

export const RationaleRef = builder.objectRef<Rationale>('Rationale').implement({
  description: 'Why an assumption was selected.',
  fields: (t) => ({
    field: t.exposeString('field', {
      description: 'The path of the assumption, such as lossTrend/selected.',
    }),
    text: t.exposeString('text', { description: 'The reasoning, as it was written.' }),
  }),
});

export const ScenarioRef = builder.objectRef<ScenarioView>('Scenario').implement({
  description: 'A set of assumptions on a book, and the rate review that follows from them.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the scenario.' }),
    name: t.exposeString('name', { description: 'What its users call it.' }),
    revision: t.exposeInt('revision', {
      description: "Rises with each change to the scenario's assumptions.",
    }),
    updatedAt: t.exposeString('updatedAt', { description: 'When it last changed, in ISO 8601.' }),
    book: t.expose('book', { type: BookRef, description: 'The book that it is worked on.' }),
    rationales: t.expose('rationales', {
      type: [RationaleRef],
      description: 'The reasons for its selections.',
    }),
  }),
});

builder.objectField(BookRef, 'scenarios', (t) =>
  t.field({
    type: [ScenarioRef],
    description: "The book's scenarios, oldest first.",
    resolve: ({ id }, _, { session }) => session.scenarios.of(id),
  }),
);

builder.queryField('scenario', (t) =>
  t.field({
    type: ScenarioRef,
    nullable: true,
    description: 'One scenario; null if there is none that you may see.',
    args: { id: t.arg.id(SCENARIO_ID) },
    resolve: (_, { id }, { session }) => session.scenarios.find(id),
  }),
);

builder.subscriptionField('scenarioRecalculated', (t) =>
  t.field({
    type: ScenarioRef,
    description:
      "Fires when the scenario's assumptions or its book's data change. If it selects compare, it " +
      'also fires when another scenario of the book does.',
    args: { id: t.arg.id(SCENARIO_ID) },
    subscribe: (_, { id }, { session }, info) =>
      session.watch.scenario(id, { everyScenario: spansScenarios(info) }),
    resolve: (scenario) => scenario,
  }),
);
