import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Problem } from '../layout/notes.tsx';
import { messageOf } from '../refusal.ts';
import { ALONE, SurroundingsContext } from '../surroundings.ts';
import { Button } from './button.tsx';
import './dialog.css';

const FIRST_FOCUS = '.dialog-body :is(input, textarea), [type=submit]:enabled';

interface Props {
  readonly title: string;
  readonly description?: ReactNode;
  /** Default: small. */
  readonly size?: 'medium' | 'large';
  /** The main button, which Enter presses too. The dialog closes once `run` has succeeded. */
  readonly submit?: {
    readonly label: string;
    readonly danger?: boolean;
    readonly disabled?: boolean;
    readonly staysOpen?: boolean;
    readonly run: () => unknown;
  };
  /** More for the foot, to the left of the buttons. */
  readonly footer?: ReactNode;
  readonly closeLabel?: string;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog(props: Props): ReactNode {
  const { title, description, submit, onClose } = props;
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();

  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    (element.querySelector<HTMLElement>(FIRST_FOCUS) ?? element).focus();
    // Closing it before it leaves the page returns the focus to where it was.
    return () => element.close();
  }, []);

  async function run(): Promise<void> {
    if (!submit || busy) return;
    const refused = dialog.current!.querySelector<HTMLElement>('input[aria-invalid=true]');
    if (refused) return refused.focus();

    setBusy(true);
    setProblem(undefined);
    try {
      await submit.run();
      if (!submit.staysOpen) onClose();
    } catch (error) {
      setProblem(messageOf(error));
    } finally {
      setBusy(false);
    }
  }

  return (
    <dialog
      ref={dialog}
      className="dialog"
      tabIndex={-1}
      data-size={props.size}
      aria-labelledby={id}
      onCancel={(event) => {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
    >
      <SurroundingsContext value={ALONE}>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            event.stopPropagation();
            void run();
          }}
        >
          <div className="dialog-head">
            <h2 id={id}>{title}</h2>
            <Button icon={X} label="Close" onClick={onClose} />
            {description && <p className="soft">{description}</p>}
          </div>
          <div className="dialog-body">{props.children}</div>
          <Problem message={problem} />
          <div className="dialog-foot">
            <div>{props.footer}</div>
            <Button onClick={onClose}>{props.closeLabel ?? (submit ? 'Cancel' : 'Done')}</Button>
            {submit && (
              <Button
                type="submit"
                kind={submit.danger ? 'danger' : 'primary'}
                disabled={submit.disabled}
                aria-busy={busy}
              >
                {submit.label}
              </Button>
            )}
          </div>
        </form>
      </SurroundingsContext>
    </dialog>
  );
}
