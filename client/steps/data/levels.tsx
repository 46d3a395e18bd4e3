import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { Dialog } from '../../kit/control/dialog.tsx';
import { TextBox } from '../../kit/field/text-box.tsx';
import { TEXT } from '../../kit/format/format.ts';
import type { Entries } from './keyed-rows.ts';
import { entriesOf, type RowColumn } from './rows-grid.tsx';

// Rows by rating level. In a grid each variable is a column, and a blank in it means every level.

type Level = Schema<'LevelInput'>;

interface LevelledRow {
  readonly levels: readonly Level[];
}

/** Starts the key of a variable's column, so that no name of a variable is taken for a figure's. */
const LEVEL = 'level/';

export function withLevels(row: LevelledRow): Entries {
  const levels = row.levels.map(({ variable, level }) => [LEVEL + variable, level] as const);
  return new Map([...entriesOf(row), ...levels]);
}

function levelsIn(row: Entries): Level[] {
  return [...row]
    .filter(([key, level]) => key.startsWith(LEVEL) && level !== null)
    .map(([key, level]) => ({ variable: key.slice(LEVEL.length), level: String(level) }))
    .sort((a, b) => (a.variable < b.variable ? -1 : 1));
}

/** A row as the server takes it. */
export function inputOf<Input>(row: Entries, rest: Partial<Input>): Input {
  const figures = [...row].filter(([key]) => !key.startsWith(LEVEL));
  return { ...Object.fromEntries(figures), levels: levelsIn(row), ...rest } as Input;
}

/** A row's levels as the server writes them in a field's path. */
export function levelsInPath(row: Entries): string {
  const pairs = levelsIn(row).map(({ variable, level }) => [variable, level]);
  return String(new URLSearchParams(pairs)) || 'all';
}

/** A column for each variable that the rows have, and a button that adds another. */
export function useLevelColumns(rows: readonly LevelledRow[]): {
  columns: RowColumn[];
  button: ReactNode;
} {
  const [added, setAdded] = useState<string[]>([]);
  const held = rows.flatMap(({ levels }) => levels.map(({ variable }) => variable));
  return {
    columns: [...new Set([...held, ...added])].map((variable) => ({
      key: LEVEL + variable,
      header: variable,
      format: TEXT,
    })),
    button: <AddVariable onAdd={(variable) => setAdded([...added, variable])} />,
  };
}

function AddVariable({ onAdd }: { onAdd: (variable: string) => void }): ReactNode {
  const [name, setName] = useState<string>();
  return (
    <>
      <Button kind="quiet" icon={Plus} edits onClick={() => setName('')}>
        Variable
      </Button>
      {name !== undefined && (
        <Dialog
          title="Add a rating variable"
          description="Its column lets a row be for one level, such as a territory. A row that leaves it blank is for all of them."
          submit={{
            label: 'Add the column',
            disabled: name.trim() === '',
            run: () => onAdd(name.trim()),
          }}
          onClose={() => setName(undefined)}
        >
          <TextBox label="Variable" value={name} onChange={setName} />
        </Dialog>
      )}
    </>
  );
}
