import { attempt, cannotCompute, Failure } from '../failure.ts';
import { note, type Note } from '../note.ts';
import { amount, listed, percent } from '../phrases.ts';
import type { Period } from '../time/period.ts';
import {
  lessOne,
  minus,
  onePlus,
  over,
  plus,
  times,
  type Expression,
} from '../working/expression.ts';
import { caption, computed, type Caption, type Figure, type Unit } from '../working/figure.ts';
import { together, type Reasoned } from './choice.ts';
import { credibilityOf } from './credibility.ts';
import type { Provisions } from './provisions.ts';
import type { Review } from './review.ts';
import { forwardRate } from './trend-steps.ts';
import { weightedAverage } from './weights.ts';

// The overall indication, by the loss ratio and pure premium methods. Werner and Modlin, ch. 8.

export interface IndicationPeriod {
  readonly period: Period;
  readonly premium: Figure;
  readonly losses: Figure;
  readonly exposure: Figure | null;
  readonly lossRatio: Figure | null;
  readonly purePremium: Figure | null;
  readonly weight: Figure;
}

interface PurePremiumMethod {
  readonly exposure: Figure | null;
  /** Before loads and LAE. */
  readonly experiencePurePremium: Figure | null;
  readonly purePremium: Figure | null;
  readonly indicatedRate: Figure | null;
  readonly currentRate: Figure | null;
}

export interface Indication extends PurePremiumMethod {
  readonly periods: readonly IndicationPeriod[];
  /** Before loads and LAE. */
  readonly experienceLossRatio: Figure;
  readonly lossRatio: Figure;
  readonly permissibleLossRatio: Figure;
  readonly indicatedChange: Figure;
  readonly claimCount: Figure | null;
  readonly credibility: Figure;
  readonly complement: Figure;
  readonly credibilityWeightedChange: Figure;
}

function line(name: string, label: string, unit: Unit): Caption {
  return caption(`indication/${name}`, label, unit);
}

export function indicationOf(review: Review): Indication & Reasoned {
  const periods = indicationPeriods(review);
  const provisions = review.provisions();
  const permissibleLossRatio = permissible(provisions);

  const experienceLossRatio = computed(
    line('experienceLossRatio', 'Projected loss ratio', 'RATIO'),
    combined(review, periods, 'lossRatio', review.premium().total),
  );
  const lossRatio = computed(
    line('lossRatio', 'Projected loss and LAE ratio', 'RATIO'),
    loaded(experienceLossRatio, provisions),
  );
  const indicatedChange = computed(
    line('indicatedChange', 'Indicated change', 'CHANGE'),
    lessOne(over(plus(lossRatio, provisions.fixedExpenseRatio), permissibleLossRatio)),
  );

  const belief = credibilityOf(review);
  const { claimCount, credibility, complement } = belief;
  const credibilityWeightedChange = computed(
    line('credibilityWeightedChange', 'Credibility-weighted change', 'CHANGE'),
    plus(times(credibility, indicatedChange), times(minus(1, credibility), complement)),
  );
  const byPurePremium = purePremiumMethod(review, periods, permissibleLossRatio);

  return {
    periods,
    experienceLossRatio,
    lossRatio,
    permissibleLossRatio,
    indicatedChange,
    claimCount,
    credibility,
    complement,
    credibilityWeightedChange,
    ...byPurePremium,
    ...together(review.premium(), review.losses(), provisions, belief, byPurePremium),
  };
}

export function pureLossTrendOf(review: Review): Figure {
  const exposureTrend = review.exposureTrend();
  const ofPremium = [review.premiumTrend(), ...(exposureTrend ? [exposureTrend] : [])];
  return computed(
    caption('pureLossTrend', 'Pure loss trend', 'CHANGE'),
    lessOne(
      over(
        onePlus(forwardRate(review, review.lossTrend())),
        times(...ofPremium.map((trend) => onePlus(forwardRate(review, trend)))),
      ),
    ),
  );
}

function indicationPeriods(review: Review): IndicationPeriod[] {
  const premium = review.premium().periods;
  const periods = review.losses().periods.map(({ period, projected: losses, weight }, at) => {
    const { projected, projectedExposure: exposure } = premium[at]!;
    const per = (base: Figure | null, name: string, label: string, unit: Unit): Figure | null =>
      base && base.value > 0
        ? computed(line(`${period}/${name}`, `${label} ${period}`, unit), over(losses, base))
        : null;
    const lossRatio = per(projected, 'lossRatio', 'Projected loss ratio', 'RATIO');
    const purePremium = per(exposure, 'purePremium', 'Projected pure premium', 'AMOUNT');
    return { period, premium: projected, losses, exposure, lossRatio, purePremium, weight };
  });

  const partial = premium.filter(({ complete }, at) => !complete && periods[at]!.weight.value > 0);
  if (partial.length > 0)
    throw cannotCompute(
      `The premium of ${listed(partial.map(({ period }) => period))} is for only part of the period, and ultimate losses are for all of it. Add the missing rows, leave it out of the experience, or use quarters`,
    );
  return periods;
}

