import { sum } from '../../arithmetic.ts';
import { cannotCompute } from '../../failure.ts';
import type { Note } from '../../note.ts';
import { remembered } from '../../remembered.ts';
import type { Period } from '../../time/period.ts';
import type { UltimateMethod } from './options.ts';
import type { OriginPattern, Pattern } from './pattern.ts';

/** What the methods other than the chain ladder need. Each is called only if a method needs it. */
export interface Priors {
  /** At the origin's own cost level. Null where there is none. */
  readonly premium?: (origin: Period) => number | null;
  /** What the premium rests on. */
  readonly premiumNotes?: () => readonly Note[];
  /** Brings an origin to the cost level at which Cape Cod adds the origins up. Default: 1. */
  readonly costLevel?: (origin: Period) => number;
  readonly given?: (origin: Period) => number | null;
  /** What the given ultimates rest on. */
  readonly givenNotes?: () => readonly Note[];
  /** The origins to project. Default: all. */
  readonly only?: readonly Period[];
}

export interface Estimate {
  readonly method: UltimateMethod;
  /** Null where the method needed none, as is the ratio. */
  readonly premium: number | null;
  readonly expectedLossRatio: number | null;
  readonly ultimate: number;
}

const METHOD_NAMES: Readonly<Record<UltimateMethod, string>> = {
  CHAIN_LADDER: 'The chain ladder',
  BORNHUETTER_FERGUSON: 'Bornhuetter-Ferguson',
  CAPE_COD: 'Cape Cod',
  EXPECTED_LOSS: 'The expected loss method',
  GIVEN: 'The method of given ultimates',
};

/** What every origin's estimate draws on. */
export interface Evidence {
  readonly pattern: Pattern;
  readonly priors: Priors;
  readonly expectedLossRatio: number | undefined;
}

export function estimate(own: OriginPattern, method: UltimateMethod, evidence: Evidence): Estimate {
  const { origin, latest, factorToUltimate } = own;
  const { pattern, priors } = evidence;
  const lacks = (what: string): Error => cannotCompute(`${METHOD_NAMES[method]} needs ${what}`);
  const plain = (ultimate: number): Estimate => ({
    method,
    premium: null,
    expectedLossRatio: null,
    ultimate,
  });

  if (method === 'CHAIN_LADDER') return plain(latest * factorToUltimate);
  if (method === 'GIVEN') {
    const given = priors.given?.(origin);
    if (given == null) throw lacks(`an ultimate for ${origin}: bring one, or pick another method`);
    return plain(given);
  }

  const expectedLossRatio =
    method === 'CAPE_COD' ? capeCod(pattern, priors).ratio : evidence.expectedLossRatio;
  if (expectedLossRatio === undefined) throw lacks('an expected loss ratio: give one');

  const premium = priors.premium?.(origin);
  if (premium == null) {
    if (method !== 'EXPECTED_LOSS' && factorToUltimate === 1) return plain(latest);
    throw lacks(`earned premium for ${origin}: bring it, or pick another method for that origin`);
  }

  const expected = premium * expectedLossRatio;
  const ultimate =
    method === 'EXPECTED_LOSS' ? expected : latest + expected * (1 - shareDeveloped(own));
  return { method, premium, expectedLossRatio, ultimate };
}

function shareDeveloped({ origin, factorToUltimate }: OriginPattern): number {
  if (factorToUltimate === 0)
    throw cannotCompute(
      `The factor to ultimate of ${origin} is 0, so it has no share developed: select other factors`,
    );
  return 1 / factorToUltimate;
}

/** The loss ratio of the premium that has been used up, over every origin that has premium. */
export interface CapeCod {
  readonly origins: readonly Period[];
  readonly losses: number;
  readonly usedPremium: number;
  readonly ratio: number;
}

export const capeCod = remembered((pattern: Pattern, priors: Priors): CapeCod => {
  const pool = pattern.origins.flatMap((own) => {
    const premium = priors.premium?.(own.origin);
    return premium == null ? [] : [{ own, premium, level: priors.costLevel?.(own.origin) ?? 1 }];
  });
  const losses = sum(pool.map(({ own, level }) => own.latest * level));
  const usedPremium = sum(
    pool.map(({ own, premium, level }) => premium * level * shareDeveloped(own)),
  );
  if (usedPremium <= 0)
    throw cannotCompute(
      "Cape Cod needs earned premium above 0 for the triangle's origins: bring it",
    );
  return {
    origins: pool.map(({ own }) => own.origin),
    losses,
    usedPremium,
    ratio: losses / usedPremium,
  };
});
