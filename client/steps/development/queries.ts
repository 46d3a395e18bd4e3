import { graphql, type FragmentOf } from '../../graphql.ts';

const TRIANGLE = graphql(`
  fragment TriangleParts on Triangle {
    measure
    basis
    grain
    source
    valuationDate
    origins
    ages
    values
    increments: values(incremental: true)
    offCycle
    bestGrowthModel
    onCycle {
      ages
      values
      linkRatios
    }
    notes {
      message
    }
  }
`);

const DEVELOPMENT = graphql(`
  fragment DevelopmentParts on Development {
    steps {
      origins
      average
      typed
      factor
    }
    averages {
      label
      average
      latest
      excludeHighLow
      factors
      origins
    }
    tail
    fittedTails {
      curve
      factor
      intercept
      slope
      unavailable
    }
    factorsToUltimate
    origins {
      origin
      age
      latest
      factorToUltimate
      shareDeveloped
      method
      ultimate
      reserve
      standardError
      errorParts {
        process
        parameter
      }
    }
    methods {
      method
      ultimates
      premiums
      expectedLossRatio
      total
      unavailable
    }
    capeCod {
      losses
      usedPremium
    }
    latest
    ultimate
    reserve
    standardError
    errorParts {
      process
      parameter
    }
    notes {
      message
    }
  }
`);

const GROWTH_FREE = graphql(
  `
    fragment GrowthFreeParts on GrowthFree {
      model
      decay
      knownGrowthRates
      adjustments(onCycle: true)
      linkRatios(onCycle: true)
      development {
        ...DevelopmentParts
      }
    }
  `,
  [DEVELOPMENT],
);

export const SCENARIO_DEVELOPMENT = graphql(
  `
    subscription ScenarioDevelopment($id: ID!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        triangle {
          ...TriangleParts
        }
        observed: observedDevelopment {
          ...DevelopmentParts
        }
        growthFree {
          ...GrowthFreeParts
        }
      }
    }
  `,
  [TRIANGLE, DEVELOPMENT, GROWTH_FREE],
);

export const BOOK_DEVELOPMENT = graphql(
  `
    subscription BookDevelopment(
      $id: ID!
      $measure: Measure!
      $basis: OriginBasis!
      $grain: Grain!
      $segment: [SegmentInput!]
      $netOfRecoveries: Boolean
      $withAlae: Boolean
      $largeLossLimit: Float
      $asOf: Date
      $development: DevelopmentInput
      $growth: GrowthInput
    ) {
      bookChanged(id: $id) {
        revision
        triangle(
          measure: $measure
          basis: $basis
          grain: $grain
          segment: $segment
          netOfRecoveries: $netOfRecoveries
          withAlae: $withAlae
          largeLossLimit: $largeLossLimit
          asOf: $asOf
        ) {
          ...TriangleParts
          observed: development(options: $development) {
            ...DevelopmentParts
          }
          growthFree(growth: $growth, options: $development) {
            ...GrowthFreeParts
          }
        }
      }
    }
  `,
  [TRIANGLE, DEVELOPMENT, GROWTH_FREE],
);

export type Triangle = FragmentOf<typeof TRIANGLE>;
export type Development = FragmentOf<typeof DEVELOPMENT>;
export type GrowthFree = FragmentOf<typeof GROWTH_FREE>;
