import { cellShape, type Cell } from '../../actuarial/book/rows.ts';
import { accumulate } from '../../actuarial/losses/triangle/cells.ts';
import { parse } from '../../actuarial/parse.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { distinctWrites } from '../../actuarial/patch/distinct-writes.ts';
import { partsOf, pathOf, sectionOf, withWrites } from '../../actuarial/patch/fields.ts';
import type { Fields, Json, Section, Write } from '../../actuarial/patch/fields.ts';
import type { RowPatch } from './row-fields.ts';
import { fieldLabel } from '../edits/labels.ts';

// Stored triangles, one field a cell: `cells/PAID_LOSS/ACCIDENT/2020/12`.

const cellPatchShape = cellShape.partial({ value: true });

/** Increments are added onto the cells before them, whether those are new or already held. */
export function cellWrites(fields: Fields, patches: readonly RowPatch<Cell>[]): Write[] {
  const cells = patches.map((patch, position) =>
    parse(cellPatchShape, patch, `cells[${position}]`),
  );
  const writes = distinctWrites(cells.map(writeOf), fieldLabel);
  if (!cells.some(({ incremental }) => incremental)) return writes;

  const merged = readCells(sectionOf(withWrites(fields, writes), 'cells'));
  return [...writes, ...accumulate(merged).map(writeOf)];
}

function writeOf({ measure, basis, origin, age, value, incremental }: RowPatch<Cell>): Write {
  const path = pathOf('cells', measure!, basis!, origin!, age!);
  if (value == null) return [path, null];
  return [path, incremental ? { increment: value } : value];
}

export const readCells = remembered((section: Section): readonly Cell[] =>
  [...section].map(([path, value]) => cellAt(path, value)).sort(inTriangleOrder),
);

function cellAt(path: string, stored: Json): Cell {
  const [, measure, basis, origin, age] = partsOf(path);
  const cell = { measure, basis, origin, age: Number(age), value: stored } as Cell;
  if (typeof stored === 'number') return cell;
  return { ...cell, value: (stored as { increment: number }).increment, incremental: true };
}

function inTriangleOrder(a: Cell, b: Cell): number {
  for (const key of ['measure', 'basis', 'origin', 'age'] as const)
    if (a[key] !== b[key]) return a[key] < b[key] ? -1 : 1;
  return 0;
}
