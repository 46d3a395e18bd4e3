import type { ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { choicesOf, DATE, FACTOR, oneOf, type Value } from '../../kit/format/format.ts';
import type { CellEdit, Column, NewRow } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { removeColumn } from '../../kit/grid/remove-column.tsx';
import { Refusal } from '../../kit/refusal.ts';
import { pathOf } from '../../live/field-path.ts';
import { useEdits } from '../../live/use-edits.ts';
import { cellOf } from '../terms.ts';
import { useHeadedPaste } from '../use-headed-paste.ts';
import type { Lit } from './areas.ts';
import type { RateChange } from './queries.ts';
import { indexTerm, RATE_CHANGE } from './working.ts';

type Patch = Schema<'RateChangePatch'>;

const SCOPE = oneOf(
  choicesOf<Schema<'RateChangeScope'>>({
    NEW_AND_RENEWAL: 'New and renewal',
    IN_FORCE: 'In force',
  }),
);

const INPUTS = [
  { key: 'effectiveDate', header: 'Effective', format: DATE, required: true, width: 104 },
  { key: 'change', header: 'Change', format: RATE_CHANGE, required: true, width: 72 },
  { key: 'scope', header: 'Applies to', format: SCOPE },
] as const;

interface Props {
  readonly changes: readonly RateChange[];
  readonly lit: Lit | null;
  readonly onLight: (lit: Lit | null) => void;
}

export function RateChanges({ changes, lit, onLight }: Props): ReactNode {
  const { editBook } = useEdits();
  const onPaste = useHeadedPaste({ kind: 'RATE_CHANGES' });
  const litChange = lit && 'area' in lit ? lit.area.changes.at(-1) : undefined;

  const columns: Column<RateChange>[] = [
    ...INPUTS.map((input) => ({
      ...input,
      input: true,
      cell: (row: RateChange) => ({ value: row[input.key], path: pathOf('rateChanges', row.id) }),
    })),
    {
      header: 'Index',
      format: FACTOR,
      cell({ effectiveDate, cumulativeIndex }, at) {
        const label = `Rate index from ${effectiveDate}`;
        const index = indexTerm(label, cumulativeIndex, changes.slice(0, at + 1));
        return { ...cellOf(index), strong: at === changes.length - 1 };
      },
    },
    removeColumn(
      ({ effectiveDate }) => `the change of ${effectiveDate}`,
      ({ id }) => editBook({ rateChanges: [{ id, remove: true }] }),
    ),
  ];

  return (
    <Grid
      title="Rate changes"
      columns={columns}
      rows={changes}
      rowKey={({ id }) => id}
      rowStyle={({ id }) => id === litChange?.id && 'lit'}
      newRow="Add a date"
      empty="The book has no rate changes."
      onEdit={async (edits, added) => editBook({ rateChanges: patchesOf(edits, added) })}
      onPaste={onPaste}
      onRowHover={(change) => onLight(change && { change })}
    />
  );
}

function patchesOf(edits: readonly CellEdit<RateChange>[], added: readonly NewRow[]): Patch[] {
  const byId = new Map<string, Record<string, Value | null>>();
  for (const { row, column, value } of edits)
    byId.set(row.id, { ...byId.get(row.id), [column]: value });

  return [
    ...Array.from(byId, ([id, values]) => changeOrRemoval(id, values)),
    ...added.map((values): Patch => Object.fromEntries(values)),
  ];
}

/** Clearing both its date and its size removes a change. It cannot do without just one. */
function changeOrRemoval(id: string, values: Patch): Patch {
  const { effectiveDate, change, scope } = values;
  if (effectiveDate === null && change === null) return { id, remove: true };
  if (effectiveDate === null || change === null)
    throw new Refusal('A rate change needs a date and a size. To remove it, clear both');
  return { ...values, id, scope: scope === null ? 'NEW_AND_RENEWAL' : scope };
}
