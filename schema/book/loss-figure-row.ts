import type { LossFigureRow } from '../../actuarial/book/rows.ts';
import { builder } from '../builder.ts';
import { BookRef } from './book.ts';
import { figureFields, figureInputs } from './figures.ts';

const PERIOD = { type: 'Period', description: 'The calendar period.' } as const;
const FIGURES = {
  earnedExposure: "Exposure earned. Default: the book's own for the period.",
  claimCount: 'Claims in the period.',
  losses: 'Losses in the period.',
  frequency: 'Claims per exposure, in place of the totals.',
  severity: 'Losses per claim, in place of the totals.',
  purePremium: 'Losses per exposure, in place of the totals.',
};

const LossFigureRowRef = builder.objectRef<LossFigureRow>('LossFigureRow').implement({
  description: "A calendar period's losses, as totals or as rates.",
  fields: (t) => ({ period: t.expose('period', PERIOD), ...figureFields(t, FIGURES) }),
});

export const LossFigureInput = builder.inputType('LossFigureInput', {
  description:
    "A calendar period's losses, as totals or as rates. A figure left out keeps its value; null clears it.",
  fields: (t) => ({ period: t.field({ ...PERIOD, required: true }), ...figureInputs(t, FIGURES) }),
});

builder.objectField(BookRef, 'lossFigures', (t) =>
  t.field({
    type: [LossFigureRowRef],
    description: 'A plain table of calendar-period losses, to fit a trend without a triangle.',
    resolve: async (book) => (await book.data()).lossFigures,
  }),
);
