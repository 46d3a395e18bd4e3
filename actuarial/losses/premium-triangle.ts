import { range } from '../arithmetic.ts';
import { EMPTY_BOOK, type Book } from '../book/book.ts';
import { cannotCompute } from '../failure.ts';
import { note } from '../note.ts';
import { premiumDataEnd } from '../premium/earned.ts';
import { writtenPremiumAt } from '../premium/premium-development.ts';
import { premiumData, type PremiumData } from '../premium/quantity.ts';
import { remembered } from '../remembered.ts';
import { endOfDay } from '../time/instant.ts';
import { MONTHS_IN, periodHolding, periodRange, spanOf, type Grain } from '../time/period.ts';
import { checkSize, tabulate } from './triangle/tabulate.ts';
import type { Observation, Triangle } from './triangle/triangle.ts';

/** Written premium by policy period, from the policy ledger. Valuations count back from the book's. */
export function premiumTriangle(book: Book, grain: Grain): Triangle {
  return triangleOf(premiumData(book), grain);
}

const triangleOf = remembered((data: PremiumData, grain: Grain): Triangle => {
  const { yearEndMonth, valuationDate } = data.settings;
  // Summary rows may run later than the ledger, and say nothing of its valuation.
  const date = premiumDataEnd({ ...data, exposures: EMPTY_BOOK.exposures })!;
  const valuation = endOfDay(date);
  const lastOrigin = periodHolding(Math.ceil(valuation) - 1, grain, yearEndMonth);
  const [firstOrigin] = writtenPremiumAt(data, grain, [valuation]).keys();
  if (!firstOrigin || firstOrigin > lastOrigin)
    throw cannotCompute(`No policy took effect by the valuation date, ${date}: set a later one`);

  const origins = periodRange(firstOrigin, lastOrigin);
  checkSize('written premium triangle', origins, origins.length);
  const valuations = range(1 - origins.length, 1).map(
    (back) => valuation + back * MONTHS_IN[grain],
  );
  const written = writtenPremiumAt(data, grain, valuations);
  const cells = origins.flatMap((origin, row) =>
    range(row, origins.length).map((at): Observation => ({
      origin,
      age: Math.ceil(valuations[at]!) - spanOf(origin, yearEndMonth).start,
      valuation: Math.ceil(valuations[at]!),
      value: written.get(origin)?.[at] ?? 0,
      increment: null,
    })),
  );

  const assumed = `The book has no valuation date, so premium is valued at ${date}, the end of the month of its last booking.`;
  const notes = valuationDate ? [] : [note('VALUATION_ASSUMED', assumed)];
  const heading = { measure: 'WRITTEN_PREMIUM', basis: 'POLICY', source: 'LEDGER' } as const;
  return { ...tabulate({ ...heading, grain, yearEndMonth, notes }, cells), valuation };
});
