import { cannotCompute } from '../../actuarial/failure.ts';
import type { Development } from '../../actuarial/losses/development/development.ts';
import { growthShape } from '../../actuarial/losses/development/options.ts';
import { growthAdjustments, impliedDecay } from '../../actuarial/losses/growth/emergence.ts';
import {
  bestGrowthModel,
  growthAdjustment,
  growthFreeRatios,
} from '../../actuarial/losses/growth/growth-adjustment.ts';
import type { GrowthAdjustment } from '../../actuarial/losses/growth/growth-adjustment.ts';
import { onCycle } from '../../actuarial/losses/triangle/triangle.ts';
import { parse } from '../../actuarial/parse.ts';
import { builder } from '../builder.ts';
import { CalculatorsRef } from '../calculators.ts';
import { NOTES } from '../note.ts';
import { DevelopmentRef, developView } from './development.ts';
import { DevelopmentInput, GrowthInput, GrowthModelEnum } from './inputs.ts';
import { lists, TriangleRef } from './triangle.ts';

export interface GrowthFree {
  readonly growth: GrowthAdjustment;
  /** Made with that adjustment. */
  readonly development: Development;
}

const ON_CYCLE = builder.args((arg) => ({
  onCycle: arg.boolean({
    required: true,
    defaultValue: false,
    description: 'Between the ages of the on-cycle triangle, at which factors are selected.',
  }),
}));

export const GrowthFreeRef = builder.objectRef<GrowthFree>('GrowthFree').implement({
  description:
    "Development as a steady book would show it. A growing period's losses are younger, so its " +
    'link ratios are higher. McClenahan, "Adjusting Loss Development Patterns for Growth".',
  fields: (t) => ({
    model: t.field({
      type: GrowthModelEnum,
      description: 'How exposure is spread within each origin.',
      resolve: ({ growth }) => growth.model,
    }),
    decay: t.float({
      description: 'A loss aged x years is 1 - decay ^ x developed.',
      resolve: ({ growth }) => growth.decay,
    }),
    growthRates: t.floatList({
      description: 'Annual; one an origin. An error if exposure weights serve where no rate can.',
      resolve: ({ growth, development }) =>
        growth.rates.map((rate, row) => rate ?? noRate(development.triangle.origins[row]!)),
    }),
    knownGrowthRates: t.field({
      type: ['Float'],
      nullable: { list: false, items: true },
      description: 'The same, with null for an origin whose exposure gives no rate.',
      resolve: ({ growth }) => growth.rates,
    }),
    adjustments: t.field({
      type: t.listRef(t.listRef('Float')),
      description:
        'Observed link ratio x adjustment = growth-free link ratio. Full rows, future ages too.',
      args: ON_CYCLE,
      resolve: ({ growth }, args) => lists(args.onCycle ? growth.onCycle : growth.adjustments),
    }),
    linkRatios: t.field({
      type: t.listRef(t.listRef('Float', { nullable: true })),
      description: 'The growth-free link ratios.',
      args: ON_CYCLE,
      resolve: ({ growth, development: { triangle } }, args) =>
        lists(
          args.onCycle
            ? growthFreeRatios(onCycle(triangle), { adjustments: growth.onCycle })
            : growthFreeRatios(triangle, growth),
        ),
    }),
    factors: t.floatList({
      description: 'Selected on the growth-free basis; one fewer than ages.',
      resolve: ({ development }) => development.factors,
    }),
    development: t.expose('development', {
      type: DevelopmentRef,
      description: "Projected with each origin's own growth put back.",
    }),
    notes: t.field({ ...NOTES, resolve: ({ development }) => development.notes }),
  }),
});

function noRate(origin: string): never {
  throw cannotCompute(
    `The growth of ${origin} cannot be put as a rate without exposure above 0 in periods a year apart: ask for knownGrowthRates`,
  );
}

builder.objectField(TriangleRef, 'growthFree', (t) =>
  t.field({
    type: GrowthFreeRef,
    nullable: true,
    description: 'Factors and ultimates with the effect of growth taken out of the link ratios.',
    args: {
      growth: t.arg({ type: GrowthInput, description: 'The growth and decay, if given.' }),
      options: t.arg({
        type: DevelopmentInput,
        description: 'Selections, on the growth-free basis.',
      }),
    },
    resolve: (view, args) => {
      const options = args.growth ? parse(growthShape, args.growth, 'growth') : undefined;
      const growth = growthAdjustment(view.book, view.triangle, options);
      return { growth, development: developView(view, args.options, growth) };
    },
  }),
);

builder.objectField(TriangleRef, 'bestGrowthModel', (t) =>
  t.field({
    type: GrowthModelEnum,
    description: 'Exposure weights where the book has months or quarters, else a constant rate.',
    resolve: ({ book, triangle }) => bestGrowthModel(book, triangle),
  }),
);

builder.objectFields(CalculatorsRef, (t) => ({
  growthAdjustments: t.floatList({
    description:
      "An accident year's factors to a growth-free basis for ages 1-2, 2-3, ... in years.",
    args: {
      decay: t.arg.float({ required: true, description: 'Between 0 and 1.' }),
      growth: t.arg.float({ required: true, description: 'The annual growth in exposure.' }),
      count: t.arg.int({ required: true, defaultValue: 3, description: 'How many; at most 100.' }),
    },
    resolve: (_, args) => growthAdjustments(args),
  }),
  impliedDecay: t.float({
    description: 'Solves share = 1 - decay ^ ageYears.',
    args: {
      share: t.arg.float({ required: true, description: 'The share developed, between 0 and 1.' }),
      ageYears: t.arg.float({ required: true, description: 'The age of the losses, in years.' }),
    },
    resolve: (_, args) => impliedDecay(args),
  }),
}));
