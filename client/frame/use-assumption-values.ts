import { useMemo } from 'react';
import { fieldsOf, withChanges } from '../live/assumption-paths.ts';
import { useObserved } from '../live/observable.ts';
import { useSession } from '../live/session.ts';
import type { AssumptionValues } from '../live/use-assumptions.ts';
import { useSteady } from '../live/use-steady.ts';
import type { OpenScenario } from './queries.ts';

/** The scenario's assumptions by path, as they will be once my waiting edits have arrived. */
export function useAssumptionValues(
  scenario: OpenScenario | undefined,
  effective: OpenScenario['effectiveAssumptions'] | undefined,
): AssumptionValues {
  const { arriving, waiting } = useObserved(useSession().outbox.state);
  const unsaved = [...arriving, ...waiting]
    .filter(({ subjectId }) => subjectId === scenario?.id)
    .flatMap(({ shows }) => shows);

  const lists = useSteady({
    typed: [...withChanges(fieldsOf(scenario?.assumptions), unsaved)],
    effective,
    rationales: scenario?.rationales,
  });

  return useMemo(
    () => ({
      typed: new Map(lists.typed),
      effective: new Map(lists.effective?.map((one) => [one.path, one])),
      rationales: new Map(lists.rationales?.map(({ field, text }) => [field, text])),
    }),
    [lists],
  );
}
