import type { OperatingRow } from '../../actuarial/book/rows.ts';
import { builder } from '../builder.ts';
import { BookRef } from './book.ts';
import { figureFields, figureInputs } from './figures.ts';

const PERIOD = { type: 'Period', description: 'The calendar period.' } as const;
const FIGURES = {
  lossAdjustmentExpense: 'The cost of settling claims, allocated and unallocated.',
  commission: 'Commission and brokerage.',
  otherAcquisition: 'Other costs of acquiring business.',
  taxes: 'Taxes, licences and fees.',
  generalExpense: 'General expense.',
  policiesUpForRenewal: 'How many policies came up for renewal.',
  policiesRenewed: 'How many of them renewed.',
  quotes: 'How many quotes were given.',
  acceptedQuotes: 'How many of them were accepted.',
};

const OperatingRowRef = builder.objectRef<OperatingRow>('OperatingRow').implement({
  description: "A period's expenses, renewals and quotes.",
  fields: (t) => ({ period: t.expose('period', PERIOD), ...figureFields(t, FIGURES) }),
});

export const OperatingInput = builder.inputType('OperatingInput', {
  description:
    "A period's expenses, renewals and quotes. A figure left out keeps its value; null clears it.",
  fields: (t) => ({ period: t.field({ ...PERIOD, required: true }), ...figureInputs(t, FIGURES) }),
});

builder.objectField(BookRef, 'operatingFigures', (t) =>
  t.field({
    type: [OperatingRowRef],
    description: 'The expenses, renewals and quotes that the basic ratios use.',
    resolve: async (book) => (await book.data()).operatingFigures,
  }),
);
