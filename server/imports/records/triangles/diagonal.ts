import { groupBy } from '../../../../actuarial/group-by.ts';
import { counted } from '../../../../actuarial/phrases.ts';
import { dayEndingAt, endOfDay, type Instant } from '../../../../actuarial/time/instant.ts';
import type { Period } from '../../../../actuarial/time/period.ts';
import { titledValuation } from '../stated-valuation.ts';
import type { TableReader } from '../table-reader.ts';

export interface Valued {
  readonly segment: string;
  readonly origin: Period;
  readonly age: number;
  readonly valuation: Instant;
  readonly value: number;
}

/**
 * Zeros typed past the latest diagonal are not observations. Amounts to date cannot fall to 0 along
 * a whole diagonal; increments and reserves can, so for them it is at least the last origin's first.
 */
export function withoutFutureZeros<Cell extends Valued>(
  reader: TableReader,
  cells: readonly Cell[],
  canVanish: boolean,
): readonly Cell[] {
  const { options, findings } = reader.reading;
  const filled = cells.filter(({ value }) => value !== 0);
  if (options.futureZeros === 'KEEP' || filled.length === 0) return cells;

  const firstAge = cells.reduce((first, { age }) => Math.min(first, age), Infinity);
  const observed = canVanish ? [...filled, ...cells.filter(({ age }) => age === firstAge)] : filled;
  const latest = observed.reduce((last, { valuation }) => Math.max(last, valuation), -Infinity);

  // Where no zero follows an amount, those on later diagonals are origins that have had no losses.
  const hasAmount = new Set(filled.map(({ segment, origin }) => origin + segment));
  const later = cells.filter(({ valuation }) => valuation > latest);
  if (!later.some(({ segment, origin }) => hasAmount.has(origin + segment))) return cells;

  if (!options.futureZeros)
    findings.guess(
      'FUTURE_ZEROS',
      `Zeros past the latest diagonal, ${dayEndingAt(latest)}, were taken as not yet observed.`,
      'futureZeros',
      'DROP',
    );
  return cells.filter(({ valuation }) => valuation <= latest);
}

/**
 * Cells past the valuation date are projections. The diagonal that the date falls within is aged to
 * it only on the user's word, since a title cannot tell a part year from ages that all count back.
 */
export function upToValuation<Cell extends Valued>(
  reader: TableReader,
  cells: readonly Cell[],
): readonly Cell[] {
  const { options, findings } = reader.reading;
  const date = options.valuationDate ?? titledValuation(reader);
  if (!date) return cells;
  const end = Math.round(endOfDay(date));
  const isStale = cells.some(({ valuation, age }) => valuation - age >= end);
  if (isStale && !options.valuationDate) return cells;

  const kept = [...groupBy(cells, ({ segment, origin }) => origin + segment).values()].flatMap(
    (row) => {
      const observed = row.filter(({ valuation }) => valuation <= end);
      const [next] = row.filter(({ valuation }) => valuation > end).sort((a, b) => a.age - b.age);
      const isPartial =
        next &&
        next.valuation - next.age < end &&
        next.valuation - end < 12 &&
        !observed.some(({ valuation }) => valuation === end);
      if (!isPartial) return observed;
      if (options.valuationDate)
        return [...observed, { ...next, age: next.age - (next.valuation - end), valuation: end }];

      findings.guess(
        'VALUED_OFF_CYCLE',
        `The title says ${date}, but the ages put the latest diagonal later. They were kept as they are written.`,
        'valuationDate',
        dayEndingAt(next.valuation),
      );
      return [...observed, next];
    },
  );

  if (kept.length < cells.length)
    findings.guess(
      'PAST_VALUATION',
      `${counted(cells.length - kept.length, 'cell')} valued after ${date} were left out.`,
      'valuationDate',
      date,
    );
  return kept;
}

/** Amounts to date seldom fall. Increments mostly do, and steeply. */
export function looksIncremental(cells: readonly Valued[]): boolean {
  const steps = [...groupBy(cells, ({ segment, origin }) => origin + segment).values()].flatMap(
    (row) => {
      const values = row.toSorted((a, b) => a.age - b.age).map(({ value }) => value);
      return values
        .slice(1)
        .flatMap((value, at) => (values[at]! > 0 ? [value < 0.85 * values[at]!] : []));
    },
  );
  return steps.length > 1 && steps.filter(Boolean).length > 0.4 * steps.length;
}
