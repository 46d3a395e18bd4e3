import { ratio } from '../../arithmetic.ts';
import type { Measure, OriginBasis } from '../../book/rows.ts';
import { cannotCompute } from '../../failure.ts';
import type { Note } from '../../note.ts';
import { inWords } from '../../phrases.ts';
import { remembered } from '../../remembered.ts';
import type { Instant } from '../../time/instant.ts';
import { MONTHS_IN, spanOf, type Grain, type Period } from '../../time/period.ts';

/** A row an origin and a column an age. Null is unobserved; 0 is a value. */
export type Rows = readonly (readonly (number | null)[])[];

export type TriangleSource = 'STORED' | 'DERIVED' | 'LEDGER';

/** What a triangle holds, and the calendar that it follows. */
export interface Heading {
  readonly measure: Measure;
  readonly basis: OriginBasis;
  readonly grain: Grain;
  readonly yearEndMonth: number;
  readonly source: TriangleSource;
  readonly notes: readonly Note[];
}

export interface Triangle extends Heading {
  /** Every period from the first to the last, quiet ones too. */
  readonly origins: readonly Period[];
  /** Months from the start of the origin. Evenly spaced, but for an off-cycle diagonal's. */
  readonly ages: readonly number[];
  /** Cumulative. */
  readonly values: Rows;
  /** The change since the valuation before. It may be known where the cumulative value is not. */
  readonly increments: Rows;
  /** Of the latest diagonal. */
  readonly valuation: Instant;
  /** Whether the latest diagonal falls between the ages at which the others were valued. */
  readonly offCycle: boolean;
}

/** "paid loss triangle", for messages. */
export function nameOf({ measure }: Pick<Heading, 'measure'>): string {
  return `${inWords(measure)} triangle`;
}

/** A stored triangle has no origins once its last cell is cleared. */
export function requireCells(triangle: Triangle): void {
  if (triangle.origins.length === 0)
    throw cannotCompute(`The ${nameOf(triangle)} has no cells: enter or import some`);
}

/** The whole month at which a cell is valued: a valuation in mid-month counts as at its end. */
export function valuationOf(triangle: Triangle, row: number, column: number): Instant {
  const firstStart = spanOf(triangle.origins[0]!, triangle.yearEndMonth).start;
  return firstStart + row * MONTHS_IN[triangle.grain] + triangle.ages[column]!;
}

/** Each cell over the one before it. It needs both, and an earlier cell that is not 0. */
export function linkRatios({ values }: Triangle): Rows {
  return values.map((row) => row.slice(1).map((later, column) => ratio(later, row[column])));
}

/** The column of a row's last observed value, or -1 if it has none. */
export function latestColumn(row: Rows[number]): number {
  return row.findLastIndex((value) => value !== null);
}

/** The triangle without an off-cycle latest diagonal. It keeps every origin's row. */
export const onCycle = remembered((triangle: Triangle): Triangle => {
  if (!triangle.offCycle) return triangle;

  const latest = Math.ceil(triangle.valuation);
  const earlier = observationsOf(triangle).filter(({ valuation }) => valuation < latest);
  const step = stepOf(triangle.grain, earlier);
  const columns = triangle.ages.flatMap((age, column) =>
    (age - earlier[0]!.age) % step === 0 ? [column] : [],
  );
  const keep = (rows: Rows): Rows => rows.map((row) => columns.map((column) => row[column]!));
  return {
    ...triangle,
    ages: columns.map((column) => triangle.ages[column]!),
    values: keep(triangle.values),
    increments: keep(triangle.increments),
    valuation: earlier.reduce((last, { valuation }) => Math.max(last, valuation), 0),
    offCycle: false,
  };
});

/** One cell, of which the cumulative value, the increment or both are known. */
export interface Observation {
  readonly origin: Period;
  readonly age: number;
  /** The origin's start plus the age. */
  readonly valuation: Instant;
  readonly value: number | null;
  readonly increment: number | null;
}

export function observationsOf(triangle: Triangle): Observation[] {
  return triangle.origins.flatMap((origin, row) => {
    const { start } = spanOf(origin, triangle.yearEndMonth);
    return triangle.ages.flatMap((age, column) => {
      const value = triangle.values[row]![column]!;
      const increment = triangle.increments[row]![column]!;
      if (value === null && increment === null) return [];
      return [{ origin, age, valuation: start + age, value, increment }];
    });
  });
}

/**
 * The months between valuations: the longest step that meets every age. It is no longer than an
 * origin period, except that months and quarters may be valued once a year.
 */
export function stepOf(grain: Grain, cells: readonly { readonly age: number }[]): number {
  if (cells.every(({ age }) => age % 12 === 0)) return 12;
  const differences = cells.map(({ age }) => Math.abs(age - cells[0]!.age));
  return differences.reduce(greatestCommonDivisor, MONTHS_IN[grain]);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** The rounding that is left, relative to their size, when amounts cancel. */
const DUST = 1e-11;

/**
 * A total with an increment added. Amounts that cancel leave exactly 0, since a link ratio from
 * the dust of their rounding would be in the trillions.
 */
export function addedOn(total: number, increment: number): number {
  const result = total + increment;
  return Math.abs(result) < DUST * Math.abs(increment) ? 0 : result;
}
