import { range } from '../../arithmetic.ts';
import { limitExceeded } from '../../failure.ts';
import { LIMITS } from '../../limits.ts';
import { amount } from '../../phrases.ts';
import { MONTHS_IN, periodRange, type Period } from '../../time/period.ts';
import {
  addedOn,
  nameOf,
  stepOf,
  type Heading,
  type Observation,
  type Triangle,
} from './triangle.ts';

type Place = Pick<Observation, 'origin' | 'age' | 'valuation'>;

/** The rows and columns that some cells call for. */
export interface Layout {
  readonly origins: readonly Period[];
  readonly ages: readonly number[];
  readonly valuation: number;
  readonly offCycle: boolean;
  /** The age from which the increment at an age runs; null if from the origin's start. */
  readonly ageBefore: (age: number) => number | null;
}

/** Origins and ages follow the calendar, so a quiet period keeps its row or column. */
export function layoutOf(
  heading: Pick<Heading, 'measure' | 'grain'>,
  cells: readonly Place[],
): Layout {
  const valuation = cells.reduce((last, cell) => Math.max(last, cell.valuation), 0);
  const earlier = cells.filter((cell) => cell.valuation < valuation);
  const offCycle = setsACycle(heading, earlier) && leavesCycle(heading, cells, earlier);

  const regular = offCycle ? earlier : cells;
  const step = stepOf(heading.grain, regular);
  const [firstAge, lastAge] = extent(regular.map(({ age }) => age));
  const cycle = range(0, (lastAge - firstAge) / step + 1).map((count) => firstAge + count * step);
  const ages = [...new Set([...cycle, ...cells.map(({ age }) => age)])].sort((a, b) => a - b);
  const origins = periodRange(...extent(cells.map(({ origin }) => origin)));
  checkSize(nameOf(heading), origins, ages.length);

  const ageBefore = (age: number): number | null =>
    age <= firstAge ? null : firstAge + (Math.ceil((age - firstAge) / step) - 1) * step;
  return { origins, ages, valuation, offCycle, ageBefore };
}

/** One valuation alone shows no cycle, unless it is at the end of an origin period. */
function setsACycle({ grain }: Pick<Heading, 'grain'>, cells: readonly Place[]): boolean {
  return cells.some(
    ({ age, valuation }) => valuation !== cells[0]!.valuation || age % MONTHS_IN[grain] === 0,
  );
}

function leavesCycle(
  { grain }: Pick<Heading, 'grain'>,
  cells: readonly Place[],
  earlier: readonly Place[],
): boolean {
  const step = stepOf(grain, earlier);
  return cells.some(({ age }) => (age - earlier[0]!.age) % step !== 0);
}

function extent<Value extends number | string>(values: readonly Value[]): [Value, Value] {
  return [values.reduce((a, b) => (b < a ? b : a)), values.reduce((a, b) => (b > a ? b : a))];
}

export function checkSize(name: string, origins: readonly Period[], ageCount: number): void {
  if (origins.length * ageCount <= LIMITS.triangleCells) return;
  throw limitExceeded(
    `The ${name} would have ${amount(origins.length)} origins (${origins[0]} to ${origins.at(-1)}) by ${amount(ageCount)} ages, and the limit is ${amount(LIMITS.triangleCells)} cells: use a coarser grain, or check the dates and ages`,
  );
}

/** The triangle of one or more cells. Each value and increment fills in the other where it can. */
export function tabulate(heading: Heading, cells: readonly Observation[]): Triangle {
  const { origins, ages, valuation, offCycle, ageBefore } = layoutOf(heading, cells);
  const rowOf = new Map(origins.map((origin, row) => [origin, row]));
  const columnOf = new Map(ages.map((age, column) => [age, column]));

  const blank = (): (number | null)[][] => origins.map(() => ages.map(() => null));
  const [values, increments] = [blank(), blank()];
  for (const { origin, age, value, increment } of cells) {
    values[rowOf.get(origin)!]![columnOf.get(age)!] = value;
    increments[rowOf.get(origin)!]![columnOf.get(age)!] = increment;
  }

  ages.forEach((age, column) => {
    const from = ageBefore(age);
    const columnBefore = from === null ? undefined : columnOf.get(from);
    if (from !== null && columnBefore === undefined) return;
    values.forEach((row, at) => {
      const before = columnBefore === undefined ? 0 : row[columnBefore];
      const value = row[column];
      const increment = increments[at]![column];
      if (before == null) return;
      if (value != null) increments[at]![column] = value - before;
      else if (increment != null) row[column] = addedOn(before, increment);
    });
  });

  const { measure, basis, grain, yearEndMonth, source, notes } = heading;
  const table = { origins, ages, values, increments, valuation, offCycle };
  return { measure, basis, grain, yearEndMonth, source, notes, ...table };
}
