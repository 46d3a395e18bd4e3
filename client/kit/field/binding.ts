import { use, useState } from 'react';
import { messageOf } from '../refusal.ts';
import { SurroundingsContext } from '../surroundings.ts';

/** A value and how to change it. `useAssumption` gives all of it; local state needs the first two. */
export interface Binding<V> {
  /** What someone set. Null where the fallback is in force. */
  readonly value: V | null | undefined;
  /** Null asks for the fallback. A rejection is shown beside the field. */
  onChange(value: V | null): unknown;
  /** What is in force while nothing is set, and where it comes from. */
  readonly fallback?: { readonly value: V | null; readonly source: 'FITTED' | 'DEFAULT' };
  /** The shared field that it holds. Viewers cannot change it, and colleagues see me at it. */
  readonly path?: string;
  readonly rationale?: Rationale;
}

export interface Rationale {
  readonly text: string | null;
  /** Blank text removes it. */
  readonly save: (text: string) => unknown;
}

export interface FieldProps<V> extends Binding<V> {
  readonly label: string;
  /** Keeps the label for screen readers only, as in a toolbar. */
  readonly hideLabel?: boolean;
  /** A few words under the label. */
  readonly hint?: string;
  readonly disabled?: boolean;
}

export interface Bound<V> {
  /** The value set, counting one that is still on its way to the server. */
  readonly value: V | null;
  readonly inForce: V | null;
  readonly locked: boolean;
  readonly problem: string | undefined;
  readonly setProblem: (problem: string | undefined) => void;
  /** Resolves to whether the value was taken. */
  readonly change: (value: V | null) => Promise<boolean>;
}

/** What every kind of field does: shows a change at once, and keeps the reason if it is refused. */
export function useBound<V>(props: FieldProps<V>): Bound<V> {
  const { readOnly } = use(SurroundingsContext);
  const [sent, setSent] = useState<{ value: V | null }>();
  const [problem, setProblem] = useState<string>();

  async function change(value: V | null): Promise<boolean> {
    const sending = { value };
    setProblem(undefined);
    try {
      const outcome = props.onChange(value);
      if (outcome instanceof Promise) {
        setSent(sending);
        await outcome;
      }
      return true;
    } catch (error) {
      setProblem(messageOf(error));
      return false;
    } finally {
      setSent((latest) => (latest === sending ? undefined : latest));
    }
  }

  const value = (sent ?? props).value ?? null;
  const locked = props.disabled === true || (readOnly && props.path !== undefined);
  const inForce = value ?? props.fallback?.value ?? null;
  return { value, inForce, locked, problem, setProblem, change };
}
