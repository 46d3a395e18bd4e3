import type { Schema } from '../graphql.ts';

// Periods, as far as laying out a grid needs them. The server checks whatever is typed into it.

export const MONTHS_IN: Readonly<Record<Schema<'Grain'>, number>> = {
  YEAR: 12,
  HALF_YEAR: 6,
  QUARTER: 3,
  MONTH: 1,
};

export function grainOf(period: string): Schema<'Grain'> {
  if (period.includes('H')) return 'HALF_YEAR';
  if (period.includes('Q')) return 'QUARTER';
  return period.includes('-') ? 'MONTH' : 'YEAR';
}

export function periodAfter(period: string, count: number): string {
  const perYear = 12 / MONTHS_IN[grainOf(period)];
  const [, year, letter = '', place = '1'] = /^(\d{4})(?:-([HQ]?)(\d+))?$/.exec(period)!;
  const ordinal = Number(year) * perYear + Number(place) - 1 + count;
  const laterYear = String(Math.floor(ordinal / perYear));
  const laterPlace = String((ordinal % perYear) + 1).padStart(place.length, '0');
  return perYear === 1 ? laterYear : `${laterYear}-${letter}${laterPlace}`;
}

export interface BlankCell {
  readonly origin: string;
  readonly age: number;
  /** The origin's cumulative value at the age before. */
  readonly before: number | null;
}

interface Cycle {
  readonly ages: readonly number[];
  readonly values: readonly (readonly (number | null)[])[];
}

/** One more age for each origin that is still being valued, and the origins that begin by then. */
export function nextDiagonal(firstOrigin: string, { ages, values }: Cycle): BlankCell[] {
  const months = MONTHS_IN[grainOf(firstOrigin)];
  const step = ages.length > 1 ? ages[1]! - ages[0]! : months;
  const valued = values.flatMap((cells, row) => {
    const column = cells.findLastIndex((value) => value !== null);
    return column < 0 ? [] : { row, age: ages[column]!, before: cells[column]! };
  });
  // Valuations are counted in months from the start of the first origin.
  const latest = Math.max(0, ...valued.map(({ row, age }) => row * months + age));

  const older = valued.map((cell) => ({ ...cell, age: cell.age + step }));
  const lastRow = valued.at(-1)?.row ?? -1;
  const newer = Array.from({ length: Math.ceil(step / months) }, (_, later) => ({
    row: lastRow + 1 + later,
    age: ages[0]!,
    before: null,
  }));
  return [...older, ...newer].flatMap(({ row, ...cell }) => {
    const since = row * months + cell.age - latest;
    return since > 0 && since <= step ? { origin: periodAfter(firstOrigin, row), ...cell } : [];
  });
}
