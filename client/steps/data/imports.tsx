import { useState, type ReactNode } from 'react';
import { graphql, type FragmentOf } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { Dialog } from '../../kit/control/dialog.tsx';
import { counted } from '../../kit/format/format.ts';
import { showMoment } from '../../kit/format/moment.ts';
import { Listing } from '../../kit/layout/listing.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { useSend } from '../../live/use-send.ts';
import { useWorkbench } from '../../live/workbench.ts';
import { HOLDINGS } from './holdings.ts';

export const IMPORT = graphql(`
  fragment ImportParts on Edit {
    id
    summary
    at
    changeCount
    changes(limit: 500) {
      field
    }
    author {
      name
    }
  }
`);

const REMOVE_IMPORT = graphql(`
  mutation RemoveImport($bookId: ID!, $editId: ID!, $mutationId: String) {
    removeImport(bookId: $bookId, editId: $editId, mutationId: $mutationId) {
      revision
    }
  }
`);

type Import = FragmentOf<typeof IMPORT>;

/** "Summary rows, stored triangles". Of a large import, the kinds among its first changes. */
function broughtBy({ changes, changeCount }: Import): string {
  const sections = new Set(changes.map(({ field }) => field.split('/')[0]));
  const kinds = HOLDINGS.filter(({ count }) => sections.has(count)).map(({ label }) => label);
  const listed = kinds.map((kind, at) => (at === 0 ? kind : kind.toLowerCase())).join(', ');
  return changeCount > changes.length
    ? `${listed}: ${counted(changeCount, 'figure')} in all`
    : listed || 'Settings';
}

export function Imports({ imports }: { imports: readonly Import[] }): ReactNode {
  const { book } = useWorkbench();
  const send = useSend();
  const [removing, setRemoving] = useState<Import>();

  return (
    <Panel title="Imports" units={imports.length > 1 ? 'newest first' : undefined}>
      <Listing
        label="Imports"
        empty="No file has been imported."
        entries={imports.map((one) => ({
          key: one.id,
          title: one.summary,
          detail: `${broughtBy(one)} · ${one.author.name}, ${showMoment(one.at)}`,
          controls: (
            <Button kind="quiet" edits onClick={() => setRemoving(one)}>
              Remove
            </Button>
          ),
        }))}
      />
      {removing && (
        <Dialog
          title="Remove this import?"
          description="What it brought goes, and what it replaced comes back. Figures edited since then stay."
          submit={{
            label: 'Remove the import',
            danger: true,
            run: () => send(REMOVE_IMPORT, { bookId: book.id, editId: removing.id }, book.id),
          }}
          onClose={() => setRemoving(undefined)}
        >
          <p>{removing.summary}</p>
        </Dialog>
      )}
    </Panel>
  );
}
