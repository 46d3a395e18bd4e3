import { useState, type ReactNode } from 'react';
import { Segmented } from '../../kit/field/segmented.tsx';
import { choicesOf, PERCENT } from '../../kit/format/format.ts';
import type { Cell, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { filled, lossColumns, periodsOf, premiumColumns } from '../indication/exhibit-columns.ts';
import { ratioColumns, TOTAL } from '../indication/exhibit-columns.ts';
import { lineCell, LINES, type Line } from '../indication/exhibit-lines.ts';
import type { Review } from '../indication/exhibits.ts';

export interface Side extends Review {
  /** The heading of its columns. */
  readonly name: string;
}

interface Props {
  readonly before: Side;
  readonly after: Side;
}

const PARTS = { premium: premiumColumns, losses: lossColumns, ratios: ratioColumns };
const PART_NAMES = choicesOf<keyof typeof PARTS>({
  premium: 'Premium',
  losses: 'Losses',
  ratios: 'Ratios',
});

const KEY = 'bold where they differ';

/** A column for each side. Rounding in the last bits of a number is no difference. */
function pair<Row>(
  { before, after }: Props,
  key: string,
  read: (side: Side, row: Row) => Cell | null,
): Column<Row>[] {
  function differs(row: Row): boolean {
    const [a, b] = [before, after].map((side) => read(side, row)?.value ?? null);
    if (typeof a !== 'number' || typeof b !== 'number') return a !== b;
    return Math.abs(a - b) > 1e-12 * Math.max(1, Math.abs(a));
  }

  return [before, after].map((side, index) => ({
    key: `${key} ${index}`,
    header: side.name,
    format: PERCENT,
    cell(row) {
      const cell = read(side, row);
      return cell && { ...cell, strong: differs(row), muted: !differs(row) };
    },
  }));
}

/** The lines of the two exhibits, from the loss ratio to the indicated rate. */
export function LinesSideBySide(sides: Props): ReactNode {
  const lines = LINES.filter((line) =>
    [sides.before, sides.after].some((side) => lineCell(line, side).value !== null),
  );

  return (
    <Grid
      title="The indications"
      units={KEY}
      rows={lines}
      rowKey={({ key }) => key}
      rowStyle={({ kind }) => kind === 'answer' && 'lit'}
      columns={[
        { header: 'Line', cell: ({ label }) => label },
        ...pair<Line>(sides, 'value', (side, line) => lineCell(line, side)),
      ]}
    />
  );
}

/** The two exhibits by period, each column beside its twin. */
export function PeriodsSideBySide(sides: Props): ReactNode {
  const { before, after } = sides;
  const [part, setPart] = useState<keyof typeof PARTS>('losses');
  const earlier = PARTS[part](before.exhibits);

  const columns = filled(PARTS[part](after.exhibits), before, after).flatMap((column) => {
    const { key, header, format, cell } = column;
    const other = earlier.find((one) => one.key === key)!.header;
    const group = other === header ? header : `${other}; ${header.toLowerCase()}`;
    return pair<string>(sides, key, cell).map((one) => ({ ...one, group, format }));
  });

  return (
    <Grid
      title="The exhibits"
      units={KEY}
      actions={
        <Segmented label="Exhibit" hideLabel choices={PART_NAMES} value={part} onChange={setPart} />
      }
      rows={columns.length > 0 ? [...periodsOf(before, after), TOTAL] : []}
      rowKey={String}
      rowStyle={(period) => period === TOTAL && 'divided'}
      columns={[{ header: 'Period', cell: String }, ...columns]}
      empty="Neither side has this exhibit."
    />
  );
}

/** The notes of one side that the other does not share. */
export function onlyIn(side: Side, other: Side): { message: string }[] {
  return side.exhibits.notes
    .filter(({ message }) => !other.exhibits.notes.some((note) => note.message === message))
    .map(({ message }) => ({ message: `${side.name}: ${message}` }));
}
