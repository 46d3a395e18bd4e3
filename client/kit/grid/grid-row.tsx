import { memo, type CSSProperties, type ReactNode } from 'react';
import { activityMarks, type Activity } from '../surroundings.ts';
import type { RowStyle } from './column.ts';
import { NEW_ROW, shownText, type SheetCell, type SheetRow } from './sheet.ts';
import type { Entries, Refused } from './use-entries.ts';

interface Props {
  /** Starts the element id of each cell. */
  readonly id: string;
  readonly row: SheetRow;
  readonly look: RowStyle | undefined;
  readonly held: Entries['held'];
  readonly activity: ReadonlyMap<string, Activity>;
  readonly refused: Refused | null;
  readonly hint: string | undefined;
  /** The selected columns, and the active one: -1 where they are in other rows. */
  readonly left: number;
  readonly right: number;
  readonly active: number;
  /** Goes in the active cell. */
  readonly editor: ReactNode;
}

/** A row is redrawn only if it would look different, which keeps a 40 by 40 triangle smooth. */
export const GridRow = memo(function GridRow(props: Props): ReactNode {
  const { id, row, look, held, activity, refused, hint, left, right, active, editor } = props;
  const hinted = row.key === NEW_ROW ? row.cells.findIndex((cell) => cell.input) : -1;

  return (
    <tr data-look={look} className={row.key === NEW_ROW ? 'screen-only' : undefined}>
      {row.cells.map((stored, column) => {
        const here = stored.path === undefined ? undefined : activity.get(stored.path);
        const cell = withUnsaved(stored, held.get(stored.id) ?? here?.waiting);
        const problem = refused?.cellId === cell.id ? refused : null;
        const text = problem?.text ?? cell.content ?? shownText(cell);
        const marks = activityMarks(here);
        const Tag = column === 0 && row.key !== NEW_ROW ? 'th' : 'td';

        return (
          <Tag
            key={cell.id}
            id={`${id}-${column}`}
            role={Tag === 'th' ? 'rowheader' : undefined}
            className={classesOf(cell, column === active)}
            title={[cell.note, hintOf(cell)].filter(Boolean).join('\n') || undefined}
            data-editing={column === active && editor ? true : undefined}
            aria-selected={(column >= left && column <= right) || undefined}
            aria-readonly={!cell.input}
            aria-invalid={problem ? true : undefined}
            {...marks}
            style={cell.heat === undefined ? marks.style : { ...marks.style, ...heatOf(cell.heat) }}
          >
            {cell.struck ? <s>{text}</s> : text}
            {text === '' && column === hinted && <span className="cell-hint">{hint}</span>}
            {(cell.struck ?? cell.selected) && (
              <span className="visually-hidden">{cell.struck ? ', excluded' : ', selected'}</span>
            )}
            {column === active && editor}
          </Tag>
        );
      })}
    </tr>
  );
}, looksTheSame);

const ROW_LOOK = ['id', 'look', 'refused', 'hint', 'left', 'right', 'active', 'editor'] as const;

function looksTheSame(before: Props, after: Props): boolean {
  const [old, now] = [before.row.cells, after.row.cells];
  const sameUnsaved = ({ id, path = '' }: SheetCell): boolean =>
    before.held.get(id) === after.held.get(id) &&
    before.activity.get(path) === after.activity.get(path);

  return (
    ROW_LOOK.every((name) => before[name] === after[name]) &&
    old.length === now.length &&
    now.every((cell, at) => sameUnsaved(cell) && (cell === old[at] || sameCell(cell, old[at]!)))
  );
}

/** Workings and actions are made afresh for each render, and only their presence shows. */
function sameCell(a: SheetCell, b: SheetCell): boolean {
  const names = Object.keys(a) as (keyof SheetCell)[];
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => {
      if (name === 'working') return !a.working === !b.working;
      return name === 'action' ? hintOf(a) === hintOf(b) : a[name] === b[name];
    })
  );
}

function withUnsaved(cell: SheetCell, unsaved: { value: unknown } | undefined): SheetCell {
  if (!unsaved || !cell.input) return cell;
  const { value } = unsaved;
  const fits =
    value === null || typeof value === (cell.format.kind === 'number' ? 'number' : 'string');
  return fits ? { ...cell, value: value as SheetCell['value'] } : cell;
}

function hintOf({ action }: SheetCell): string | undefined {
  return action?.on === 'doubleClick' ? `${action.label} (double-click or Space)` : action?.label;
}

function classesOf(cell: SheetCell, active: boolean): string {
  const classes = {
    'is-active': active,
    'is-input': cell.input,
    'is-fallback': cell.value === null && cell.fallback != null,
    'is-chosen': cell.selected,
    'is-muted': cell.muted,
    'is-strong': cell.strong,
    'is-wrapped': cell.wrap,
    'is-clickable': cell.action ?? (cell.input ? undefined : cell.working),
    'has-note': cell.note,
  };
  const names = Object.keys(classes).filter((name) => classes[name as keyof typeof classes]);
  return [`is-${cell.format.kind}`, ...names].join(' ');
}

function heatOf(heat: number): CSSProperties {
  const strength = Math.round(Math.min(1, Math.abs(heat)) * 100);
  const tone = heat < 0 ? 'var(--heat-low)' : 'var(--heat-high)';
  return { '--cell': `color-mix(in srgb, ${tone} ${strength}%, var(--sheet))` } as CSSProperties;
}
