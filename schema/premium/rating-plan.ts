import { Failure } from '../../actuarial/failure.ts';
import {
  planChanges,
  type PlanChange,
  type PlanEffect,
} from '../../actuarial/premium/plan-changes.ts';
import { relativityReview } from '../../actuarial/premium/relativity-review.ts';
import type { RelativityReview, ReviewedLevel } from '../../actuarial/premium/relativity-review.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';
import { AGGREGATION, inSegment, SEGMENT, VARIABLE } from './arguments.ts';

const PlanEffectRef = builder.objectRef<PlanEffect>('PlanEffect').implement({
  description: 'One book of exposures, priced under a version of the plan and the one before it.',
  fields: (t) => ({
    averagePremiumBefore: t.exposeFloat('averagePremiumBefore', {
      description: 'Per exposure, under the earlier version.',
    }),
    averagePremiumAfter: t.exposeFloat('averagePremiumAfter', {
      description: 'Per exposure, under this version.',
    }),
    change: t.exposeFloat('change', { description: 'The overall average effect: 0.05 is +5%.' }),
    notes: t.expose('notes', NOTES),
  }),
});

const PlanChangeRef = builder.objectRef<PlanChange>('PlanChange').implement({
  description: 'The step from one version of the rating plan to the next.',
  fields: (t) => ({
    effectiveDate: t.expose('effectiveDate', {
      type: 'Date',
      description: 'The first day of the new version.',
    }),
    effect: t.field({
      type: PlanEffectRef,
      nullable: true,
      description: 'Its effect on premium.',
      resolve: ({ effect }) => {
        if (effect instanceof Failure) throw effect;
        return effect;
      },
    }),
  }),
});

const ReviewedLevelRef = builder.objectRef<ReviewedLevel>('ReviewedLevel').implement({
  description: "One level's experience, and the relativity that it indicates.",
  fields: (t) => ({
    level: t.exposeString('level', {
      description: 'The level. Of a numeric variable, the range that starts at this number.',
    }),
    relativity: t.exposeFloat('relativity', { description: 'In the current plan.' }),
    exposure: t.exposeFloat('exposure', { nullable: true, description: 'Earned exposure.' }),
    premium: t.exposeFloat('premium', { description: 'Earned premium at current rates.' }),
    losses: t.exposeFloat('losses', { description: 'Ultimate losses, not trended.' }),
    claimCount: t.exposeFloat('claimCount', {
      nullable: true,
      description: 'Claims reported; null from given ultimates.',
    }),
    credibility: t.exposeFloat('credibility', {
      nullable: true,
      description: 'Of the claim count, against 1,082. It is shown, and not applied.',
    }),
    lossRatio: t.exposeFloat('lossRatio', {
      nullable: true,
      description: 'losses / premium; null for a level with no premium.',
    }),
    indicatedChange: t.exposeFloat('indicatedChange', {
      nullable: true,
      description: "Its loss ratio over the book's, less 1.",
    }),
    indicatedRelativity: t.exposeFloat('indicatedRelativity', {
      nullable: true,
      description: 'relativity x (1 + indicatedChange), not rebased.',
    }),
  }),
});

const RelativityReviewRef = builder.objectRef<RelativityReview>('RelativityReview').implement({
  description: "A one-way review of a rating variable's relativities, by loss ratio.",
  fields: (t) => ({
    variable: t.exposeString('variable', { description: 'The variable.' }),
    from: t.expose('from', { type: 'Period', description: 'The first period of experience.' }),
    to: t.expose('to', { type: 'Period', description: 'The last period of experience.' }),
    lossRatio: t.exposeFloat('lossRatio', { description: 'Of all levels, at current rates.' }),
    levels: t.expose('levels', { type: [ReviewedLevelRef], description: "The plan's levels." }),
    notes: t.expose('notes', NOTES),
  }),
});

builder.objectFields(BookRef, (t) => ({
  planChanges: t.field({
    type: [PlanChangeRef],
    nullable: true,
    description: 'The overall average effect of each dated version of the rating plan.',
    args: {
      period: t.arg({
        type: 'Period',
        description: "Rerate only this period's exposure. Default: all of it.",
      }),
    },
    resolve: async (book, { period }) => planChanges(await book.data(), period),
  }),
  relativityReview: t.field({
    type: RelativityReviewRef,
    nullable: true,
    description: "Each level's loss ratio at current rates, and the change that it indicates.",
    args: {
      variable: t.arg.string(VARIABLE),
      from: t.arg({ type: 'Period', description: 'Default: the first whole year with data.' }),
      to: t.arg({ type: 'Period', description: 'Default: the last whole year with data.' }),
      aggregation: t.arg({
        ...AGGREGATION,
        description: 'CALENDAR for calendar-accident periods, or POLICY.',
      }),
      segment: t.arg(SEGMENT),
    },
    resolve: (view, args) => inSegment(view, args.segment, (book) => relativityReview(book, args)),
  }),
}));
