import { keyOf, type Column, type NewRow } from './column.ts';
import { RefusedEntry, type ReadEntry } from './entries.ts';

/** The rows that entries below the grid make, or a RefusedEntry at the first cell that one lacks. */
export function newRowsOf(
  entries: readonly ReadEntry[],
  columns: readonly Column<never>[],
): NewRow[] {
  const rows = [...new Set(entries.map(({ row }) => row))].flatMap((row) => {
    const latest = new Map(entries.filter((e) => e.row === row).map((e) => [e.column, e.value]));
    const filled = [...latest].flatMap(([column, value]) =>
      value === null ? [] : [[keyOf(columns[column]!), value] as const],
    );
    return filled.length === 0 ? [] : { row, values: new Map(filled) };
  });

  for (const [index, { row, values }] of rows.entries()) {
    const lacking = firstLacking(values, columns);
    if (!lacking) continue;
    const which = rows.length === 1 ? 'The new row' : `New row ${index + 1}`;
    const needs =
      lacking.required === 'any' ? 'at least one figure' : `a value under ${lacking.header}`;
    throw new RefusedEntry(
      { row, column: columns.indexOf(lacking), text: '' },
      `${which} needs ${needs}`,
    );
  }
  return rows.map(({ values }) => values);
}

function firstLacking(
  values: NewRow,
  columns: readonly Column<never>[],
): Column<never> | undefined {
  const has = (column: Column<never>): boolean => values.has(keyOf(column));
  const alternatives = columns.filter(({ required }) => required === 'any');
  return (
    columns.find((column) => column.required === true && !has(column)) ??
    (alternatives.some(has) ? undefined : alternatives[0])
  );
}
