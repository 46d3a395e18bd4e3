import { z } from 'zod';
import { cellShape, type Cell } from '../../actuarial/book/rows.ts';
import { accumulate } from '../../actuarial/losses/triangle/cells.ts';
import { parse } from '../../actuarial/parse.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { distinctWrites } from '../../actuarial/patch/distinct-writes.ts';
import { partsOf, sectionOf, withWrites } from '../../actuarial/patch/fields.ts';
import type { Fields, Json, Section, Write } from '../../actuarial/patch/fields.ts';
import { once } from '../../actuarial/once.ts';
import type { RowPatch } from './row-fields.ts';
import { fieldLabel } from '../edits/labels.ts';

// Stored triangles, one field a cell: `cells/PAID_LOSS/ACCIDENT/2020/12`.

const cellPatchShape = once(() => z.compile(cellShape.partial({ value: true })));

/** Increments are added onto the cells before them, whether those are new or already held. */
export function cellWrites(fields: Fields, patches: readonly RowPatch<Cell>[]): Write[] {
  // A file brings up to a million cells, and `parse` first copies each to drop its nulls.
  const cells = patches.map(
    (patch, position) =>
      cellPatchShape().safeParse(patch).data ??
      parse(cellPatchShape(), patch, `cells[${position}]`),
  );
  const writes = distinctWrites(cells.map(writeOf), fieldLabel);
  if (!cells.some(({ incremental }) => incremental)) return writes;

  const merged = readCells(sectionOf(withWrites(fields, writes), 'cells'));
  return [...writes, ...accumulate(merged).map(writeOf)];
}

function writeOf({ measure, basis, origin, age, value, incremental }: RowPatch<Cell>): Write {
  // No part of a valid cell's path needs escaping.
  const path = ['cells', measure, basis, origin, age].join('/');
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
  return (
    inOrder(a.measure, b.measure) ||
    inOrder(a.basis, b.basis) ||
    inOrder(a.origin, b.origin) ||
    a.age - b.age
  );
}

function inOrder(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}
