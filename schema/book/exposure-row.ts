import type { ExposureRow } from '../../actuarial/book/rows.ts';
import { builder } from '../builder.ts';
import { AggregationEnum } from '../conventions.ts';
import { BookRef } from './book.ts';
import { figureFields, figureInputs } from './figures.ts';
import { LevelInput, LevelRef } from './level.ts';

const PERIOD = { type: 'Period', description: 'The period. Rows may be of mixed grains.' } as const;
const AGGREGATION = {
  type: AggregationEnum,
  description: 'Whether it is a calendar or a policy period.',
};
const LEVELS = { description: 'The rating levels that the row is for; none for the whole book.' };
const FIGURES = {
  writtenExposure: 'Exposure written in the period.',
  earnedExposure: 'Exposure earned in the period.',
  writtenPremium: 'Premium written in the period, at the rates then charged.',
  earnedPremium: 'Premium earned in the period, at the rates then charged.',
};

const ExposureRowRef = builder.objectRef<ExposureRow>('ExposureRow').implement({
  description: 'Summarised exposure and premium for one period, as it was given.',
  fields: (t) => ({
    period: t.expose('period', PERIOD),
    aggregation: t.expose('aggregation', AGGREGATION),
    levels: t.expose('levels', { ...LEVELS, type: [LevelRef] }),
    ...figureFields(t, FIGURES),
  }),
});

export const ExposureInput = builder.inputType('ExposureInput', {
  description:
    'Summarised exposure and premium for one period. A figure left out keeps its value; null clears it.',
  fields: (t) => ({
    period: t.field({ ...PERIOD, required: true }),
    aggregation: t.field({ ...AGGREGATION, required: true, defaultValue: 'CALENDAR' }),
    levels: t.field({ ...LEVELS, type: [LevelInput] }),
    ...figureInputs(t, FIGURES),
  }),
});

builder.objectField(BookRef, 'exposureRows', (t) =>
  t.field({
    type: [ExposureRowRef],
    description: 'The summary rows as they were given. `exposures` is what follows from them.',
    resolve: async (book) => (await book.data()).exposures,
  }),
);
