import type { RatingPlan, Relativity } from '../../actuarial/book/rating-plan.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { BookRef } from './book.ts';
import { LEVEL, VARIABLE } from './level.ts';

type NumericVariable = RatingPlan['numericVariables'][number];

const ScaleEnum = describedEnum<NumericVariable['scale']>(
  'Scale',
  'How a variable whose levels are numbers finds its relativity.',
  {
    BANDED: "Each of the plan's levels is the lower bound of a band.",
    INTERPOLATED: "Linearly between the plan's levels.",
  },
);

const EFFECTIVE_DATE = {
  type: 'Date',
  description: 'When this version took effect. One with no date comes before every dated one.',
} as const;
const BASE_RATE = { description: 'The premium for one exposure whose relativities are all 1.' };
const POLICY_FEE = { description: 'Charged once a policy term.' };
const MINIMUM_PREMIUM = { description: 'The least that a policy term is charged, before the fee.' };
const NUMERIC_VARIABLES = { description: 'The variables whose levels are numbers.' };
const RELATIVITIES = { description: 'The factor for each level of each variable.' };

const RelativityRef = builder.objectRef<Relativity>('Relativity').implement({
  description: 'The factor on the base rate for one level of one variable.',
  fields: (t) => ({
    variable: t.exposeString('variable', VARIABLE),
    level: t.exposeString('level', LEVEL),
    relativity: t.exposeFloat('relativity', { description: 'The factor.' }),
  }),
});

const NumericVariableRef = builder.objectRef<NumericVariable>('NumericVariable').implement({
  description: 'A variable whose levels are numbers, such as amount of insurance.',
  fields: (t) => ({
    variable: t.exposeString('variable', VARIABLE),
    scale: t.expose('scale', { type: ScaleEnum, description: 'How it finds its relativity.' }),
  }),
});

const RatingPlanRef = builder.objectRef<RatingPlan>('RatingPlan').implement({
  description:
    'One version of the rating algorithm: exposure x base rate x relativities, plus the fee.',
  fields: (t) => ({
    effectiveDate: t.expose('effectiveDate', { ...EFFECTIVE_DATE, nullable: true }),
    baseRate: t.exposeFloat('baseRate', BASE_RATE),
    policyFee: t.exposeFloat('policyFee', POLICY_FEE),
    minimumPremium: t.exposeFloat('minimumPremium', MINIMUM_PREMIUM),
    numericVariables: t.expose('numericVariables', {
      ...NUMERIC_VARIABLES,
      type: [NumericVariableRef],
    }),
    relativities: t.expose('relativities', { ...RELATIVITIES, type: [RelativityRef] }),
  }),
});

builder.objectField(BookRef, 'ratingPlans', (t) =>
  t.field({
    type: [RatingPlanRef],
    description: 'The versions of the rating plan, by date. The last is the current one.',
    resolve: async (book) => (await book.data()).ratingPlans,
  }),
);

const RelativityInput = builder.inputType('RelativityInput', {
  description: 'The factor on the base rate for one level of one variable.',
  fields: (t) => ({
    variable: t.string({ ...VARIABLE, required: true }),
    level: t.string({ ...LEVEL, required: true }),
    relativity: t.float({ description: 'The factor. Null removes the level from the plan.' }),
  }),
});

const NumericVariableInput = builder.inputType('NumericVariableInput', {
  description: 'A variable whose levels are numbers, such as amount of insurance.',
  fields: (t) => ({
    variable: t.string({ ...VARIABLE, required: true }),
    scale: t.field({ type: ScaleEnum, description: 'Null makes its levels plain text again.' }),
  }),
});

export const RatingPlanInput = builder.inputType('RatingPlanInput', {
  description: 'A whole version of the rating plan.',
  fields: (t) => ({
    effectiveDate: t.field(EFFECTIVE_DATE),
    baseRate: t.float({ ...BASE_RATE, required: true }),
    policyFee: t.float({ ...POLICY_FEE, required: true, defaultValue: 0 }),
    minimumPremium: t.float(MINIMUM_PREMIUM),
    numericVariables: t.field({ ...NUMERIC_VARIABLES, type: [NumericVariableInput] }),
    relativities: t.field({
      ...RELATIVITIES,
      type: [RelativityInput],
      required: true,
      defaultValue: [],
    }),
  }),
});

export const RatingPlanPatch = builder.inputType('RatingPlanPatch', {
  description: 'Changes the version with this date, or adds it. What is left out keeps its value.',
  fields: (t) => ({
    effectiveDate: t.field(EFFECTIVE_DATE),
    baseRate: t.float(BASE_RATE),
    policyFee: t.float(POLICY_FEE),
    minimumPremium: t.float(MINIMUM_PREMIUM),
    numericVariables: t.field({ ...NUMERIC_VARIABLES, type: [NumericVariableInput] }),
    relativities: t.field({ ...RELATIVITIES, type: [RelativityInput] }),
    replace: t.boolean({
      description: 'Drops what the version holds first. With nothing else given, that removes it.',
    }),
  }),
});
