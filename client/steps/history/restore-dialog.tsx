import { useState, type ReactNode } from 'react';
import { graphql } from '../../graphql.ts';
import { Dialog } from '../../kit/control/dialog.tsx';
import { TextBox } from '../../kit/field/text-box.tsx';
import { useSend } from '../../live/use-send.ts';
import type { Named } from '../../live/workbench.ts';

const RESTORE = graphql(`
  mutation RestoreScenario($id: ID!, $revision: Int!, $reason: String, $mutationId: String) {
    restoreScenario(id: $id, revision: $revision, reason: $reason, mutationId: $mutationId) {
      revision
    }
  }
`);

interface Props {
  readonly scenario: Named;
  readonly revision: number;
  readonly onClose: () => void;
}

export function RestoreDialog({ scenario: { id, name }, revision, onClose }: Props): ReactNode {
  const send = useSend();
  const [reason, setReason] = useState('');
  const restore = (): unknown => send(RESTORE, { id, revision, reason: reason.trim() || null }, id);

  return (
    <Dialog
      title={`Restore ${name} to revision ${revision}?`}
      description="Its selections and rationales go back to what they were then, as a new edit that can be undone. The book's data stays as it is now."
      submit={{ label: 'Restore', run: restore }}
      onClose={onClose}
    >
      <TextBox
        label="Reason, for the history"
        placeholder="Optional"
        value={reason}
        onChange={setReason}
      />
    </Dialog>
  );
}
