import { attempt, Failure, ifComputable } from '../../actuarial/failure.ts';
import { TAIL_CURVES, type TailCurve } from '../../actuarial/losses/development/options.ts';
import { tailAfter } from '../../actuarial/losses/development/pattern.ts';
import type { Tail } from '../../actuarial/losses/development/tail.ts';
import { capeCod, type CapeCod } from '../../actuarial/losses/development/ultimates.ts';
import { builder } from '../builder.ts';
import { DevelopmentRef } from './development.ts';
import { TailCurveEnum } from './inputs.ts';

// What a development would give under choices that it has not made, to be seen before choosing.

interface FittedTail {
  readonly curve: TailCurve;
  readonly tail: Tail | null;
  readonly unavailable: string | null;
}

const FittedTailRef = builder.objectRef<FittedTail>('FittedTail').implement({
  description: 'A curve through the selected factors above 1, run on past the triangle.',
  fields: (t) => ({
    curve: t.expose('curve', { type: TailCurveEnum, description: 'The curve.' }),
    factor: t.float({
      nullable: true,
      description: 'Its tail, without any factors selected past the last age.',
      resolve: ({ tail }) => tail?.base,
    }),
    intercept: t.float({
      nullable: true,
      description: 'Of the line through ln(factor - 1).',
      resolve: ({ tail }) => tail?.fit?.intercept,
    }),
    slope: t.float({
      nullable: true,
      description: 'Of that line.',
      resolve: ({ tail }) => tail?.fit?.slope,
    }),
    unavailable: t.exposeString('unavailable', {
      nullable: true,
      description: 'Why the factors give no such tail, if they do not.',
    }),
  }),
});

const CapeCodRef = builder.objectRef<CapeCod>('CapeCod').implement({
  description: "Cape Cod's expected loss ratio, over every origin that has premium.",
  fields: (t) => ({
    losses: t.exposeFloat('losses', { description: 'The latest values, at one cost level.' }),
    usedPremium: t.exposeFloat('usedPremium', {
      description: "Each origin's premium times its share developed.",
    }),
    ratio: t.exposeFloat('ratio', { description: 'Losses over used premium.' }),
  }),
});

builder.objectFields(DevelopmentRef, (t) => ({
  fittedTails: t.field({
    type: [FittedTailRef],
    description: 'The tail by each curve, whether or not it is the one selected.',
    resolve: (development) =>
      TAIL_CURVES.map((curve) => {
        const options = { ...development.options, tail: undefined, tailCurve: curve };
        const tail = attempt(() => tailAfter(development, options));
        return tail instanceof Failure
          ? { curve, tail: null, unavailable: tail.message }
          : { curve, tail, unavailable: null };
      }),
  }),
  capeCod: t.field({
    type: CapeCodRef,
    nullable: true,
    description: 'Whether or not an origin takes that method. Null where there is no premium.',
    resolve: (development) => ifComputable(() => capeCod(development, development.priors)),
  }),
}));
