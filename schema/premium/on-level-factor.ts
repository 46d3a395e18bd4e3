import type { OnLevelFactor, RateLevelGroup } from '../../actuarial/premium/on-level-factor.ts';
import { centre, outline, type Corner } from '../../actuarial/premium/outline.ts';
import { dayEndingAt, dayHolding } from '../../actuarial/time/instant.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';

const DiagramPointRef = builder.objectRef<Corner>('DiagramPoint').implement({
  description: 'A point of the parallelogram diagram.',
  fields: (t) => ({
    time: t.float({
      description: 'Calendar time, in years: 1 July 2011 is 2011.5.',
      resolve: ({ instant }) => instant / 12,
    }),
    termElapsed: t.exposeFloat('termElapsed', {
      description: "The share of the policy's term that has passed, from 0 to 1.",
    }),
  }),
});

const RateLevelGroupRef = builder.objectRef<RateLevelGroup>('RateLevelGroup').implement({
  description: "The part of a period's exposure that has one rate level: an area of the diagram.",
  fields: (t) => ({
    index: t.exposeFloat('index', { description: 'Its cumulative rate index.' }),
    share: t.exposeFloat('share', { description: "Its share of the period's exposure." }),
    writtenFrom: t.field({
      type: 'Date',
      description: 'The first effective date of its policies.',
      resolve: ({ written }) => dayHolding(written.start),
    }),
    writtenTo: t.field({
      type: 'Date',
      description: 'The last effective date of its policies.',
      resolve: ({ written }) => dayEndingAt(written.end),
    }),
    earnedFrom: t.field({
      type: 'Date',
      description: 'The first day of its cover.',
      resolve: ({ earned }) => dayHolding(earned.start),
    }),
    earnedTo: t.field({
      type: 'Date',
      description: 'The last day of its cover.',
      resolve: ({ earned }) => dayEndingAt(earned.end),
    }),
    outline: t.field({
      type: [DiagramPointRef],
      description: "The corners of its area, in order, for policies of the book's term.",
      resolve: outline,
    }),
    label: t.field({
      type: DiagramPointRef,
      nullable: true,
      description: 'A point in the middle of its area. Null if the outline is empty.',
      resolve: centre,
    }),
  }),
});

export const OnLevelFactorRef = builder.objectRef<OnLevelFactor>('OnLevelFactor').implement({
  description: "The factor that restates one period's premium at current rates, with its working.",
  fields: (t) => ({
    period: t.expose('period', { type: 'Period', description: 'The period.' }),
    start: t.float({
      description: "Its start on the diagram's axis, in years.",
      resolve: ({ span }) => span.start / 12,
    }),
    end: t.float({
      description: "Its end on the diagram's axis, in years.",
      resolve: ({ span }) => span.end / 12,
    }),
    groups: t.expose('groups', {
      type: [RateLevelGroupRef],
      description:
        'The groups that have a share, by policy rate level, then by in-force rate level. ' +
        'Extension of exposures has none.',
    }),
    inForceAdjustment: t.exposeFloat('inForceAdjustment', {
      description:
        'For calendar written premium, what in-force changes add or return on unexpired cover, ' +
        'as part of the average index. Otherwise 0.',
    }),
    averageIndex: t.exposeFloat('averageIndex', {
      description: "The groups' indexes weighted by their shares, plus inForceAdjustment.",
    }),
    currentIndex: t.exposeFloat('currentIndex', { description: 'The index after all changes.' }),
    factor: t.exposeFloat('factor', {
      description:
        'currentIndex / averageIndex. By extension of exposures, rerated over booked premium.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});
