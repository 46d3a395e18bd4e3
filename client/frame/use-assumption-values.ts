import { useMemo } from 'react';
import { fieldsOf, withChanges } from '../live/assumption-paths.ts';
import { useObserved } from '../live/observable.ts';
import { useSession } from '../live/session.ts';
import type { AssumptionValues } from '../live/use-assumptions.ts';
import type { OpenScenario } from './queries.ts';

/** The scenario's assumptions by path, as they will be once my waiting edits have arrived. */
export function useAssumptionValues(
  scenario: OpenScenario | undefined,
  effective: OpenScenario['effectiveAssumptions'] | undefined,
): AssumptionValues {
  const { arriving, waiting } = useObserved(useSession().outbox.state);

  return useMemo(() => {
    const unsaved = [...arriving, ...waiting].filter(({ subjectId }) => subjectId === scenario?.id);
    return {
      typed: withChanges(
        fieldsOf(scenario?.assumptions),
        unsaved.flatMap(({ shows }) => shows),
      ),
      effective: new Map(effective?.map((one) => [one.path, one])),
      rationales: new Map(scenario?.rationales.map(({ field, text }) => [field, text])),
    };
  }, [scenario, effective, arriving, waiting]);
}
