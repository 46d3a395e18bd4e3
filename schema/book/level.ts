import type { Level } from '../../actuarial/book/fields.ts';
import { builder } from '../builder.ts';

const DESCRIPTION = 'One level of one rating variable.';
export const VARIABLE = { description: 'The rating variable, such as territory.' };
export const LEVEL = { description: 'Its level, as text: "03" is not "3".' };

export const LevelRef = builder.objectRef<Level>('Level').implement({
  description: DESCRIPTION,
  fields: (t) => ({
    variable: t.exposeString('variable', VARIABLE),
    level: t.exposeString('level', LEVEL),
  }),
});

export const LevelInput = builder.inputType('LevelInput', {
  description: DESCRIPTION,
  fields: (t) => ({
    variable: t.string({ ...VARIABLE, required: true }),
    level: t.string({ ...LEVEL, required: true }),
  }),
});
