import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { DATE, readValue, type Format, type Value } from '../format/format.ts';
import { messageOf } from '../refusal.ts';
import { useTyping } from '../surroundings.ts';
import { useBound, type FieldProps } from './binding.ts';
import { FieldFrame } from './field-frame.tsx';

interface Props<V extends Value> extends FieldProps<V> {
  readonly format: Format<V>;
  readonly placeholder?: string;
}

/** A typed value of any format. Enter or leaving it commits, Esc gives up, and a blank resets. */
export function Field<V extends Value>(props: Props<V>): ReactNode {
  const { format, placeholder } = props;
  const id = useId();
  const bound = useBound(props);
  const [draft, setDraft] = useState<string>();
  const [focused, setFocused] = useState(false);
  useTyping(focused && draft !== undefined);

  /** Whether the text could be read. The server may still refuse it, and then it comes back. */
  function commit(): boolean {
    if (draft === undefined) return true;
    try {
      const value = readValue(format, draft, 'typed');
      if (value === bound.value) bound.setProblem(undefined);
      else void bound.change(value).then((taken) => taken || setDraft((newer) => newer ?? draft));
    } catch (error) {
      bound.setProblem(messageOf(error));
      return false;
    }
    setDraft(undefined);
    return true;
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const input = event.currentTarget;
    if (event.key === 'Enter') {
      // A form that this Enter goes on to submit must already hold the value.
      if (flushSync(commit)) input.select();
      else event.preventDefault();
    } else if (event.key === 'Escape' && draft !== undefined) {
      event.preventDefault();
      bound.setProblem(undefined);
      setDraft(undefined);
    }
  }

  function settledText(): string {
    const { value, inForce } = bound;
    if (value === null) return inForce === null ? '' : format.show(inForce);
    return focused ? format.exact(value) : (format.showChosen?.(value) ?? format.show(value));
  }

  return (
    <FieldFrame id={id} kind={format.kind} field={props} bound={bound}>
      <input
        id={id}
        value={draft ?? settledText()}
        placeholder={placeholder}
        readOnly={bound.locked}
        aria-invalid={bound.problem !== undefined}
        data-settled={draft === undefined}
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => setDraft(event.target.value)}
        onFocus={({ target }) => {
          flushSync(() => setFocused(true));
          target.select();
        }}
        onBlur={() => {
          // A look at another window is not the end of the typing.
          if (!document.hasFocus()) return;
          setFocused(false);
          commit();
        }}
        onKeyDown={onKeyDown}
      />
      {draft && format.unit && !draft.includes(format.unit) && <span>{format.unit}</span>}
    </FieldFrame>
  );
}

export const NumberField = Field<number>;

export function DateField(props: FieldProps<string>): ReactNode {
  return <Field format={DATE} placeholder="yyyy-mm-dd" {...props} />;
}
