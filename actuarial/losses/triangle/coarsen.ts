import { range, sum } from '../../arithmetic.ts';
import { cannotCompute } from '../../failure.ts';
import { note, type Note } from '../../note.ts';
import { inWords } from '../../phrases.ts';
import { remembered } from '../../remembered.ts';
import type { Instant } from '../../time/instant.ts';
import { MONTHS_IN, periodsCovering, spanOf, type Grain } from '../../time/period.ts';
import { tabulate } from './tabulate.ts';
import { nameOf, onCycle, type Observation, type Rows, type Triangle } from './triangle.ts';

/** One origin of the finer triangle. */
interface FineRow {
  readonly start: Instant;
  readonly values: Rows[number];
  readonly increments: Rows[number];
}

/** Adds origins into longer ones at equal valuation dates, which count back from the latest. */
export const coarsen = remembered((fine: Triangle, grain: Grain): Triangle => {
  if (grain === fine.grain) return fine;

  const months = MONTHS_IN[grain];
  const rows = fineRows(fine);
  const covered = { start: rows[0]!.start, end: rows.at(-1)!.start + MONTHS_IN[fine.grain] };
  const reader = readerOf(fine);
  const cycleEnd = onCycle(fine).valuation;

  const cells = periodsCovering(covered, grain, fine.yearEndMonth).flatMap((origin) => {
    const { start, end } = spanOf(origin, fine.yearEndMonth);
    const parts = rows.filter((row) => row.start >= start && row.start < end);
    // The last valuation is the first at which the youngest part has reached the last column.
    const horizon = end - MONTHS_IN[fine.grain] + fine.ages.at(-1)! + months;

    const valuations = range(0, Math.ceil((cycleEnd - start) / months))
      .map((count) => ({ to: cycleEnd - count * months, from: cycleEnd - (count + 1) * months }))
      .concat(fine.offCycle ? [{ to: fine.valuation, from: cycleEnd }] : [])
      .filter(({ to }) => to < horizon);
    return valuations.map(({ from, to }): Observation => ({
      origin,
      age: to - start,
      valuation: to,
      value: totalOf(parts.map((part) => reader.valueAt(part, to))),
      increment: totalOf(parts.map((part) => reader.changeBetween(part, from, to))),
    }));
  });

  const known = cells.filter(({ value, increment }) => value !== null || increment !== null);
  if (known.length === 0)
    throw cannotCompute(
      `The ${nameOf(fine)} cannot be added up by ${inWords(grain)}, because the origins of no ${inWords(grain)} are all valued on one date: ask for it by ${inWords(fine.grain)}`,
    );
  return tabulate({ ...fine, grain, notes: [...fine.notes, ...notesOn(fine, grain)] }, known);
});

function fineRows({ origins, yearEndMonth, values, increments }: Triangle): FineRow[] {
  return origins.map((origin, row) => ({
    start: spanOf(origin, yearEndMonth).start,
    values: values[row]!,
    increments: increments[row]!,
  }));
}

interface Reader {
  readonly valueAt: (row: FineRow, valuation: Instant) => number | null;
  readonly changeBetween: (row: FineRow, from: Instant, to: Instant) => number | null;
}

/** An origin holds nothing before it starts, and changes no more after the last column. */
function readerOf(fine: Triangle): Reader {
  const columnOf = new Map(fine.ages.map((age, column) => [age, column]));
  const cycle = onCycle(fine).ages;
  const lastAge = fine.ages.at(-1)!;

  function valueAt({ start, values }: FineRow, valuation: Instant): number | null {
    const age = valuation - start;
    if (age <= 0) return 0;
    if (age > lastAge) return values.at(-1) ?? values[columnOf.get(cycle.at(-1)!)!]!;
    return values[columnOf.get(age) ?? -1] ?? null;
  }

  function changeBetween(row: FineRow, from: Instant, to: Instant): number | null {
    const [before, after] = [valueAt(row, from), valueAt(row, to)];
    if (before !== null && after !== null) return after - before;

    const [fromAge, toAge] = [from - row.start, to - row.start];
    const isEdge = (age: number): boolean => age <= 0 || age > lastAge || cycle.includes(age);
    if (!isEdge(fromAge) || !isEdge(toAge)) return null;
    const between = cycle.filter((age) => age > fromAge && age <= toAge);
    return totalOf(between.map((age) => row.increments[columnOf.get(age)!]!));
  }
  return { valueAt, changeBetween };
}

function totalOf(parts: readonly (number | null)[]): number | null {
  return parts.includes(null) ? null : sum(parts as number[]);
}

function notesOn(fine: Triangle, grain: Grain): Note[] {
  const [first, last] = [fine.origins[0]!, fine.origins.at(-1)!];
  const { start } = spanOf(first, fine.yearEndMonth);
  const { end } = spanOf(last, fine.yearEndMonth);
  const whole = periodsCovering({ start, end }, grain, fine.yearEndMonth);
  const notes: Note[] = [];

  if (spanOf(whole[0]!, fine.yearEndMonth).start < start)
    notes.push(
      note(
        'PART_ORIGIN',
        `The ${nameOf(fine)} starts at ${first}, so ${whole[0]} holds nothing earlier.`,
      ),
    );
  if (end < Math.min(fine.valuation, spanOf(whole.at(-1)!, fine.yearEndMonth).end))
    notes.push(
      note(
        'PART_ORIGIN',
        `The ${nameOf(fine)} stops at ${last}, so ${whole.at(-1)} holds nothing later.`,
      ),
    );
  if (start + fine.ages.at(-1)! < fine.valuation)
    notes.push(
      note(
        'CARRIED_FORWARD',
        `The ${nameOf(fine)} stops at ${fine.ages.at(-1)} months. To be added up by ${inWords(grain)}, each older origin is held at its value there.`,
      ),
    );
  return notes;
}
