import { useState, type ReactNode } from 'react';
import { graphql, type FragmentOf } from '../../graphql.ts';
import { Dialog } from '../../kit/control/dialog.tsx';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Problem } from '../../kit/layout/notes.tsx';
import { Pager } from '../../kit/layout/pager.tsx';
import { useFetched } from '../../live/use-fetched.ts';
import { useWorkbench } from '../../live/workbench.ts';
import { showFieldValue } from '../units.ts';

export const FIELD_CHANGE = graphql(`
  fragment FieldChange on FieldChange {
    field
    label
    unit
    before
    after
  }
`);

const CHANGES = graphql(
  `
    query EditChanges($bookId: ID!, $before: ID!, $limit: Int!, $offset: Int!) {
      book(id: $bookId) {
        history(limit: 1, before: $before) {
          changes(limit: $limit, offset: $offset) {
            ...FieldChange
          }
        }
      }
    }
  `,
  [FIELD_CHANGE],
);

const PAGE_SIZE = 100;

const COLUMNS: readonly Column<FragmentOf<typeof FIELD_CHANGE>>[] = [
  { header: 'Field', wrap: true, width: 260, cell: ({ label }) => label },
  {
    header: 'Before',
    wrap: true,
    width: 110,
    cell: ({ before, unit }) => ({ value: showFieldValue(before, unit), muted: true }),
  },
  {
    header: 'After',
    wrap: true,
    width: 110,
    cell: ({ after, unit }) => showFieldValue(after, unit),
  },
];

interface Props {
  readonly edit: { readonly id: string; readonly summary: string; readonly changeCount: number };
  readonly onClose: () => void;
}

export function ChangesDialog({ edit, onClose }: Props): ReactNode {
  const { book } = useWorkbench();
  const [offset, setOffset] = useState(0);
  // Edits are numbered in order, so this one is the first before the next number.
  const before = String(Number(edit.id) + 1);
  const { data, problem } = useFetched(CHANGES, {
    bookId: book.id,
    before,
    limit: PAGE_SIZE,
    offset,
  });

  return (
    <Dialog size="medium" title={edit.summary} onClose={onClose}>
      <Problem message={problem} />
      <Grid
        title="Changes"
        actions={
          <Pager offset={offset} limit={PAGE_SIZE} total={edit.changeCount} onChange={setOffset} />
        }
        columns={COLUMNS}
        rows={data?.book?.history[0]?.changes ?? []}
        rowKey={({ field }) => field}
        maxHeight={420}
        empty="Loading…"
      />
    </Dialog>
  );
}
