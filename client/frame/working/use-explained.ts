import { graphql, type FragmentOf } from '../../graphql.ts';
import type { Term, Working } from '../../kit/surroundings.ts';
import { useBook, useScenario, useWorkbench } from '../../live/workbench.ts';
import { formatOfUnit } from '../../steps/units.ts';

const TERM = graphql(`
  fragment Term on Figure {
    id
    label
    value
    text
    unit
    source
  }
`);

const EXPLAINED = graphql(
  `
    fragment Explained on Figure {
      ...Term
      formula
      substituted
      assumption
      inputs {
        ...Term
      }
    }
  `,
  [TERM],
);

const OF_SCENARIO = graphql(
  `
    subscription ScenarioWorking($id: ID!, $figure: String!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        working(id: $figure) {
          ...Explained
        }
      }
    }
  `,
  [EXPLAINED],
);

const OF_BOOK = graphql(
  `
    subscription BookWorking($id: ID!, $figure: String!) {
      bookChanged(id: $id) {
        revision
        firstAnswer {
          working(id: $figure) {
            ...Explained
          }
        }
      }
    }
  `,
  [EXPLAINED],
);

const SOURCES = {
  COMPUTED: undefined,
  TYPED: 'typed',
  FITTED: 'fitted',
  DEFAULT: 'default',
  DATA: 'data',
} as const;

export interface SourcedTerm extends Term {
  readonly source?: (typeof SOURCES)[keyof typeof SOURCES];
}

export interface Explained extends SourcedTerm {
  readonly formula: string | null;
  /** The formula with the values in it. */
  readonly substituted?: string | null;
  /** Its path, if it is one of the scenario's assumptions. */
  readonly assumption?: string | null;
  readonly inputs: readonly SourcedTerm[];
}

/** A working, live from the server where it is named by an id. */
export function useExplained(working: Working): { explained?: Explained; problem?: string } {
  const { scenario } = useWorkbench();
  const figure = typeof working === 'string' ? working : '';
  const ofScenario = useScenario(OF_SCENARIO, { figure }, { pause: !figure });
  const ofBook = useBook(OF_BOOK, { figure }, { pause: !figure || scenario !== null });
  if (typeof working !== 'string') return { explained: working };

  const { stale, problem } = scenario ? ofScenario : ofBook;
  const found = (ofScenario.data ?? ofBook.data?.firstAnswer)?.working;
  if (stale || found === undefined) return { problem };
  if (found === null) {
    const reason = ofScenario.problemAt('working') ?? ofBook.problemAt('firstAnswer.working');
    return { problem: reason ?? 'This number is no longer part of the review.' };
  }
  const { formula, substituted, assumption } = found;
  return {
    explained: {
      ...termOf(found),
      formula,
      substituted,
      assumption,
      inputs: found.inputs.map(termOf),
    },
  };
}

function termOf({ id, label, value, text, unit, source }: FragmentOf<typeof TERM>): SourcedTerm {
  const shown = unit === 'DATE' ? text : value;
  return {
    label,
    value: shown,
    format: formatOfUnit(unit, shown),
    source: SOURCES[source],
    working: id,
  };
}
