import type { ReactNode } from 'react';
import { Dialog } from '../../kit/control/dialog.tsx';

const KEYS = [
  ['Arrows, Tab, Enter', 'Move between cells'],
  ['Ctrl+arrow', 'Go to the edge of the data'],
  ['Shift+arrow', 'Extend the selection'],
  ['Ctrl+Space, Shift+Space', 'Select a column, a row'],
  ['F2', 'Edit an input, or show a working'],
  ['Space', 'Exclude a ratio, select an average'],
  ['Delete', 'Clear the selection'],
  ['Ctrl+C, X, V', 'Copy, cut, paste a range'],
  ['Ctrl+D, R, Enter', 'Fill down, right, the selection'],
  ['Ctrl+Z, Y', 'Undo, redo'],
  ['Esc', 'Give up an edit, close a working'],
  ['Esc, then Tab', 'Leave a table'],
];

export function KeysDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keys" description="On a Mac, ⌘ stands for Ctrl." onClose={onClose}>
      <dl className="keys">
        {KEYS.map(([keys, effect]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd className="soft">{effect}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
