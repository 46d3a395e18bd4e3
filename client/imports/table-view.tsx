import type { ReactNode } from 'react';
import { Select } from '../kit/field/select.tsx';
import { counted, NUMBER, TEXT, WHOLE } from '../kit/format/format.ts';
import type { Column } from '../kit/grid/column.ts';
import { Grid } from '../kit/grid/grid.tsx';
import { Headlines } from '../kit/layout/figures.tsx';
import { Heading } from '../kit/layout/heading.tsx';
import type { TablePreview } from './upload.ts';

interface Props {
  readonly table: TablePreview;
  readonly onMap: (header: string, field: string) => void;
}

type Row = TablePreview['rows']['values'][number];

/** One table found in a file: its control totals, what each column is taken for, and its first records. */
export function TableView({ table, onMap }: Props): ReactNode {
  const { sheet, range, description, columns, fields, rowCount, rows, totals } = table;
  const choices = fields.map(({ name, label, required }) => ({
    value: name,
    label: required && !columns.some(({ field }) => field === name) ? `${label} (needed)` : label,
  }));

  const parsed = rows.headers.map((header, index): Column<Row> => ({
    key: String(index),
    header,
    format: rows.values.some((row) => typeof row[index] === 'number') ? NUMBER : TEXT,
    cell: (row) => ({ value: row[index], format: typeof row[index] === 'number' ? NUMBER : TEXT }),
  }));

  return (
    <section className="import-table">
      <Heading title={description} units={sheet === null ? range : `${sheet}!${range}`} />
      {rowCount > 0 && (
        <Headlines
          figures={[
            { label: 'Records', value: rowCount, format: WHOLE },
            ...totals.map((total) => ({ ...total, format: NUMBER })),
          ]}
        />
      )}
      <ul className="import-mapping" aria-label={`Columns of ${description}`}>
        {columns.map(({ header, field, samples }, index) => (
          <li key={index} data-ignored={field === 'ignore'}>
            <Select
              label={header || `Column ${index + 1}`}
              hint={samples.filter(Boolean).join(' · ') || 'empty'}
              choices={choices}
              value={field}
              onChange={(chosen) => onMap(header, chosen)}
            />
          </li>
        ))}
      </ul>
      {rows.values.length > 0 && (
        <Grid
          title="As read"
          units={`the first ${counted(rows.values.length, 'row')}`}
          columns={parsed}
          rows={rows.values}
          rowKey={(_, index) => String(index)}
        />
      )}
    </section>
  );
}
