import {
  compare,
  type AssumptionDifference,
  type Comparison,
} from '../../actuarial/comparison/compare.ts';
import type { Driver, Side, WaterfallBar } from '../../actuarial/comparison/compare.ts';
import { badInput } from '../../actuarial/failure.ts';
import { exhibitsOf } from '../../actuarial/indication/exhibits.ts';
import { thaw } from '../../actuarial/indication/frozen.ts';
import type { SignOffView } from '../../db/scenario/sign-offs.ts';
import type { ScenarioView } from '../../db/scenario/view.ts';
import type { Session } from '../../db/session.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { ScenarioRef } from '../scenario/scenario.ts';
import { SignOffRef } from '../scenario/sign-off.ts';
import { addExhibitFields, EffectiveAssumptionRef, ExhibitsRef } from './exhibits.ts';
import { MEASURE } from './sensitivity.ts';
import { TURNS } from './turn.ts';

const DriverEnum = describedEnum<Driver>(
  'ChangeDriver',
  'What moves an indication from one side of a comparison to the other.',
  {
    METHODS: "What today's Onlevel does not reproduce of a sign-off's frozen result.",
    DATA: "The book's data, with all that is fitted to it or defaulted from it.",
    EXPERIENCE: 'The segment, the periods, their weights and the losses used.',
    FORECAST: 'The effective date and the policies to be priced.',
    RATE_LEVEL: 'The on-level method and premium development.',
    PREMIUM_TREND: 'The premium and exposure trends.',
    DEVELOPMENT: 'Loss development and its adjustment for growth.',
    LOSS_TREND: 'The loss trend.',
    PROVISIONS: 'Loads, expenses and profit.',
    CREDIBILITY: 'Credibility and its complement.',
  },
);

const WaterfallBarRef = builder.objectRef<WaterfallBar>('WaterfallBar').implement({
  description: "One driver's share of a change in the indication.",
  fields: (t) => ({
    group: t.expose('group', { type: DriverEnum, description: 'The driver.' }),
    label: t.exposeString('label', { description: 'Its name, for people to read.' }),
    change: t.exposeFloat('change', {
      description: 'Averaged over every order of switching the drivers: its Shapley value.',
    }),
    turns: t.expose('turns', TURNS),
  }),
});

const AssumptionDifferenceRef = builder
  .objectRef<AssumptionDifference>('AssumptionDifference')
  .implement({
    description: 'An assumption that differs in its value, or in whether it was typed.',
    fields: (t) => ({
      path: t.exposeString('path', { description: 'Such as lossTrend/selected.' }),
      label: t.exposeString('label', { description: 'Its name.' }),
      before: t.expose('before', {
        type: EffectiveAssumptionRef,
        nullable: true,
        description: 'Null if that side has no use for it.',
      }),
      after: t.expose('after', {
        type: EffectiveAssumptionRef,
        nullable: true,
        description: 'Null if that side has no use for it.',
      }),
    }),
  });

const ComparisonRef = builder.objectRef<Comparison>('Comparison').implement({
  description: 'Two rate reviews side by side, and why their indications differ.',
  fields: (t) => ({
    before: t.expose('before', {
      type: ExhibitsRef,
      description: 'The sign-off, or the other scenario.',
    }),
    after: t.expose('after', { type: ExhibitsRef, description: 'The scenario as it stands.' }),
    differences: t.field({
      type: [AssumptionDifferenceRef],
      description:
        'Those typed on either side first, then those that follow from them or from the data.',
      resolve: ({ differences }) => differences(),
    }),
    beforeChange: t.float({
      nullable: true,
      description: 'Where the waterfall starts.',
      resolve: ({ beforeChange }) => beforeChange(),
    }),
    afterChange: t.float({
      nullable: true,
      description: 'Where the waterfall ends.',
      resolve: ({ afterChange }) => afterChange(),
    }),
    waterfall: t.field({
      type: [WaterfallBarRef],
      nullable: true,
      description:
        'A bar for each driver that differs. They add up to the change after less the change before.',
      resolve: ({ waterfall }) => waterfall(),
    }),
  }),
});

addExhibitFields(SignOffRef, async ({ results }) => thaw(await results()));

async function sidesOf(
  before: ScenarioView | SignOffView,
  after: ScenarioView,
): Promise<[Side, Side]> {
  const book = await after.book.data();
  const sameData = before.book.id === after.book.id && before.book.revision === after.book.revision;
  const earlier = sameData ? book : await before.book.data();
  const exhibits =
    'results' in before ? thaw(await before.results()) : exhibitsOf(earlier, before.assumptions);
  return [
    { book: earlier, exhibits },
    { book, exhibits: exhibitsOf(book, after.assumptions) },
  ];
}

function otherSide(
  session: Session,
  { scenarioId, signOffId }: { scenarioId?: string | null; signOffId?: string | null },
): Promise<ScenarioView | SignOffView> {
  if (scenarioId != null && signOffId == null) return session.scenarios.get(scenarioId);
  if (signOffId != null && scenarioId == null) return session.signOffs.get(signOffId);
  throw badInput('Give either scenarioId or signOffId to compare with');
}

builder.objectField(ScenarioRef, 'compare', (t) =>
  t.field({
    type: ComparisonRef,
    nullable: true,
    description: 'How this scenario differs from another, or from a sign-off.',
    args: {
      scenarioId: t.arg.id({ description: 'The scenario to start from.' }),
      signOffId: t.arg.id({ description: 'Or the sign-off to start from.' }),
      measure: t.arg(MEASURE),
    },
    resolve: async (scenario, args, { session }) =>
      compare(...(await sidesOf(await otherSide(session, args), scenario)), args.measure),
  }),
);

builder.objectField(SignOffRef, 'sinceSigned', (t) =>
  t.field({
    type: ComparisonRef,
    nullable: true,
    description:
      'What has moved since, in the scenario and in its data. Null if the scenario was deleted.',
    args: { measure: t.arg(MEASURE) },
    async resolve(signOff, { measure }, { session }) {
      const scenario = await session.scenarios.find(signOff.scenarioId);
      return scenario && compare(...(await sidesOf(signOff, scenario)), measure);
    },
  }),
);
