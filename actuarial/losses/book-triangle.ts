import type { Book } from '../book/book.ts';
import { MEASURES, ORIGIN_BASES, type Measure, type OriginBasis } from '../book/rows.ts';
import { cannotCompute, ifComputable } from '../failure.ts';
import { note } from '../note.ts';
import { inWords, listed } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import { dayEndingAt, endOfDay, type Instant } from '../time/instant.ts';
import { MONTHS_IN, spanOf, type Grain } from '../time/period.ts';
import { ledgerTriangle } from './claims/ledger-triangle.ts';
import { claimsValuation } from './claims/valuation.ts';
import { optionsFor, type LossOptions } from './loss-options.ts';
import { premiumTriangle } from './premium-triangle.ts';
import { coarsen } from './triangle/coarsen.ts';
import { triangleFromCells } from './triangle/from-cells.ts';
import { storedTriangle } from './triangle/stored.ts';
import { nameOf, type Triangle, type TriangleSource } from './triangle/triangle.ts';

export interface TriangleRequest extends LossOptions {
  readonly measure: Measure;
  readonly basis: OriginBasis;
  readonly grain: Grain;
}

/** From the book's cells where they can give it, else from its ledgers. */
export function bookTriangle(book: Book, request: TriangleRequest): Triangle {
  const { measure, basis, grain } = request;
  const fromCells = triangleFromCells(book, measure, basis, request);
  if (fromCells && MONTHS_IN[fromCells.grain] <= MONTHS_IN[grain])
    return checkedAgainst(coarsen(fromCells, grain), book.settings.valuationDate);

  if (!ledgerServes(book, measure, basis)) throw cannotCompute(whatIsMissing(book, request));
  const fromLedger =
    measure === 'WRITTEN_PREMIUM'
      ? premiumTriangle(book, grain)
      : ledgerTriangle(book, { measure, basis, grain }, optionsFor(measure, request));
  return triangleFromCells(book, measure, basis) ? inPlaceOfStored(fromLedger) : fromLedger;
}

function ledgerServes({ claims, policies }: Book, measure: Measure, basis: OriginBasis): boolean {
  if (measure === 'WRITTEN_PREMIUM') return basis === 'POLICY' && policies.length > 0;
  return claims.length > 0 && (basis !== 'POLICY' || policies.length > 0);
}

const checkedAgainst = remembered(
  (triangle: Triangle, valuationDate: Book['settings']['valuationDate']): Triangle => {
    if (!valuationDate || triangle.valuation <= Math.ceil(endOfDay(valuationDate))) return triangle;
    const message = `The ${nameOf(triangle)} runs to ${dayEndingAt(triangle.valuation)}, past the book's valuation date of ${valuationDate}. All of it is used.`;
    return { ...triangle, notes: [...triangle.notes, note('PAST_VALUATION', message)] };
  },
);

const inPlaceOfStored = remembered((triangle: Triangle): Triangle => {
  const message = `The stored ${nameOf(triangle)} cannot give this view, so it comes from the ledger. The two may differ.`;
  return { ...triangle, notes: [...triangle.notes, note('LEDGER_STANDS_IN', message)] };
});

function whatIsMissing(book: Book, request: TriangleRequest): string {
  const { measure, basis, grain } = request;
  const name = nameOf(request);
  const ledger = ledgerNeeded(measure, basis);
  const plain = triangleFromCells(book, measure, basis);
  if (!plain) {
    const others = ORIGIN_BASES.filter(
      (other) => ledgerServes(book, measure, other) || triangleFromCells(book, measure, other),
    );
    const instead =
      others.length > 0 ? `. It has one by ${listed(others.map(inWords))} period` : '';
    return `The book has no ${name} by ${inWords(basis)} period: bring one, or ${ledger}${instead}`;
  }

  const { netOfRecoveries, withAlae, largeLossLimit } = optionsFor(measure, request);
  if (largeLossLimit !== undefined)
    return `A large-loss limit applies claim by claim, and the ${name} holds only totals: bring ${ledger}`;
  if (netOfRecoveries && !triangleFromCells(book, 'RECOVERIES', basis))
    return `The ${name} cannot be netted of recoveries: bring a recoveries triangle, or ${ledger}`;
  if (withAlae && !triangleFromCells(book, 'PAID_ALAE', basis))
    return `ALAE cannot be added to the ${name}: bring a paid ALAE triangle, or ${ledger}`;
  return `The book's triangles are too coarse to give the ${name} by ${inWords(grain)}: bring it at that grain, or ${ledger}`;
}

function ledgerNeeded(measure: Measure, basis: OriginBasis): string {
  if (measure === 'WRITTEN_PREMIUM') return 'a policy ledger, which gives it by policy period';
  return basis === 'POLICY' ? 'both the claim and the policy ledger' : 'a claim ledger';
}

export interface AvailableTriangle {
  readonly measure: Measure;
  readonly basis: OriginBasis;
  /** The finest. */
  readonly grain: Grain;
  /** Of the triangle by year. */
  readonly source: TriangleSource;
  readonly storedGrain: Grain | null;
}

export function availableTriangles(book: Book): AvailableTriangle[] {
  return ORIGIN_BASES.flatMap((basis) =>
    MEASURES.flatMap((measure): AvailableTriangle[] => {
      const fromCells = ifComputable(() => triangleFromCells(book, measure, basis));
      const grain = ledgerServes(book, measure, basis) ? 'MONTH' : fromCells?.grain;
      if (!grain) return [];
      const source = fromCells?.source ?? 'LEDGER';
      const storedGrain = fromCells?.source === 'STORED' ? fromCells.grain : null;
      return [{ measure, basis, grain, source, storedGrain }];
    }),
  );
}

/**
 * The latest valuation of the claim ledger and the stored loss triangles. With neither, the end of
 * the last period that has a given ultimate or loss figures.
 */
export function lossDataEnd(book: Book): Instant | null {
  const { cells, claims, settings } = book;
  const valuations = ORIGIN_BASES.flatMap((basis) =>
    (['PAID_LOSS', 'REPORTED_LOSS'] as const).flatMap(
      (measure) => storedTriangle(cells, measure, basis, settings.yearEndMonth)?.valuation ?? [],
    ),
  );
  if (claims.length > 0) valuations.push(endOfDay(claimsValuation(claims, settings).date));
  if (valuations.length > 0) return Math.max(...valuations);

  const ends = [
    ...book.ultimates.map(({ origin }) => origin),
    ...book.lossFigures.map(({ period }) => period),
  ].map((period) => spanOf(period, settings.yearEndMonth).end);
  return ends.length > 0 ? ends.reduce((a, b) => Math.max(a, b)) : null;
}
