import { ratio, sum } from '../../actuarial/arithmetic.ts';
import type { Book } from '../../actuarial/book/book.ts';
import { develop, ultimatesByMethod } from '../../actuarial/losses/development/development.ts';
import type {
  DevelopedOrigin,
  Development,
  MethodUltimates,
} from '../../actuarial/losses/development/development.ts';
import { standardErrors, type StandardErrors } from '../../actuarial/losses/development/mack.ts';
import {
  developmentShape,
  type DevelopmentOptions,
} from '../../actuarial/losses/development/options.ts';
import { factorsToUltimate, type Step } from '../../actuarial/losses/development/pattern.ts';
import {
  usualAverages,
  type AverageRow,
} from '../../actuarial/losses/development/usual-averages.ts';
import type { GrowthAdjustment } from '../../actuarial/losses/growth/growth-adjustment.ts';
import { bookPriors } from '../../actuarial/losses/priors.ts';
import type { Triangle } from '../../actuarial/losses/triangle/triangle.ts';
import { mergeNotes, type Note } from '../../actuarial/note.ts';
import { parse } from '../../actuarial/parse.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';
import { errorParts, ErrorPartsRef } from './error-parts.ts';
import { AverageEnum, DevelopmentInput, TailCurveEnum, UltimateMethodEnum } from './inputs.ts';
import { TriangleRef, type TriangleView } from './triangle.ts';

const StepRef = builder.objectRef<Step>('DevelopmentStep').implement({
  description: 'The factor selected from one age to the next, and the link ratios behind it.',
  fields: (t) => ({
    age: t.exposeInt('age', { description: 'The earlier age, in months.' }),
    nextAge: t.exposeInt('nextAge', { description: 'The later age, in months.' }),
    origins: t.field({
      type: ['Period'],
      description: 'Those averaged: what the window, the exclusions and high and low have left.',
      resolve: ({ pairs }) => pairs.map(({ origin }) => origin),
    }),
    average: t.exposeFloat('average', {
      nullable: true,
      description: 'Their average; null if there is nothing to average.',
    }),
    typed: t.exposeBoolean('typed', { description: 'Whether a selected factor replaces it.' }),
    factor: t.exposeFloat('factor', {
      description: 'The selected factor, else the average, else 1.',
    }),
  }),
});

const AverageRowRef = builder.objectRef<AverageRow>('AverageRow').implement({
  description: 'One of the usual averages of the link ratios, with the options that select it.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'Its name, such as "Volume, latest 3".' }),
    average: t.expose('average', { type: AverageEnum, description: 'The kind of average.' }),
    latest: t.exposeInt('latest', { nullable: true, description: 'Diagonals; null for all.' }),
    excludeHighLow: t.exposeBoolean('excludeHighLow', {
      description: 'Whether the highest and the lowest ratio are dropped.',
    }),
    factors: t.expose('factors', {
      type: ['Float'],
      nullable: { list: false, items: true },
      description: 'One a step; null where the ratios give no such average.',
    }),
    origins: t.field({
      type: t.listRef(t.listRef('Period')),
      description: 'At each step, those whose link ratios are averaged.',
      resolve: ({ origins }) => origins.map((averaged) => [...averaged]),
    }),
  }),
});

const MethodUltimatesRef = builder.objectRef<MethodUltimates>('MethodUltimates').implement({
  description: "One method's ultimates, on the factors selected.",
  fields: (t) => ({
    method: t.expose('method', { type: UltimateMethodEnum, description: 'The method.' }),
    ultimates: t.expose('ultimates', {
      type: ['Float'],
      nullable: { list: false, items: true },
      description: "One for each of the development's origins; null where the data gives none.",
    }),
    premiums: t.expose('premiums', {
      type: ['Float'],
      nullable: { list: false, items: true },
      description: 'The premium behind each ultimate; null where the method used none.',
    }),
    expectedLossRatio: t.exposeFloat('expectedLossRatio', {
      nullable: true,
      description: "The ratio that it used, if any: the one given, or Cape Cod's own.",
    }),
    total: t.exposeFloat('total', { nullable: true, description: 'Null unless all have one.' }),
    unavailable: t.exposeString('unavailable', {
      nullable: true,
      description: 'What the first origin without an ultimate lacks.',
    }),
  }),
});

interface OriginView {
  readonly own: DevelopedOrigin;
  readonly errors: () => StandardErrors;
  /** Its place among the development's origins. */
  readonly at: number;
}

