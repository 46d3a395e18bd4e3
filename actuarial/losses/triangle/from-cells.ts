import type { Book } from '../../book/book.ts';
import type { Measure, OriginBasis } from '../../book/rows.ts';
import { MONTHS_IN } from '../../time/period.ts';
import { optionsFor, type LossOptions } from '../loss-options.ts';
import { coarsen } from './coarsen.ts';
import { combine } from './combine.ts';
import { storedTriangle } from './stored.ts';
import type { Triangle } from './triangle.ts';

/** Reported = paid + case reserves, so any two give the third. */
const IDENTITIES: Partial<Record<Measure, readonly [Measure, 1 | -1, Measure]>> = {
  REPORTED_LOSS: ['PAID_LOSS', 1, 'CASE_RESERVE'],
  PAID_LOSS: ['REPORTED_LOSS', -1, 'CASE_RESERVE'],
  CASE_RESERVE: ['REPORTED_LOSS', -1, 'PAID_LOSS'],
};

/**
 * A measure as the book's cells give it, stored or worked out from others, at the finest grain
 * that they allow. Null if they lack a part of it. No cap can be put on totals.
 */
export function triangleFromCells(
  { cells, settings }: Pick<Book, 'cells' | 'settings'>,
  measure: Measure,
  basis: OriginBasis,
  options: LossOptions = {},
): Triangle | null {
  const { netOfRecoveries, withAlae, largeLossLimit } = optionsFor(measure, options);
  if (largeLossLimit !== undefined) return null;

  const stored = (part: Measure): Triangle | null =>
    storedTriangle(cells, part, basis, settings.yearEndMonth);

  function joined(first: Triangle | null, sign: 1 | -1, second: Triangle | null): Triangle | null {
    if (!first || !second) return null;
    const { grain } = MONTHS_IN[first.grain] > MONTHS_IN[second.grain] ? first : second;
    return combine(coarsen(first, grain), sign, coarsen(second, grain), measure);
  }

  const identity = IDENTITIES[measure];
  let triangle = stored(measure);
  if (!triangle && identity)
    triangle = joined(stored(identity[0]), identity[1], stored(identity[2]));
  if (netOfRecoveries) triangle = joined(triangle, -1, stored('RECOVERIES'));
  if (withAlae) triangle = joined(triangle, 1, stored('PAID_ALAE'));
  return triangle;
}
