import { Upload } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { Button } from '../kit/control/button.tsx';
import { pastedFile } from './pasted.ts';
import './imports.css';

interface Props {
  readonly label: string;
  readonly onFiles: (files: File[]) => void;
}

/** Takes files that are dropped anywhere on the page. */
export function FileDrop({ label, onFiles }: Props): ReactNode {
  const [over, setOver] = useState(false);

  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    // A drag that leaves one element for another has not left the page.
    setOver(
      event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null),
    );
    if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
  });

  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (!over) return null;
  return (
    <div className="file-drop">
      <Upload />
      {label}
    </div>
  );
}

/** Says what can be brought, and takes it by a drop, a file chooser or a paste. */
export function DropZone({ label, onFiles }: Props): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);

  const onPaste = useEffectEvent(({ clipboardData }: ClipboardEvent) => {
    const text = clipboardData?.getData('text/plain') ?? '';
    const isInFront = document.querySelector('dialog[open]') === chooser.current?.closest('dialog');
    if (isInFront && text.includes('\t')) onFiles([pastedFile(text)]);
  });

  useEffect(() => {
    const listener = (event: ClipboardEvent): void => onPaste(event);
    document.addEventListener('paste', listener);
    return () => document.removeEventListener('paste', listener);
  }, []);

  return (
    <div className="drop-zone">
      <FileDrop label={label} onFiles={onFiles} />
      <strong>Drop files here, or paste a range</strong>
      <p className="soft">
        Triangles, rate changes, premium and exposure, policy and claim ledgers, rating plans or
        Schedule P, as CSV or Excel, laid out as you have them.
      </p>
      <Button icon={Upload} onClick={() => chooser.current?.click()}>
        Choose files
      </Button>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          target.value = '';
        }}
      />
    </div>
  );
}
