import { useSearchParams } from 'wouter';
import { graphql, type Schema } from '../../graphql.ts';
import { choicesOf, type Choice } from '../../kit/format/format.ts';
import type { Elsewhere } from '../../kit/surroundings.ts';
import { useBook, useWorkbench } from '../../live/workbench.ts';

const SIGN_OFFS = graphql(`
  subscription SignOffNames($id: ID!) {
    bookChanged(id: $id) {
      revision
      signOffs {
        id
        name
        scenarioId
      }
    }
  }
`);

export const VIEWS = choicesOf({
  differences: 'Differences',
  signed: 'As signed',
  sensitivity: 'Sensitivity',
  'what-if': 'What if',
});

export type View = (typeof VIEWS)[number]['value'];
export type Measure = Schema<'ChangeMeasure'>;

export const MEASURES = choicesOf<Measure>({
  INDICATED: 'Before credibility',
  CREDIBILITY_WEIGHTED: 'After credibility',
});

/** The id of the working of the line that each measure is. */
export const MEASURE_FIGURES: Record<Measure, string> = {
  INDICATED: 'indication/indicatedChange',
  CREDIBILITY_WEIGHTED: 'indication/credibilityWeightedChange',
};

interface CompareAddress {
  readonly loaded: boolean;
  readonly problem: string | undefined;
  readonly view: View;
  readonly measure: Measure;
  /** What there is to compare with, or in the view of a sign-off, to read. */
  readonly others: readonly Choice<string>[];
  /** By its value among them. One that the address names need not exist. */
  readonly other: (Elsewhere & { readonly value: string }) | null;
  readonly setView: (view: View) => void;
  readonly setMeasure: (measure: Measure) => void;
  readonly setOther: (value: string) => void;
}

/** The Compare step's choices, which are in the address: `with` or `signOff`, `view`, `measure`. */
export function useCompareAddress(): CompareAddress {
  const [search, setSearch] = useSearchParams();
  const { scenario, scenarios } = useWorkbench();
  const { data, problem } = useBook(SIGN_OFFS);
  const view = VIEWS.find(({ value }) => value === search.get('view'))?.value ?? 'differences';
  const measure =
    MEASURES.find(({ value }) => value === search.get('measure'))?.value ?? 'INDICATED';

  const signOffs = data?.signOffs ?? [];
  const own = signOffs.filter(({ scenarioId }) => scenarioId === scenario?.id);
  const siblings = view === 'signed' ? [] : scenarios.filter(({ id }) => id !== scenario?.id);
  const candidates = [
    ...own.map(({ id, name }) => signed(id, name)),
    ...siblings.map(({ id, name }) => sibling(id, name)),
    ...signOffs.filter((one) => !own.includes(one)).map(({ id, name }) => signed(id, name)),
  ];

  const [signOffId, scenarioId] = [search.get('signOff'), view !== 'signed' && search.get('with')];
  const asked = signOffId
    ? signed(signOffId, 'Not found')
    : scenarioId
      ? sibling(scenarioId, 'Not found')
      : null;
  const other = asked
    ? (candidates.find(({ value }) => value === asked.value) ?? asked)
    : candidates[0];

  function go(changes: Record<string, string | undefined>): void {
    const next = new URLSearchParams(search);
    for (const [name, value] of Object.entries(changes))
      if (value === undefined) next.delete(name);
      else next.set(name, value);
    setSearch(next);
  }

  return {
    loaded: data !== undefined,
    problem,
    view,
    measure,
    others: (!other || candidates.includes(other) ? candidates : [other, ...candidates]).map(
      ({ value, name }) => ({ value, label: name }),
    ),
    other: other ?? null,
    setView: (view) => go({ view }),
    setMeasure: (measure) => go({ measure }),
    setOther(value) {
      const chosen = candidates.find((one) => one.value === value);
      go({ signOff: chosen?.signOffId, with: chosen?.scenarioId });
    },
  };
}

type Other = NonNullable<CompareAddress['other']>;

function signed(id: string, name: string): Other {
  return { value: `signOff ${id}`, name: `${name} (signed)`, signOffId: id };
}

function sibling(id: string, name: string): Other {
  return { value: `scenario ${id}`, name, scenarioId: id };
}
