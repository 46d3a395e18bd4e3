import { bookVariables, type RatingVariable } from '../../actuarial/segment/variables.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';

const RatingVariableRef = builder.objectRef<RatingVariable>('RatingVariable').implement({
  description: "A rating variable that the book's data is marked with.",
  fields: (t) => ({
    variable: t.exposeString('variable', { description: 'Its name, such as territory.' }),
    levels: t.exposeStringList('levels', { description: 'Its levels, in natural order.' }),
  }),
});

builder.objectField(BookRef, 'variables', (t) =>
  t.field({
    type: [RatingVariableRef],
    description: 'The variables and levels by which the book can be limited to a segment.',
    resolve: async (view) => bookVariables(await view.data()),
  }),
);
