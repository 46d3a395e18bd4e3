import { assumptionOf } from '../../actuarial/indication/choice.ts';
import { inputsOf } from '../../actuarial/working/exhibit.ts';
import type { Expression } from '../../actuarial/working/expression.ts';
import type { Figure, Source, Unit } from '../../actuarial/working/figure.ts';
import { formula, formulaWithValues, inUnit } from '../../actuarial/working/formula.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';

export const UnitEnum = describedEnum<Unit>(
  'Unit',
  'What a number measures, and so how to show it.',
  {
    AMOUNT: 'Money.',
    EXPOSURE: 'Units of exposure.',
    COUNT: 'A number of claims or points.',
    FACTOR: 'A multiplier, such as 1.0508.',
    RATIO: 'A share, as a fraction.',
    CHANGE: 'A rate of change, as a signed fraction.',
    YEARS: 'A length of time in years.',
    MONTHS: 'A length of time in months.',
    DATE: "A date. As a figure's value it is in months since the start of year 0: read `text`.",
    NUMBER: 'A plain number.',
  },
);

const FigureSourceEnum = describedEnum<Source>('FigureSource', 'Where a figure came from.', {
  COMPUTED: 'From its inputs, by its formula.',
  TYPED: 'An assumption that a user typed.',
  FITTED: "Estimated from the book's data.",
  DEFAULT: 'An assumption that was left out.',
  DATA: "The book's data, or a total of it.",
});

export const FigureRef = builder.objectRef<Figure>('Figure');

FigureRef.implement({
  description: 'A number and its working, taken from the calculation itself.',
  fields: (t) => ({
    id: t.exposeString('id', {
      description: 'Its path, which `working` opens: losses/2021/trendFactor.',
    }),
    label: t.exposeString('label', { description: 'What it is.' }),
    value: t.exposeFloat('value', { description: 'Not rounded.' }),
    unit: t.expose('unit', { type: UnitEnum, description: 'What the value measures.' }),
    text: t.string({
      description: 'The value as an exhibit shows it.',
      resolve: ({ value, unit }) => inUnit(value, unit),
    }),
    source: t.expose('source', { type: FigureSourceEnum, description: 'Where it came from.' }),
    assumption: t.string({
      nullable: true,
      description: 'If it is an assumption, its path in a patch.',
      resolve: assumptionOf,
    }),
    formula: t.string({
      nullable: true,
      description: "In its inputs' labels. Null where the working ends.",
      resolve: (figure) => writtenBy(formula, figure),
    }),
    substituted: t.string({
      nullable: true,
      description: "The formula with its inputs' values in it.",
      resolve: (figure) => writtenBy(formulaWithValues, figure),
    }),
    inputs: t.field({
      type: [FigureRef],
      description: 'The figures that its formula names, in order.',
      resolve: inputsOf,
    }),
  }),
});

function writtenBy(write: (expression: Expression) => string, figure: Figure): string | null {
  const expression = figure.expression();
  return expression === null ? null : write(expression);
}
