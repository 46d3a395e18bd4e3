import type { ChangeMeasure } from '../../actuarial/comparison/price.ts';
import { sensitivity, type RangeSource } from '../../actuarial/comparison/sensitivity.ts';
import type { Sensitivity, SensitivityBar } from '../../actuarial/comparison/sensitivity.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { ScenarioRef } from '../scenario/scenario.ts';
import { UnitEnum } from './working.ts';

const ChangeMeasureEnum = describedEnum<ChangeMeasure>(
  'ChangeMeasure',
  'A line of the indication.',
  {
    INDICATED: 'The indicated change, before credibility.',
    CREDIBILITY_WEIGHTED: 'The credibility-weighted change.',
  },
);

export const MEASURE = {
  type: ChangeMeasureEnum,
  required: true,
  defaultValue: 'INDICATED',
  description: 'The line to explain.',
} as const;

const RangeSourceEnum = describedEnum<RangeSource>(
  'RangeSource',
  "Where a bar's range came from.",
  {
    FITTED: "The fit's 95% interval, widened where its points overlap.",
    STATED: 'The request.',
    DEFAULT: 'One point, 0.01, either way.',
  },
);

const PATH = 'The path of a numeric effective assumption, such as lossTrend/selected.';

const RangeInput = builder.inputType('RangeInput', {
  description: 'The values between which to vary an assumption.',
  fields: (t) => ({
    path: t.string({ required: true, description: PATH }),
    low: t.float({ required: true, description: 'The lower value.' }),
    high: t.float({ required: true, description: 'The higher value.' }),
  }),
});

const SensitivityBarRef = builder.objectRef<SensitivityBar>('SensitivityBar').implement({
  description: 'The indication at each end of the range of one assumption, with the others held.',
  fields: (t) => ({
    path: t.exposeString('path', { description: PATH }),
    label: t.exposeString('label', { description: "The assumption's name." }),
    unit: t.expose('unit', {
      type: UnitEnum,
      nullable: true,
      description: 'Of the value and its range.',
    }),
    value: t.exposeFloat('value', { description: 'As the scenario has it.' }),
    low: t.exposeFloat('low', { description: 'The lower end of the range.' }),
    high: t.exposeFloat('high', { description: 'The upper end of the range.' }),
    rangeSource: t.expose('rangeSource', {
      type: RangeSourceEnum,
      description: 'Where the range came from.',
    }),
    changeAtLow: t.exposeFloat('changeAtLow', {
      nullable: true,
      description: 'The indication at the lower end; null if it has none.',
    }),
    changeAtHigh: t.exposeFloat('changeAtHigh', {
      nullable: true,
      description: 'The indication at the upper end; null if it has none.',
    }),
  }),
});

const SensitivityRef = builder.objectRef<Sensitivity>('Sensitivity').implement({
  description: 'How much each main assumption matters to the indication.',
  fields: (t) => ({
    indicatedChange: t.exposeFloat('indicatedChange', {
      description: 'As the scenario stands, by the measure asked for.',
    }),
    bars: t.expose('bars', {
      type: [SensitivityBarRef],
      description: 'Widest first, as in a tornado chart.',
    }),
  }),
});

builder.objectField(ScenarioRef, 'sensitivity', (t) =>
  t.field({
    type: SensitivityRef,
    nullable: true,
    description: 'The indication against the trends, the tail and the provisions.',
    args: {
      ranges: t.arg({
        type: [RangeInput],
        description: 'Each replaces the range of its bar, or adds a bar.',
      }),
      measure: t.arg(MEASURE),
    },
    resolve: async ({ book, assumptions }, { ranges, measure }) =>
      sensitivity(await book.data(), assumptions, ranges ?? [], measure),
  }),
);
