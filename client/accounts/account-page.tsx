import { KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { PlainFrame } from '../frame/plain-frame.tsx';
import { graphql } from '../graphql.ts';
import { Button } from '../kit/control/button.tsx';
import { Dialog } from '../kit/control/dialog.tsx';
import { TextBox } from '../kit/field/text-box.tsx';
import { Page } from '../kit/layout/page.tsx';
import { useServer } from '../live/server.ts';
import { useSession } from '../live/session.ts';
import { Tokens } from './tokens.tsx';

const CHANGE_PASSWORD = graphql(`
  mutation ChangePassword($current: String!, $password: String!) {
    changePassword(current: $current, password: $password) {
      id
    }
  }
`);

export default function AccountPage(): ReactNode {
  const { viewer } = useSession();
  const [changing, setChanging] = useState(false);

  return (
    <PlainFrame title="Account">
      <Page
        title={viewer.name}
        lead={viewer.admin ? `${viewer.username}, an administrator` : viewer.username}
        actions={
          <Button icon={KeyRound} onClick={() => setChanging(true)}>
            Change password
          </Button>
        }
      >
        <Tokens />
      </Page>
      {changing && <PasswordDialog onClose={() => setChanging(false)} />}
    </PlainFrame>
  );
}

function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { mutate } = useServer();
  const { notify } = useSession();
  const [current, setCurrent] = useState('');
  const [password, setPassword] = useState('');

  async function change(): Promise<void> {
    await mutate(CHANGE_PASSWORD, { current, password });
    notify({ message: 'Your password is changed' });
  }

  return (
    <Dialog
      title="Change password"
      description="This signs you out of your other browsers."
      submit={{ label: 'Change', run: change }}
      onClose={onClose}
    >
      <TextBox
        label="Present password"
        type="password"
        autoComplete="current-password"
        value={current}
        onChange={setCurrent}
      />
      <TextBox
        label="New password"
        type="password"
        autoComplete="new-password"
        value={password}
        onChange={setPassword}
      />
    </Dialog>
  );
}
