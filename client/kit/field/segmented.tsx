import { useId, type ReactNode } from 'react';
import { useBound } from './binding.ts';
import { FieldFrame } from './field-frame.tsx';
import type { ChoiceProps } from './select.tsx';

/** A few choices, all in view. */
export function Segmented<V extends string | number | null>(props: ChoiceProps<V>): ReactNode {
  const id = useId();
  const bound = useBound<V>(props);

  return (
    <FieldFrame<V> id={id} kind="segmented" field={props} bound={bound}>
      <div role="radiogroup" aria-labelledby={`${id}-label`} className="segmented">
        {props.choices.map(({ value, label }) => (
          <label key={value}>
            <input
              type="radio"
              name={id}
              checked={value === bound.inForce}
              disabled={bound.locked}
              onChange={() => void bound.change(value)}
            />
            {label}
          </label>
        ))}
      </div>
    </FieldFrame>
  );
}
