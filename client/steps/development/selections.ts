import { use, useState } from 'react';
import type { Binding, Rationale } from '../../kit/field/binding.ts';
import type { Value } from '../../kit/format/format.ts';
import type { Cell } from '../../kit/grid/column.ts';
import { withChanges } from '../../live/assumption-paths.ts';
import type { AssumptionAt, AssumptionPath, PathValue } from '../../live/assumption-paths.ts';
import { AssumptionsContext, useAssumptions } from '../../live/use-assumptions.ts';
import { isSameView, keyOfView, type View } from './view.ts';

type Path = Extract<
  AssumptionPath,
  `development/${string}` | `growth/${string}` | 'adjustForGrowth'
>;

/** The selections for the triangle on view. */
export interface Selections {
  /** The scenario keeps those for its own losses. Any others are only tried out, on this screen. */
  readonly isTrial: boolean;
  readonly fields: readonly PathValue[];
  readonly typed: <P extends Path>(path: P) => AssumptionAt<P> | null;
  readonly bind: <P extends Path>(
    path: P,
    fallback?: Binding<AssumptionAt<P>>['fallback'],
  ) => Binding<AssumptionAt<P>>;
  readonly cell: (path: Path, fallback: Value | null | undefined) => Cell;
  /** The shared field behind a path, for presence and flashes. A trial has none. */
  readonly shared: (path: string) => string | undefined;
  readonly set: (changes: readonly PathValue[]) => unknown;
  readonly rationale: (path: string) => Rationale | undefined;
}

export function byDefault<V>(value: V): { value: V; source: 'DEFAULT' } {
  return { value, source: 'DEFAULT' };
}

/** What the scenario has selected for its losses. */
export function lossSelections(typed: ReadonlyMap<string, unknown>): PathValue[] {
  return [...typed].flatMap(([path, value]) =>
    /^(development\/|growth\/|adjustForGrowth$)/.test(path) ? { path, value } : [],
  );
}

/** `used` is the scenario's view. A trial of its own triangle starts from its selections. */
export function useSelections(view: View, used: View | null): Selections {
  const scenario = useAssumptions();
  const inScenario = use(AssumptionsContext)!.typed;
  const [trials, setTrials] = useState<ReadonlyMap<string, readonly PathValue[]>>(new Map());
  const isTrial = used === null || !isSameView(view, used);
  const key = keyOfView(view);

  const kept = used && keyOfView(used) === key ? lossSelections(inScenario) : [];
  const values = withChanges(kept, isTrial ? (trials.get(key) ?? []) : []);

  function typed<P extends Path>(path: P): AssumptionAt<P> | null {
    return (values.get(path) ?? null) as AssumptionAt<P> | null;
  }

  function shared(path: string): string | undefined {
    return isTrial ? undefined : path;
  }

  function set(changes: readonly PathValue[]): unknown {
    if (isTrial)
      return setTrials((all) => new Map(all).set(key, [...(all.get(key) ?? []), ...changes]));

    // By default reported losses, once imported, would take over the factors selected for paid.
    const pinsPaid = view.measure === 'PAID_LOSS' && !scenario.typed('experience/measure');
    const pin = pinsPaid ? [{ path: 'experience/measure', value: view.measure }] : [];
    return scenario.set([...changes, ...pin]);
  }

  function rationale(path: string): Rationale | undefined {
    return isTrial ? undefined : scenario.rationale(path);
  }

  return {
    isTrial,
    fields: [...values].map(([path, value]) => ({ path, value })),
    typed,
    bind: (path, fallback) => ({
      path: shared(path),
      value: typed(path),
      fallback,
      rationale: rationale(path),
      onChange: (value) => set([{ path, value }]),
    }),
    cell: (path, fallback) => ({
      path: shared(path),
      input: true,
      value: typed(path) as Value | null,
      fallback,
    }),
    shared,
    set,
    rationale,
  };
}
