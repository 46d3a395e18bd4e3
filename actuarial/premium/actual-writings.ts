import { cannotCompute } from '../failure.ts';
import { note, type Note } from '../note.ts';
import { dayHolding, type Span } from '../time/instant.ts';
import { grainOf } from '../time/period.ts';
import { fills, writtenBlocks, type Blocks } from './blocks.ts';
import { ledgerCovers } from './covers.ts';
import { ledgerDiagram } from './ledger-diagram.ts';
import { monthsWithData, type View } from './monthly-table.ts';
import { parallelogram, type Diagram, type Writing } from './parallelogram.ts';
import { booked, type PremiumData } from './quantity.ts';
import type { RateLevels } from './rate-history.ts';
import { meets, monthsIn, overlap, spanInWords } from './spans.ts';

/** The diagram of one period, weighted by the book's own written exposure. */
export function actualWritings(
  data: PremiumData,
  levels: RateLevels,
  period: Span,
  view: View,
): Diagram & { readonly notes: readonly Note[] } {
  const { settings, policies } = data;
  const blocks = writtenBlocks(booked(data, 'exposure'), view.aggregation);
  const ledgerMonths = monthsWithData(ledgerCovers(policies), view.aggregation, view.asOf);
  const earnsOlderPolicies = view.aggregation === 'CALENDAR' && view.basis === 'EARNED';
  const written = {
    start: period.start - (earnsOlderPolicies ? settings.policyTermMonths : 0),
    end: period.end,
  };

  // Rows that end before the ledger starts know of older policies, which the ledger lacks.
  const rowsAreOlder = blocks.list.some(({ end }) => end <= ledgerMonths.start);
  const needsRows =
    rowsAreOlder && written.start < ledgerMonths.start && period.end <= blocks.span.end;
  if (policies.length > 0 && !needsRows)
    return { ...ledgerDiagram(data, levels, period, view), notes: [] };

  if (blocks.list.length === 0)
    throw cannotCompute(
      'On-level factors by actual writings need a policy ledger, or summary rows of written exposure',
    );
  const diagram = parallelogram({ settings, levels, writings: writingsOf(blocks) }, period, view);
  return { ...diagram, notes: notesOnWritings(blocks, written) };
}

/** Even within each block. Before the first, writing goes on at its rate. */
function writingsOf({ list }: Blocks): Writing[] {
  return list.map((block, at) => ({
    start: at === 0 ? -Infinity : block.start,
    end: block.end,
    rate: block.amount / monthsIn(block),
  }));
}

function notesOnWritings({ list, span }: Blocks, written: Span): Note[] {
  const notes: Note[] = [];
  if (written.start < span.start)
    notes.push(
      note(
        'EARLIER_WRITINGS',
        `Before ${dayHolding(span.start)}, policies are taken as written at the rate of ${list[0]!.period}.`,
      ),
    );
  if (!fills(list, overlap(written, { start: span.start, end: Infinity })))
    notes.push(
      note(
        'MISSING_WRITINGS',
        `Written exposure is not given for all of ${spanInWords(written)}. Where it is missing, none counts as written.`,
      ),
    );
  if (list.some((block) => meets(block, written) && grainOf(block.period) === 'YEAR'))
    notes.push(
      note(
        'ANNUAL_WRITINGS',
        'Written exposure is given by year and taken as even within each. Quarters or months would show growth and seasons.',
      ),
    );
  return notes;
}
