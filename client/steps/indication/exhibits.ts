import { graphql, type FragmentOf } from '../../graphql.ts';
import type { Elsewhere, Working } from '../../kit/surroundings.ts';

// A scenario, a sign-off, a what-if and each side of a comparison all have the same exhibits.

const PREMIUM = graphql(`
  fragment PremiumExhibit on ProjectedPremium {
    periods {
      period
      earned
      onLevelFactor
      onLevel
      developmentFactor
      exposureTrendFactor
      trendYears
      trendFactor
      projected
    }
    totalEarned
    totalOnLevel
    total
    notes {
      code
      message
    }
  }
`);

const LOSSES = graphql(`
  fragment LossExhibit on ProjectedLosses {
    periods {
      period
      latest
      factorToUltimate
      method
      ultimate
      trendYears
      trendFactor
      projected
      weight
    }
    totalLatest
    totalUltimate
    total
    weightedAverage
    notes {
      code
      message
    }
  }
`);

export const INDICATION = graphql(`
  fragment IndicationExhibit on Indication {
    periods {
      period
      exposure
      lossRatio
      purePremium
    }
    experienceLossRatio
    lossRatio
    permissibleLossRatio
    indicatedChange
    claimCount
    credibility
    complement
    credibilityWeightedChange
    exposure
    experiencePurePremium
    purePremium
    indicatedRate
    currentRate
  }
`);

export const ASSUMPTION = graphql(`
  fragment Assumption on EffectiveAssumption {
    path
    label
    value
    text
    unit
    source
  }
`);

export const EXHIBIT_PARTS = [PREMIUM, LOSSES, INDICATION, ASSUMPTION] as const;

export const EXHIBITS = graphql(
  `
    fragment AllExhibits on Exhibits {
      premium {
        ...PremiumExhibit
      }
      losses {
        ...LossExhibit
      }
      indication {
        ...IndicationExhibit
      }
      pureLossTrend
      effectiveAssumptions {
        ...Assumption
      }
      notes {
        code
        message
      }
    }
  `,
  EXHIBIT_PARTS,
);

export type Exhibits = FragmentOf<typeof EXHIBITS>;
export type Indication = FragmentOf<typeof INDICATION>;
export type Assumption = FragmentOf<typeof ASSUMPTION>;

/** Exhibits, and where to ask for their workings. */
export interface Review {
  readonly exhibits: Exhibits;
  /** Left out for the open scenario, which alone can be edited. */
  readonly of?: Elsewhere;
}

export function workingIn(of: Elsewhere | undefined, figure: string): Working {
  return of ? { figure, of } : figure;
}

export function assumptionIn({ effectiveAssumptions }: Exhibits, path: string): Assumption | null {
  return effectiveAssumptions.find((one) => one.path === path) ?? null;
}

type Assumed = Pick<Exhibits, 'effectiveAssumptions'>;

export function isWeight({ path }: Assumption): boolean {
  return path.startsWith('experience/weights/');
}

/** Until a period of the experience has a weight, the indication is a ratio of totals. */
export function isWeighted({ effectiveAssumptions }: Assumed): boolean {
  const weights = effectiveAssumptions.filter(isWeight);
  return weights.length > 0 && !weights.some(isIdleWeight);
}

/** A weight left out is 1 while none counts, and 0 once any does. */
function isIdleWeight(one: Assumption): boolean {
  return isWeight(one) && one.source === 'DEFAULT' && one.value === 1;
}

/** The assumptions that bear on the answer, and any others that were typed. */
export function assumptionsInUse({ effectiveAssumptions }: Assumed): Assumption[] {
  return effectiveAssumptions.filter((one) => !isIdleWeight(one));
}
