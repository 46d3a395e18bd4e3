import { useId, type ReactNode } from 'react';
import { useBound } from './binding.ts';
import { FieldFrame } from './field-frame.tsx';
import type { ChoiceProps } from './select.tsx';

export function Toggle(props: Omit<ChoiceProps<boolean>, 'choices'>): ReactNode {
  const id = useId();
  const bound = useBound<boolean>(props);

  return (
    <FieldFrame<boolean> id={id} kind="toggle" field={props} bound={bound}>
      <input
        id={id}
        type="checkbox"
        role="switch"
        className="toggle"
        checked={bound.inForce ?? false}
        disabled={bound.locked}
        onChange={({ target }) => void bound.change(target.checked)}
      />
    </FieldFrame>
  );
}
