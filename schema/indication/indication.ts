import type { Exhibit } from '../../actuarial/indication/exhibits.ts';
import type { Indication, IndicationPeriod } from '../../actuarial/indication/indication.ts';
import type { Values } from '../../actuarial/working/exhibit.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';

const IndicationPeriodRef = builder
  .objectRef<Values<IndicationPeriod>>('IndicationPeriod')
  .implement({
    description: "One period's projected experience, before loads and LAE.",
    fields: (t) => ({
      period: t.expose('period', { type: 'Period', description: 'The experience period.' }),
      premium: t.exposeFloat('premium', { description: 'Projected premium.' }),
      losses: t.exposeFloat('losses', { description: 'Projected losses.' }),
      exposure: t.exposeFloat('exposure', { nullable: true, description: 'Projected exposure.' }),
      lossRatio: t.exposeFloat('lossRatio', {
        nullable: true,
        description: 'Losses over premium, where that is above 0.',
      }),
      purePremium: t.exposeFloat('purePremium', {
        nullable: true,
        description: 'Losses over exposure, where that is above 0.',
      }),
      weight: t.exposeFloat('weight', {
        description: 'Its share of the weights, which count only if any were typed.',
      }),
    }),
  });

export const IndicationRef = builder.objectRef<Exhibit<Indication>>('Indication').implement({
  description: 'The overall rate level indication.',
  fields: (t) => ({
    periods: t.expose('periods', { type: [IndicationPeriodRef], description: 'Oldest first.' }),
    experienceLossRatio: t.exposeFloat('experienceLossRatio', {
      description:
        "Total projected losses over total projected premium or, with weights, the weighted average of the periods' ratios.",
    }),
    lossRatio: t.exposeFloat('lossRatio', {
      description: 'Projected loss and LAE ratio, with the large-loss and catastrophe loads.',
    }),
    permissibleLossRatio: t.exposeFloat('permissibleLossRatio', {
      description: '1 - variable expense - profit.',
    }),
    indicatedChange: t.exposeFloat('indicatedChange', {
      description: '(Loss ratio + fixed expense ratio) / permissible loss ratio - 1.',
    }),
    claimCount: t.exposeFloat('claimCount', {
      nullable: true,
      description: "Typed, or the experience's. Null where the book has no counts.",
    }),
    credibility: t.exposeFloat('credibility', {
      description: 'min(1, sqrt(claims / standard)); 1 with no counts.',
    }),
    complement: t.exposeFloat('complement', {
      description: 'The change that gets the remaining weight.',
    }),
    credibilityWeightedChange: t.exposeFloat('credibilityWeightedChange', {
      description: 'Credibility x indicated change + (1 - credibility) x complement.',
    }),
    exposure: t.exposeFloat('exposure', {
      nullable: true,
      description: 'Total projected exposure. Null unless every period has it.',
    }),
    experiencePurePremium: t.exposeFloat('experiencePurePremium', {
      nullable: true,
      description:
        "Total projected losses over that or, with weights, the weighted average of the periods' pure premiums.",
    }),
    purePremium: t.exposeFloat('purePremium', {
      nullable: true,
      description: 'Projected losses per exposure, with loads and LAE. Null with no exposure.',
    }),
    indicatedRate: t.exposeFloat('indicatedRate', {
      nullable: true,
      description: 'Pure premium method, per exposure. Null with no exposure.',
    }),
    currentRate: t.exposeFloat('currentRate', {
      nullable: true,
      description:
        'Projected premium per exposure at current rates, to set beside the indicated rate.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});
