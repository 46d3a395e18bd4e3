import { ChevronDown } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { Choice } from '../format/format.ts';
import { useBound, type FieldProps } from './binding.ts';
import { FieldFrame } from './field-frame.tsx';

export interface ChoiceProps<V> extends Omit<FieldProps<V>, 'onChange'> {
  readonly choices: readonly Choice<V>[];
  /** Gets null only from a reset, which needs a `fallback`, or from the `blank` choice. */
  onChange(value: NoInfer<V>): unknown;
}

interface Props<V> extends ChoiceProps<V> {
  /** The label of a first choice that stands for none: "All". */
  readonly blank?: string;
}

export function Select<V extends string | number | null>(props: Props<V>): ReactNode {
  const { choices, blank } = props;
  const id = useId();
  const bound = useBound<V>(props);
  const chosen = choices.findIndex(({ value }) => value === bound.inForce);

  return (
    <FieldFrame<V> id={id} kind="select" field={props} bound={bound}>
      <select
        id={id}
        value={chosen}
        disabled={bound.locked}
        onChange={({ target }) => void bound.change(choices[Number(target.value)]?.value ?? null)}
      >
        {(blank !== undefined || chosen < 0) && (
          <option value={-1} disabled={blank === undefined}>
            {blank ?? bound.inForce ?? 'Choose…'}
          </option>
        )}
        {choices.map(({ label }, index) => (
          <option key={index} value={index}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="screen-only" />
    </FieldFrame>
  );
}
