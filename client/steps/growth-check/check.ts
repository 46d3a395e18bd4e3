import { graphql, type ResultOf } from '../../graphql.ts';
import { TURN } from '../compare/turns.ts';

export const GROWTH_CHECK = graphql(
  `
    subscription GrowthCheck($id: ID!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        growthCheck {
          standardChange
          correctedChange
          scenarioChange
          standardPatch
          correctedPatch
          noise
          effects {
            distortion
            label
            change
            turns {
              ...TurnParts
            }
            sentence
            applied
            overridden
            material
            withinNoise
            patch
            reversal
            chart {
              title
              unit
              lines {
                name
                series {
                  points {
                    period
                    value
                  }
                }
              }
            }
          }
          uncorrected {
            distortion
          }
          untested {
            distortion
            label
            reason
          }
        }
      }
    }
  `,
  [TURN],
);

export type Check = NonNullable<
  ResultOf<typeof GROWTH_CHECK>['scenarioRecalculated']['growthCheck']
>;
export type Effect = Check['effects'][number];
