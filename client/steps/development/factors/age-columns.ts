import { FACTOR } from '../../../kit/format/format.ts';
import type { Cell, Column } from '../../../kit/grid/column.ts';
import { stepName } from '../names.ts';

/** The grids of factors share these widths, so that each age lies under itself. */
export const LABEL_WIDTH = 176;
const AGE_WIDTH = 59;

/** A column from each age to the next, the last of them to ultimate. Its key is its earlier age. */
export function stepColumns<Row>(
  ages: readonly number[],
  cell: (row: Row, column: number) => Cell | null,
): Column<Row>[] {
  return ages.map((age, column) => ({
    key: String(age),
    header: stepName(ages, column),
    format: FACTOR,
    width: AGE_WIDTH,
    cell: (row) => cell(row, column),
  }));
}

/** A column of factors that hardly differ is left pale. */
const LEAST_SPREAD = 0.005;

/** Shades a value by how far it lies from the middle one of its kind. */
export function heatScale(
  values: readonly (number | null | undefined)[],
): (value: number) => number {
  const sorted = values.filter((value) => value != null).sort((a, b) => a - b);
  const half = (sorted.length - 1) / 2;
  const middle = (sorted[Math.floor(half)]! + sorted[Math.ceil(half)]!) / 2;
  const above = Math.max(LEAST_SPREAD, sorted.at(-1)! - middle);
  const below = Math.max(LEAST_SPREAD, middle - sorted[0]!);
  return (value) => (value - middle) / (value > middle ? above : below);
}
