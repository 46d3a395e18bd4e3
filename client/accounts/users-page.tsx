import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { PlainFrame } from '../frame/plain-frame.tsx';
import { graphql, type ResultOf } from '../graphql.ts';
import { Button } from '../kit/control/button.tsx';
import { Dialog } from '../kit/control/dialog.tsx';
import { TextBox } from '../kit/field/text-box.tsx';
import { Toggle } from '../kit/field/toggle.tsx';
import { Listing } from '../kit/layout/listing.tsx';
import { Problem } from '../kit/layout/notes.tsx';
import { Fields, Page, Panel } from '../kit/layout/page.tsx';
import { useServer } from '../live/server.ts';
import { useFetched } from '../live/use-fetched.ts';
import { Tokens } from './tokens.tsx';

const USERS = graphql(`
  query Users {
    users {
      username
      name
      admin
    }
  }
`);

const ADD_USER = graphql(`
  mutation AddUser($username: String!, $name: String, $admin: Boolean!, $password: String!) {
    addUser(username: $username, name: $name, admin: $admin, password: $password) {
      id
    }
  }
`);

const UPDATE_USER = graphql(`
  mutation UpdateUser($username: String!, $name: String, $admin: Boolean!, $password: String) {
    updateUser(username: $username, name: $name, admin: $admin, password: $password) {
      id
    }
  }
`);

const REMOVE_USER = graphql(`
  mutation RemoveUser($username: String!) {
    removeUser(username: $username) {
      id
    }
  }
`);

type User = ResultOf<typeof USERS>['users'][number];

const NEW_USER: User = { username: '', name: '', admin: false };

export default function UsersPage(): ReactNode {
  const { mutate } = useServer();
  const { data, problem, refetch } = useFetched(USERS, {});
  const [editing, setEditing] = useState<User>();
  const [removing, setRemoving] = useState<User>();

  const entries = (data?.users ?? []).map((user) => ({
    key: user.username,
    title: user.name,
    detail: user.admin ? `${user.username} · administrator` : user.username,
    controls: (
      <>
        <Button aria-label={`Edit ${user.name}`} onClick={() => setEditing(user)}>
          Edit
        </Button>
        <Button aria-label={`Remove ${user.name}`} onClick={() => setRemoving(user)}>
          Remove
        </Button>
      </>
    ),
  }));

  return (
    <PlainFrame title="Users">
      <Page
        title="Users"
        lead="Each sees the books that are shared with them. Administrators see every book."
        actions={
          <Button kind="primary" icon={Plus} onClick={() => setEditing(NEW_USER)}>
            Add a user
          </Button>
        }
      >
        <Panel title="People">
          <Problem message={problem} />
          <Listing label="Users" entries={entries} />
        </Panel>
        <Tokens key={entries.length} everyone />
      </Page>
      {editing && (
        <UserDialog user={editing} onSaved={refetch} onClose={() => setEditing(undefined)} />
      )}
      {removing && (
        <Dialog
          title={`Remove ${removing.name}?`}
          description="They are signed out, and their tokens stop working. Their edits stay in the history."
          submit={{
            label: 'Remove',
            danger: true,
            run: () => mutate(REMOVE_USER, { username: removing.username }).then(refetch),
          }}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </PlainFrame>
  );
}

interface UserDialogProps {
  readonly user: User;
  readonly onSaved: () => void;
  readonly onClose: () => void;
}

function UserDialog({ user, onSaved, onClose }: UserDialogProps): ReactNode {
  const { mutate } = useServer();
  const [draft, setDraft] = useState({ ...user, password: '' });
  const isNew = user === NEW_USER;
  const change = (part: Partial<typeof draft>): void => setDraft({ ...draft, ...part });

  async function save(): Promise<void> {
    const given = { ...draft, name: draft.name || undefined };
    if (isNew) await mutate(ADD_USER, given);
    else await mutate(UPDATE_USER, { ...given, password: draft.password || undefined });
    onSaved();
  }

  return (
    <Dialog
      title={isNew ? 'Add a user' : `Edit ${user.username}`}
      submit={{ label: isNew ? 'Add' : 'Save', run: save }}
      onClose={onClose}
    >
      {isNew && (
        <TextBox
          label="Username"
          value={draft.username}
          onChange={(username) => change({ username })}
        />
      )}
      <TextBox label="Full name" value={draft.name} onChange={(name) => change({ name })} />
      <TextBox
        label={isNew ? 'Password' : 'New password'}
        type="password"
        autoComplete="new-password"
        placeholder={isNew ? undefined : 'Leave blank to keep it'}
        value={draft.password}
        onChange={(password) => change({ password })}
      />
      <Fields>
        <Toggle label="Administrator" value={draft.admin} onChange={(admin) => change({ admin })} />
      </Fields>
    </Dialog>
  );
}
