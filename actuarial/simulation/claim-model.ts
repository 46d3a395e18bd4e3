import type { Instant } from '../time/instant.ts';
import type { SimulationParameters } from './parameters.ts';
import { levelAt } from './timeline.ts';

// A claim happens, is reported after a wait and is reserved, then closes after another wait with one
// payment or none. Both waits are exponential, and the date of the accident fixes its cost.

/** Large claims are few and slow, which is why growth distorts paid severity as well as frequency. */
export const CLAIM_KINDS = [
  { share: 0.75, relativeCost: 0.4, relativeLag: 0.3 },
  { share: 0.25, relativeCost: 2.8, relativeLag: 1.3 },
] as const;
export type ClaimKind = (typeof CLAIM_KINDS)[number];

/** Of the claims; the rest close without payment. */
export const SHARE_PAID = 0.9;

/** A case reserve averages this share of the claim's cost, so reported losses develop upwards. */
export const RESERVE_ADEQUACY = 0.6;

const REPORTING_SHARE_OF_LAG = 0.15;

export interface ClaimModel {
  /** Claims a month on a risk whose relativity is 1. */
  readonly frequencyAt: (accident: Instant) => number;
  /** The average cost of a claim that is paid. */
  readonly severityAt: (accident: Instant) => number;
  readonly monthsToReport: (kind: ClaimKind) => number;
  /** From the report. */
  readonly monthsToClose: (kind: ClaimKind) => number;
}

/** `severity` is that at the end of the history. */
export function claimModel(parameters: SimulationParameters, severity: number): ClaimModel {
  const { frequency, frequencyTrend, severityTrend, paymentLagMonths } = parameters;
  return {
    frequencyAt: (accident) => (frequency / 12) * levelAt(accident, frequencyTrend),
    severityAt: (accident) => severity * levelAt(accident, severityTrend),
    monthsToReport: (kind) => paymentLagMonths * kind.relativeLag * REPORTING_SHARE_OF_LAG,
    monthsToClose: (kind) => paymentLagMonths * kind.relativeLag * (1 - REPORTING_SHARE_OF_LAG),
  };
}

/** The losses a month, at their ultimate cost, on a risk whose relativity is 1. */
export function lossCostAt(model: ClaimModel, accident: Instant): number {
  return model.frequencyAt(accident) * model.severityAt(accident) * SHARE_PAID;
}