/** Total losses over a total base or, with weights, the weighted average of the periods' own. */
function combined(
  review: Review,
  periods: readonly IndicationPeriod[],
  column: 'lossRatio' | 'purePremium',
  total: Figure,
): Expression {
  const { weights } = review.experience();
  const base = column === 'lossRatio' ? 'premium' : 'exposure';
  if (weights.typed)
    return weightedAverage(weights, (period) => {
      const value = periods.find((row) => row.period === period)![column];
      if (value) return value;
      throw cannotCompute(
        `${period} has a weight, but no earned ${base} above 0: set its weight to 0`,
      );
    });
  if (total.value > 0) return over(review.losses().total, total);
  throw cannotCompute(
    `The experience has ${amount(total.value)} of earned ${base}, and needs more than 0`,
  );
}

function loaded(
  losses: Figure,
  { largeLossLoad, catastropheLoad, laeRatio }: Provisions,
): Expression {
  return times(losses, ...[largeLossLoad, catastropheLoad, laeRatio].map(onePlus));
}

function permissible({ variableExpenseRatio, profitProvision }: Provisions): Figure {
  const ratio = computed(
    line('permissibleLossRatio', 'Permissible loss ratio', 'RATIO'),
    minus(minus(1, variableExpenseRatio), profitProvision),
  );
  // 1 - 0.7 - 0.3 leaves only rounding, which would give an indication in the quadrillions.
  if (ratio.value > 1e-9) return ratio;
  throw cannotCompute(
    `Variable expense of ${percent(variableExpenseRatio.value)} and profit of ${percent(profitProvision.value)} leave no premium for losses: lower one of them`,
  );
}

function purePremiumMethod(
  review: Review,
  periods: readonly IndicationPeriod[],
  permissibleLossRatio: Figure,
): PurePremiumMethod & Pick<Reasoned, 'notes'> {
  const provisions = review.provisions();
  const method = attempt(() => {
    const exposure = totalExposure(periods);
    const experiencePurePremium = computed(
      line('experiencePurePremium', 'Projected pure premium', 'AMOUNT'),
      combined(review, periods, 'purePremium', exposure),
    );
    const purePremium = computed(
      line('purePremium', 'Projected pure premium with LAE', 'AMOUNT'),
      loaded(experiencePurePremium, provisions),
    );
    const indicatedRate = computed(
      line('indicatedRate', 'Indicated rate', 'AMOUNT'),
      over(plus(purePremium, provisions.fixedExpensePerExposure), permissibleLossRatio),
    );
    const currentRate = computed(
      line('currentRate', 'Projected average premium at current rates', 'AMOUNT'),
      over(review.premium().total, exposure),
    );
    const notes = notesOnFixedExpense(provisions);
    return { exposure, experiencePurePremium, purePremium, indicatedRate, currentRate, notes };
  });
  if (!(method instanceof Failure)) return method;

  const why = note(
    'NO_INDICATED_RATE',
    `There is no rate by the pure premium method. ${method.message}.`,
  );
  return {
    exposure: null,
    experiencePurePremium: null,
    purePremium: null,
    indicatedRate: null,
    currentRate: null,
    notes: [why],
  };
}

/** Each method has its own fixed expense, and with only one of them their answers part. */
function notesOnFixedExpense({ fixedExpenseRatio, fixedExpensePerExposure }: Provisions): Note[] {
  const [asRatio, asAmount] = [fixedExpenseRatio.value > 0, fixedExpensePerExposure.value > 0];
  if (asRatio === asAmount) return [];
  const message = asRatio
    ? 'The indicated rate holds no fixed expense, though the indicated change does: give a fixed expense per exposure.'
    : 'The indicated change holds no fixed expense, though the indicated rate does: give a fixed expense ratio.';
  return [note('FIXED_EXPENSE_IN_ONE_METHOD', message)];
}

function totalExposure(periods: readonly IndicationPeriod[]): Figure {
  const lacking = periods.filter(({ exposure }) => !exposure).map(({ period }) => period);
  if (lacking.length > 0) throw cannotCompute(`It needs the earned exposure of ${listed(lacking)}`);
  return computed(
    line('exposure', 'Total projected exposure', 'EXPOSURE'),
    plus(...periods.map(({ exposure }) => exposure!)),
  );
}
