import type { GivenUltimate } from '../../actuarial/book/rows.ts';
import { builder } from '../builder.ts';
import { OriginBasisEnum } from '../conventions.ts';
import { BookRef } from './book.ts';
import { LevelInput, LevelRef } from './level.ts';

const DESCRIPTION = 'An ultimate loss that was estimated elsewhere.';
const ORIGIN = { type: 'Period', description: 'The origin period.' } as const;
const BASIS = { type: OriginBasisEnum, description: 'How claims were assigned to it.' };
const LEVELS = { description: 'The rating levels that it is for; none for the whole book.' };

const GivenUltimateRef = builder.objectRef<GivenUltimate>('GivenUltimate').implement({
  description: DESCRIPTION,
  fields: (t) => ({
    origin: t.expose('origin', ORIGIN),
    basis: t.expose('basis', BASIS),
    levels: t.expose('levels', { ...LEVELS, type: [LevelRef] }),
    loss: t.exposeFloat('loss', { description: 'The ultimate loss, untrended.' }),
  }),
});

export const UltimateInput = builder.inputType('UltimateInput', {
  description: DESCRIPTION,
  fields: (t) => ({
    origin: t.field({ ...ORIGIN, required: true }),
    basis: t.field({ ...BASIS, required: true, defaultValue: 'ACCIDENT' }),
    levels: t.field({ ...LEVELS, type: [LevelInput] }),
    loss: t.float({ description: 'The ultimate loss, untrended. Null removes it.' }),
  }),
});

builder.objectField(BookRef, 'ultimates', (t) =>
  t.field({
    type: [GivenUltimateRef],
    description: 'The ultimate losses that were given, for the GIVEN method.',
    resolve: async (book) => (await book.data()).ultimates,
  }),
);
