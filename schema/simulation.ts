import { LIMITS } from '../actuarial/limits.ts';
import { parse } from '../actuarial/parse.ts';
import { amount } from '../actuarial/phrases.ts';
import { EXAMPLES, simulationShape } from '../actuarial/simulation/parameters.ts';
import type { Example, ExampleName } from '../actuarial/simulation/parameters.ts';
import { simulate } from '../actuarial/simulation/simulate.ts';
import type { ScenarioView } from '../db/scenario/view.ts';
import { saveSimulation } from '../db/simulated-book.ts';
import { REQUEST_ARGUMENTS } from './arguments.ts';
import { BookRef } from './book/book.ts';
import { builder } from './builder.ts';
import { describedEnum } from './enum.ts';
import { ScenarioRef } from './scenario/scenario.ts';

/** Other requests wait while a book is drawn, so the API allows less than the simulator can do. */
const DRAW_LIMITS = { simulatedPolicies: 500_000, simulatedClaims: 150_000 };

const ExampleNameEnum = describedEnum<ExampleName>('SimulationExampleName', 'A kind of book.', {
  GROWING: 'It grows ever faster, and its mix drifts.',
  SHRINKING: 'It shrinks ever faster.',
  SHIFTING: 'Its size holds and its mix drifts.',
  STEADY: 'Neither its size nor its mix moves.',
});

const MEANING = {
  policies: `Policy terms written over the whole history: 100 to ${amount(DRAW_LIMITS.simulatedPolicies)}.`,
  growth: `The growth of writings in each of 3 to ${LIMITS.simulatedYears} years, oldest first.`,
  mixDrift: 'The annual change in the average relativity of what is written.',
  frequency: 'Claims a year on a risk whose relativity is 1, at the end of the history.',
  frequencyTrend: "The annual change in one unchanging risk's frequency.",
  severityTrend: 'The annual change in the cost of a claim.',
  paymentLagMonths: 'Months from accident to payment, averaged over the amounts paid.',
  rateNeed: 'The change that the current rates truly need.',
  seed: 'The same seed and parameters give the same book.',
};

const ExampleRef = builder
  .objectRef<Example & Example['parameters']>('SimulationExample')
  .implement({
    description: 'A set of parameters to start a simulation from.',
    fields: (t) => ({
      example: t.expose('example', { type: ExampleNameEnum, description: 'Its name.' }),
      summary: t.exposeString('summary', { description: 'What happens to the book.' }),
      policies: t.exposeInt('policies', { description: MEANING.policies }),
      growth: t.exposeFloatList('growth', { description: MEANING.growth }),
      mixDrift: t.exposeFloat('mixDrift', { description: MEANING.mixDrift }),
      frequency: t.exposeFloat('frequency', { description: MEANING.frequency }),
      frequencyTrend: t.exposeFloat('frequencyTrend', { description: MEANING.frequencyTrend }),
      severityTrend: t.exposeFloat('severityTrend', { description: MEANING.severityTrend }),
      paymentLagMonths: t.exposeFloat('paymentLagMonths', {
        description: MEANING.paymentLagMonths,
      }),
      rateNeed: t.exposeFloat('rateNeed', { description: MEANING.rateNeed }),
      seed: t.exposeInt('seed', { description: MEANING.seed }),
    }),
  });

const SimulationInput = builder.inputType('SimulationInput', {
  description: "A book to simulate. A parameter that is left out is the example's.",
  fields: (t) => ({
    example: t.field({ type: ExampleNameEnum, description: 'Default: GROWING.' }),
    policies: t.int({ description: MEANING.policies }),
    growth: t.floatList({ description: MEANING.growth }),
    mixDrift: t.float({ description: MEANING.mixDrift }),
    frequency: t.float({ description: MEANING.frequency }),
    frequencyTrend: t.float({ description: MEANING.frequencyTrend }),
    severityTrend: t.float({ description: MEANING.severityTrend }),
    paymentLagMonths: t.float({ description: MEANING.paymentLagMonths }),
    rateNeed: t.float({ description: MEANING.rateNeed }),
    seed: t.int({ description: MEANING.seed }),
    noiseFree: t.boolean({
      description: 'Expected values in place of draws: triangles, and no claim ledger.',
    }),
  }),
});

const SimulatedBookRef = builder
  .objectRef<{ scenario: ScenarioView; trueChange: number }>('SimulatedBook')
  .implement({
    description: 'A new book whose rate need is known.',
    fields: (t) => ({
      book: t.field({
        type: BookRef,
        description: 'Its description gives its parameters and its true rate need.',
        resolve: ({ scenario }) => scenario.book,
      }),
      scenario: t.expose('scenario', {
        type: ScenarioRef,
        description: 'A scenario with the forecast and provisions for which the need holds.',
      }),
      trueChange: t.exposeFloat('trueChange', { description: MEANING.rateNeed }),
    }),
  });

builder.queryField('simulationExamples', (t) =>
  t.field({
    type: [ExampleRef],
    description: 'The books that the simulator offers to start from.',
    resolve: () => EXAMPLES.map((example) => ({ ...example, ...example.parameters })),
  }),
);

builder.mutationField('simulateBook', (t) =>
  t.field({
    type: SimulatedBookRef,
    description: `Makes a simulated book and its base scenario, with up to ${amount(DRAW_LIMITS.simulatedClaims)} claims.`,
    args: {
      input: t.arg({ type: SimulationInput, required: true, description: 'The book to make.' }),
      ...REQUEST_ARGUMENTS,
    },
    async resolve(_, { input, ...request }, { session }) {
      const simulation = simulate(parse(simulationShape, input), DRAW_LIMITS);
      const scenario = await saveSimulation(session, simulation, request);
      return { scenario, trueChange: simulation.trueChange };
    },
  }),
);
