import { ArrowRight, History, Redo2, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql, type FragmentOf } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { counted } from '../../kit/format/format.ts';
import { showMoment } from '../../kit/format/moment.ts';
import { Badge } from '../../kit/layout/notes.tsx';
import { useSession } from '../../live/session.ts';
import { useUndo } from '../../live/use-undo.ts';
import { useWorkbench } from '../../live/workbench.ts';
import { showFieldValue } from '../units.ts';
import { ChangesDialog, FIELD_CHANGE } from './changes-dialog.tsx';
import { RestoreDialog } from './restore-dialog.tsx';

export const HISTORY_ENTRY = graphql(
  `
    fragment HistoryEntry on Edit {
      id
      kind
      summary
      reason
      at
      revision
      undone
      scenarioId
      scenarioName
      author {
        id
        name
      }
      changeCount
      changes(limit: 3) {
        ...FieldChange
      }
    }
  `,
  [FIELD_CHANGE],
);

export function EditEntry({ edit }: { edit: FragmentOf<typeof HISTORY_ENTRY> }): ReactNode {
  const { book, scenarios } = useWorkbench();
  const { viewer } = useSession();
  const reverse = useUndo(book.id);
  const [dialog, setDialog] = useState<'changes' | 'restore'>();
  const close = (): void => setDialog(undefined);

  const { id, kind, summary, reason, revision, undone, changeCount } = edit;
  const scenario = scenarios.find((one) => one.id === edit.scenarioId);
  const undoable = edit.author.id === viewer.id && (kind === 'EDIT' || kind === 'IMPORT');
  // A creation or an import sets hundreds of fields, of which the first few tell nothing.
  const changes = kind === 'CREATE' || kind === 'IMPORT' ? [] : edit.changes;

  return (
    <li data-undone={undone}>
      <div className="edit-author">
        <strong className="truncated">{edit.author.name}</strong>
        <time className="soft">{showMoment(edit.at)}</time>
      </div>
      <div className="edit-body">
        <p>
          <span className="edit-summary">{summary}</span>{' '}
          <Badge
            tone={kind === 'SIGN_OFF' ? 'good' : 'plain'}
          >{`${edit.scenarioName ?? 'Data'}, rev. ${revision}`}</Badge>{' '}
          {undone && <Badge tone="caution">undone</Badge>}
        </p>
        {changes.map(({ field, label, before, after, unit }) => (
          <p key={field} className="edit-change">
            {changeCount > 1 && <span className="soft">{label}: </span>}
            <span className="soft">{showFieldValue(before, unit)}</span>
            <ArrowRight role="img" aria-label="became" />
            {showFieldValue(after, unit)}
          </p>
        ))}
        {changeCount > changes.length && (
          <button type="button" className="edit-more" onClick={() => setDialog('changes')}>
            {`Show ${counted(changeCount, 'field')}`}
          </button>
        )}
        {reason && <blockquote className="quote">{reason}</blockquote>}
      </div>
      <div className="edit-controls">
        {undoable && (
          <Button
            edits
            icon={undone ? Redo2 : Undo2}
            label={`${undone ? 'Redo' : 'Undo'}: ${summary}`}
            onClick={() => void reverse(undone ? 'redo' : 'undo', id)}
          />
        )}
        {scenario && (
          <Button
            edits
            icon={History}
            label={`Restore ${scenario.name} to revision ${revision}`}
            onClick={() => setDialog('restore')}
          />
        )}
      </div>
      {dialog === 'changes' && <ChangesDialog edit={edit} onClose={close} />}
      {dialog === 'restore' && scenario && (
        <RestoreDialog scenario={scenario} revision={revision} onClose={close} />
      )}
    </li>
  );
}
