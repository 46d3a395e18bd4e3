import { range } from '../arithmetic.ts';
import { ratingPlanShape, type RatingPlan } from '../book/rating-plan.ts';
import type { RateChange } from '../book/rows.ts';
import { dayHolding, startOfDay, type Instant } from '../time/instant.ts';
import { RATING_VARIABLES } from './mix.ts';
import type { SimulationParameters } from './parameters.ts';
import { HISTORY_END } from './timeline.ts';

const FIRST_BASE_RATE = 600;
const MONTHS_BETWEEN_CHANGES = 15;
const MONTHS_SINCE_LAST_CHANGE = 9;

/** How far each filing in turn misses the trend that it tries to keep up with. */
const MISSES = [0.02, -0.025, 0.01, -0.015];

export interface Rates {
  readonly rateChanges: readonly RateChange[];
  /** The first plan, then a version for each change, which moves only the base rate. */
  readonly ratingPlans: readonly RatingPlan[];
}

export function simulatedRates(parameters: SimulationParameters): Rates {
  const rateChanges = filings(parameters);
  const ratingPlans = [firstPlan()];
  for (const { effectiveDate, change } of rateChanges) {
    const previous = ratingPlans.at(-1)!;
    ratingPlans.push({
      ...previous,
      effectiveDate,
      baseRate: toCents(previous.baseRate * (1 + change)),
    });
  }
  return { rateChanges, ratingPlans };
}

export function baseRateAt({ ratingPlans }: Rates, instant: Instant): number {
  return ratingPlans.findLast(
    ({ effectiveDate }) => !effectiveDate || startOfDay(effectiveDate) <= instant,
  )!.baseRate;
}

export function toCents(amount: number): number {
  return Math.round(amount * 100) / 100;
}

function filings({ growth, frequencyTrend, severityTrend }: SimulationParameters): RateChange[] {
  const costChange = ((1 + frequencyTrend) * (1 + severityTrend)) ** (MONTHS_BETWEEN_CHANGES / 12);
  const lastChange = HISTORY_END - MONTHS_SINCE_LAST_CHANGE;
  const count = Math.floor((12 * growth.length) / MONTHS_BETWEEN_CHANGES);

  return range(0, count).map((at) => ({
    id: `simulated-${at + 1}`,
    effectiveDate: dayHolding(lastChange - (count - 1 - at) * MONTHS_BETWEEN_CHANGES),
    change: Math.round((costChange - 1 + MISSES[at % MISSES.length]!) * 1000) / 1000,
    scope: 'NEW_AND_RENEWAL',
  }));
}

function firstPlan(): RatingPlan {
  return ratingPlanShape.parse({
    baseRate: FIRST_BASE_RATE,
    relativities: RATING_VARIABLES.flatMap(({ variable, levels, relativities }) =>
      levels.map((level, at) => ({ variable, level, relativity: relativities[at] })),
    ),
  });
}
