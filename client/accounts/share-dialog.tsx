import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql, type Schema } from '../graphql.ts';
import { Button } from '../kit/control/button.tsx';
import { Dialog } from '../kit/control/dialog.tsx';
import { Select } from '../kit/field/select.tsx';
import { choicesOf } from '../kit/format/format.ts';
import { Listing } from '../kit/layout/listing.tsx';
import { Problem } from '../kit/layout/notes.tsx';
import { Toolbar } from '../kit/layout/page.tsx';
import { messageOf } from '../kit/refusal.ts';
import { useServer } from '../live/server.ts';
import { useSession } from '../live/session.ts';
import { useFetched } from '../live/use-fetched.ts';
import type { Workbench } from '../live/workbench.ts';

const MEMBERS = graphql(`
  query Members($id: ID!) {
    users {
      username
      name
    }
    book(id: $id) {
      members {
        role
        user {
          username
          name
        }
      }
    }
  }
`);

const SHARE = graphql(`
  mutation ShareBook($id: ID!, $username: String!, $role: Role!) {
    shareBook(bookId: $id, username: $username, role: $role) {
      role
    }
  }
`);

const UNSHARE = graphql(`
  mutation UnshareBook($id: ID!, $username: String!) {
    unshareBook(bookId: $id, username: $username) {
      role
    }
  }
`);

type Role = Schema<'Role'>;
const ROLES = choicesOf<Role>({ VIEWER: 'Viewer', EDITOR: 'Editor', OWNER: 'Owner' });

interface Props {
  readonly book: Workbench['book'];
  readonly onClose: () => void;
}

export default function ShareDialog({ book: { id, name, role: mine }, onClose }: Props): ReactNode {
  const { mutate } = useServer();
  const { viewer } = useSession();
  const { data, problem, refetch } = useFetched(MEMBERS, { id });
  const [invited, setInvited] = useState<string | null>(null);
  const [invitedAs, setInvitedAs] = useState<Role>('EDITOR');
  const [refusal, setRefusal] = useState<string>();

  const owner = mine === 'OWNER';
  const members = data?.book?.members ?? [];
  const outsiders = (data?.users ?? [])
    .filter(({ username }) => !members.some(({ user }) => user.username === username))
    .map(({ username, name }) => ({ value: username, label: `${name} (${username})` }));

  /** No role takes the book away. */
  function grant(username: string, role?: Role): void {
    setRefusal(undefined);
    setInvited(null);
    const change = role ? mutate(SHARE, { id, username, role }) : mutate(UNSHARE, { id, username });
    change.then(refetch, (error) => setRefusal(messageOf(error)));
  }

  const entries = members.map(({ role, user: { username, name } }) => ({
    key: username,
    title: name,
    detail: username,
    controls: (
      <>
        <Select
          label={`Role of ${name}`}
          hideLabel
          choices={ROLES}
          value={role}
          disabled={!owner}
          onChange={(next) => grant(username, next)}
        />
        <Button
          icon={X}
          label={`Remove ${name}`}
          disabled={!owner && username !== viewer.username}
          onClick={() => grant(username)}
        />
      </>
    ),
  }));

  return (
    <Dialog
      title={`${owner ? 'Share' : 'Access to'} ${name}`}
      description="Viewers read and export. Editors also change and sign off. Owners also share and delete. Administrators see every book."
      onClose={onClose}
    >
      {owner && outsiders.length > 0 && (
        <Toolbar>
          <Select
            label="Person to add"
            hideLabel
            choices={outsiders}
            value={invited}
            onChange={setInvited}
          />
          <Select
            label="Their role"
            hideLabel
            choices={ROLES}
            value={invitedAs}
            onChange={setInvitedAs}
          />
          <Button kind="primary" disabled={!invited} onClick={() => grant(invited!, invitedAs)}>
            Add
          </Button>
        </Toolbar>
      )}
      {data && (
        <Listing label="Members" entries={entries} empty="Only administrators can see it." />
      )}
      <Problem message={refusal ?? problem} />
    </Dialog>
  );
}
