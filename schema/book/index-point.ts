import type { IndexPoint } from '../../actuarial/book/rows.ts';
import { builder } from '../builder.ts';
import { BookRef } from './book.ts';

const INDEX = { description: 'The name of the series, such as "Medical CPI".' };
const PERIOD = { type: 'Period', description: 'The period.' } as const;

const IndexPointRef = builder.objectRef<IndexPoint>('IndexPoint').implement({
  description: 'One point of an outside series, such as a price or wage index.',
  fields: (t) => ({
    index: t.exposeString('index', INDEX),
    period: t.expose('period', PERIOD),
    value: t.exposeFloat('value', { description: 'The level of the series.' }),
  }),
});

export const IndexPointInput = builder.inputType('IndexPointInput', {
  description: 'One point of an outside series, such as a price or wage index.',
  fields: (t) => ({
    index: t.string({ ...INDEX, required: true }),
    period: t.field({ ...PERIOD, required: true }),
    value: t.float({ description: 'The level of the series. Null removes the point.' }),
  }),
});

builder.objectField(BookRef, 'indexPoints', (t) =>
  t.field({
    type: [IndexPointRef],
    description: 'The outside series that the book holds, by name and period.',
    resolve: async (book) => (await book.data()).indexPoints,
  }),
);
