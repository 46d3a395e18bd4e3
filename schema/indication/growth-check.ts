import type { Chart } from '../../actuarial/comparison/causes.ts';
import type { Distortion } from '../../actuarial/comparison/distortions.ts';
import { growthCheck, type GrowthCheck } from '../../actuarial/comparison/growth-check.ts';
import type {
  DistortionEffect,
  UntestedDistortion,
} from '../../actuarial/comparison/growth-check.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { NOTES } from '../note.ts';
import { ScenarioRef } from '../scenario/scenario.ts';
import { SeriesRef } from '../trend/series.ts';
import { TURNS } from './turn.ts';
import { UnitEnum } from './working.ts';

const DistortionEnum = describedEnum<Distortion>(
  'Distortion',
  'A way in which growth or a shift in mix misleads a standard method.',
  {
    UNEVEN_WRITINGS: 'The parallelogram, against extension of exposures or else actual writings.',
    MIX_SHIFT: 'The premium trend without the drift in average relativities, against with it.',
    CALENDAR_TREND: 'The unadjusted calendar loss trend, against the adjusted one.',
    DEVELOPMENT: 'Observed link ratios, against growth-free ones.',
  },
);

const CauseLineRef = builder.objectRef<Chart['lines'][number]>('CauseLine').implement({
  description: 'One line of a chart.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'For the legend.' }),
    series: t.expose('series', { type: SeriesRef, description: 'Its points.' }),
  }),
});

const CauseChartRef = builder.objectRef<Chart>('CauseChart').implement({
  description: "The book's own figures that show a distortion's cause.",
  fields: (t) => ({
    title: t.exposeString('title', { description: 'What it shows.' }),
    unit: t.expose('unit', { type: UnitEnum, description: 'Of every line.' }),
    lines: t.expose('lines', {
      type: [CauseLineRef],
      description: 'Where there are two, the standard one is first.',
    }),
  }),
});

const DISTORTION = { type: DistortionEnum, description: 'Which one.' };
const LABEL = { description: 'Its name, for people to read.' };

const DistortionEffectRef = builder.objectRef<DistortionEffect>('DistortionEffect').implement({
  description: 'What one correction does to the indication.',
  fields: (t) => ({
    distortion: t.expose('distortion', DISTORTION),
    label: t.exposeString('label', LABEL),
    change: t.exposeFloat('change', {
      description: 'Averaged over every order of switching the corrections on: its Shapley value.',
    }),
    turns: t.expose('turns', TURNS),
    sentence: t.exposeString('sentence', {
      description: "Its cause and size, from the book's numbers.",
    }),
    chart: t.field({
      type: CauseChartRef,
      nullable: true,
      description: 'Its cause.',
      resolve: ({ chart }) => chart(),
    }),
    applied: t.exposeBoolean('applied', {
      description: 'Whether the scenario already makes the correction.',
    }),
    overridden: t.exposeBoolean('overridden', {
      description:
        'Whether a typed value or another method makes the correction idle, so that its effect is 0.',
    }),
    patch: t.expose('patch', {
      type: 'JSON',
      nullable: true,
      description:
        'The AssumptionsInput that applies the correction as one edit. Null if it is applied or overridden.',
    }),
    reversal: t.expose('reversal', {
      type: 'JSON',
      nullable: true,
      description: 'The AssumptionsInput that returns to the standard method. Null unless applied.',
    }),
    material: t.exposeBoolean('material', {
      description: 'Whether it is half a rate point or more.',
    }),
    withinNoise: t.exposeBoolean('withinNoise', {
      nullable: true,
      description: "Whether it is no larger than the check's `noise`. Null where that is.",
    }),
  }),
});

const UntestedDistortionRef = builder
  .objectRef<UntestedDistortion>('UntestedDistortion')
  .implement({
    description: "A distortion of which the book's data cannot tell.",
    fields: (t) => ({
      distortion: t.expose('distortion', DISTORTION),
      label: t.exposeString('label', LABEL),
      reason: t.exposeString('reason', { description: 'What data would serve it.' }),
    }),
  });

const GrowthCheckRef = builder.objectRef<GrowthCheck>('GrowthCheck').implement({
  description:
    'The indicated change, before credibility, by the standard methods and by the corrected ones.',
  fields: (t) => ({
    standardChange: t.exposeFloat('standardChange', { description: 'With every correction off.' }),
    correctedChange: t.exposeFloat('correctedChange', { description: 'With every correction on.' }),
    scenarioChange: t.exposeFloat('scenarioChange', { description: 'As the scenario stands.' }),
    standardPatch: t.expose('standardPatch', {
      type: 'JSON',
      description: 'The AssumptionsInput for which `whatIf` gives the standard exhibits.',
    }),
    correctedPatch: t.expose('correctedPatch', {
      type: 'JSON',
      description: 'The AssumptionsInput for which `whatIf` gives the corrected exhibits.',
    }),
    noise: t.exposeFloat('noise', {
      nullable: true,
      description:
        "How far either way the loss trend's 95% interval moves the corrected change. Null unless it is fitted to three points or more.",
    }),
    effects: t.expose('effects', {
      type: [DistortionEffectRef],
      description: 'They add up to the corrected change less the standard one.',
    }),
    uncorrected: t.expose('uncorrected', {
      type: [DistortionEffectRef],
      description:
        'The effects that are material, beyond the noise, and not corrected by the scenario.',
    }),
    untested: t.expose('untested', {
      type: [UntestedDistortionRef],
      description: 'The distortions that are left out.',
    }),
    notes: t.field({ ...NOTES, resolve: ({ notes }) => notes() }),
  }),
});

builder.objectField(ScenarioRef, 'growthCheck', (t) =>
  t.field({
    type: GrowthCheckRef,
    nullable: true,
    description: 'What growth and mix are doing to the indication.',
    resolve: async ({ book, assumptions }) => growthCheck(await book.data(), assumptions),
  }),
);
