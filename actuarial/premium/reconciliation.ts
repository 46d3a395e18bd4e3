import { AGGREGATIONS, type Aggregation } from '../book/rows.ts';
import { cannotCompute } from '../failure.ts';
import { note, type Note } from '../note.ts';
import { amount, inWords } from '../phrases.ts';
import { spanOf, type Period } from '../time/period.ts';
import { PREMIUM_BASES } from './conventions.ts';
import { fromLedger } from './derived-total.ts';
import { givenRows, indexRows, type Field } from './given-rows.ts';
import type { View } from './monthly-table.ts';
import { periodTotal } from './period-total.ts';
import { booked, totalOf, valuationOf, wantedOf, UNITS } from './quantity.ts';
import type { PremiumData, Quantity } from './quantity.ts';

/** One figure of the summary rows, beside the same figure from the policy ledger. */
export interface ReconciledFigure {
  readonly period: Period;
  readonly aggregation: Aggregation;
  readonly field: Field;
  readonly summary: number;
  readonly ledger: number;
  /** Ledger less summary. */
  readonly difference: number;
  readonly agrees: boolean;
}

export interface Reconciliation {
  readonly figures: readonly ReconciledFigure[];
  readonly agrees: boolean;
}

/** Summaries are rounded, and often earned by another day count. */
const TOLERANCE = 0.001;

export function agree(a: number, b: number): boolean {
  return Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
}

/** Each figure that the summary rows give, against the ledger as of the valuation date. */
export function reconciliation(book: PremiumData): Reconciliation {
  if (book.policies.length === 0 || book.exposures.length === 0)
    throw cannotCompute(
      `Reconciling needs both a policy ledger and summary rows, and the book has no ${book.policies.length === 0 ? 'policy ledger' : 'summary rows'}`,
    );

  const figures = AGGREGATIONS.flatMap((aggregation) => {
    const { byPeriod } = indexRows(book.exposures, aggregation, book.settings.yearEndMonth);
    return [...byPeriod.keys()].sort().flatMap((period) => reconcile(book, period, aggregation));
  });
  return { figures, agrees: figures.every(({ agrees }) => agrees) };
}

function reconcile(
  book: PremiumData,
  period: Period,
  aggregation: Aggregation,
): ReconciledFigure[] {
  const { settings, exposures } = book;
  const index = indexRows(exposures, aggregation, settings.yearEndMonth);
  const span = spanOf(period, settings.yearEndMonth);

  return UNITS.flatMap((unit) =>
    PREMIUM_BASES.flatMap((basis) => {
      const quantity = booked(book, unit);
      const wanted = wantedOf(quantity, basis);
      const given = givenRows(index, period, wanted);
      if (!given || !('rows' in given)) return [];

      const { field } = wanted;
      const summary = totalOf(quantity, given.rows, field);
      const view = { aggregation, basis, asOf: valuationOf(settings) };
      const ledger = fromLedger(quantity, span, view)?.value ?? 0;
      const [difference, agrees] = [ledger - summary, agree(ledger, summary)];
      return [{ period, aggregation, field, summary, ledger, difference, agrees }];
    }),
  );
}

/** Says so where a total is taken from summary rows, and the ledger has another. */
export function ledgerDifferenceNotes(quantity: Quantity, period: Period, view: View): Note[] {
  const total = periodTotal(quantity, period, view);
  if (total.value === null || total.source !== 'ROWS') return [];
  const ledger = fromLedger(quantity, spanOf(period, quantity.data.settings.yearEndMonth), view);
  if (!ledger || agree(ledger.value, total.value)) return [];

  const figure = inWords(wantedOf(quantity, view.basis).field);
  return [
    note(
      'LEDGER_DIFFERS',
      `The ${figure} of ${period} is ${amount(total.value)} from the summary rows, which win. The policy ledger has ${amount(ledger.value)}.`,
    ),
  ];
}
