import { mergeNotes } from '../../actuarial/note.ts';
import { parse } from '../../actuarial/parse.ts';
import type { OlderLags } from '../../actuarial/trend/calendar-rates.ts';
import { calendarTrend, calendarTrendShape } from '../../actuarial/trend/calendar-trend.ts';
import type { CalendarBasis, CalendarTrend } from '../../actuarial/trend/calendar-trend.ts';
import { withNotes } from '../../actuarial/trend/loss-series.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { GrainEnum } from '../conventions.ts';
import { describedEnum } from '../enum.ts';
import { LOSS_ARGUMENTS, within } from '../losses/arguments.ts';
import { NOTES } from '../note.ts';
import { LossSeriesRef } from './loss-series.ts';

const OlderLagsEnum = describedEnum<OlderLags>('OlderLags', 'What to do with lags past maxLag.', {
  GROUP: 'Set them against the exposure of the origin at maxLag.',
  DROP: 'Leave them out of both series.',
});

const CalendarBasisEnum = describedEnum<CalendarBasis>(
  'CalendarBasis',
  'Which losses and claims a calendar period counts.',
  {
    PAID: 'Losses paid, and claims closed with a payment.',
    REPORTED: 'Losses paid plus the change in case reserves, and claims reported.',
  },
);

const CalendarTrendRef = builder.objectRef<CalendarTrend>('CalendarTrend').implement({
  description: 'Calendar-period loss series, over the complete periods only.',
  fields: (t) => ({
    unadjusted: t.expose('unadjusted', {
      type: LossSeriesRef,
      description: "A period's payments over its own exposure. A change in growth distorts this.",
    }),
    adjusted: t.expose('adjusted', {
      type: LossSeriesRef,
      description: "Each payment over the exposure of its claim's accident period.",
    }),
    grain: t.expose('grain', { type: GrainEnum, description: 'The length of its periods.' }),
    window: t.exposeInt('window', { description: 'How many periods each point covers.' }),
    maxLag: t.exposeInt('maxLag', { description: 'The last lag matched to its own exposure.' }),
    olderLags: t.expose('olderLags', { type: OlderLagsEnum, description: 'How later lags count.' }),
    premiumStandsIn: t.exposeBoolean('premiumStandsIn', {
      description: 'True where the rates are per unit of on-level premium, for want of exposure.',
    }),
    claimCount: t.exposeFloat('claimCount', {
      nullable: true,
      description: 'The claims of all the complete periods; null with no counts.',
    }),
    credibility: t.exposeFloat('credibility', {
      nullable: true,
      description: 'The square root of claimCount / 1,082, at most 1.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});

builder.objectField(BookRef, 'calendarTrend', (t) =>
  t.field({
    type: CalendarTrendRef,
    nullable: true,
    description: 'Loss trend by calendar period, as usual and adjusted for changes in exposure.',
    args: {
      window: t.arg.int({
        required: true,
        defaultValue: 1,
        description: 'How many periods each point covers: 4 on quarters gives year-ending points.',
      }),
      maxLag: t.arg.int({
        description: 'Default: the last lag with a payment, at most half the number of origins.',
      }),
      olderLags: t.arg({
        type: OlderLagsEnum,
        required: true,
        defaultValue: 'GROUP',
        description: 'What to do with lags past maxLag.',
      }),
      basis: t.arg({
        type: CalendarBasisEnum,
        required: true,
        defaultValue: 'PAID',
        description: 'Paid, or reported as the alternative.',
      }),
      ...LOSS_ARGUMENTS,
    },
    resolve: async (view, args) =>
      within(await view.data(), args, ({ book, notes }) => {
        const trend = calendarTrend(book, parse(calendarTrendShape, args));
        return {
          ...trend,
          unadjusted: withNotes(trend.unadjusted, notes),
          adjusted: withNotes(trend.adjusted, notes),
          notes: mergeNotes(notes, trend.notes),
        };
      }),
  }),
);
