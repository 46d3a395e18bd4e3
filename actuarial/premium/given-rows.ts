import type { Level } from '../book/fields.ts';
import type { Aggregation, ExposureRow } from '../book/rows.ts';
import { groupBy } from '../group-by.ts';
import { remembered } from '../remembered.ts';
import { GRAINS, grainOf, periodHolding, periodsCovering, spanOf } from '../time/period.ts';
import type { Period } from '../time/period.ts';

// Summary rows come at mixed grains, as totals and by rating level. This file picks the rows that
// make up one period's figure, so that none is counted twice and none that is needed is missing.

export const FIELDS = [
  'writtenExposure',
  'earnedExposure',
  'writtenPremium',
  'earnedPremium',
] as const;
export type Field = (typeof FIELDS)[number];

/** One set of levels, shared by all of its rows. */
interface RatingCell {
  readonly levels: readonly Level[];
  /** Names its variables. The cells of one breakdown do not overlap, so their rows add up. */
  readonly breakdown: string;
  /** The figures that any of its rows gives. */
  readonly fields: Set<Field>;
}

interface Entry {
  readonly row: ExposureRow;
  readonly cell: RatingCell;
}

/** The rows of one aggregation. */
interface RowIndex {
  readonly yearEndMonth: number;
  readonly byPeriod: ReadonlyMap<Period, readonly Entry[]>;
}

/** A figure, from the rows that give a level of each of `variables`. */
export interface Wanted {
  readonly field: Field;
  readonly variables: readonly string[];
}

/** The rows that make up a figure, or else the levels whose part of it is missing. */
export type Given =
  { readonly rows: readonly ExposureRow[] } | { readonly lacking: readonly Level[] };

export const indexRows = remembered(
  (rows: readonly ExposureRow[], aggregation: Aggregation, yearEndMonth: number): RowIndex => {
    const kept = rows.filter(
      (row) => row.aggregation === aggregation && FIELDS.some((field) => row[field] != null),
    );
    const entries = [...groupBy(kept, ({ levels }) => JSON.stringify(levels)).values()].flatMap(
      (own) => {
        const { levels } = own[0];
        const breakdown = JSON.stringify(levels.map(({ variable }) => variable));
        const fields = new Set(FIELDS.filter((field) => own.some((row) => row[field] != null)));
        const cell = { levels, breakdown, fields };
        return own.map((row) => ({ row, cell }));
      },
    );
    return { yearEndMonth, byPeriod: groupBy(entries, ({ row }) => row.period) };
  },
);

/** The halves of a year, the quarters of a half or the months of a quarter. */
export function partsOf(period: Period, yearEndMonth: number): Period[] {
  const finer = GRAINS[GRAINS.indexOf(grainOf(period)) + 1];
  return finer ? periodsCovering(spanOf(period, yearEndMonth), finer, yearEndMonth) : [];
}

export function givesFiner(index: RowIndex, period: Period, wanted: Wanted): boolean {
  return partsOf(period, index.yearEndMonth).some(
    (part) =>
      entriesAt(index, part).some((entry) => gives(entry, wanted)) ||
      givesFiner(index, part, wanted),
  );
}

export function givesCoarser(index: RowIndex, period: Period, wanted: Wanted): boolean {
  return entriesAround(index, period).some((entry) => gives(entry, wanted));
}

/**
 * The figure from the period's own rows: its total, else its plainest whole breakdown. Levels that
 * have only finer rows add those. Null where the period has no row with the figure.
 */
export function givenRows(index: RowIndex, period: Period, wanted: Wanted): Given | null {
  const own = entriesAt(index, period).filter((entry) => gives(entry, wanted));
  const breakdowns = [...groupBy(own, ({ cell }) => cell.breakdown).values()]
    .map(([{ cell }]) => cell)
    .sort((a, b) => a.levels.length - b.levels.length || (a.breakdown < b.breakdown ? -1 : 1));

  let lacking: Given | null = null;
  for (const { breakdown } of breakdowns) {
    const belongs = (entry: Entry): boolean =>
      entry.cell.breakdown === breakdown && gives(entry, wanted);
    const entries = gather(index, period, belongs);
    const missing = unaccounted(entries, expectedCells(index, period, wanted.field));
    if (!missing) return { rows: entries.map(({ row }) => row) };
    lacking ??= { lacking: missing.levels };
  }
  return lacking;
}

/** The period's own entries, and finer ones for other cells if they fill the whole period. */
function gather(index: RowIndex, period: Period, belongs: (entry: Entry) => boolean): Entry[] {
  const own = entriesAt(index, period).filter(belongs);
  const given = new Set(own.map(({ cell }) => cell));
  const parts = partsOf(period, index.yearEndMonth).map((part) =>
    gather(index, part, (entry) => belongs(entry) && !given.has(entry.cell)),
  );
  return parts.every((part) => part.length > 0) ? own.concat(...parts) : own;
}

/** The cells known to have business in a period. One with no row in or around it has none. */
function expectedCells(index: RowIndex, period: Period, field: Field): Set<RatingCell> {
  const around = entriesAround(index, period).filter(
    ({ row, cell }) => row[field] != null || !cell.fields.has(field),
  );
  return new Set([...entriesWithin(index, period), ...around].map(({ cell }) => cell));
}

/** An expected cell that no chosen one matches on the variables that they share. */
function unaccounted(chosen: readonly Entry[], expected: Set<RatingCell>): RatingCell | null {
  const cells = new Set(chosen.map(({ cell }) => cell));
  const others = [...expected].filter((cell) => !cells.has(cell));

  for (const candidates of groupBy(others, ({ breakdown }) => breakdown).values()) {
    const isShared = ({ variable }: Level): boolean =>
      hasVariable(chosen[0]!.cell.levels, variable) && hasVariable(candidates[0].levels, variable);
    const keyOf = ({ levels }: RatingCell): string => JSON.stringify(levels.filter(isShared));
    const keys = new Set([...cells].map(keyOf));
    const missing = candidates.find((cell) => !keys.has(keyOf(cell)));
    if (missing) return missing;
  }
  return null;
}

function gives({ row }: Entry, { field, variables }: Wanted): boolean {
  return row[field] != null && variables.every((variable) => hasVariable(row.levels, variable));
}

export function hasVariable(levels: readonly Level[], name: string): boolean {
  return levels.some(({ variable }) => variable === name);
}

function entriesAt({ byPeriod }: RowIndex, period: Period): readonly Entry[] {
  return byPeriod.get(period) ?? [];
}

function entriesWithin(index: RowIndex, period: Period): readonly Entry[] {
  const finer = partsOf(period, index.yearEndMonth).map((part) => entriesWithin(index, part));
  return entriesAt(index, period).concat(...finer);
}

function entriesAround(index: RowIndex, period: Period): Entry[] {
  const { start } = spanOf(period, index.yearEndMonth);
  return GRAINS.slice(0, GRAINS.indexOf(grainOf(period))).flatMap((grain) =>
    entriesAt(index, periodHolding(start, grain, index.yearEndMonth)),
  );
}
