import { note, type Note } from '../note.ts';
import { remembered } from '../remembered.ts';
import type { Instant, Span } from '../time/instant.ts';
import { fills, writtenBlocks, type Blocks } from './blocks.ts';
import { ledgerCovers } from './covers.ts';
import { ledgerEarning } from './earning.ts';
import { monthlyTable, monthsWithData, totalIn, type View } from './monthly-table.ts';
import type { PremiumData, Quantity } from './quantity.ts';
import { meets, overlap, spanInWords } from './spans.ts';

/** How much of a quantity was written or earned in one period. */
export interface Total {
  readonly value: number;
  /** The part of the period that it is for. */
  readonly span: Span;
  /** False where rows that it needs are missing. */
  readonly whole: boolean;
  /** RUN_OFF is what blocks earn after the last of them. */
  readonly source: 'ROWS' | 'LEDGER' | 'BLOCKS' | 'RUN_OFF';
  readonly notes: readonly Note[];
}

/** A period, up to an instant inside it. Policies booked ahead of their period keep all of it. */
export function spanToDate(span: Span, asOf: Instant): Span {
  return asOf > span.start ? overlap(span, { start: -Infinity, end: asOf }) : span;
}

/** Null where the ledger has nothing in, or on both sides of, the span. */
export function fromLedger({ data, byCover }: Quantity, span: Span, view: View): Total | null {
  const { policies, settings } = data;
  if (!meets(span, monthsWithData(ledgerCovers(policies), view.aggregation, view.asOf)))
    return null;

  const value = totalIn(monthlyTable(ledgerEarning(policies, settings), byCover(), view), span);
  return { value, span: spanToDate(span, view.asOf), whole: true, source: 'LEDGER', notes: [] };
}

/** From written rows, each taken as written at its period's middle: for months, the rule of 24ths. */
export function fromBlocks(quantity: Quantity, period: Span, view: View): Total | null {
  const blocks = writtenBlocks(quantity, view.aggregation);
  const span = spanToDate(period, view.asOf);
  const earnsOverTime = view.aggregation === 'CALENDAR' && view.basis === 'EARNED';

  const restsOn = earnsOverTime
    ? writingsEarningIn(span, blocks, quantity.data)
    : writingsWithin(span, period, blocks);
  if (!restsOn) return null;

  return {
    value: totalIn(monthlyTable(blocks.earning, blocks.amounts, view), period),
    span: earnsOverTime ? span : overlap(span, blocks.span),
    whole: fills(blocks.list, restsOn),
    source: span.start < blocks.span.end ? 'BLOCKS' : 'RUN_OFF',
    notes: [blocksNote(blocks)],
  };
}

/** When the cover that a span earns was written, or null if the blocks say nothing of that span. */
function writingsEarningIn(span: Span, blocks: Blocks, data: PremiumData): Span | null {
  // A book that gives earned figures has said where its data ends.
  const reach = givesEarned(data.exposures)
    ? blocks.span
    : monthsWithData(blocks.earning.covers, 'CALENDAR', Infinity);
  if (!meets(span, { start: blocks.span.start, end: Math.max(blocks.span.end, reach.end) }))
    return null;
  const start = Math.max(blocks.span.start, span.start - data.settings.policyTermMonths);
  return { start, end: span.end };
}

/** The span itself, or null if no block is in it or one is longer than its period. */
function writingsWithin(span: Span, period: Span, { list }: Blocks): Span | null {
  const inside = list.filter((block) => meets(block, span));
  const fit = inside.every(({ start, end }) => start >= period.start && end <= period.end);
  return inside.length > 0 && fit ? span : null;
}

const givesEarned = remembered((rows: PremiumData['exposures']): boolean =>
  rows.some(
    (row) => row.aggregation === 'CALENDAR' && (row.earnedExposure ?? row.earnedPremium) != null,
  ),
);

export function blocksNote({ span }: Blocks): Note {
  return note(
    'WRITTEN_BLOCKS',
    `Derived from the written rows of ${spanInWords(span)}, each taken as written at the middle of its period. Nothing counts as written outside them, so the first periods lack what older policies earned.`,
  );
}
