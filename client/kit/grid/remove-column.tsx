import { X } from 'lucide-react';
import type { Column } from './column.ts';

/** A last column with a cross that removes its row. `describe` names the row: "the 2021 change". */
export function removeColumn<Row>(
  describe: (row: Row) => string,
  remove: (row: Row) => unknown,
): Column<Row> {
  return {
    header: 'Remove',
    control: true,
    cell: (row) => ({
      value: null,
      content: <X className="cell-remove" role="img" aria-label={`Remove ${describe(row)}`} />,
      action: { label: `Remove ${describe(row)}`, run: () => remove(row) },
    }),
  };
}
