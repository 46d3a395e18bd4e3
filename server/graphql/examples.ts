/** What GraphiQL opens on. Each operation works on the simulated book of a new database. */
export const EXAMPLE_QUERIES = /* GraphQL */ `
# Click in an operation and press Ctrl+Enter.
# The book icon opens the reference.

query Books {
  books {
    id
    name
    scenarios {
      id
      name
    }
  }
}

query PremiumAtCurrentRates {
  books(search: "simulated", limit: 1) {
    exposures {
      period
      earnedPremium
      onLevelPremium
    }
  }
}

query GrowthFreeFactors {
  books(search: "simulated", limit: 1) {
    triangle(measure: REPORTED_LOSS) {
      ages
      observed: development {
        factors
      }
      growthFree {
        factors
      }
    }
  }
}

query Indication {
  books(search: "simulated", limit: 1) {
    scenarios {
      indication {
        lossRatio
        indicatedChange
      }
      growthCheck {
        standardChange
        correctedChange
      }
    }
  }
}

# Under Variables, give { "scenarioId": "..." }
# from Books. Then edit in the workbench.
subscription Live($scenarioId: ID!) {
  scenarioRecalculated(id: $scenarioId) {
    revision
    indication {
      indicatedChange
    }
  }
}
`.trimStart();
