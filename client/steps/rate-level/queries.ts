import { graphql, type FragmentOf, type ResultOf } from '../../graphql.ts';

const ENTRY = graphql(`
  fragment OnLevelEntryParts on OnLevelEntry {
    premium
    onLevel
    notes {
      message
    }
    factor {
      period
      start
      end
      factor
      currentIndex
      averageIndex
      inForceAdjustment
      groups {
        index
        share
        writtenFrom
        writtenTo
        earnedFrom
        earnedTo
        outline {
          time
          termElapsed
        }
        label {
          time
          termElapsed
        }
      }
    }
  }
`);

export const RATE_LEVEL = graphql(
  `
    subscription RateLevel(
      $id: ID!
      $aggregation: Aggregation!
      $basis: PremiumBasis!
      $grain: Grain!
      $from: Period
      $to: Period
      $segment: [SegmentInput!]
    ) {
      bookChanged(id: $id) {
        revision
        policyTermMonths
        rateHistory {
          changes {
            id
            effectiveDate
            change
            scope
            cumulativeIndex
            time
          }
        }
        onLevelTable(
          aggregation: $aggregation
          basis: $basis
          grain: $grain
          from: $from
          to: $to
          segment: $segment
        ) {
          period
          PARALLELOGRAM: by(method: PARALLELOGRAM) {
            ...OnLevelEntryParts
          }
          ACTUAL_WRITINGS: by(method: ACTUAL_WRITINGS) {
            ...OnLevelEntryParts
          }
          EXTENSION_OF_EXPOSURES: by(method: EXTENSION_OF_EXPOSURES) {
            ...OnLevelEntryParts
          }
        }
      }
    }
  `,
  [ENTRY],
);

type RateLevel = ResultOf<typeof RATE_LEVEL>['bookChanged'];

export type RateChange = RateLevel['rateHistory']['changes'][number];
export type OnLevelPeriod = NonNullable<RateLevel['onLevelTable']>[number];
export type OnLevelEntry = FragmentOf<typeof ENTRY>;
export type Factor = NonNullable<OnLevelEntry['factor']>;
export type Group = Factor['groups'][number];
