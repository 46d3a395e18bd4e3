import { ChevronDown, Copy, Pencil, Plus, Stamp, Trash2 } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { graphql } from '../../graphql.ts';
import { Menu } from '../../kit/control/menu.tsx';
import { useSession } from '../../live/session.ts';
import { useSend } from '../../live/use-send.ts';
import { useUndo } from '../../live/use-undo.ts';
import { useWorkbench, type Named } from '../../live/workbench.ts';
import { addressOf, inScenario } from '../address.ts';
import { NameDialog } from '../name-dialog.tsx';
import { useNewScenario } from '../use-new-scenario.ts';
import { SignOffDialog } from './sign-off-dialog.tsx';

const COPY = graphql(`
  mutation CopyScenario($id: ID!, $name: String!, $mutationId: String) {
    copyScenario(id: $id, name: $name, mutationId: $mutationId) {
      id
    }
  }
`);

const RENAME = graphql(`
  mutation RenameScenario($id: ID!, $name: String!, $mutationId: String, $baseRevision: Int) {
    renameScenario(id: $id, name: $name, mutationId: $mutationId, baseRevision: $baseRevision) {
      revision
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteScenario($id: ID!, $mutationId: String) {
    deleteScenario(id: $id, mutationId: $mutationId)
  }
`);

type Asking = Omit<ComponentProps<typeof NameDialog>, 'onClose'>;

export function ScenarioMenu({ slug }: { slug: string }): ReactNode {
  const { book, scenario, scenarios, readOnly } = useWorkbench();
  const { notify } = useSession();
  const [, navigate] = useLocation();
  const send = useSend();
  const reverse = useUndo(book.id);
  const newScenario = useNewScenario(book.id);
  const [asking, setAsking] = useState<Asking>();
  const [signing, setSigning] = useState<Named>();
  const [search] = useSearchParams();
  const open = (id?: string): void => navigate(addressOf(book.id, slug) + inScenario(search, id));

  const create = (): Asking => ({
    title: 'New scenario',
    description: 'It starts from fitted trends and default selections.',
    verb: 'Create',
    suggested: scenario ? `Scenario ${scenarios.length + 1}` : 'Base',
    onName: (name) => newScenario(name).then(open),
  });

  const copy = ({ id, name }: Named): Asking => ({
    title: `Copy ${name}`,
    description: 'The copy starts with the same selections and rationales.',
    verb: 'Copy',
    suggested: `${name} (copy)`,
    onName: (name) => send(COPY, { id, name }, id).then((reply) => open(reply!.copyScenario.id)),
  });

  const rename = ({ id, name }: Named): Asking => ({
    title: 'Rename the scenario',
    verb: 'Save',
    suggested: name,
    onName: (name) => send(RENAME, { id, name }, id),
  });

  async function remove({ id, name }: Named): Promise<void> {
    await send(DELETE, { id }, id);
    open(scenarios.find((other) => other.id !== id)?.id);
    notify({
      message: `Deleted ${name}`,
      action: { label: 'Undo', run: () => reverse('undo').then(() => open(id)) },
    });
  }

  const editable = readOnly ? null : scenario;
  return (
    <div className="scenario-menu">
      <Menu
        label={scenario ? `Scenario: ${scenario.name}` : 'No scenario'}
        groups={[
          scenarios.map(({ id, name }) => ({
            label: name,
            checked: id === scenario?.id,
            run: () => open(id),
          })),
          [!readOnly && { label: 'New scenario…', icon: Plus, run: () => setAsking(create()) }],
          editable
            ? [
                { label: 'Copy…', icon: Copy, run: () => setAsking(copy(editable)) },
                { label: 'Rename…', icon: Pencil, run: () => setAsking(rename(editable)) },
                { label: 'Sign off…', icon: Stamp, run: () => setSigning(editable) },
                { label: 'Delete', icon: Trash2, danger: true, run: () => void remove(editable) },
              ]
            : [],
        ]}
      >
        <span className="truncated">{scenario?.name ?? 'No scenario'}</span>
        <ChevronDown />
      </Menu>
      {asking && <NameDialog {...asking} onClose={() => setAsking(undefined)} />}
      {signing && <SignOffDialog scenario={signing} onClose={() => setSigning(undefined)} />}
    </div>
  );
}
