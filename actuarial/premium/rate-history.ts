import { product } from '../arithmetic.ts';
import type { RateChange } from '../book/rows.ts';
import { cannotCompute } from '../failure.ts';
import { remembered } from '../remembered.ts';
import { startOfDay, type Span } from '../time/instant.ts';

export type IndexedRateChange = RateChange & { readonly cumulativeIndex: number };

/** A stretch of time between changes of one scope. The first and the last are open-ended. */
export interface RateLevel extends Span {
  readonly index: number;
}

/** A policy written at w and earning at t has the index `policy` at w times `inForce` at t. */
export interface RateLevels {
  readonly policy: readonly RateLevel[];
  readonly inForce: readonly RateLevel[];
}

/** Beyond this, or its reciprocal, a factor times an amount could overflow. */
const LARGEST_INDEX = 1e50;

export function indexedRateChanges(changes: readonly RateChange[]): IndexedRateChange[] {
  let cumulativeIndex = 1;
  return changes.map((change) => {
    cumulativeIndex *= 1 + change.change;
    return { ...change, cumulativeIndex };
  });
}

export function currentIndex(changes: readonly RateChange[]): number {
  return checked(product(changes.map(({ change }) => 1 + change)));
}

export const rateLevels = remembered((changes: readonly RateChange[]): RateLevels => ({
  policy: levelsBetween(changes.filter(({ scope }) => scope === 'NEW_AND_RENEWAL')),
  inForce: levelsBetween(changes.filter(({ scope }) => scope === 'IN_FORCE')),
}));

function levelsBetween(changes: readonly RateChange[]): RateLevel[] {
  const starts = [-Infinity, ...changes.map(({ effectiveDate }) => startOfDay(effectiveDate))];
  const indexes = [1, ...indexedRateChanges(changes).map((one) => checked(one.cumulativeIndex))];
  return starts
    .map((start, at) => ({ start, end: starts[at + 1] ?? Infinity, index: indexes[at]! }))
    .filter(({ start, end }) => start < end);
}

function checked(index: number): number {
  if (index > 1 / LARGEST_INDEX && index < LARGEST_INDEX) return index;
  throw cannotCompute(
    'The rate changes compound to an index too extreme to work with. Check that each is a fraction: 0.05 is +5%',
  );
}
