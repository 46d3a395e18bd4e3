import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { NameDialog } from '../frame/name-dialog.tsx';
import { graphql, type ResultOf } from '../graphql.ts';
import { Button } from '../kit/control/button.tsx';
import { CopyButton } from '../kit/control/copy-button.tsx';
import { Dialog } from '../kit/control/dialog.tsx';
import { NumberField } from '../kit/field/field.tsx';
import { Toggle } from '../kit/field/toggle.tsx';
import { WHOLE } from '../kit/format/format.ts';
import { showMoment } from '../kit/format/moment.ts';
import { Listing } from '../kit/layout/listing.tsx';
import { Problem } from '../kit/layout/notes.tsx';
import { Fields, Panel } from '../kit/layout/page.tsx';
import { useServer } from '../live/server.ts';
import { useFetched } from '../live/use-fetched.ts';
import './accounts.css';

const TOKENS = graphql(`
  query Tokens($everyone: Boolean!) {
    tokens(everyone: $everyone) {
      id
      name
      readOnly
      lastUsedAt
      expiresAt
      user {
        name
      }
    }
  }
`);

const CREATE_TOKEN = graphql(`
  mutation CreateToken($name: String!, $readOnly: Boolean!, $expiresInDays: Int) {
    createToken(name: $name, readOnly: $readOnly, expiresInDays: $expiresInDays) {
      secret
    }
  }
`);

const REVOKE_TOKEN = graphql(`
  mutation RevokeToken($id: ID!) {
    revokeToken(id: $id) {
      id
    }
  }
`);

type Token = ResultOf<typeof TOKENS>['tokens'][number];

function describe({ readOnly, lastUsedAt, expiresAt }: Token): string {
  return [
    readOnly ? 'Read-only' : 'Reads and edits',
    lastUsedAt ? `last used ${showMoment(lastUsedAt)}` : 'never used',
    expiresAt ? `expires ${showMoment(expiresAt)}` : 'never expires',
  ].join(' · ');
}

/** My tokens, or for an administrator everyone's. */
export function Tokens({ everyone = false }: { everyone?: boolean }): ReactNode {
  const { mutate } = useServer();
  const { data, problem, refetch } = useFetched(TOKENS, { everyone });
  const [creating, setCreating] = useState(false);
  const [secret, setSecret] = useState<string>();
  const [revoking, setRevoking] = useState<Token>();

  const entries = data?.tokens.map((token) => ({
    key: token.id,
    title: everyone ? `${token.user.name}: ${token.name}` : token.name,
    detail: describe(token),
    controls: <Button onClick={() => setRevoking(token)}>Revoke</Button>,
  }));

  return (
    <Panel
      title={everyone ? "Everyone's tokens" : 'Tokens'}
      units="for scripts and dashboards"
      actions={
        !everyone && (
          <Button icon={Plus} onClick={() => setCreating(true)}>
            New token
          </Button>
        )
      }
    >
      <Problem message={problem} />
      {entries && (
        <Listing
          label="Tokens"
          entries={entries}
          empty="None yet. A token acts for its user, on the same books."
        />
      )}
      {creating && (
        <NewTokenDialog
          onMade={(made) => {
            setSecret(made);
            refetch();
          }}
          onClose={() => setCreating(false)}
        />
      )}
      {secret && !creating && (
        <Dialog
          title="Copy the token now"
          description="It is not shown again. Send it as Authorization: Bearer, or set ONLEVEL_TOKEN."
          onClose={() => setSecret(undefined)}
        >
          <div className="secret">
            <code>{secret}</code>
            <CopyButton label="Copy the token" text={() => secret} />
          </div>
        </Dialog>
      )}
      {revoking && (
        <Dialog
          title={`Revoke ${revoking.name}?`}
          description="Whatever uses it stops working at once. This cannot be undone."
          submit={{
            label: 'Revoke',
            danger: true,
            run: () => mutate(REVOKE_TOKEN, { id: revoking.id }).then(refetch),
          }}
          onClose={() => setRevoking(undefined)}
        />
      )}
    </Panel>
  );
}

function NewTokenDialog({
  onMade,
  onClose,
}: {
  onMade: (secret: string) => void;
  onClose: () => void;
}): ReactNode {
  const { mutate } = useServer();
  const [readOnly, setReadOnly] = useState(true);
  const [expiresInDays, setExpiresInDays] = useState<number | null>(null);

  async function create(name: string): Promise<void> {
    const { createToken } = await mutate(CREATE_TOKEN, { name, readOnly, expiresInDays });
    onMade(createToken.secret);
  }

  return (
    <NameDialog title="New token" verb="Create" onName={create} onClose={onClose}>
      <Fields>
        <Toggle label="Read-only" value={readOnly} onChange={setReadOnly} />
        <NumberField
          label="Days until it expires"
          format={WHOLE}
          placeholder="never"
          value={expiresInDays}
          onChange={setExpiresInDays}
        />
      </Fields>
    </NameDialog>
  );
}
