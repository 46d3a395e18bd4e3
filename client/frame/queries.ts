import { graphql, type ResultOf } from '../graphql.ts';
import { RECENT_EDIT } from '../live/use-activity.ts';

export const OPEN_BOOK = graphql(
  `
    subscription OpenBook($id: ID!) {
      bookChanged(id: $id) {
        id
        name
        description
        revision
        role
        scenarios {
          id
          name
        }
        history(limit: 3) {
          ...RecentEdit
        }
      }
    }
  `,
  [RECENT_EDIT],
);

/** What the frame shows of a book that has no scenario: how far the defaults would get. */
export const BARE_BOOK = graphql(`
  subscription BareBook($id: ID!) {
    bookChanged(id: $id) {
      revision
      readiness {
        step
        ready
        lacks
      }
      firstAnswer {
        effectiveAssumptions {
          path
          value
          source
        }
      }
    }
  }
`);

export const OPEN_SCENARIO = graphql(`
  subscription OpenScenario($id: ID!) {
    scenarioRecalculated(id: $id) {
      id
      revision
      book {
        revision
      }
      assumptions
      rationales {
        field
        text
      }
      effectiveAssumptions {
        path
        value
        source
      }
      readiness {
        step
        ready
        lacks
      }
      indication {
        indicatedChange
        credibility
        credibilityWeightedChange
      }
      growthCheck {
        uncorrected {
          label
          change
        }
      }
    }
  }
`);

export type OpenBook = ResultOf<typeof OPEN_BOOK>['bookChanged'];
export type OpenScenario = ResultOf<typeof OPEN_SCENARIO>['scenarioRecalculated'];
