import { growthOf, lossTriangleOf } from '../../actuarial/indication/loss-development.ts';
import { wholeDevelopment } from '../../actuarial/indication/ultimates.ts';
import { builder } from '../builder.ts';
import { DevelopmentRef } from '../losses/development.ts';
import { GrowthFreeRef } from '../losses/growth-free.ts';
import { TriangleRef } from '../losses/triangle.ts';
import { ScenarioRef } from '../scenario/scenario.ts';
import { reviewOf } from './scenario.ts';

builder.objectFields(ScenarioRef, (t) => ({
  triangle: t.field({
    type: TriangleRef,
    nullable: true,
    description: 'The losses that the scenario develops: of its segment, basis, measure and grain.',
    async resolve(scenario) {
      const review = await reviewOf(scenario);
      const { book, notes } = review.segment();
      return { book, notes, triangle: lossTriangleOf(review) };
    },
  }),
  development: t.field({
    type: DevelopmentRef,
    nullable: true,
    description:
      "Every origin under the scenario's selections, growth-free if it adjusts for growth. " +
      "Premium is projected premium, taken back to each origin's cost level.",
    resolve: async (scenario) => wholeDevelopment(await reviewOf(scenario)),
  }),
  observedDevelopment: t.field({
    type: DevelopmentRef,
    nullable: true,
    description: 'The same on the observed link ratios, whether or not the scenario uses them.',
    resolve: async (scenario) => wholeDevelopment(await reviewOf(scenario), null),
  }),
  growthFree: t.field({
    type: GrowthFreeRef,
    nullable: true,
    description: 'The same on a growth-free basis, whether or not the scenario uses it.',
    async resolve(scenario) {
      const review = await reviewOf(scenario);
      const growth = growthOf(review);
      return { growth, development: wholeDevelopment(review, growth) };
    },
  }),
}));
