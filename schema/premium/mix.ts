import { parse } from '../../actuarial/parse.ts';
import {
  averagePremium,
  averagePremiumAtConstantMix,
} from '../../actuarial/premium/average-premium.ts';
import { averageRelativity, indexMixCorrection, mix } from '../../actuarial/premium/mix.ts';
import type { IndexMixCorrection, Mix } from '../../actuarial/premium/mix.ts';
import { fitOptionsShape } from '../../actuarial/trend/fit.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';
import { SeriesRef } from '../trend/series.ts';
import {
  AGGREGATION,
  basisArg,
  grainArg,
  inSegment,
  LATEST,
  METHOD,
  SEGMENT,
  VARIABLE,
} from './arguments.ts';

const VariableMixRef = builder.objectRef<Mix['variables'][number]>('VariableMix').implement({
  description: 'How the book drifts between the levels of one rating variable.',
  fields: (t) => ({
    variable: t.exposeString('variable', { description: 'The variable.' }),
    relativity: t.expose('relativity', {
      type: SeriesRef,
      description: 'Its exposure-weighted average current relativity.',
    }),
  }),
});

const MixRef = builder.objectRef<Mix>('Mix').implement({
  description: "The book's mix of business. overall = the variables' averages x interaction.",
  fields: (t) => ({
    variables: t.expose('variables', {
      type: [VariableMixRef],
      description: 'Each variable of the current rating plan.',
    }),
    overall: t.expose('overall', {
      type: SeriesRef,
      description: 'The average of the product of all relativities.',
    }),
    interaction: t.expose('interaction', {
      type: SeriesRef,
      nullable: true,
      description:
        'What the variables leave unexplained. Null where exposure is given by only one at a time.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});

const VariableDriftRef = builder
  .objectRef<IndexMixCorrection['variables'][number]>('VariableDrift')
  .implement({
    description: "The trend of one rating variable's average relativity.",
    fields: (t) => ({
      variable: t.exposeString('variable', { description: 'The variable.' }),
      annualTrend: t.exposeFloat('annualTrend', { description: 'From an exponential fit.' }),
    }),
  });

const IndexMixCorrectionRef = builder
  .objectRef<IndexMixCorrection>('IndexMixCorrection')
  .implement({
    description: "What an outside loss index lacks: this book's drift between rating levels.",
    fields: (t) => ({
      annualFactor: t.exposeFloat('annualFactor', {
        description: "Multiplies 1 + the index's annual trend. The product of 1 + each variable's.",
      }),
      variables: t.expose('variables', {
        type: [VariableDriftRef],
        description: 'The variables that it takes in.',
      }),
      notes: t.expose('notes', NOTES),
    }),
  });

builder.objectFields(BookRef, (t) => {
  const mixArgs = {
    grain: t.arg(grainArg('YEAR')),
    basis: t.arg(basisArg('EARNED')),
    aggregation: t.arg(AGGREGATION),
    segment: t.arg(SEGMENT),
  };

  return {
    averagePremium: t.field({
      type: SeriesRef,
      nullable: true,
      description: 'Average premium per exposure at current rates. Its trend is the premium trend.',
      args: {
        basis: t.arg(basisArg('WRITTEN')),
        grain: t.arg(grainArg('QUARTER')),
        method: t.arg(METHOD),
        aggregation: t.arg(AGGREGATION),
        constantMix: t.arg.boolean({
          required: true,
          defaultValue: false,
          description: "Restates each period at the latest one's mix of rating levels.",
        }),
        segment: t.arg(SEGMENT),
      },
      resolve: (view, args) =>
        inSegment(view, args.segment, (book) =>
          (args.constantMix ? averagePremiumAtConstantMix : averagePremium)(book, args),
        ),
    }),
    averageRelativity: t.field({
      type: SeriesRef,
      nullable: true,
      description: 'The exposure-weighted average current relativity of one rating variable.',
      args: { variable: t.arg.string(VARIABLE), ...mixArgs },
      resolve: (view, args) =>
        inSegment(view, args.segment, (book) => averageRelativity(book, args.variable, args)),
    }),
    mix: t.field({
      type: MixRef,
      nullable: true,
      description: 'The average relativity of each rating variable, and of all of them together.',
      args: mixArgs,
      resolve: (view, args) => inSegment(view, args.segment, (book) => mix(book, args)),
    }),
    indexMixCorrection: t.field({
      type: IndexMixCorrectionRef,
      nullable: true,
      description: "The factor that puts this book's shift in mix into an outside loss index.",
      args: {
        excluding: t.arg.stringList({
          required: true,
          defaultValue: [],
          description:
            'Variables whose drift the index holds already, such as amount of insurance.',
        }),
        latest: t.arg.int(LATEST),
        ...mixArgs,
      },
      resolve: (view, args) =>
        inSegment(view, args.segment, (book) =>
          indexMixCorrection(book, { ...args, latest: parse(fitOptionsShape, args).latest }),
        ),
    }),
  };
});
