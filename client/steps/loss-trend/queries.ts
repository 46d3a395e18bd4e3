import { graphql, type FragmentOf, type ResultOf } from '../../graphql.ts';
import { FITTED_SERIES, SCENARIO_TREND, TREND_STEP } from '../trend/series.ts';

/** The operations that spread these declare `$model` and `$latest`. */
const SERIES = graphql(
  `
    fragment SeriesWithFit on Series {
      ...FittedSeries
      fit(model: $model, latest: $latest) {
        model
        latest
        periods
        fitted
        slope
        annualTrend
        widenedLower
        widenedUpper
        rSquared
        notes {
          code
          message
        }
      }
    }
  `,
  [FITTED_SERIES],
);

export const LOSS_SERIES = graphql(
  `
    fragment LossSeriesParts on LossSeries {
      purePremium {
        ...SeriesWithFit
      }
      frequency {
        ...SeriesWithFit
      }
      severity {
        ...SeriesWithFit
      }
      exposure {
        window
        points {
          period
          value
        }
        notes {
          code
        }
      }
    }
  `,
  [SERIES],
);

export const LOSS_TREND = graphql(
  `
    subscription LossTrend($id: ID!, $model: TrendModel!, $latest: Int) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        adjusted: lossTrendSeries(source: ADJUSTED_CALENDAR) {
          ...LossSeriesParts
        }
        unadjusted: lossTrendSeries(source: UNADJUSTED_CALENDAR) {
          ...LossSeriesParts
        }
        developed: lossTrendSeries(source: DEVELOPED_PERIODS) {
          ...LossSeriesParts
        }
        table: lossTrendSeries(source: LOSS_TABLE) {
          ...LossSeriesParts
        }
        lossTrend {
          ...ScenarioTrendParts
        }
        pureLossTrend
        losses {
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
  [LOSS_SERIES, SCENARIO_TREND, TREND_STEP],
);

/** What a book with no scenario can show. Picking one of its fits starts a scenario. */
export const BOOK_LOSS_SERIES = graphql(
  `
    subscription BookLossSeries($id: ID!, $model: TrendModel!, $latest: Int) {
      bookChanged(id: $id) {
        revision
        adjusted: lossTrendSeries(source: ADJUSTED_CALENDAR) {
          ...LossSeriesParts
        }
        unadjusted: lossTrendSeries(source: UNADJUSTED_CALENDAR) {
          ...LossSeriesParts
        }
        developed: lossTrendSeries(source: DEVELOPED_PERIODS) {
          ...LossSeriesParts
        }
        table: lossTrendSeries(source: LOSS_TABLE) {
          ...LossSeriesParts
        }
      }
    }
  `,
  [LOSS_SERIES],
);

export const INDICES = graphql(
  `
    subscription LossIndices($id: ID!, $model: TrendModel!, $latest: Int) {
      bookChanged(id: $id) {
        revision
        indices {
          name
          series {
            ...SeriesWithFit
          }
        }
      }
    }
  `,
  [SERIES],
);

export type Series = FragmentOf<typeof SERIES>;
export type LossSeries = FragmentOf<typeof LOSS_SERIES>;
export type Index = ResultOf<typeof INDICES>['bookChanged']['indices'][number];
export type LossTrend = ResultOf<typeof LOSS_TREND>['scenarioRecalculated'];
