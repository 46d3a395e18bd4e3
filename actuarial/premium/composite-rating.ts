import type { Book } from '../book/book.ts';
import { cannotCompute } from '../failure.ts';
import type { Note } from '../note.ts';
import type { Period } from '../time/period.ts';
import { indexSeries } from '../trend/indices.ts';
import { observations } from '../trend/series.ts';
import { noTotals } from './data-periods.ts';
import type { View } from './monthly-table.ts';
import { notesOn, periodTotal } from './period-total.ts';
import { booked, valuationOf } from './quantity.ts';

// A large risk with many coverages is priced once, and its premium then moves in proportion to
// one proxy exposure, such as sales. Werner and Modlin, ch. 4.

export interface CompositePremium {
  /** Premium for each unit of the proxy. */
  readonly rate: number;
  readonly proxy: number;
  readonly premium: number;
  /** Against the premium first charged. Below 0, premium is returned. */
  readonly adjustment: number;
}

/** The premium at `proxy`, of a risk that was charged `premium` at `baseProxy`. */
export function compositePremium(
  premium: number,
  baseProxy: number,
  proxy: number,
): CompositePremium {
  const rate = premium / baseProxy;
  if (!Number.isFinite(rate * proxy))
    throw cannotCompute('The first proxy exposure is too small to give a rate: check its units');
  return { rate, proxy, premium: rate * proxy, adjustment: rate * proxy - premium };
}

export interface CompositeRating {
  readonly periods: readonly (CompositePremium & { readonly period: Period })[];
  readonly notes: readonly Note[];
}

interface CompositeOptions {
  /** The name of the book's index that holds the proxy exposure. */
  readonly proxy: string;
  /** The period in which the risk was priced. */
  readonly period: Period;
  /** Default: the book's written premium for that policy period. */
  readonly premium?: number | undefined;
}

/** A book that is one composite-rated risk: its premium in each period of the proxy. */
export function compositeRating(book: Book, options: CompositeOptions): CompositeRating {
  const proxies = observations(indexSeries(book, options.proxy));
  const base = proxies.find(({ period }) => period === options.period);
  if (!base)
    throw cannotCompute(`The proxy "${options.proxy}" has no value for ${options.period}. Add one`);

  const { premium, notes } =
    options.premium === undefined
      ? writtenPremium(book, options.period)
      : { premium: options.premium, notes: [] };
  const periods = proxies.map(({ period, value }) => ({
    period,
    ...compositePremium(premium, base.value, value),
  }));
  return { periods, notes };
}

function writtenPremium(book: Book, period: Period): { premium: number; notes: readonly Note[] } {
  const quantity = booked(book, 'premium');
  const view: View = { aggregation: 'POLICY', basis: 'WRITTEN', asOf: valuationOf(book.settings) };
  const { value } = periodTotal(quantity, period, view);
  if (value === null) throw noTotals(quantity, view, `for ${period}`, [period]);
  return { premium: value, notes: notesOn(quantity, period, view) };
}
