import {
  readiness,
  type Readiness,
  type ReviewStep,
} from '../../actuarial/comparison/readiness.ts';
import { NO_ASSUMPTIONS } from '../../actuarial/indication/assumptions.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { ScenarioRef } from '../scenario/scenario.ts';

const ReviewStepEnum = describedEnum<ReviewStep>('ReviewStep', 'A step of a rate review.', {
  DATA: 'Bringing premium and losses.',
  RATE_LEVEL: 'Putting premium on level.',
  PREMIUM_TREND: 'Selecting the premium trend.',
  DEVELOPMENT: 'Developing losses to ultimate.',
  LOSS_TREND: 'Selecting the loss trend.',
  INDICATION: 'The indicated change.',
  GROWTH_CHECK: 'What growth and mix do to it.',
});

const ReadinessRef = builder.objectRef<Readiness>('Readiness').implement({
  description: 'Whether a step of the review can be worked.',
  fields: (t) => ({
    step: t.expose('step', { type: ReviewStepEnum, description: 'The step.' }),
    ready: t.exposeBoolean('ready', {
      description: 'A trend is ready once it is typed or fitted.',
    }),
    lacks: t.exposeString('lacks', {
      nullable: true,
      description: 'What stops the step or, if it is ready, what would take it further.',
    }),
  }),
});

builder.objectField(ScenarioRef, 'readiness', (t) =>
  t.field({
    type: [ReadinessRef],
    description: 'Each step of the review, in order.',
    resolve: async ({ book, assumptions }) => readiness(await book.data(), assumptions),
  }),
);

builder.objectField(BookRef, 'readiness', (t) =>
  t.field({
    type: [ReadinessRef],
    description: 'Each step of a review with no assumptions, in order.',
    resolve: async (book) => readiness(await book.data(), NO_ASSUMPTIONS),
  }),
);
