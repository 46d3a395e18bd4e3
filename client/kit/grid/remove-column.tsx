import { X } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { SurroundingsContext } from '../surroundings.ts';
import type { Column } from './column.ts';

/** A last column with a cross that removes its row. `describe` names the row: "the 2021 change". */
export function removeColumn<Row>(
  describe: (row: Row) => string,
  remove: (row: Row) => unknown,
): Column<Row> {
  return {
    header: 'Remove',
    control: true,
    cell(row) {
      const label = `Remove ${describe(row)}`;
      return {
        value: null,
        content: <Cross label={label} />,
        action: { label, run: () => remove(row) },
      };
    },
  };
}

function Cross({ label }: { label: string }): ReactNode {
  const { readOnly } = use(SurroundingsContext);
  return !readOnly && <X className="cell-remove screen-only" role="img" aria-label={label} />;
}
