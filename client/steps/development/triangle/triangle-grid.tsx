import { Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Schema } from '../../../graphql.ts';
import { Button } from '../../../kit/control/button.tsx';
import { Segmented } from '../../../kit/field/segmented.tsx';
import { choicesOf, PERIOD } from '../../../kit/format/format.ts';
import type { Cell, CellEdit, Column, NewRow } from '../../../kit/grid/column.ts';
import { Grid } from '../../../kit/grid/grid.tsx';
import { Notes } from '../../../kit/layout/notes.tsx';
import { Panel } from '../../../kit/layout/page.tsx';
import { Refusal } from '../../../kit/refusal.ts';
import { pathOf } from '../../../live/field-path.ts';
import { useEdits } from '../../../live/use-edits.ts';
import { cellOf, term, worked } from '../../terms.ts';
import { inWords } from '../../units.ts';
import { cellTerm } from '../factors/factor-terms.ts';
import { MEASURE_NAMES, originName } from '../names.ts';
import type { Triangle } from '../queries.ts';
import type { Projection } from '../use-analysis.ts';
import { WHOLE_TRIANGLE, type View } from '../view.ts';
import { hasHeaders, useImportPasted } from './paste.ts';
import { StoredTriangleActions } from './stored-triangle-actions.tsx';

interface Props {
  readonly projection: Projection;
  /** The grain at which the book stores this measure's cells, if it does. */
  readonly storedGrain: Schema<'Grain'> | null | undefined;
  /** It is shown as of an earlier valuation, without its later cells. */
  readonly isEarlier: boolean;
  readonly onView: (change: Partial<View>) => void;
}

export const FORMS = choicesOf({ cumulative: 'Cumulative', incremental: 'Incremental' });

const ORIGIN = 'origin';

export function TriangleGrid({ projection, storedGrain, isEarlier, onView }: Props): ReactNode {
  const { editBook } = useEdits();
  const importPasted = useImportPasted();
  const [form, setForm] = useState<'cumulative' | 'incremental'>('cumulative');

  const { triangle, format } = projection;
  const { measure, basis, origins, ages } = triangle;
  const incremental = form === 'incremental';
  const isStored = triangle.source === 'STORED' && triangle.grain === storedGrain && !isEarlier;

  function cell(row: number, column: number): Cell {
    if (!isStored) return computedCell(projection, row, column, incremental);
    if (incremental) return { value: triangle.increments[row]![column] };
    const path = pathOf('cells', measure, basis, origins[row]!, ages[column]!);
    return { value: triangle.values[row]![column], path };
  }

  function edit(edits: CellEdit<number>[], added: NewRow[]): unknown {
    const typed = edits.map(({ row, column, value }) => ({
      origin: origins[row]!,
      age: Number(column),
      value: value as number | null,
    }));
    const cells = [
      ...typed,
      ...(incremental ? laterIncrements(triangle, typed) : []),
      ...added.flatMap((row) => cellsOfNewOrigin(triangle, row)),
    ];
    return editBook({ triangles: [{ measure, basis, incremental, cells }] }, edits);
  }

  const columns: Column<number>[] = [
    {
      key: ORIGIN,
      header: inWords(originName(triangle)),
      format: PERIOD,
      width: 100,
      input: true,
      required: true,
      cell: (row) => ({ value: origins[row], input: false }),
    },
    ...ages.map((age, column) => ({
      header: String(age),
      format,
      input: isStored,
      required: 'any' as const,
      cell: (row: number) => cell(row, column),
    })),
  ];

  return (
    <Panel>
      <Grid
        title={MEASURE_NAMES[measure]}
        units={`by age in months, at ${triangle.valuationDate}${isStored ? '' : `, ${sourceOf(triangle)}`}`}
        actions={
          <>
            {isStored && (
              <StoredTriangleActions projection={projection} incremental={incremental} />
            )}
            {!isStored && storedGrain && (
              <Button
                icon={Pencil}
                edits
                onClick={() => onView({ ...WHOLE_TRIANGLE, grain: storedGrain })}
              >
                Edit the stored cells
              </Button>
            )}
            <Segmented label="Values" hideLabel choices={FORMS} value={form} onChange={setForm} />
          </>
        }
        columns={columns}
        rows={[...origins.keys()]}
        rowKey={(row) => origins[row]!}
        newRow={isStored ? 'Add an origin' : undefined}
        onEdit={edit}
        onPaste={(block, _, text) => {
          if (hasHeaders(block)) importPasted(text, { measure, basis, incremental });
          return hasHeaders(block);
        }}
      />
      <Notes notes={triangle.notes} />
    </Panel>
  );
}

function sourceOf({ source, measure }: Triangle): string {
  if (source === 'STORED') return 'from the stored cells';
  if (source === 'DERIVED') return "from the book's other triangles";
  return `from the ${measure === 'WRITTEN_PREMIUM' ? 'policy' : 'claim'} ledger`;
}

function computedCell(
  projection: Projection,
  row: number,
  column: number,
  incremental: boolean,
): Cell {
  const { triangle, format } = projection;
  const { origins, ages, values, increments } = triangle;
  const total = cellTerm(projection, row, ages[column]!, values[row]![column]);
  const movement = worked(
    term(`Movement ${origins[row]} to ${ages[column]} months`, increments[row]![column], format),
    `What changed since the valuation before, added up ${sourceOf(triangle)}`,
  );
  if (incremental) return cellOf(movement);
  if (total.value == null) return cellOf(total);

  const before = values[row]!.slice(0, column).findLastIndex((value) => value !== null);
  if (before < 0 || movement.value == null)
    return cellOf(worked(total, `Added up ${sourceOf(triangle)}`));
  const earlier = cellTerm(projection, row, ages[before]!, values[row]![before]);
  return cellOf(worked(total, `At ${ages[before]} months + Movement`, [earlier, movement]));
}

type CellInput = Schema<'CellInput'>;

/** The book keeps totals, so the later increments of a row stay as they are only if sent again. */
function laterIncrements({ origins, ages, increments }: Triangle, typed: CellInput[]): CellInput[] {
  return origins.flatMap((origin, row) => {
    const typedAges = typed.filter((cell) => cell.origin === origin).map(({ age }) => age);
    return ages.flatMap((age, column) => {
      const value = increments[row]![column];
      const follows = age > Math.min(...typedAges) && !typedAges.includes(age);
      return follows && value != null ? { origin, age, value } : [];
    });
  });
}

function cellsOfNewOrigin({ origins }: Triangle, row: NewRow): CellInput[] {
  const origin = String(row.get(ORIGIN));
  if (origins.includes(origin)) throw new Refusal(`${origin} has a row already: type into that`);
  return [...row].flatMap(([age, value]) =>
    age === ORIGIN ? [] : { origin, age: Number(age), value: Number(value) },
  );
}
