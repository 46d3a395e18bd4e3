import { cannotCompute } from '../failure.ts';
import { amount, inWords, signedPercent } from '../phrases.ts';

export const COMPOUNDINGS = ['ANNUAL', 'CONTINUOUS', 'LINEAR'] as const;
export type Compounding = (typeof COMPOUNDINGS)[number];

const FACTORS: Record<Compounding, (rate: number, years: number) => number> = {
  ANNUAL: (rate, years) => (1 + rate) ** years,
  CONTINUOUS: (rate, years) => Math.exp(rate * years),
  LINEAR: (rate, years) => 1 + rate * years,
};

export function trendFactor(rate: number, years: number, compounding: Compounding): number {
  const factor = FACTORS[compounding](rate, years);
  if (factor > 0 && Number.isFinite(factor)) return factor;
  throw cannotCompute(
    `${signedPercent(rate)} a year for ${amount(years)} years, with ${inWords(compounding)} compounding, gives no usable trend factor: select a milder trend, or check the dates`,
  );
}
