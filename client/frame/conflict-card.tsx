import { useId, type ReactNode } from 'react';
import { Button } from '../kit/control/button.tsx';
import { counted } from '../kit/format/format.ts';
import type { Conflict } from '../live/outbox.ts';
import { useSession } from '../live/session.ts';
import { showFieldValue } from '../steps/units.ts';

export function ConflictCard({ conflict }: { conflict: Conflict }): ReactNode {
  const { outbox } = useSession();
  const id = useId();
  const { fields, edit } = conflict;
  const authors = [...new Set(fields.map(({ author }) => author ?? 'Someone'))].join(' and ');
  const others = edit.shows.length - fields.length;

  return (
    <div className="conflict" role="alertdialog" aria-labelledby={id}>
      <h2 id={id}>{authors} changed this while you were editing it</h2>
      <div className="conflict-values" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Field</th>
              <th>Theirs, saved</th>
              <th>Yours, not saved</th>
            </tr>
          </thead>
          <tbody>
            {fields.map(({ field, label, theirs, yours, unit }) => (
              <tr key={field}>
                <th scope="row">{label}</th>
                <td>{showFieldValue(theirs, unit)}</td>
                <td>{showFieldValue(yours, unit)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {others > 0 && (
        <p className="soft">
          Your edit also held {counted(others, 'other value')}. It is kept or dropped whole.
        </p>
      )}
      <div className="toolbar">
        <Button onClick={() => void outbox.settle(conflict, 'theirs')}>Keep theirs</Button>
        <Button kind="primary" onClick={() => void outbox.settle(conflict, 'mine')}>
          Use mine
        </Button>
      </div>
    </div>
  );
}
