import { builder } from './builder.ts';

export const CalculatorsRef = builder.objectRef<object>('Calculators').implement({
  description: 'Methods that need no stored book.',
});

builder.queryField('calculate', (t) =>
  t.field({
    type: CalculatorsRef,
    description: 'Methods that need no stored book.',
    resolve: () => ({}),
  }),
);
