import { graphql, type ResultOf } from '../../graphql.ts';
import { FITTED_SERIES, SCENARIO_TREND, TREND_STEP } from '../trend/series.ts';

export const PREMIUM_TREND = graphql(
  `
    subscription PremiumTrend($id: ID!, $model: TrendModel!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        premiumTrend {
          ...ScenarioTrendParts
          series {
            ...FittedSeries
          }
        }
        lossTrend {
          rate
          projectedRate
          source
        }
        pureLossTrend
        premium {
          periods {
            period
            trendFactor
            steps {
              ...TrendStepParts
            }
          }
        }
      }
    }
  `,
  [FITTED_SERIES, SCENARIO_TREND, TREND_STEP],
);

/** What a book with no scenario can show. Picking one of its fits starts a scenario. */
export const AVERAGE_PREMIUM = graphql(
  `
    subscription AveragePremium(
      $id: ID!
      $model: TrendModel!
      $basis: PremiumBasis!
      $grain: Grain!
      $method: OnLevelMethod!
    ) {
      bookChanged(id: $id) {
        revision
        averagePremium(basis: $basis, grain: $grain, method: $method) {
          ...FittedSeries
        }
      }
    }
  `,
  [FITTED_SERIES],
);

/** The names that the screen's lists offer. */
export const NAMES = graphql(`
  subscription TrendNames($id: ID!) {
    bookChanged(id: $id) {
      revision
      indices {
        name
        series {
          points {
            period
          }
        }
      }
      ratingPlans {
        relativities {
          variable
        }
      }
    }
  }
`);

export type PremiumTrend = ResultOf<typeof PREMIUM_TREND>['scenarioRecalculated'];
export type Index = ResultOf<typeof NAMES>['bookChanged']['indices'][number];
