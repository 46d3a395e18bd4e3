import { mean, range, sum } from '../arithmetic.ts';
import { dayHolding, type Instant } from '../time/instant.ts';
import type { Forecast } from '../trend/forecast.ts';
import { claimModel, lossCostAt, type ClaimModel } from './claim-model.ts';
import { averageRelativityAt } from './cohorts.ts';
import type { SimulationParameters } from './parameters.ts';
import { toCents } from './rates.ts';
import { HISTORY_END, TERM_MONTHS } from './timeline.ts';

/** The policies whose rate need is known. The trends and the drift in mix run on through them. */
export const FORECAST: Forecast = {
  effectiveDate: dayHolding(HISTORY_END),
  monthsInEffect: 12,
  policyTermMonths: TERM_MONTHS,
  writing: 'UNIFORM',
};

export const PROVISIONS = {
  laeRatio: 0.1,
  fixedExpenseRatio: 0.08,
  variableExpenseRatio: 0.17,
  profitProvision: 0.05,
} as const;

export type Provisions = typeof PROVISIONS & { readonly fixedExpensePerExposure: number };

/** With the fixed expense also as an amount, so that both methods of indication hold the same one. */
export function provisionsAt(parameters: SimulationParameters, baseRate: number): Provisions {
  const relativities = instantsThrough(HISTORY_END, FORECAST.monthsInEffect).map((written) =>
    averageRelativityAt(parameters, written),
  );
  const fixedExpense = PROVISIONS.fixedExpenseRatio * baseRate * mean(relativities);
  return { ...PROVISIONS, fixedExpensePerExposure: toCents(fixedExpense) };
}

/**
 * Claims that cost just enough for the forecast's policies to need `rateNeed`: at that change to
 * the current rates, their premium pays their expected losses, the expenses and the profit.
 */
export function claimsNeeding(parameters: SimulationParameters, baseRate: number): ClaimModel {
  const { laeRatio, fixedExpenseRatio, variableExpenseRatio, profitProvision } = PROVISIONS;
  const netOfVariable = (1 + parameters.rateNeed) * (1 - variableExpenseRatio - profitProvision);
  const lossRatio = (netOfVariable - fixedExpenseRatio) / (1 + laeRatio);

  const unitClaims = claimModel(parameters, 1);
  const writings = instantsThrough(HISTORY_END, FORECAST.monthsInEffect).map((written) => ({
    relativity: averageRelativityAt(parameters, written),
    unitLosses: lossesOverTerm(unitClaims, written),
  }));
  const premium = sum(writings.map(({ relativity }) => relativity * baseRate));
  const unitLosses = sum(writings.map(({ relativity, unitLosses }) => relativity * unitLosses));
  return claimModel(parameters, (lossRatio * premium) / unitLosses);
}

function lossesOverTerm(claims: ClaimModel, written: Instant): number {
  const accidents = instantsThrough(written, TERM_MONTHS);
  return TERM_MONTHS * mean(accidents.map((accident) => lossCostAt(claims, accident)));
}

const STEPS_A_MONTH = 8;

/** The middles of equal steps, to average over. */
function instantsThrough(start: Instant, months: number): Instant[] {
  return range(0, months * STEPS_A_MONTH).map((step) => start + (step + 0.5) / STEPS_A_MONTH);
}
