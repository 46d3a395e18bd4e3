import { amount, counted, percent, signedPercent } from '../phrases.ts';
import type { SimulationParameters } from './parameters.ts';
import { FORECAST, PROVISIONS } from './truth.ts';

/** Named for what the book does, whichever example it began as. */
export function nameOf({ growth, mixDrift, noiseFree, seed }: SimulationParameters): string {
  return `Simulated: ${characterOf(growth.at(-1)!, mixDrift)} book (${noiseFree ? 'no noise' : `seed ${seed}`})`;
}

function characterOf(latestGrowth: number, mixDrift: number): string {
  if (latestGrowth !== 0) return latestGrowth > 0 ? 'growing' : 'shrinking';
  return mixDrift === 0 ? 'steady' : 'shifting';
}

/** Says that the book is simulated, what it truly needs, and all that it takes to make it again. */
export function descriptionOf(parameters: SimulationParameters): string {
  const { policies, growth, mixDrift, frequency, frequencyTrend, severityTrend } = parameters;
  const { laeRatio, fixedExpenseRatio, variableExpenseRatio, profitProvision } = PROVISIONS;
  return [
    `Simulated data, of no real insurer. Its true rate need is ${signedPercent(parameters.rateNeed)},`,
    `for annual policies written evenly in the year from ${FORECAST.effectiveDate}, with LAE at`,
    `${percent(laeRatio, 0)} of losses, and fixed expense at ${percent(fixedExpenseRatio, 0)},`,
    `variable expense at ${percent(variableExpenseRatio, 0)} and profit at ${percent(profitProvision, 0)} of premium.`,
    `It has ${counted(policies, 'policy', 'policies')} over ${growth.length} years, whose growth is ${growth.map(exactly).join(', ')}.`,
    `Each year the average relativity moves by ${exactly(mixDrift)}, a risk's frequency by`,
    `${exactly(frequencyTrend)} (to ${frequency} at a relativity of 1) and its severity by ${exactly(severityTrend)}.`,
    `Losses are paid after ${amount(parameters.paymentLagMonths)} months on average.`,
    parameters.noiseFree
      ? "There is no noise: the triangles hold expected values, and each policy record holds a month's writings in one rating cell."
      : `The seed is ${parameters.seed}.`,
  ].join(' ');
}

function exactly(rate: number): string {
  return `${rate > 0 ? '+' : ''}${amount(rate * 100)}%`;
}
