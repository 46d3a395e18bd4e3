import type { Cell, Table } from './table.ts';

type Field = readonly [path: string, value: unknown];
type Row = ReadonlyMap<string, Cell>;

/** Any GraphQL data as tables: one for all its single values, then one for each list. */
export function replyTables(data: unknown): Table[] {
  const fields = fieldsOf(data, '');
  const singles = fields.flatMap(([path, value]) => (isList(value) ? [] : [[path, value as Cell]]));
  const lists = fields.flatMap(([path, value]) => (isList(value) ? [listTable(path, value)] : []));
  return singles.length > 0 ? [{ columns: ['field', 'value'], rows: singles }, ...lists] : lists;
}

/** The single values and the lists inside nested objects, each under its dotted path. */
function fieldsOf(value: unknown, path: string): Field[] {
  if (!isObject(value)) return [[path, value]];
  return Object.entries(value).flatMap(([name, inner]) =>
    fieldsOf(inner, path ? `${path}.${name}` : name),
  );
}

function listTable(title: string, list: readonly unknown[]): Table {
  const rows = list.some(isObject)
    ? list.flatMap((item) => rowsOf(item ?? {}, ''))
    : list.map((item, i) => new Map([['#', i + 1], ...cellsOf(item, isList(item) ? '' : 'value')]));

  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  // A null object or list has a column of its own only if no other row shows what it holds.
  const columns = names.filter(
    (name) =>
      rows.some((row) => row.get(name) != null) ||
      !names.some((other) => other.startsWith(`${name}.`)),
  );
  return { title, columns, rows: rows.map((row) => columns.map((name) => row.get(name) ?? null)) };
}

/** An object's row. If it holds lists of objects, a row for each of those, beside its own cells. */
function rowsOf(item: unknown, path: string): Row[] {
  const own: [string, Cell][] = [];
  const inner: Row[][] = [];
  for (const [name, value] of fieldsOf(item, path)) {
    if (isList(value) && value.some(isObject)) inner.push(value.flatMap((v) => rowsOf(v, name)));
    else cellsOf(value, name).forEach((cell) => own.push(cell));
  }
  return inner.length > 0 ? inner.flat().map((row) => new Map([...own, ...row])) : [new Map(own)];
}

/** A list of plain values spreads across columns numbered from 1. */
function cellsOf(value: unknown, name: string): [string, Cell][] {
  if (!isList(value)) return [[name, value as Cell]];
  return value.flatMap((item, i) => cellsOf(item, name ? `${name}.${i + 1}` : `${i + 1}`));
}

function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !isList(value);
}
