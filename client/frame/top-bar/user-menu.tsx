import { CircleUserRound, Code, Keyboard, KeyRound, LogOut, Pencil, Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { signOut } from '../../accounts/credentials.ts';
import { Menu } from '../../kit/control/menu.tsx';
import { useObserved } from '../../live/observable.ts';
import { useServer } from '../../live/server.ts';
import { useSession } from '../../live/session.ts';
import { NameDialog } from '../name-dialog.tsx';
import { chooseTheme, chosenTheme, THEMES } from '../theme.ts';
import { KeysDialog } from './keys-dialog.tsx';

export function UserMenu(): ReactNode {
  const { viewer } = useSession();
  const { displayName } = useServer();
  const [, navigate] = useLocation();
  const [theme, setTheme] = useState(chosenTheme);
  const [dialog, setDialog] = useState<'name' | 'keys'>();
  const close = (): void => setDialog(undefined);

  const signedIn = viewer.username !== null;
  const chosenName = useObserved(displayName);
  const name = signedIn ? viewer.name : chosenName || viewer.name;

  const themes = Object.entries(THEMES).map(([value, label]) => ({
    label,
    checked: value === theme,
    run() {
      chooseTheme(value);
      setTheme(value);
    },
  }));

  return (
    <>
      <Menu
        label={`${name}: settings`}
        icon={CircleUserRound}
        align="end"
        groups={[
          [
            !signedIn && {
              label: `Appear as ${name}…`,
              icon: Pencil,
              run: () => setDialog('name'),
            },
            signedIn && {
              label: 'Password and tokens',
              icon: KeyRound,
              run: () => navigate('/account'),
            },
            signedIn &&
              viewer.admin && { label: 'Users', icon: Users, run: () => navigate('/users') },
          ],
          themes,
          [
            { label: 'Keys', icon: Keyboard, run: () => setDialog('keys') },
            { label: 'Explore the API', icon: Code, run: () => window.open('/graphql') },
          ],
          [signedIn && { label: `Sign out ${name}`, icon: LogOut, run: () => void signOut() }],
        ]}
      />
      {dialog === 'name' && (
        <NameDialog
          title="Your name"
          description="It labels your cursor and your edits in the history."
          verb="Save"
          suggested={name}
          onName={displayName.set}
          onClose={close}
        />
      )}
      {dialog === 'keys' && <KeysDialog onClose={close} />}
    </>
  );
}
