import { mergeNotes } from '../../actuarial/note.ts';
import type { Account, BasicRatios } from '../../actuarial/ratios/basic-ratios.ts';
import { ratioTable, type RatioPeriod } from '../../actuarial/ratios/ratio-table.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';
import { grainArg, SEGMENT, segmentOf } from './arguments.ts';

type Figure = keyof Account | keyof BasicRatios;

const FIGURES: Record<Figure, string> = {
  writtenExposure: 'Exposure written.',
  earnedExposure: 'Exposure earned.',
  writtenPremium: 'Premium written.',
  earnedPremium: 'Premium earned.',
  losses: 'Reported losses: paid, plus the change in case reserves.',
  reportedCount: 'Claims reported.',
  paidOnClosed: 'All that was paid on the claims closed.',
  closedCount: 'Claims closed, less those reopened.',
  lossAdjustmentExpense: 'Loss adjustment expense (LAE).',
  acquisitionExpense: 'Commission, other acquisition expense, and taxes, licences and fees.',
  generalExpense: 'General expense.',
  policiesUpForRenewal: 'Policies that came up for renewal.',
  policiesRenewed: 'Policies renewed.',
  quotes: 'Quotes made.',
  acceptedQuotes: 'Quotes accepted.',
  frequency: 'Claims reported / earned exposure.',
  paidSeverity: 'Paid on closed claims / claims closed.',
  reportedSeverity: 'Reported losses / claims reported.',
  purePremium: 'Reported losses / earned exposure.',
  averageWrittenPremium: 'Written premium / written exposure, as booked.',
  averageEarnedPremium: 'Earned premium / earned exposure, as booked.',
  lossRatio: 'Reported losses / earned premium.',
  laeRatio: 'LAE / reported losses.',
  underwritingExpenseRatio:
    'Acquisition expense / written premium + general expense / earned premium.',
  operatingExpenseRatio: 'The underwriting expense ratio + LAE / earned premium.',
  combinedRatio: 'The loss ratio + the operating expense ratio.',
  tradeCombinedRatio: 'The combined ratio with all underwriting expense over written premium.',
  underwritingProfit: 'Earned premium less losses, LAE and underwriting expense: an amount.',
  retentionRatio: 'Policies renewed / policies up for renewal.',
  closeRatio: 'Quotes accepted / quotes made.',
};

const RatioPeriodRef = builder.objectRef<RatioPeriod>('RatioPeriod').implement({
  description: "One calendar period's basic ratios, and their figures. What is unknown is null.",
  fields: (t) => ({
    period: t.expose('period', { type: 'Period', description: 'The period.' }),
    ...Object.fromEntries(
      Object.entries(FIGURES).map(([name, description]) => [
        name,
        t.exposeFloat(name as Figure, { nullable: true, description }),
      ]),
    ),
    notes: t.expose('notes', NOTES),
  }),
});

builder.objectField(BookRef, 'ratios', (t) =>
  t.field({
    type: [RatioPeriodRef],
    nullable: true,
    description: 'The basic ratios of each calendar period.',
    args: { grain: t.arg(grainArg('YEAR')), segment: t.arg(SEGMENT) },
    resolve: async (view, args) => {
      const { book, notes } = await segmentOf(view, args.segment);
      return ratioTable(book, args.grain).map((row) => ({
        ...row,
        notes: mergeNotes(notes, row.notes),
      }));
    },
  }),
);
