import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from '../../../kit/control/button.tsx';
import { Dialog } from '../../../kit/control/dialog.tsx';
import { Field, NumberField } from '../../../kit/field/field.tsx';
import { Segmented } from '../../../kit/field/segmented.tsx';
import { Select } from '../../../kit/field/select.tsx';
import { NUMBER, PERIOD, WHOLE } from '../../../kit/format/format.ts';
import { Grid } from '../../../kit/grid/grid.tsx';
import { Problem } from '../../../kit/layout/notes.tsx';
import { Toolbar } from '../../../kit/layout/page.tsx';
import { Refusal } from '../../../kit/refusal.ts';
import { useEdits } from '../../../live/use-edits.ts';
import { BASES, MEASURE_NAMES, MEASURES } from '../names.ts';
import { findAvailable, WHOLE_TRIANGLE, type Available, type View } from '../view.ts';
import { grainOf, MONTHS_IN, periodAfter } from '../../calendar.ts';
import { hasHeaders, useImportPasted } from './paste.ts';
import { FORMS } from './triangle-grid.tsx';
import { useDraftCells } from './use-draft-cells.ts';

interface Props {
  readonly available: readonly Available[];
  readonly onStarted: (view: View) => void;
}

const USUAL_SIZE = 10;
const LARGEST_SIZE = 60;

export function NewTriangle(props: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={Plus} edits onClick={() => setOpen(true)}>
        New triangle
      </Button>
      {/* Left in place, it would take on the centring of the empty state around its button. */}
      {open &&
        createPortal(
          <NewTriangleDialog {...props} onClose={() => setOpen(false)} />,
          document.body,
        )}
    </>
  );
}

function NewTriangleDialog(props: Props & { readonly onClose: () => void }): ReactNode {
  const { available, onStarted, onClose } = props;
  const { editBook } = useEdits();
  const importPasted = useImportPasted();
  const isStored = (one: Pick<View, 'measure' | 'basis'>): boolean =>
    Boolean(findAvailable(available, one)?.storedGrain);

  const [basis, setBasis] = useState<View['basis']>('ACCIDENT');
  const [measure, setMeasure] = useState(
    MEASURES.find(({ value }) => !isStored({ measure: value, basis }))?.value ?? 'PAID_LOSS',
  );
  const [form, setForm] = useState<'cumulative' | 'incremental'>('cumulative');
  const [first, setFirst] = useState(() => String(new Date().getFullYear() - USUAL_SIZE));
  const [size, setSize] = useState(USUAL_SIZE);
  const draft = useDraftCells();

  const target = { measure, basis, incremental: form === 'incremental' };
  const grain = grainOf(first);
  const origins = Array.from({ length: size }, (_, row) => periodAfter(first, row));
  const ages = origins.map((_, column) => (column + 1) * MONTHS_IN[grain]);
  const cells = draft.cells.filter(
    ({ origin, age }) => origins.includes(origin) && ages.includes(age),
  );

  function resize(count: number | null): void {
    if (count === null || count < 1 || count > LARGEST_SIZE)
      throw new Refusal(`Give from 1 to ${LARGEST_SIZE} origins. Import a larger triangle`);
    setSize(count);
  }

  async function start(): Promise<void> {
    await editBook({ triangles: [{ ...target, cells }] });
    onStarted({ measure, basis, grain, ...WHOLE_TRIANGLE });
  }

  return (
    <Dialog
      title="New triangle"
      description="Type or paste its values. A range pasted with its origins and ages sets them itself."
      size="large"
      submit={{
        label: 'Add to the book',
        disabled: cells.length === 0 || isStored(target),
        run: start,
      }}
      onClose={onClose}
    >
      <Toolbar>
        <Select label="Measure" choices={MEASURES} value={measure} onChange={setMeasure} />
        <Select label="Origins" choices={BASES} value={basis} onChange={setBasis} />
        <Field
          label="First origin"
          hint="2016 or 2016-Q1"
          format={PERIOD}
          value={first}
          onChange={(period) => setFirst(period ?? first)}
        />
        <NumberField label="How many" format={WHOLE} value={size} onChange={resize} />
      </Toolbar>
      {isStored(target) && (
        <Problem
          message={`The book has these ${MEASURE_NAMES[measure].toLowerCase()} already. Edit that triangle, or delete it first.`}
        />
      )}
      <Grid<string>
        title="Values"
        units="by age in months"
        actions={
          <Segmented label="Values" hideLabel choices={FORMS} value={form} onChange={setForm} />
        }
        maxHeight={360}
        columns={[
          { header: 'Origin', format: PERIOD, cell: (origin) => origin },
          ...ages.map((age) => ({
            header: String(age),
            format: NUMBER,
            input: true,
            cell: (origin: string) => draft.valueAt({ origin, age }),
          })),
        ]}
        rows={origins}
        rowKey={String}
        onEdit={(edits) =>
          draft.enter(
            edits.map(({ row, column, value }) => ({ origin: row, age: Number(column), value })),
          )
        }
        onPaste={(block, _, text) => {
          if (!hasHeaders(block)) return false;
          onClose();
          importPasted(text, target);
          return true;
        }}
      />
    </Dialog>
  );
}
