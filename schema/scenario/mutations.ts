import { BOOK_ID, EDIT_ARGUMENTS, REQUEST_ARGUMENTS, SCENARIO_ID } from '../arguments.ts';
import { builder } from '../builder.ts';
import { AssumptionsInput } from '../indication/assumptions-input.ts';
import { ScenarioRef } from './scenario.ts';

const NAME = { required: true, description: 'What to call it.' } as const;

builder.mutationFields((t) => ({
  createScenario: t.field({
    type: ScenarioRef,
    description:
      'Makes a scenario. With no assumptions it gives a first answer, and notes what it assumed.',
    args: {
      bookId: t.arg.id(BOOK_ID),
      name: t.arg.string(NAME),
      assumptions: t.arg({
        type: AssumptionsInput,
        description: 'Any that you have already chosen.',
      }),
      ...REQUEST_ARGUMENTS,
    },
    resolve: (_, { bookId, name, assumptions, ...request }, { session }) =>
      session.scenarios.create(bookId, { name, assumptions }, request),
  }),
  updateScenario: t.field({
    type: ScenarioRef,
    description: "Changes some of a scenario's assumptions, and leaves the others as they are.",
    args: {
      id: t.arg.id(SCENARIO_ID),
      patch: t.arg({ type: AssumptionsInput, required: true, description: 'What to change.' }),
      ...EDIT_ARGUMENTS,
    },
    resolve: (_, { id, patch, ...request }, { session }) =>
      session.scenarios.update(id, patch, request),
  }),
  renameScenario: t.field({
    type: ScenarioRef,
    description: 'Gives a scenario another name.',
    args: { id: t.arg.id(SCENARIO_ID), name: t.arg.string(NAME), ...EDIT_ARGUMENTS },
    resolve: (_, { id, name, ...request }, { session }) =>
      session.scenarios.rename(id, name, request),
  }),
  copyScenario: t.field({
    type: ScenarioRef,
    description: 'Makes a new scenario with the assumptions and rationales of this one.',
    args: { id: t.arg.id(SCENARIO_ID), name: t.arg.string(NAME), ...REQUEST_ARGUMENTS },
    resolve: (_, { id, name, ...request }, { session }) =>
      session.scenarios.copy(id, name, request),
  }),
  setRationale: t.field({
    type: ScenarioRef,
    description: 'Says why an assumption was selected.',
    args: {
      scenarioId: t.arg.id(SCENARIO_ID),
      field: t.arg.string({
        required: true,
        description: 'The path of the assumption, such as lossTrend/selected.',
      }),
      text: t.arg.string({ description: 'The reasoning. Null or blank removes it.' }),
      ...EDIT_ARGUMENTS,
    },
    resolve: (_, { scenarioId, field, text, ...request }, { session }) =>
      session.scenarios.setRationale(scenarioId, field, text ?? '', request),
  }),
  restoreScenario: t.field({
    type: ScenarioRef,
    description:
      'Brings back the assumptions and rationales of an earlier revision, as a new edit.',
    args: {
      id: t.arg.id(SCENARIO_ID),
      revision: t.arg.int({ required: true, description: 'The revision to go back to.' }),
      ...EDIT_ARGUMENTS,
    },
    resolve: (_, { id, revision, ...request }, { session }) =>
      session.scenarios.restore(id, revision, request),
  }),
  deleteScenario: t.id({
    description:
      'Deletes a scenario, and gives its id. Its sign-offs stay, and undo brings it back.',
    args: { id: t.arg.id(SCENARIO_ID), ...REQUEST_ARGUMENTS },
    resolve: (_, { id, ...request }, { session }) =>
      session.scenarios.remove(id, request).then(() => id),
  }),
}));
