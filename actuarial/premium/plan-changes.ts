import { sum } from '../arithmetic.ts';
import type { RatingPlan } from '../book/rating-plan.ts';
import { attempt, cannotCompute, Failure } from '../failure.ts';
import { mergeNotes, type Note } from '../note.ts';
import type { CivilDate } from '../time/civil-date.ts';
import type { Period } from '../time/period.ts';
import { noTotals, possiblePeriods } from './data-periods.ts';
import type { View } from './monthly-table.ts';
import type { PremiumBook } from './on-level-premium.ts';
import { periodTotal } from './period-total.ts';
import { exposureUnder, valuationOf, type Quantity } from './quantity.ts';
import { notesOnRerating, rerated } from './rerating.ts';

/** One book of exposures, priced under a version of the plan and under the version before it. */
export interface PlanEffect {
  readonly averagePremiumBefore: number;
  readonly averagePremiumAfter: number;
  readonly change: number;
  readonly notes: readonly Note[];
}

export interface PlanChange {
  readonly effectiveDate: CivilDate;
  /** A version may lack a level that the others have, which fails only its own changes. */
  readonly effect: PlanEffect | Failure;
}

/** Each version's overall average effect on the exposure of one period, or of all periods. */
export function planChanges(book: PremiumBook, period?: Period | null): PlanChange[] {
  const plans = book.ratingPlans;
  if (plans.length < 2)
    throw cannotCompute(
      `The effect of a change needs two dated versions of the rating plan, and the book has ${plans.length}`,
    );

  return plans.slice(1).map((plan, before) => ({
    effectiveDate: plan.effectiveDate!,
    effect: attempt(() => effectOf(book, plans[before]!, plan, period)),
  }));
}

function effectOf(
  book: PremiumBook,
  earlier: RatingPlan,
  later: RatingPlan,
  period?: Period | null,
): PlanEffect {
  const { view, periods } = exposuresToRerate(book, [earlier, later], period);

  function averageUnder(plan: RatingPlan): number {
    const premium = rerated(book, plan);
    const totalOf = (quantity: Quantity): number =>
      sum(periods.map((one) => periodTotal(quantity, one, view).value!));
    const [total, exposure] = [totalOf(premium), totalOf(exposureUnder(premium))];
    if (total > 0 && exposure > 0) return total / exposure;
    throw cannotCompute('There is no exposure to rerate: ask for another period');
  }

  const [before, after] = [averageUnder(earlier), averageUnder(later)];
  const fromRows = book.policies.length === 0;
  return {
    averagePremiumBefore: before,
    averagePremiumAfter: after,
    change: after / before - 1,
    notes: mergeNotes(...[earlier, later].map((plan) => notesOnRerating(book, plan, fromRows))),
  };
}

/** The policies written, or else the exposure earned, in the periods that every plan can rate. */
function exposuresToRerate(
  book: PremiumBook,
  plans: readonly RatingPlan[],
  period?: Period | null,
): { view: View; periods: Period[] } {
  const asOf = valuationOf(book.settings);
  const views: View[] = [
    { aggregation: 'POLICY', basis: 'WRITTEN', asOf },
    { aggregation: 'CALENDAR', basis: 'EARNED', asOf },
    { aggregation: 'POLICY', basis: 'EARNED', asOf },
  ];
  const exposures = plans.map((plan) => exposureUnder(rerated(book, plan)));

  for (const view of views) {
    const periods = (period ? [period] : possiblePeriods(book, 'YEAR', view)).filter((one) =>
      exposures.every((exposure) => periodTotal(exposure, one, view).value !== null),
    );
    if (periods.length > 0) return { view, periods };
  }
  const variables = [...new Set(exposures.flatMap((exposure) => exposure.variables))];
  const where = period ? `for ${period}` : 'to rerate';
  throw noTotals({ ...exposures[0]!, variables }, views[0]!, where, period ? [period] : []);
}
