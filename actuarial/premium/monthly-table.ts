import type { Aggregation } from '../book/rows.ts';
import { remembered } from '../remembered.ts';
import type { Instant, Span } from '../time/instant.ts';
import type { PremiumBasis } from './conventions.ts';
import type { Covers } from './covers.ts';
import type { Clock, Earning } from './earning.ts';

/** Which figure is wanted, and as of when. */
export interface View {
  readonly aggregation: Aggregation;
  readonly basis: PremiumBasis;
  /** Infinity for all booked and fully earned. */
  readonly asOf: Instant;
}

/** An amount for each month of `span`. Every period is a run of months, so this serves any grain. */
interface MonthlyTable {
  readonly span: Span;
  readonly amounts: Float64Array;
}

/** What is left when a record and its cancellation are summed is rounding, and not an amount. */
const RESIDUE = 1e-12;

export function monthlyTable(earning: Earning, amounts: Float64Array, view: View): MonthlyTable {
  return tabulate(amounts, earning, view.aggregation, view.basis, view.asOf);
}

const tabulate = remembered(
  (
    amounts: Float64Array,
    earning: Earning,
    aggregation: Aggregation,
    basis: PremiumBasis,
    asOf: Instant,
  ): MonthlyTable => {
    const { length, effective, booked } = earning.covers;
    const span = monthsWithData(earning.covers, aggregation, asOf);
    const table = { span, amounts: new Float64Array(Math.max(0, span.end - span.start)) };
    const dated = aggregation === 'POLICY' ? effective : booked;
    const earn = earning.evenlyBy
      ? evenEarner(table, earning.covers, earning.evenlyBy, asOf)
      : patternEarner(table, earning, asOf);

    for (let cover = 0; cover < length; cover++) {
      const amount = amounts[cover]!;
      if (booked[cover]! >= asOf || amount === 0) continue;
      const month = Math.floor(dated[cover]!) - span.start;
      if (basis === 'WRITTEN') table.amounts[month]! += amount;
      else if (aggregation === 'POLICY')
        table.amounts[month]! += amount * earning.passed(cover, asOf);
      else earn(cover, amount);
    }
    return { span, amounts: withoutResidue(table.amounts, amounts) };
  },
);

/**
 * Spreads a cover's amount over the months that earn it. A record booked late earns all of its
 * past cover in the month of its booking.
 */
type Earner = (cover: number, amount: number) => void;

function patternEarner(
  { span, amounts }: MonthlyTable,
  { covers, passed }: Earning,
  asOf: Instant,
): Earner {
  return (cover, amount) => {
    let month = Math.floor(Math.max(covers.start[cover]!, covers.booked[cover]!));
    for (let before = 0; before < 1 && month < span.end; month++) {
      const after = passed(cover, Math.min(month + 1, asOf));
      amounts[month - span.start]! += amount * (after - before);
      before = after;
    }
  };
}

/** The same for the usual, even pattern, with the clock read once a month and not once a step. */
function evenEarner(
  { span, amounts }: MonthlyTable,
  { start, end, booked }: Covers,
  clock: Clock,
  asOf: Instant,
): Earner {
  const monthEnds = amounts.map((_, at) => clock(Math.min(span.start + at + 1, asOf)));
  return (cover, amount) => {
    const from = clock(start[cover]!);
    const duration = clock(end[cover]!) - from;
    let at = Math.floor(Math.max(start[cover]!, booked[cover]!)) - span.start;
    for (let before = 0; before < 1 && at < amounts.length; at++) {
      const passed = (monthEnds[at]! - from) / duration;
      const after = passed > 1 ? 1 : passed > 0 ? passed : 0;
      amounts[at]! += amount * (after - before);
      before = after;
    }
  };
}

/** The whole months from the first to the last in which anything is written or earned. */
export const monthsWithData = remembered(
  (covers: Covers, aggregation: Aggregation, asOf: Instant): Span => {
    const [firsts, ends] =
      aggregation === 'POLICY' ? [covers.effective, null] : [covers.booked, covers.end];
    let [start, end] = [Infinity, -Infinity];
    for (let cover = 0; cover < covers.length; cover++) {
      if (covers.booked[cover]! >= asOf) continue;
      const month = Math.floor(firsts[cover]!);
      start = Math.min(start, month);
      end = Math.max(end, month + 1, ends ? Math.ceil(Math.min(ends[cover]!, asOf)) : end);
    }
    return { start, end };
  },
);

function withoutResidue(sums: Float64Array, parts: Float64Array): Float64Array {
  let largest = 0;
  for (let at = 0; at < parts.length; at++) largest = Math.max(largest, Math.abs(parts[at]!));
  return sums.map((value) => (Math.abs(value) <= RESIDUE * largest ? 0 : value));
}

/** The total of the whole months in a span. */
export function totalIn({ span, amounts }: MonthlyTable, { start, end }: Span): number {
  let total = 0;
  for (let month = Math.max(start, span.start); month < Math.min(end, span.end); month++)
    total += amounts[month - span.start]!;
  return total;
}

/** A difference that is exactly 0 where its two sides agree but for rounding. */
export function net(gross: number, less: number): number {
  return Math.abs(gross - less) <= RESIDUE * Math.abs(gross) ? 0 : gross - less;
}
