import { sum } from '../../arithmetic.ts';
import { attempt, Failure } from '../../failure.ts';
import { mergeNotes, type Note } from '../../note.ts';
import { spanOf } from '../../time/period.ts';
import type { GrowthAdjustment } from '../growth/growth-adjustment.ts';
import type { Triangle } from '../triangle/triangle.ts';
import { ULTIMATE_METHODS, type DevelopmentOptions, type UltimateMethod } from './options.ts';
import { noteOn } from './pattern-notes.ts';
import { patternOf, type OriginPattern, type Pattern } from './pattern.ts';
import { capeCod, estimate, type CapeCod, type Estimate, type Priors } from './ultimates.ts';

export interface DevelopedOrigin extends OriginPattern, Estimate {}

export interface Development extends Pattern {
  readonly options: DevelopmentOptions;
  readonly priors: Priors;
  readonly origins: readonly DevelopedOrigin[];
  /** Null unless an origin takes that method. */
  readonly capeCod: CapeCod | null;
  readonly ultimate: number;
  /** Ultimate less latest. */
  readonly reserve: number;
}

/**
 * Selects factors and estimates each origin's ultimate. With `growth`, the factors are selected on
 * a growth-free basis, and each origin is projected with its own growth put back.
 */
export function develop(
  triangle: Triangle,
  options: DevelopmentOptions,
  priors: Priors = {},
  growth?: GrowthAdjustment,
): Development {
  const pattern = patternOf(triangle, options, growth);
  const evidence = { pattern, priors, expectedLossRatio: options.expectedLossRatio };
  const origins = pattern.origins
    .filter(({ origin }) => priors.only?.includes(origin) ?? true)
    .map((own) => {
      const picked = options.methods?.find(({ origin }) => origin === own.origin)?.method;
      return developed(own, estimate(own, picked ?? options.method ?? 'CHAIN_LADDER', evidence));
    });

  const pool = origins.some(({ method }) => method === 'CAPE_COD')
    ? capeCod(pattern, priors)
    : null;
  const ultimate = sum(origins.map((own) => own.ultimate));
  return {
    ...pattern,
    options,
    priors,
    origins,
    capeCod: pool,
    ultimate,
    reserve: ultimate - sum(origins.map(({ latest }) => latest)),
    notes: mergeNotes(
      pattern.notes,
      priorNotes(priors, origins),
      premiumNotes(pattern, origins, pool),
    ),
  };
}

/** Field by field, because joining the two by spreads was a fifth of the time of a chain ladder. */
function developed(
  { origin, latest, age, factors, tail, interpolation, factorToUltimate }: OriginPattern,
  { method, premium, expectedLossRatio, ultimate }: Estimate,
): DevelopedOrigin {
  return {
    origin,
    latest,
    age,
    factors,
    tail,
    interpolation,
    factorToUltimate,
    method,
    premium,
    expectedLossRatio,
    ultimate,
  };
}

function priorNotes(priors: Priors, origins: readonly DevelopedOrigin[]): Note[] {
  const usesPremium = origins.some(({ premium }) => premium !== null);
  const usesGiven = origins.some(({ method }) => method === 'GIVEN');
  return [
    ...(usesPremium ? (priors.premiumNotes?.() ?? []) : []),
    ...(usesGiven ? (priors.givenNotes?.() ?? []) : []),
  ];
}

function premiumNotes(
  { triangle, origins: all }: Pattern,
  origins: readonly DevelopedOrigin[],
  pool: CapeCod | null,
): Note[] {
  const priced =
    pool?.origins ?? origins.filter((own) => own.premium !== null).map((own) => own.origin);
  return [
    ...noteOn(
      'NO_PREMIUM',
      all.map(({ origin }) => origin).filter((origin) => pool && !pool.origins.includes(origin)),
      (list) => `There is no earned premium for ${list}, so the Cape Cod ratio leaves it out.`,
    ),
    ...noteOn(
      'PART_EARNED',
      priced.filter((origin) => spanOf(origin, triangle.yearEndMonth).end > triangle.valuation),
      (list) =>
        `The factors develop ${list} to a whole period, which is not yet over. If its premium is only what has been earned so far, its expected losses are too low.`,
    ),
  ];
}

/** One method's ultimates for a development's origins. */
export interface MethodUltimates {
  readonly method: UltimateMethod;
  readonly ultimates: readonly (number | null)[];
  /** What each ultimate rests on. Null where it needed none, as is the ratio. */
  readonly premiums: readonly (number | null)[];
  readonly expectedLossRatio: number | null;
  /** Null unless every origin has one. */
  readonly total: number | null;
  /** What the first origin without an ultimate lacks. */
  readonly unavailable: string | null;
}

/** Every method side by side, on the same factors. */
export function ultimatesByMethod(development: Development): MethodUltimates[] {
  const { triangle, options, priors, growth, origins } = development;
  const pattern = patternOf(triangle, options, growth ?? undefined);
  const evidence = { pattern, priors, expectedLossRatio: options.expectedLossRatio };

  return ULTIMATE_METHODS.map((method) => {
    const results = origins.map((own) => attempt(() => estimate(own, method, evidence)));
    const estimates = results.map((result) => (result instanceof Failure ? null : result));
    const ultimates = estimates.map((one) => one?.ultimate ?? null);
    const failure = results.find((result) => result instanceof Failure);
    return {
      method,
      ultimates,
      premiums: estimates.map((one) => one?.premium ?? null),
      expectedLossRatio: estimates.find((one) => one?.premium != null)?.expectedLossRatio ?? null,
      total: failure ? null : sum(ultimates as number[]),
      unavailable: failure?.message ?? null,
    };
  });
}
