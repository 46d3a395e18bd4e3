import type { ReactNode } from 'react';
import { keyOf, type Column, type NewRow } from './column.ts';
import { sheetRow, shownText } from './sheet.ts';

interface Props {
  readonly columns: readonly Column<never>[];
  readonly rows: readonly NewRow[];
}

/** New rows on their way to the server, which alone knows their places and their other cells. */
export function UnsavedRows({ columns, rows }: Props): ReactNode {
  if (rows.length === 0) return null;

  return (
    <tfoot>
      {rows.map((values, index) => (
        <tr key={index} data-look="muted" title="Not saved yet">
          {sheetRow(columns, '', (column) => values.get(keyOf(column))).cells.map((cell) => (
            <td key={cell.id} className={`is-${cell.format.kind}`}>
              {shownText(cell)}
            </td>
          ))}
        </tr>
      ))}
    </tfoot>
  );
}
