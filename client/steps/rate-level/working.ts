import { AMOUNT, changes, FACTOR, percents } from '../../kit/format/format.ts';
import type { Term } from '../../kit/surroundings.ts';
import { term, worked } from '../terms.ts';
import { areasOf, type Area } from './areas.ts';
import type { Factor, OnLevelEntry, RateChange } from './queries.ts';

export const RATE_CHANGE = changes(2);
export const SHARE = percents(2);

export function indexTerm(label: string, index: number, applied: readonly RateChange[]): Term {
  return worked(
    term(label, index, FACTOR),
    applied.length === 0
      ? 'The level before the first change is 1'
      : applied
          .map(({ change }) => `(1 ${change < 0 ? '−' : '+'} ${SHARE.show(Math.abs(change))})`)
          .join(' × '),
    applied.map(({ effectiveDate, change }) =>
      term(`Rate change of ${effectiveDate}`, change, RATE_CHANGE),
    ),
  );
}

export function areaTerms(area: Area): Record<'index' | 'share', Term> {
  const { period, writtenFrom, writtenTo, earnedFrom, earnedTo } = area;
  const policies = `policies of ${writtenFrom} to ${writtenTo}`;
  return {
    index: indexTerm(`Index of ${policies}`, area.index, area.changes),
    share: worked(
      term(`Share of ${policies}`, area.share, SHARE),
      `Their exposure from ${earnedFrom} to ${earnedTo} ÷ all the exposure of ${period}`,
    ),
  };
}

function averageIndexTerm(factor: Factor, history: readonly RateChange[]): Term {
  const areas = areasOf(factor, history);
  const products = areas.map(({ share, index }) => `${SHARE.show(share)} × ${FACTOR.show(index)}`);
  const inputs = areas.map(areaTerms).flatMap(({ share, index }) => [share, index]);
  if (factor.inForceAdjustment !== 0) {
    products.push(FACTOR.show(factor.inForceAdjustment));
    inputs.push(term('Rebilled for in-force changes', factor.inForceAdjustment, FACTOR));
  }
  const average = term(`Average rate index ${factor.period}`, factor.averageIndex, FACTOR);
  return worked(average, products.join(' + '), inputs);
}

export type EntryTerms = Record<'booked' | 'averageIndex' | 'factor' | 'onLevel', Term>;

export function entryTerms(
  period: string,
  { factor, premium, onLevel }: OnLevelEntry,
  history: readonly RateChange[],
): EntryTerms {
  const booked = worked(
    term(`Booked premium ${period}`, premium, AMOUNT),
    "The book's premium at the rates then charged, as the Data step shows it",
  );
  const result = term(`On-level factor ${period}`, factor?.factor, FACTOR);

  if (!factor?.groups.length) {
    const rerated = worked(
      term(`Rerated premium ${period}`, onLevel, AMOUNT),
      'Each record under the current rating plan: exposure × base rate × relativities, plus the fee',
    );
    return {
      booked,
      averageIndex: term('Average rate index', null, FACTOR),
      factor: worked(result, 'Rerated premium ÷ Booked premium', [rerated, booked]),
      onLevel: rerated,
    };
  }

  const averageIndex = averageIndexTerm(factor, history);
  const byIndex = worked(result, 'Current rate index ÷ Average rate index', [
    indexTerm('Current rate index', factor.currentIndex, history),
    averageIndex,
  ]);
  const restated = term(`On-level premium ${period}`, onLevel, AMOUNT);
  return {
    booked,
    averageIndex,
    factor: byIndex,
    onLevel: worked(restated, 'Booked premium × On-level factor', [booked, byIndex]),
  };
}
