import { range, sum } from '../arithmetic.ts';
import type { Instant } from '../time/instant.ts';
import { periodsCovering, type Period } from '../time/period.ts';
import { mixAveraging, type Mix } from './mix.ts';
import type { SimulationParameters } from './parameters.ts';
import { baseRateAt, type Rates } from './rates.ts';
import { HISTORY_END, levelAt } from './timeline.ts';

/** The policies written in one month, each a year's cover of one risk. */
export interface Cohort extends Mix {
  readonly month: Instant;
  /** The expected number, which need not be whole. */
  readonly policies: number;
  readonly baseRate: number;
}

/** Every month of the history. The book opens with the first, and has nothing in force before. */
export function cohortsOf(parameters: SimulationParameters, rates: Rates): Cohort[] {
  const sizes = monthlySizes(parameters.growth);
  const scale = parameters.policies / sum(sizes);

  return sizes.map((size, at) => {
    const month = HISTORY_END - sizes.length + at;
    return {
      ...mixAveraging(averageRelativityAt(parameters, month + 0.5)),
      month,
      policies: scale * size,
      baseRate: baseRateAt(rates, month),
    };
  });
}

/** How many risks with a relativity of 1 would bring the same premium and claims. */
export function risksOf({ policies, averageRelativity }: Cohort): number {
  return policies * averageRelativity;
}

export function quartersOf(cohorts: readonly Cohort[]): Period[] {
  return periodsCovering({ start: cohorts[0]!.month, end: HISTORY_END }, 'QUARTER', 12);
}

/** It passes 1 in the middle of the history, which leaves the most room to drift either way. */
export function averageRelativityAt(
  { growth, mixDrift }: SimulationParameters,
  instant: Instant,
): number {
  return levelAt(instant + (12 * growth.length) / 2, mixDrift);
}

/** Each year's growth is spread evenly over its months. */
function monthlySizes(growth: readonly number[]): number[] {
  let size = 1;
  return growth.flatMap((rate) => range(0, 12).map(() => (size *= (1 + rate) ** (1 / 12))));
}
