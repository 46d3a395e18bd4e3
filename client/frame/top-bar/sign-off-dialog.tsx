import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { graphql } from '../../graphql.ts';
import { TextBox } from '../../kit/field/text-box.tsx';
import { useSession } from '../../live/session.ts';
import { useSend } from '../../live/use-send.ts';
import { useWorkbench, type Named } from '../../live/workbench.ts';
import { NameDialog } from '../name-dialog.tsx';

const SIGN_OFF = graphql(`
  mutation SignOff(
    $id: ID!
    $name: String!
    $reason: String
    $revision: Int
    $bookRevision: Int
    $mutationId: String
  ) {
    signOff(
      scenarioId: $id
      name: $name
      reason: $reason
      revision: $revision
      bookRevision: $bookRevision
      mutationId: $mutationId
    ) {
      id
    }
  }
`);

interface Props {
  readonly scenario: Named;
  readonly onClose: () => void;
}

export function SignOffDialog({ scenario: { id, name }, onClose }: Props): ReactNode {
  const { book, hrefOf } = useWorkbench();
  const { notify, revisions } = useSession();
  const [, navigate] = useLocation();
  const send = useSend();
  const [remarks, setRemarks] = useState('');
  // What is signed is what was on the screen when this opened. If it moves, the server refuses.
  const [reviewed] = useState({
    revision: revisions.base(id),
    bookRevision: revisions.base(book.id),
  });

  async function sign(name: string): Promise<void> {
    await send(SIGN_OFF, { id, name, reason: remarks.trim() || null, ...reviewed }, id);
    const action = { label: 'Show', run: () => navigate(hrefOf('history')) };
    notify({ message: `Signed off as ${name}`, action });
  }

  return (
    <NameDialog
      title={`Sign off ${name}`}
      description="This freezes its inputs and results under a name, and cannot be undone. The scenario itself stays open to edits."
      verb="Sign off"
      suggested={`${name}, as signed`}
      onName={sign}
      onClose={onClose}
    >
      <TextBox
        label="Remarks"
        placeholder="Optional"
        lines={3}
        value={remarks}
        onChange={setRemarks}
      />
    </NameDialog>
  );
}
