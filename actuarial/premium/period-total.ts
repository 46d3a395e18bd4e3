import { sum } from '../arithmetic.ts';
import type { Level } from '../book/fields.ts';
import type { Aggregation } from '../book/rows.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { inWords, listed } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import type { Instant, Span } from '../time/instant.ts';
import { spanOf, type Period } from '../time/period.ts';
import type { PremiumBasis } from './conventions.ts';
import { fromBlocks, fromLedger, spanToDate, type Total } from './derived-total.ts';
import { givenRows, givesCoarser, givesFiner, indexRows, partsOf } from './given-rows.ts';
import type { View } from './monthly-table.ts';
import { totalOf, valuationOf, wantedOf, type Quantity } from './quantity.ts';
import { hull, spanInWords } from './spans.ts';

/** A total that the data cannot give. The notes say why, where there is more to it than no data. */
export interface Unknown {
  readonly value: null;
  readonly notes: readonly Note[];
}

const NO_DATA: Unknown = { value: null, notes: [] };

/**
 * One period's total. A given figure wins, and finer rows add up. Where the rows are silent the
 * ledger speaks, and failing that the written rows, as blocks.
 */
export function periodTotal(quantity: Quantity, period: Period, view: View): Total | Unknown {
  const known = totalsOf(quantity, view.aggregation, view.basis, view.asOf);
  const total = known.get(period) ?? findTotal(quantity, period, view);
  known.set(period, total);
  return total;
}

const totalsOf = remembered<[Quantity, Aggregation, PremiumBasis, Instant], Totals>(
  () => new Map(),
);
type Totals = Map<Period, Total | Unknown>;

function findTotal(quantity: Quantity, period: Period, view: View): Total | Unknown {
  const { settings, exposures } = quantity.data;
  const span = spanOf(period, settings.yearEndMonth);
  if (span.start >= view.asOf) return fromLedger(quantity, span, view) ?? NO_DATA;

  const index = indexRows(exposures, view.aggregation, settings.yearEndMonth);
  const wanted = wantedOf(quantity, view.basis);
  const figure = inWords(wanted.field);
  const given = givenRows(index, period, wanted);

  if (given && 'rows' in given && rowsHoldAsOf(quantity, span, view)) {
    const value = totalOf(quantity, given.rows, wanted.field);
    const covered = spanToDate(span, valuationOf(settings));
    return { value, span: covered, whole: true, source: 'ROWS', notes: [] };
  }
  if (givesFiner(index, period, wanted)) return addUp(quantity, period, view);

  const ledger = fromLedger(quantity, span, view);
  if (ledger) return ledger;
  if (given && 'lacking' in given) return unknown(lackingLevels(figure, period, given.lacking));
  if (givesCoarser(index, period, wanted))
    return unknown(note('COARSER_ROWS', `The ${figure} is given only for longer periods.`));
  return fromBlocks(quantity, span, view) ?? (given ? unknown(laterRows(figure, period)) : NO_DATA);
}

/** A row is as of the valuation date. It holds at an earlier one only if it was closed by then. */
function rowsHoldAsOf({ data: { settings } }: Quantity, span: Span, view: View): boolean {
  const stillEarns = view.aggregation === 'POLICY' && view.basis === 'EARNED';
  const closes = span.end + (stillEarns ? settings.policyTermMonths : 0);
  return Math.min(closes, valuationOf(settings)) <= view.asOf;
}

function addUp(quantity: Quantity, period: Period, view: View): Total | Unknown {
  const { yearEndMonth } = quantity.data.settings;
  const parts = partsOf(period, yearEndMonth)
    .map((part) => ({ part, total: periodTotal(quantity, part, view) }))
    .filter(
      ({ part, total }) => total.value !== null || spanOf(part, yearEndMonth).start < view.asOf,
    )
    .map(({ total }) => total);
  const known = parts.filter((part) => part.value !== null);
  const notes = mergeNotes(...parts.map((part) => part.notes));
  if (known.length === 0) return { value: null, notes };

  return {
    value: sum(known.map(({ value }) => value)),
    span: hull(known.map(({ span }) => span)),
    whole: known.length === parts.length && known.every(({ whole }) => whole),
    source: 'ROWS',
    notes,
  };
}

/** Whether a total is that of all of its period: nothing is missing, and no date cuts it short. */
export function isComplete(total: Total, period: Period, yearEndMonth: number): boolean {
  return total.whole && total.span.end === spanOf(period, yearEndMonth).end;
}

/** A total's own notes, and one more if it is not that of all of its period. */
export function notesOn(quantity: Quantity, period: Period, view: View): readonly Note[] {
  const total = periodTotal(quantity, period, view);
  if (total.value === null || isComplete(total, period, quantity.data.settings.yearEndMonth))
    return total.notes;

  const figure = inWords(wantedOf(quantity, view.basis).field);
  const partial = total.whole
    ? note(
        'PERIOD_TO_DATE',
        `${period} is not over: its figures are for ${spanInWords(total.span)}.`,
      )
    : note(
        'INCOMPLETE_PERIOD',
        `The ${figure} of ${period} is incomplete: rows are missing for part of the time that it rests on. Add them, with 0 where there was none.`,
      );
  return [...total.notes, partial];
}

function unknown(why: Note): Unknown {
  return { value: null, notes: [why] };
}

function lackingLevels(figure: string, period: Period, levels: readonly Level[]): Note {
  const cell = listed(levels.map(({ variable, level }) => `${variable} ${level}`));
  return note(
    'INCOMPLETE_LEVELS',
    `The ${figure} of ${period} has no total: the part for ${cell} is not given for that period.`,
  );
}

function laterRows(figure: string, period: Period): Note {
  return note('LATER_ROWS', `The ${figure} given for ${period} cannot be cut at an earlier date.`);
}
