import { useState, type ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import type { Format, Value } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { removeColumn } from '../../kit/grid/remove-column.tsx';
import { Pager } from '../../kit/layout/pager.tsx';
import { useEdits } from '../../live/use-edits.ts';
import { useHeadedPaste } from '../use-headed-paste.ts';
import { Bring } from './bring.tsx';
import { describe, idOf, patchesOf, removalOf, type Entries } from './keyed-rows.ts';

export interface RowColumn {
  readonly key: string;
  readonly header: string;
  readonly group?: string;
  readonly format: Format;
  readonly required?: boolean;
}

interface Props {
  readonly title: string;
  readonly units?: string;
  readonly actions?: ReactNode;
  /** The kind of import that brings such rows, and what they are for. */
  readonly kind: string;
  readonly purpose: string;
  readonly keys: readonly RowColumn[];
  readonly figures: readonly RowColumn[];
  readonly rows: readonly Entries[];
  readonly pathOf: (row: Entries, figure: string) => string;
  readonly patchOf: (rows: Entries[]) => Schema<'BookPatch'>;
}

const PAGE_SIZE = 100;

/** A row of the server's, by column. */
export function entriesOf(row: object): Entries {
  const entries = Object.entries(row) as [string, Value | null | unknown[]][];
  return new Map(
    entries.flatMap(([key, value]) => (Array.isArray(value) ? [] : [[key, value] as const])),
  );
}

/** A row as the server takes it, where its columns are named for the fields of the input. */
export function plainInput<Input>(row: Entries): Input {
  return Object.fromEntries(row) as Input;
}

/** One of the book's tables of given figures, to type in or paste into. */
export function RowsGrid(props: Props): ReactNode {
  const { keys, figures, rows, kind, pathOf, patchOf } = props;
  const { editBook } = useEdits();
  const onPaste = useHeadedPaste({ kind });
  const [asked, setOffset] = useState(0);
  const offset = asked < rows.length ? asked : 0;

  const columns: Column<Entries>[] = [
    ...keys.map((column) => ({
      ...column,
      input: true,
      width: 96,
      cell: (row: Entries) => row.get(column.key),
    })),
    ...figures.map((column) => ({
      ...column,
      input: true,
      required: figures.length === 1 || ('any' as const),
      cell: (row: Entries) => ({ value: row.get(column.key), path: pathOf(row, column.key) }),
    })),
    removeColumn(
      (row) => `the row for ${describe(props, row)}`,
      (row) => editBook(patchOf([removalOf(props, row)])),
    ),
  ];

  return (
    <>
      <Grid
        title={props.title}
        units={props.units}
        actions={
          <>
            {props.actions}
            <Pager offset={offset} limit={PAGE_SIZE} total={rows.length} onChange={setOffset} />
          </>
        }
        columns={columns}
        rows={rows.slice(offset, offset + PAGE_SIZE)}
        rowKey={(row) => idOf(props, row)}
        maxHeight={440}
        newRow="Add a row"
        empty="The book has none."
        onEdit={async (edits, added) =>
          editBook(patchOf(patchesOf(props, rows, edits, added)), edits)
        }
        onPaste={onPaste}
      />
      {rows.length === 0 && (
        <Bring kind={kind}>
          {props.purpose} Type them, paste them from Excel, or import a file.
        </Bring>
      )}
    </>
  );
}
