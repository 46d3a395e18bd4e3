import { useId, type ChangeEvent, type InputHTMLAttributes, type ReactNode } from 'react';
import './field.css';

interface Props extends Omit<InputHTMLAttributes<HTMLElement>, 'onChange'> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly hint?: string;
  /** More than one makes it a text area. */
  readonly lines?: number;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

/** Free text in a form or a search. Unlike a field, it reports every keystroke. */
export function TextBox(props: Props): ReactNode {
  const { label, hideLabel, hint, lines = 1, onChange, ...rest } = props;
  const id = useId();
  const control = {
    id,
    autoComplete: 'off',
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange(event.target.value),
    ...rest,
  };

  return (
    <div className="text-box">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : 'field-label'}>
        {label}
        {hint && <small>{hint}</small>}
      </label>
      <div className="field-box">
        {lines > 1 ? <textarea rows={lines} {...control} /> : <input {...control} />}
      </div>
    </div>
  );
}
