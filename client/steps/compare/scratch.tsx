import type { TadaDocumentNode } from 'gql.tada';
import { use, useMemo, useRef, type ReactNode } from 'react';
import type { AnyVariables } from 'urql';
import { Refusal } from '../../kit/refusal.ts';
import { SurroundingsContext } from '../../kit/surroundings.ts';
import { codeOf, problemOf, useServer } from '../../live/server.ts';
import { useWorkbench } from '../../live/workbench.ts';

// Ranges and what-ifs are scratch work: they stay in this window, and change nothing that is shared.

/** Lets viewers type in the grids inside it. */
export function Scratch({ children }: { children: ReactNode }): ReactNode {
  const outer = use(SurroundingsContext);
  const inner = useMemo(() => ({ ...outer, readOnly: false }), [outer]);
  return <SurroundingsContext value={inner}>{children}</SurroundingsContext>;
}

export type State<Value> = readonly [Value, (value: Value) => void];

/**
 * Changes scratch work only once a query has shown that the server takes it, so that a bad value is
 * refused beside its cell. Changes are made in turn, each to the result of the one before.
 */
export function useCheckedChange<Value, Variables>(
  [value, setValue]: State<Value>,
  query: TadaDocumentNode<unknown, Variables>,
  variablesOf: (value: Value) => Omit<Variables, 'id'>,
): (change: (value: Value) => Value) => Promise<void> {
  const { client } = useServer();
  const { scenario } = useWorkbench();
  const underWay = useRef<Promise<Value>>(null);

  async function check(next: Value): Promise<Value> {
    const variables = { ...variablesOf(next), id: scenario!.id } as AnyVariables;
    const { error } = await client.query(query, variables as never);
    if (error && codeOf(error) !== 'CANNOT_COMPUTE') throw new Refusal(problemOf(error));
    setValue(next);
    return next;
  }

  return async (change) => {
    const before = underWay.current ?? Promise.resolve(value);
    const checked = before.then((earlier) => check(change(earlier)));
    const settled = (underWay.current = checked.catch(() => before));
    try {
      await checked;
    } finally {
      if (underWay.current === settled) underWay.current = null;
    }
  };
}
