import { z } from 'zod';
import type { Level } from '../../actuarial/book/fields.ts';
import {
  exposureRowShape,
  givenUltimateShape,
  indexPointShape,
  lossFigureRowShape,
  operatingRowShape,
} from '../../actuarial/book/rows.ts';
import { parse } from '../../actuarial/parse.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { once } from '../../actuarial/once.ts';
import { distinctWrites } from '../../actuarial/patch/distinct-writes.ts';
import { partsOf, pathOf, type Section, type Write } from '../../actuarial/patch/fields.ts';
import { fieldLabel } from '../edits/labels.ts';

// Tables of summary rows, one field a figure: `exposures/CALENDAR/2020/all/earnedPremium`.

/** A row as a patch gives it: a figure that is left out keeps its value, and null clears it. */
export type RowPatch<Row> = { readonly [Name in keyof Row]?: Row[Name] | null };

interface RowTable<Row> {
  readonly writes: (rows: readonly RowPatch<Row>[]) => Write[];
  /** In the order of their keys. */
  readonly read: (section: Section) => readonly Row[];
}

function rowTable<Shape extends z.ZodObject>(
  name: string,
  shape: Shape,
  keys: readonly (keyof z.output<Shape> & string)[],
): RowTable<z.output<Shape>> {
  const figures = Object.keys(shape.shape).filter((field) => !keys.includes(field));
  const patchShape = once(() =>
    z.compile(
      shape.extend(
        Object.fromEntries(
          figures.map((figure) => [figure, z.optional(shape.shape[figure] as z.ZodType)]),
        ),
      ),
    ),
  );
  // A row of one figure is that figure: its path ends with the row's key, and no value clears it.
  const onlyFigure = figures.length === 1 ? figures[0] : undefined;

  function writesOf(patch: Record<string, unknown>, position: number): Write[] {
    const row: Record<string, unknown> = parse(patchShape(), patch, `${name}[${position}]`);
    const path = pathOf(name, ...keys.map((key) => encodeKey(row[key] as string | Level[])));
    const valueOf = (figure: string): number | null => (row[figure] as number | undefined) ?? null;

    if (onlyFigure) return [[path, valueOf(onlyFigure)]];
    const given = figures.filter((figure) => patch[figure] !== undefined);
    return given.map((figure) => [`${path}/${figure}`, valueOf(figure)]);
  }

  function read(section: Section): z.output<Shape>[] {
    const rows = new Map<string, Record<string, unknown>>();
    for (const path of [...section.keys()].sort()) {
      const parts = partsOf(path).slice(1);
      const rowPath = onlyFigure ? path : path.slice(0, path.lastIndexOf('/'));
      const row: Record<string, unknown> =
        rows.get(rowPath) ??
        Object.fromEntries(keys.map((key, at) => [key, decodeKey(key, parts[at]!)]));
      row[onlyFigure ?? parts.at(-1)!] = section.get(path);
      rows.set(rowPath, row);
    }
    return [...rows.values()] as z.output<Shape>[];
  }

  // Two equal rows of amounts may be meant as one or as their sum, so neither is assumed.
  const repeats = keys.includes('levels') ? 'REFUSED' : 'ALLOWED';
  return {
    writes: (rows) => distinctWrites(rows.flatMap(writesOf), fieldLabel, repeats),
    read: remembered(read),
  };
}

function encodeKey(key: string | readonly Level[]): string {
  if (typeof key === 'string') return key;
  if (key.length === 0) return 'all';
  return new URLSearchParams(
    key.map(({ variable, level }): [string, string] => [variable, level]),
  ).toString();
}

function decodeKey(name: string, part: string): string | Level[] {
  if (name !== 'levels') return part;
  return part === 'all'
    ? []
    : [...new URLSearchParams(part)].map(([variable, level]) => ({ variable, level }));
}

export const ROW_TABLES = {
  exposures: rowTable('exposures', exposureRowShape, ['aggregation', 'period', 'levels']),
  ultimates: rowTable('ultimates', givenUltimateShape, ['basis', 'origin', 'levels']),
  operatingFigures: rowTable('operatingFigures', operatingRowShape, ['period']),
  lossFigures: rowTable('lossFigures', lossFigureRowShape, ['period']),
  indexPoints: rowTable('indexPoints', indexPointShape, ['index', 'period']),
};