const DevelopedOriginRef = builder.objectRef<OriginView>('DevelopedOrigin').implement({
  description: 'One origin period, projected to ultimate.',
  fields: (t) => ({
    origin: t.field({
      type: 'Period',
      description: 'The period.',
      resolve: ({ own }) => own.origin,
    }),
    age: t.int({ description: 'Of its latest value, in months.', resolve: ({ own }) => own.age }),
    latest: t.float({ description: 'Its latest value.', resolve: ({ own }) => own.latest }),
    factorToUltimate: t.float({
      description: 'From its age, with the tail.',
      resolve: ({ own }) => own.factorToUltimate,
    }),
    shareDeveloped: t.float({
      nullable: true,
      description: '1 over the factor to ultimate; null where that is 0.',
      resolve: ({ own }) => ratio(1, own.factorToUltimate),
    }),
    method: t.field({
      type: UltimateMethodEnum,
      description: 'The method that gives its ultimate.',
      resolve: ({ own }) => own.method,
    }),
    premium: t.float({
      nullable: true,
      description: 'The premium that the method used, if any.',
      resolve: ({ own }) => own.premium,
    }),
    expectedLossRatio: t.float({
      nullable: true,
      description: "The ratio that the method used, if any: the one given, or Cape Cod's own.",
      resolve: ({ own }) => own.expectedLossRatio,
    }),
    ultimate: t.float({ description: 'The estimate.', resolve: ({ own }) => own.ultimate }),
    reserve: t.float({
      description: 'Ultimate less latest.',
      resolve: ({ own }) => own.ultimate - own.latest,
    }),
    standardError: t.float({
      nullable: true,
      description: "Mack's, for the chain ladder on volume or simple averages.",
      resolve: ({ errors, at }) => errors().origins[at],
    }),
    errorParts: t.field({
      type: ErrorPartsRef,
      nullable: true,
      description: 'The parts of that error. Null where there is none.',
      resolve: ({ errors, at }) => errorParts(errors, ({ origins }) => origins[at]!),
    }),
  }),
});

export const DevelopmentRef = builder.objectRef<Development>('Development').implement({
  description: "A triangle's selected factors, and the ultimates that follow from them.",
  fields: (t) => ({
    factors: t.exposeFloatList('factors', {
      description:
        'Age to next age; one fewer than ages. Off the cycle, those that the interpolation implies.',
    }),
    steps: t.expose('steps', {
      type: [StepRef],
      description: 'The selections, between the ages of the on-cycle triangle.',
    }),
    averages: t.field({
      type: [AverageRowRef],
      description: 'The usual averages at each step, without the excluded ratios.',
      resolve: ({ triangle, options, growth }) =>
        usualAverages(triangle, options, growth ?? undefined),
    }),
    factorsToUltimate: t.floatList({
      description: 'From each age, with the tail.',
      resolve: factorsToUltimate,
    }),
    tail: t.float({
      description: 'From the last age to ultimate.',
      resolve: ({ tail }) => tail.factor,
    }),
    tailCurve: t.field({
      type: TailCurveEnum,
      nullable: true,
      description: 'The curve that the tail was fitted with, if it was.',
      resolve: ({ tail }) => tail.fit?.curve,
    }),
    origins: t.field({
      type: [DevelopedOriginRef],
      description: 'Each origin that has an observed value.',
      resolve: (development) =>
        development.origins.map((own, at) => ({
          own,
          at,
          errors: () => standardErrors(development),
        })),
    }),
    methods: t.field({
      type: [MethodUltimatesRef],
      description: 'The ultimates of every method, side by side.',
      resolve: ultimatesByMethod,
    }),
    latest: t.float({
      description: "The sum of the origins' latest values.",
      resolve: ({ origins }) => sum(origins.map(({ latest }) => latest)),
    }),
    ultimate: t.exposeFloat('ultimate', { description: 'Of all the origins.' }),
    reserve: t.exposeFloat('reserve', { description: 'Ultimate less latest.' }),
    standardError: t.float({
      nullable: true,
      description:
        "Mack's, of the total. A tail or a selected factor scales it, and adds no error of its own.",
      resolve: (development) => standardErrors(development).total,
    }),
    errorParts: t.field({
      type: ErrorPartsRef,
      nullable: true,
      description: 'The parts of that error. Null where there is none.',
      resolve: (development) =>
        errorParts(
          () => standardErrors(development),
          ({ total }) => total,
        ),
    }),
    notes: t.expose('notes', NOTES),
  }),
});

/** Develops a triangle on its book's premium as given. */
export function developView(
  { book, triangle, notes }: TriangleView,
  input: unknown,
  growth?: GrowthAdjustment,
): Development {
  const options = input ? parse(developmentShape, input, 'options') : NO_OPTIONS;
  return withNotes(developed(triangle, options, book, growth), notes);
}

const NO_OPTIONS = {};

const developed = remembered(
  (triangle: Triangle, options: DevelopmentOptions, book: Book, growth?: GrowthAdjustment) =>
    develop(triangle, options, bookPriors(book, triangle), growth),
);

function withNotes(development: Development, notes: readonly Note[]): Development {
  if (notes.length === 0) return development;
  return { ...development, notes: mergeNotes(notes, development.notes) };
}

builder.objectField(TriangleRef, 'development', (t) =>
  t.field({
    type: DevelopmentRef,
    nullable: true,
    description: 'Factors and ultimates from the link ratios as observed.',
    args: { options: t.arg({ type: DevelopmentInput, description: 'The selections.' }) },
    resolve: (view, args) => developView(view, args.options),
  }),
);
