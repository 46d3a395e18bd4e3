import type { ChoiceSource } from '../../actuarial/indication/choice.ts';
import type { EffectiveAssumption } from '../../actuarial/indication/effective-assumptions.ts';
import { figureById, type Exhibits } from '../../actuarial/indication/exhibits.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { NoteRef } from '../note.ts';
import { IndicationRef } from './indication.ts';
import { ProjectedLossesRef, ProjectedPremiumRef } from './projections.ts';
import { FigureRef, UnitEnum } from './working.ts';

export const AssumptionSourceEnum = describedEnum<ChoiceSource>(
  'AssumptionSource',
  'Why an assumption has its value.',
  {
    TYPED: 'A user typed it.',
    FITTED: "It was left out, and is estimated from the book's data.",
    DEFAULT: 'It was left out, and takes its default.',
  },
);

export const EffectiveAssumptionRef = builder
  .objectRef<EffectiveAssumption>('EffectiveAssumption')
  .implement({
    description: 'An assumption as the calculation uses it.',
    fields: (t) => ({
      path: t.exposeString('path', {
        description: 'As in history and conflicts: lossTrend/selected, experience/weights/2021.',
      }),
      label: t.exposeString('label', { description: 'Its name.' }),
      value: t.expose('value', {
        type: 'JSON',
        nullable: true,
        description: 'As a patch would give it.',
      }),
      text: t.exposeString('text', { description: 'The value, for people to read.' }),
      unit: t.expose('unit', {
        type: UnitEnum,
        nullable: true,
        description: 'Null unless it is a number or a date.',
      }),
      source: t.expose('source', {
        type: AssumptionSourceEnum,
        description: 'Why it has this value.',
      }),
    }),
  });

type Ref<Parent> = PothosSchemaTypes.ObjectRef<typeof builder.$inferSchemaTypes, Parent>;

/** A scenario, a sign-off and a what-if all show the same exhibits. */
export function addExhibitFields<Parent>(
  ref: Ref<Parent>,
  exhibitsOf: (parent: Parent) => Exhibits | Promise<Exhibits>,
): void {
  builder.objectFields(ref, (t) => ({
    assumptions: t.field({
      type: 'JSON',
      description: 'As they were typed, in the shape of AssumptionsInput.',
      resolve: async (parent) => (await exhibitsOf(parent)).assumptions,
    }),
    effectiveAssumptions: t.field({
      type: [EffectiveAssumptionRef],
      description:
        'Every assumption that was typed or used. A step that cannot be worked adds only its typed ones.',
      resolve: async (parent) => (await exhibitsOf(parent)).effectiveAssumptions(),
    }),
    premium: t.field({
      type: ProjectedPremiumRef,
      nullable: true,
      description: 'Projected premium. It needs no losses.',
      resolve: async (parent) => (await exhibitsOf(parent)).premium(),
    }),
    losses: t.field({
      type: ProjectedLossesRef,
      nullable: true,
      description: 'Projected losses. They need no premium, unless their method does.',
      resolve: async (parent) => (await exhibitsOf(parent)).losses(),
    }),
    pureLossTrend: t.float({
      nullable: true,
      description:
        '(1 + loss trend) / (1 + premium trend) - 1, on the projected annual rates. An exposure trend counts with premium.',
      resolve: async (parent) => (await exhibitsOf(parent)).pureLossTrend(),
    }),
    indication: t.field({
      type: IndicationRef,
      nullable: true,
      description: 'The indicated change and rate.',
      resolve: async (parent) => (await exhibitsOf(parent)).indication(),
    }),
    notes: t.field({
      type: [NoteRef],
      description: 'All that the steps which can be worked have assumed.',
      resolve: async (parent) => (await exhibitsOf(parent)).notes(),
    }),
    working: t.field({
      type: FigureRef,
      nullable: true,
      description: 'The working of any number in the exhibits.',
      args: {
        id: t.arg.string({
          required: true,
          description:
            'exhibit/period/field or exhibit/field, as in losses/2021/trendFactor and premium/total; pureLossTrend; assumptions/path; or the id of any input.',
        }),
      },
      resolve: async (parent, { id }) => figureById(await exhibitsOf(parent), id),
    }),
  }));
}

export const ExhibitsRef = builder.objectRef<Exhibits>('Exhibits').implement({
  description:
    'A rate review that is not stored as a scenario: a what-if, or one side of a comparison.',
});
addExhibitFields(ExhibitsRef, (exhibits) => exhibits);
