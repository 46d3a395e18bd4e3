import { z } from 'zod';
import { inNaturalOrder } from '../../actuarial/natural-order.ts';
import { nameShape } from '../../actuarial/book/fields.ts';
import { ratingPlanShape, relativityShape, SCALES } from '../../actuarial/book/rating-plan.ts';
import type { RatingPlan, Relativity } from '../../actuarial/book/rating-plan.ts';
import { groupBy } from '../../actuarial/group-by.ts';
import { parse } from '../../actuarial/parse.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { distinctWrites } from '../../actuarial/patch/distinct-writes.ts';
import {
  clearing,
  partsOf,
  pathOf,
  type Fields,
  type Section,
  type Write,
} from '../../actuarial/patch/fields.ts';
import type { RowPatch } from './row-fields.ts';
import { fieldLabel } from '../edits/labels.ts';

// Rating plans, one field a figure: `ratingPlans/2024-01-01/relativities/class/A`.

const UNDATED = 'undated';
const AMOUNTS = ['baseRate', 'policyFee', 'minimumPremium'] as const;

/** Changes the version with this date, or adds it. */
export interface PlanPatch extends RowPatch<Omit<RatingPlan, 'relativities' | 'numericVariables'>> {
  readonly relativities?: readonly RowPatch<Relativity>[] | null;
  readonly numericVariables?: readonly RowPatch<RatingPlan['numericVariables'][number]>[] | null;
  /** Drops what the version holds first. With nothing else given, that removes the version. */
  readonly replace?: boolean | null;
}

const planPatchShape = ratingPlanShape.partial({ baseRate: true }).extend({
  relativities: z.array(relativityShape.partial({ relativity: true })).default([]),
  numericVariables: z
    .array(z.object({ variable: nameShape, scale: z.enum(SCALES).optional() }))
    .default([]),
});

export function planWrites(fields: Fields, patches: readonly PlanPatch[]): Write[] {
  const versions = patches.map((patch, position) => {
    const plan = parse(planPatchShape, patch, `ratingPlans[${position}]`);
    const version = pathOf('ratingPlans', plan.effectiveDate ?? UNDATED);
    const at = (...parts: string[]): string => `${version}/${pathOf(...parts)}`;

    const amounts = AMOUNTS.filter((name) => patch[name] !== undefined);
    return {
      removals: patch.replace ? clearing(fields, version) : [],
      writes: [
        ...amounts.map((name): Write => [at(name), plan[name] || null]),
        ...plan.numericVariables.map(({ variable, scale }): Write => [
          at('numericVariables', variable),
          scale ?? null,
        ]),
        ...plan.relativities.map(({ variable, level, relativity }): Write => [
          at('relativities', variable, level),
          relativity ?? null,
        ]),
      ],
    };
  });
  return [
    ...versions.flatMap(({ removals }) => removals),
    ...distinctWrites(
      versions.flatMap(({ writes }) => writes),
      fieldLabel,
    ),
  ];
}

export const readPlans = remembered((section: Section): readonly RatingPlan[] => {
  const entries = [...section]
    .sort(([a], [b]) => inNaturalOrder(a, b))
    .map(([path, value]) => {
      const [, version = '', name = '', variable, level] = partsOf(path);
      return { version, name, variable, level, value };
    });

  const plans = [...groupBy(entries, ({ version }) => version)].map(([version, own]) => {
    const named = (name: string): typeof entries => own.filter((entry) => entry.name === name);
    const plan = {
      effectiveDate: version === UNDATED ? undefined : version,
      ...Object.fromEntries(AMOUNTS.map((name) => [name, named(name)[0]?.value])),
      numericVariables: named('numericVariables').map(({ variable, value }) => ({
        variable,
        scale: value,
      })),
      relativities: named('relativities').map(({ variable, level, value }) => ({
        variable,
        level,
        relativity: value,
      })),
    };
    return parse(ratingPlanShape, plan, `ratingPlans[${version}]`);
  });
  return plans.sort((a, b) => ((a.effectiveDate ?? '') < (b.effectiveDate ?? '') ? -1 : 1));
});
