import { sum } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import type { RateChange } from '../book/rows.ts';
import { cannotCompute } from '../failure.ts';
import { note, type Note } from '../note.ts';
import type { Span } from '../time/instant.ts';
import type { Period } from '../time/period.ts';
import { actualWritings } from './actual-writings.ts';
import type { View } from './monthly-table.ts';
import { EVEN_WRITINGS, parallelogram, type Area, type Diagram } from './parallelogram.ts';
import { premiumData } from './quantity.ts';
import { currentIndex, rateLevels } from './rate-history.ts';

/** One area of the diagram, and its share of the period's exposure. */
export interface RateLevelGroup extends Omit<Area, 'exposure'> {
  readonly share: number;
  readonly termMonths: number;
}

export interface OnLevelFactor {
  readonly period: Period;
  /** The part of the period that the factor is for. */
  readonly span: Span;
  readonly currentIndex: number;
  readonly groups: readonly RateLevelGroup[];
  /** What in-force changes add to a calendar period's written premium, as part of the index. */
  readonly inForceAdjustment: number;
  /** The groups' indexes by their shares, plus the adjustment. */
  readonly averageIndex: number;
  readonly factor: number;
  readonly notes: readonly Note[];
}

export type RateBook = Pick<Book, 'settings' | 'exposures' | 'policies' | 'rateChanges'>;

/** A smaller share of the exposure than this is rounding. */
const NO_SHARE = 1e-11;

/** The factor that restates a period's premium at current rates. Werner and Modlin, ch. 5. */
export function parallelogramFactor(
  { settings, rateChanges }: RateBook,
  period: Period,
  span: Span,
  view: View,
): OnLevelFactor {
  const ground = { settings, levels: rateLevels(rateChanges), writings: EVEN_WRITINGS };
  const notes = notesOnHistory(rateChanges);
  return factorOf(
    { settings, rateChanges },
    period,
    span,
    parallelogram(ground, span, view),
    notes,
  );
}

/** The same, with policies written when the book wrote them. */
export function actualWritingsFactor(
  book: RateBook,
  period: Period,
  span: Span,
  view: View,
): OnLevelFactor {
  const diagram = actualWritings(premiumData(book), rateLevels(book.rateChanges), span, view);
  const exposures = diagram.areas.map(({ exposure }) => exposure);
  const notes = [...notesOnHistory(book.rateChanges), ...diagram.notes];
  const onlyReturns = exposures.length > 0 && exposures.every((exposure) => exposure < 0);
  if (onlyReturns || sum(exposures) > NO_SHARE * sum(exposures.map(Math.abs)))
    return factorOf(book, period, span, diagram, notes);

  const even = parallelogramFactor(book, period, span, view);
  const message = `${period} has no exposure to weight by, so its factor is the parallelogram's.`;
  return { ...even, notes: [...even.notes, note('NO_WRITINGS', message)] };
}

function factorOf(
  { settings, rateChanges }: Pick<RateBook, 'settings' | 'rateChanges'>,
  period: Period,
  span: Span,
  { areas, rebilled }: Diagram,
  notes: readonly Note[],
): OnLevelFactor {
  const total = sum(areas.map(({ exposure }) => exposure));
  const termMonths = settings.policyTermMonths;
  const groups = areas
    .map(({ exposure, ...area }) => ({ ...area, share: exposure / total, termMonths }))
    .filter(({ share }) => Math.abs(share) > NO_SHARE);

  const inForceAdjustment = rebilled / total;
  const averageIndex = sum(groups.map(({ index, share }) => index * share)) + inForceAdjustment;
  if (averageIndex <= 0)
    throw cannotCompute(
      `${period} has no on-level factor: the premium returned in it is more than the premium written. Use earned premium, or a longer period`,
    );

  const current = currentIndex(rateChanges);
  const factor = current / averageIndex;
  return {
    period,
    span,
    currentIndex: current,
    groups,
    inForceAdjustment,
    averageIndex,
    factor,
    notes,
  };
}

function notesOnHistory(changes: readonly RateChange[]): Note[] {
  const message = 'The book has no rate changes, so its premium is taken as at current rates.';
  return changes.length === 0 ? [note('NO_RATE_CHANGES', message)] : [];
}
