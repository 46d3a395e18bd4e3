import { useState, type ReactNode } from 'react';
import { Dialog } from '../kit/control/dialog.tsx';
import { TextBox } from '../kit/field/text-box.tsx';

interface Props {
  readonly title: string;
  readonly description?: string;
  /** On the button. */
  readonly verb: string;
  readonly suggested?: string;
  readonly onName: (name: string) => unknown;
  readonly onClose: () => void;
  /** More fields, under the name. */
  readonly children?: ReactNode;
}

export function NameDialog({
  verb,
  suggested = '',
  onName,
  children,
  ...dialog
}: Props): ReactNode {
  const [name, setName] = useState(suggested);
  const submit = { label: verb, disabled: name.trim() === '', run: () => onName(name.trim()) };

  return (
    <Dialog {...dialog} submit={submit}>
      <TextBox
        label="Name"
        value={name}
        onChange={setName}
        onFocus={({ target }) => (target as HTMLInputElement).select()}
      />
      {children}
    </Dialog>
  );
}
