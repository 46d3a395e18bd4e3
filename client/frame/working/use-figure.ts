import { useQuery } from 'urql';
import { graphql, type FragmentOf } from '../../graphql.ts';
import type { Elsewhere } from '../../kit/surroundings.ts';
import { problemOf } from '../../live/server.ts';
import { useLiveScenario } from '../../live/use-live.ts';
import type { Stream } from '../../live/use-stream.ts';
import { useBook, useScenario, useWorkbench } from '../../live/workbench.ts';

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

const OF_WHAT_IF = graphql(
  `
    subscription WhatIfWorking($id: ID!, $figure: String!, $patch: AssumptionsInput!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        whatIf(patch: $patch) {
          working(id: $figure) {
            ...Explained
          }
        }
      }
    }
  `,
  [EXPLAINED],
);

const OF_SIGN_OFF = graphql(
  `
    query SignedWorking($id: ID!, $figure: String!) {
      signOff(id: $id) {
        working(id: $figure) {
          ...Explained
        }
      }
    }
  `,
  [EXPLAINED],
);

export type FigureTerm = FragmentOf<typeof TERM>;

interface Lookup {
  /** Undefined until it is known, and null where the exhibits have no such figure. */
  readonly found?: FragmentOf<typeof EXPLAINED> | null;
  readonly problem?: string;
}

/** A figure and its working, by default in the open scenario. A blank id asks for nothing. */
export function useFigure(figure: string, of: Elsewhere | undefined): Lookup {
  const { book, scenario } = useWorkbench();
  const { signOffId, patch, scenarioId = scenario?.id } = of ?? {};
  const source =
    figure && (signOffId ? 'signOff' : patch ? 'whatIf' : scenarioId ? 'scenario' : 'book');

  const ids = { book: book.id, scenario: source === 'scenario' ? scenarioId! : null };
  const ofScenario = useLiveScenario(OF_SCENARIO, ids, { figure });
  const ofBook = useBook(OF_BOOK, { figure }, { pause: source !== 'book' });
  const ofWhatIf = useScenario(
    OF_WHAT_IF,
    { figure, patch: patch ?? {} },
    { pause: source !== 'whatIf' },
  );
  const [signed] = useQuery({
    query: OF_SIGN_OFF,
    variables: { id: signOffId ?? '', figure },
    pause: source !== 'signOff',
  });

  switch (source) {
    case 'signOff':
      if (signed.fetching) return {};
      return {
        found: signed.data?.signOff?.working,
        problem: signed.error && problemOf(signed.error),
      };
    case 'whatIf':
      return lookup(ofWhatIf, ofWhatIf.data?.whatIf?.working, 'whatIf.working');
    case 'scenario':
      return lookup(ofScenario, ofScenario.data?.working, 'working');
    default:
      return lookup(ofBook, ofBook.data?.firstAnswer.working, 'firstAnswer.working');
  }
}

function lookup(stream: Stream<unknown>, found: Lookup['found'], path: string): Lookup {
  return stream.stale ? {} : { found, problem: stream.problem ?? stream.problemAt(path) };
}
