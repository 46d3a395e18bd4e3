import { sum } from '../arithmetic.ts';
import type { Aggregation, ExposureRow } from '../book/rows.ts';
import { remembered } from '../remembered.ts';
import { middle, type Span } from '../time/instant.ts';
import { periodHolding, spanOf, type Period } from '../time/period.ts';
import { earningCurve } from './earning-curve.ts';
import { earningOf, type Earning } from './earning.ts';
import { givenRows, givesFiner, indexRows, partsOf } from './given-rows.ts';
import { totalOf, valuationOf, wantedOf, type Quantity } from './quantity.ts';
import { hull, monthsIn, overlap } from './spans.ts';

/** What the summary rows say was written in one period, up to the valuation date. */
interface Block extends Span {
  readonly period: Period;
  /** Of the rows' own figure, before any rate or relativity. */
  readonly units: number;
  readonly amount: number;
}

/** A book's writings by the finest periods given, each earning as if written at its middle. */
export interface Blocks {
  /** In order of time. They do not overlap. */
  readonly list: readonly Block[];
  readonly span: Span;
  readonly earning: Earning;
  readonly amounts: Float64Array;
}

/** What is written at a period's middle is in that period on either aggregation, so either serves. */
export const writtenBlocks = remembered((quantity: Quantity, aggregation: Aggregation): Blocks => {
  const own = blocksFrom(quantity, aggregation);
  const list =
    own.length > 0 ? own : blocksFrom(quantity, aggregation === 'POLICY' ? 'CALENDAR' : 'POLICY');

  const { settings } = quantity.data;
  const start = Float64Array.from(list, middle);
  const end = start.map((instant) => instant + settings.policyTermMonths);
  const covers = { length: list.length, effective: start, start, end, booked: start };
  return {
    list,
    span: hull(list),
    earning: earningOf(covers, earningCurve(settings), 'MONTHS'),
    amounts: Float64Array.from(list, ({ amount }) => amount),
  };
});

function blocksFrom(quantity: Quantity, aggregation: Aggregation): Block[] {
  const { settings, exposures } = quantity.data;
  const { yearEndMonth } = settings;
  const index = indexRows(exposures, aggregation, yearEndMonth);
  const wanted = wantedOf(quantity, 'WRITTEN');

  function blockOf(period: Period, rows: readonly ExposureRow[]): Block {
    const { start, end } = spanOf(period, yearEndMonth);
    return {
      period,
      start,
      end: Math.min(end, valuationOf(settings)),
      units: sum(rows.map((row) => row[wanted.field]!)),
      amount: totalOf(quantity, rows, wanted.field),
    };
  }

  function blocksIn(period: Period): Block[] {
    if (spanOf(period, yearEndMonth).start >= valuationOf(settings)) return [];
    const finer = givesFiner(index, period, wanted)
      ? partsOf(period, yearEndMonth).flatMap(blocksIn)
      : [];
    const given = givenRows(index, period, wanted);
    return given && 'rows' in given ? divided(blockOf(period, given.rows), finer) : finer;
  }

  const years = [...index.byPeriod.keys()].map((period) =>
    periodHolding(spanOf(period, yearEndMonth).start, 'YEAR', yearEndMonth),
  );
  return [...new Set(years)].sort().flatMap(blocksIn);
}

/** A given figure wins: finer blocks that fill its period only say when it was written. */
function divided(whole: Block, parts: readonly Block[]): Block[] {
  const units = sum(parts.map((part) => part.units));
  if (units === 0 || !fills(parts, whole)) return [whole];
  return parts.map((part) => ({
    ...part,
    units: (part.units * whole.units) / units,
    amount: (part.amount * whole.units) / units,
  }));
}

/** Less than a day, in months. */
const SLIVER = 1e-6;

/** Whether blocks leave no part of a span out. */
export function fills(blocks: readonly Block[], span: Span): boolean {
  return sum(blocks.map((block) => monthsIn(overlap(block, span)))) >= monthsIn(span) - SLIVER;
}
