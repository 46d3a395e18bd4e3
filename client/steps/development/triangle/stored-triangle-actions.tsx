import { Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '../../../graphql.ts';
import { Button } from '../../../kit/control/button.tsx';
import { Dialog } from '../../../kit/control/dialog.tsx';
import { PERIOD, WHOLE } from '../../../kit/format/format.ts';
import { Grid } from '../../../kit/grid/grid.tsx';
import { Notes } from '../../../kit/layout/notes.tsx';
import { useEdits } from '../../../live/use-edits.ts';
import { useSend } from '../../../live/use-send.ts';
import { useWorkbench } from '../../../live/workbench.ts';
import { MEASURE_NAMES, originName } from '../names.ts';
import type { Triangle } from '../queries.ts';
import type { Projection } from '../use-analysis.ts';
import { nextDiagonal } from '../../calendar.ts';
import { useDraftCells } from './use-draft-cells.ts';

const DELETE_TRIANGLE = graphql(`
  mutation DeleteTriangle(
    $id: ID!
    $measure: Measure!
    $basis: OriginBasis!
    $mutationId: String
    $baseRevision: Int
  ) {
    deleteTriangle(
      bookId: $id
      measure: $measure
      basis: $basis
      mutationId: $mutationId
      baseRevision: $baseRevision
    ) {
      revision
    }
  }
`);

interface Props {
  readonly projection: Projection;
  readonly incremental: boolean;
}

export function StoredTriangleActions(props: Props): ReactNode {
  const { book } = useWorkbench();
  const send = useSend();
  const [open, setOpen] = useState<'diagonal' | 'delete'>();
  const { triangle } = props.projection;
  const { measure, basis } = triangle;
  const close = (): void => setOpen(undefined);

  return (
    <>
      <Button kind="quiet" icon={Plus} edits onClick={() => setOpen('diagonal')}>
        Add a diagonal
      </Button>
      <Button icon={Trash2} label="Delete this triangle" edits onClick={() => setOpen('delete')} />
      {open === 'diagonal' && <DiagonalDialog {...props} onClose={close} />}
      {open === 'delete' && (
        <Dialog
          title={`Delete ${MEASURE_NAMES[measure].toLowerCase()} by ${originName(triangle)}?`}
          description="Its cells go from the book, and so from every scenario. Undo brings them back."
          submit={{
            label: 'Delete',
            danger: true,
            run: () => send(DELETE_TRIANGLE, { id: book.id, measure, basis }, book.id),
          }}
          onClose={close}
        />
      )}
    </>
  );
}

/** A diagonal cannot be pasted across a triangle, so it is laid out as one column. */
function DiagonalDialog(props: Props & { readonly onClose: () => void }): ReactNode {
  const { projection, incremental, onClose } = props;
  const { triangle, format } = projection;
  const { measure, basis, origins, onCycle, offCycle, valuationDate } = triangle;
  const { editBook } = useEdits();
  const draft = useDraftCells();
  const cells = [...draft.cells, ...offCycleCleared(triangle)];

  return (
    <Dialog
      title="Add a diagonal"
      description="Type the next valuation, or paste it as one column."
      submit={{
        label: 'Add',
        disabled: draft.cells.length === 0,
        run: () => editBook({ triangles: [{ measure, basis, incremental, cells }] }),
      }}
      onClose={onClose}
    >
      <Grid
        title="Next diagonal"
        maxHeight={400}
        columns={[
          { header: 'Origin', format: PERIOD, cell: ({ origin }) => origin },
          { header: 'New age', format: WHOLE, cell: ({ age }) => age },
          { header: 'Total before', format, cell: ({ before }) => before },
          {
            header: incremental ? 'Movement' : 'New total',
            format,
            input: true,
            cell: draft.valueAt,
          },
        ]}
        rows={nextDiagonal(origins[0]!, onCycle)}
        rowKey={({ origin }) => origin}
        onEdit={(edits) => draft.enter(edits.map(({ row, value }) => ({ ...row, value })))}
      />
      {offCycle && (
        <Notes
          notes={[
            { message: `It replaces the diagonal at ${valuationDate}, which is off the cycle.` },
          ]}
        />
      )}
    </Dialog>
  );
}

/** Only the latest diagonal may be off the cycle. */
function offCycleCleared({
  origins,
  ages,
  values,
  onCycle,
}: Triangle): { origin: string; age: number; value: null }[] {
  return origins.flatMap((origin, row) =>
    ages.flatMap((age, column) =>
      onCycle.ages.includes(age) || values[row]![column] === null
        ? []
        : { origin, age, value: null },
    ),
  );
}
