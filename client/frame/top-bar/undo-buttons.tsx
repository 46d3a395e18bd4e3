import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { Button } from '../../kit/control/button.tsx';
import { useUndo } from '../../live/use-undo.ts';

/** Where there is typing of its own to undo, or a dialog in front of the book. */
const OWN_UNDO = 'dialog *, .text-box *, .cell-editor *, [data-settled=false]';

export function UndoButtons({ bookId }: { bookId: string }): ReactNode {
  const reverse = useUndo(bookId);

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = event.key.toLowerCase();
    if ((key !== 'z' && key !== 'y') || (event.target as Element).matches(OWN_UNDO)) return;

    event.preventDefault();
    void reverse(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);

  return (
    <span className="undo-buttons">
      <Button icon={Undo2} label="Undo (Ctrl+Z)" onClick={() => void reverse('undo')} />
      <Button icon={Redo2} label="Redo (Ctrl+Y)" onClick={() => void reverse('redo')} />
    </span>
  );
}
