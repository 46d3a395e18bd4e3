import { z } from 'zod';
import { positiveShape, nonNegativeShape } from '../../actuarial/book/fields.ts';
import { parse } from '../../actuarial/parse.ts';
import { compositePremium, compositeRating } from '../../actuarial/premium/composite-rating.ts';
import type {
  CompositePremium,
  CompositeRating,
} from '../../actuarial/premium/composite-rating.ts';
import { exposureTrend, type ExposureTrend } from '../../actuarial/premium/exposure-trend.ts';
import { fitOptionsShape } from '../../actuarial/trend/fit.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { CalculatorsRef } from '../calculators.ts';
import { NOTES } from '../note.ts';
import { SeriesRef } from '../trend/series.ts';
import { grainArg, inSegment, LATEST, SEGMENT } from './arguments.ts';

const ExposureTrendRef = builder.objectRef<ExposureTrend>('ExposureTrend').implement({
  description: 'The trend of an exposure base that moves with inflation, such as payroll or sales.',
  fields: (t) => ({
    series: t.expose('series', {
      type: SeriesRef,
      description: 'The index, or exposure per policy term, or from summary rows total exposure.',
    }),
    annualTrend: t.exposeFloat('annualTrend', {
      description: 'From an exponential fit. It applies to exposure and premium alike.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});

const CompositePremiumRef = builder.objectRef<CompositePremium>('CompositePremium').implement({
  description: "A composite-rated risk's premium at one amount of its proxy exposure.",
  fields: (t) => ({
    rate: t.exposeFloat('rate', { description: 'Premium for each unit of the proxy.' }),
    proxy: t.exposeFloat('proxy', { description: 'The proxy exposure.' }),
    premium: t.exposeFloat('premium', { description: 'rate x proxy.' }),
    adjustment: t.exposeFloat('adjustment', {
      description: 'Against the premium first charged. Below 0, premium is returned.',
    }),
  }),
});

const CompositePeriodRef = builder
  .objectRef<CompositeRating['periods'][number]>('CompositePeriod')
  .implement({
    description: 'One period of a composite-rated risk.',
    fields: (t) => ({
      period: t.expose('period', { type: 'Period', description: 'The period.' }),
      rating: t.field({
        type: CompositePremiumRef,
        description: "The premium at that period's proxy.",
        resolve: (row) => row,
      }),
    }),
  });

const CompositeRatingRef = builder.objectRef<CompositeRating>('CompositeRating').implement({
  description: 'A risk whose premium moves in proportion to one proxy exposure.',
  fields: (t) => ({
    periods: t.expose('periods', {
      type: [CompositePeriodRef],
      description: 'Each period that the proxy has.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});

builder.objectFields(BookRef, (t) => ({
  exposureTrend: t.field({
    type: ExposureTrendRef,
    nullable: true,
    description: "The trend of payroll or sales, fitted to the book's exposure or to an index.",
    args: {
      index: t.arg.string({ description: "One of the book's indices. Default: its exposure." }),
      grain: t.arg(grainArg('YEAR')),
      latest: t.arg.int(LATEST),
      segment: t.arg(SEGMENT),
    },
    resolve: (view, { index, grain, latest, segment }) =>
      inSegment(view, segment, (book) =>
        exposureTrend(book, {
          index: index ?? undefined,
          grain,
          ...parse(fitOptionsShape, { latest }),
        }),
      ),
  }),
  compositeRating: t.field({
    type: CompositeRatingRef,
    nullable: true,
    description: 'The premium of a book that is one composite-rated risk, period by period.',
    args: {
      proxy: t.arg.string({
        required: true,
        description: "The book's index that holds the proxy exposure.",
      }),
      period: t.arg({ type: 'Period', required: true, description: 'When the risk was priced.' }),
      premium: t.arg.float({
        description: "Its premium then. Default: that period's written premium.",
      }),
    },
    resolve: async (book, args) =>
      compositeRating(await book.data(), {
        ...args,
        premium: parse(positiveShape.optional(), args.premium, 'premium'),
      }),
  }),
}));

const auditShape = z.object({
  premium: positiveShape,
  estimatedProxy: positiveShape,
  auditedProxy: nonNegativeShape,
});

builder.objectField(CalculatorsRef, 'compositePremium', (t) =>
  t.field({
    type: CompositePremiumRef,
    nullable: true,
    description: "A composite-rated policy's premium after the audit of its proxy exposure.",
    args: {
      premium: t.arg.float({ required: true, description: 'The premium first charged.' }),
      estimatedProxy: t.arg.float({ required: true, description: 'The proxy that it assumed.' }),
      auditedProxy: t.arg.float({ required: true, description: 'The proxy as audited.' }),
    },
    resolve: (_, args) => {
      const { premium, estimatedProxy, auditedProxy } = parse(auditShape, args);
      return compositePremium(premium, estimatedProxy, auditedProxy);
    },
  }),
);
