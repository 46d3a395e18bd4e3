import { createContext, use } from 'react';
import { graphql } from '../graphql.ts';
import type { Binding, Rationale } from '../kit/field/binding.ts';
import type { Value } from '../kit/format/format.ts';
import type { Cell } from '../kit/grid/column.ts';
import { patchOf, type AssumptionAt, type AssumptionPath } from './assumption-paths.ts';
import { useEdits } from './use-edits.ts';
import { useSend, type Shows } from './use-send.ts';
import { useWorkbench } from './workbench.ts';

const SET_RATIONALE = graphql(`
  mutation SetRationale(
    $id: ID!
    $field: String!
    $text: String!
    $mutationId: String
    $baseRevision: Int
  ) {
    setRationale(
      scenarioId: $id
      field: $field
      text: $text
      mutationId: $mutationId
      baseRevision: $baseRevision
    ) {
      revision
    }
  }
`);

/** The open scenario's assumptions, by path. */
export interface AssumptionValues {
  /** Counting my edits that are still on their way. */
  readonly typed: ReadonlyMap<string, unknown>;
  readonly effective: ReadonlyMap<string, { readonly value: unknown; readonly source: string }>;
  readonly rationales: ReadonlyMap<string, string>;
}

export const AssumptionsContext = createContext<AssumptionValues | null>(null);

export interface Assumptions {
  /** What someone has set, or null. */
  readonly typed: <Path extends AssumptionPath>(path: Path) => AssumptionAt<Path> | null;
  /** What is set, else what was fitted or defaulted. */
  readonly inForce: <Path extends AssumptionPath>(path: Path) => AssumptionAt<Path> | null;
  /** The props of a field: `<NumberField {...bind('lossTrend/selected')} />`. */
  readonly bind: <Path extends AssumptionPath>(path: Path) => Binding<AssumptionAt<Path>>;
  /** An input cell of a grid, whose `onEdit` can then be `set`. */
  readonly cell: (path: AssumptionPath) => Cell;
  /** Sets several fields as one edit. Null resets one. */
  readonly set: (fields: Shows) => Promise<unknown>;
  /** The written reason for a field, or for a group such as `development/selectedFactors`. */
  readonly rationale: (path: string) => Rationale;
}

export function useAssumptions(): Assumptions {
  const values = use(AssumptionsContext)!;
  const { scenario, ensureScenario } = useWorkbench();
  const { editScenario } = useEdits();
  const send = useSend();

  function typed<Path extends AssumptionPath>(path: Path): AssumptionAt<Path> | null {
    return (values.typed.get(path) ?? null) as AssumptionAt<Path> | null;
  }

  function fallback<Path extends AssumptionPath>(
    path: Path,
  ): NonNullable<Binding<AssumptionAt<Path>>['fallback']> {
    const { value = null, source = 'DEFAULT' } = values.effective.get(path) ?? {};
    return {
      value: source === 'TYPED' ? null : (value as AssumptionAt<Path>),
      source: source === 'FITTED' ? source : 'DEFAULT',
    };
  }

  function set(fields: Shows): Promise<unknown> {
    return editScenario(patchOf(fields.map(({ path, value }) => ({ path: path!, value }))));
  }

  function rationale(field: string): Rationale {
    return {
      text: values.rationales.get(field) ?? null,
      async save(text) {
        const id = scenario?.id ?? (await ensureScenario());
        return send(SET_RATIONALE, { id, field, text }, id);
      },
    };
  }

  return {
    typed,
    inForce: (path) => typed(path) ?? fallback(path).value,
    bind: (path) => ({
      path,
      value: typed(path),
      fallback: fallback(path),
      rationale: rationale(path),
      onChange: (value) => set([{ path, value }]),
    }),
    cell: (path) => ({
      path,
      input: true,
      value: typed(path) as Value | null,
      fallback: fallback(path).value as Value | null,
    }),
    set,
    rationale,
  };
}
