import type { Book } from '../../actuarial/book/book.ts';
import { mergeNotes } from '../../actuarial/note.ts';
import { exposureTable, type ExposurePeriod } from '../../actuarial/premium/exposure-table.ts';
import { inForce, inForceAtEnd, type InForce } from '../../actuarial/premium/in-force.ts';
import { onLevelPremium, type OnLevelPremium } from '../../actuarial/premium/on-level-premium.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';
import {
  AGGREGATION,
  basisArg,
  grainArg,
  METHOD,
  inSegment,
  SEGMENT,
  segmentOf,
} from './arguments.ts';
import { OnLevelFactorRef } from './on-level-factor.ts';

const OnLevelPremiumRef = builder.objectRef<OnLevelPremium>('OnLevelPremium').implement({
  description: "One period's premium at current rates, with its working.",
  fields: (t) => ({
    premium: t.exposeFloat('premium', { nullable: true, description: 'The premium as booked.' }),
    factor: t.expose('factor', {
      type: OnLevelFactorRef,
      nullable: true,
      description: 'Null by extension of exposures where no premium was booked.',
    }),
    onLevel: t.exposeFloat('onLevel', { description: 'The premium at current rates.' }),
    notes: t.expose('notes', NOTES),
  }),
});

const InForceRef = builder.objectRef<InForce>('InForce').implement({
  description: 'What is insured on one day.',
  fields: (t) => ({
    exposure: t.exposeFloat('exposure', {
      nullable: true,
      description: 'Insured units: a six-month policy with 0.5 exposures is one.',
    }),
    premium: t.exposeFloat('premium', { nullable: true, description: 'Full-term premium.' }),
    notes: t.expose('notes', NOTES),
  }),
});

type Row = ExposurePeriod & { readonly book: Book };

const ExposurePeriodRef = builder.objectRef<Row>('ExposurePeriod').implement({
  description: "One period's exposure and premium. A figure that the data cannot give is null.",
  fields: (t) => {
    const onLevelArgs = { basis: t.arg(basisArg('EARNED')), method: t.arg(METHOD) };

    return {
      period: t.expose('period', { type: 'Period', description: 'The period.' }),
      writtenExposure: t.float({
        nullable: true,
        description: 'Exposure written.',
        resolve: ({ exposure }) => exposure.written,
      }),
      earnedExposure: t.float({
        nullable: true,
        description: 'Exposure earned.',
        resolve: ({ exposure }) => exposure.earned,
      }),
      unearnedExposure: t.float({
        nullable: true,
        description:
          "Exposure still to earn: at a calendar period's end, or on a policy period's policies.",
        resolve: ({ exposure }) => exposure.unearned,
      }),
      writtenPremium: t.float({
        nullable: true,
        description: 'Premium written.',
        resolve: ({ premium }) => premium.written,
      }),
      earnedPremium: t.float({
        nullable: true,
        description: 'Premium earned.',
        resolve: ({ premium }) => premium.earned,
      }),
      unearnedPremium: t.float({
        nullable: true,
        description:
          "Premium still to earn: at a calendar period's end, or on a policy period's policies.",
        resolve: ({ premium }) => premium.unearned,
      }),
      onLevelPremium: t.float({
        nullable: true,
        description: 'The premium at current rates.',
        args: onLevelArgs,
        resolve: (row, args) => onLevelPremium(row.book, row.period, { ...row, ...args }).onLevel,
      }),
      onLevel: t.field({
        type: OnLevelPremiumRef,
        nullable: true,
        description: 'onLevelPremium with its working and its notes.',
        args: onLevelArgs,
        resolve: (row, args) => onLevelPremium(row.book, row.period, { ...row, ...args }),
      }),
      inForce: t.field({
        type: InForceRef,
        nullable: true,
        description: "On the period's last day, or on the as-of date if that is earlier.",
        resolve: ({ book, period, asOf }) => inForceAtEnd(book, period, asOf),
      }),
      complete: t.exposeBoolean('complete', {
        description: 'False where rows are missing for part of the period, or it is not over.',
      }),
      notes: t.expose('notes', NOTES),
    };
  },
});

builder.objectFields(BookRef, (t) => ({
  exposures: t.field({
    type: [ExposurePeriodRef],
    nullable: true,
    description: 'Exposure and premium for every period from the first to the last with data.',
    args: {
      aggregation: t.arg(AGGREGATION),
      grain: t.arg(grainArg('YEAR')),
      asOf: t.arg({
        type: 'Date',
        description: 'The end of that day. Default: the valuation date, else fully earned.',
      }),
      segment: t.arg(SEGMENT),
    },
    resolve: async (view, args) => {
      const { book, notes } = await segmentOf(view, args.segment);
      return exposureTable(book, args).map((row) => ({
        ...row,
        book,
        notes: mergeNotes(notes, row.notes),
      }));
    },
  }),
  inForce: t.field({
    type: InForceRef,
    nullable: true,
    description: 'The exposure and premium whose cover holds a day.',
    args: {
      on: t.arg({ type: 'Date', required: true, description: 'The day.' }),
      segment: t.arg(SEGMENT),
    },
    resolve: (view, args) => inSegment(view, args.segment, (book) => inForce(book, args.on)),
  }),
}));
