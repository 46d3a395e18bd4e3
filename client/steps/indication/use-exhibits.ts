import { useState } from 'react';
import { graphql } from '../../graphql.ts';
import { useBook, useScenario, useWorkbench } from '../../live/workbench.ts';
import { EXHIBIT_PARTS, EXHIBITS, type Exhibits } from './exhibits.ts';

const OF_SCENARIO = graphql(
  `
    subscription ScenarioExhibits($id: ID!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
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
    }
  `,
  EXHIBIT_PARTS,
);

const OF_BOOK = graphql(
  `
    subscription FirstExhibits($id: ID!) {
      bookChanged(id: $id) {
        revision
        firstAnswer {
          ...AllExhibits
        }
      }
    }
  `,
  [EXHIBITS],
);

interface OpenExhibits {
  readonly exhibits: Exhibits | undefined;
  readonly problem: string | undefined;
  /** Why there is no indication. */
  readonly lacks: string | undefined;
}

/** The open scenario's exhibits or, in a book that has none, those of the defaults. */
export function useExhibits(): OpenExhibits {
  const { scenario } = useWorkbench();
  const live = useScenario(OF_SCENARIO);

  // The first edit starts a scenario. The defaults stay until it replies, so the focus is kept.
  const [bare, setBare] = useState(scenario === null);
  if (bare ? live.data !== undefined : scenario === null) setBare(!bare);
  const first = useBook(OF_BOOK, {}, { pause: !bare });

  return {
    exhibits: live.data ?? first.data?.firstAnswer,
    problem: live.problem ?? first.problem,
    lacks: live.data ? live.problemAt('indication') : first.problemAt('firstAnswer.indication'),
  };
}
