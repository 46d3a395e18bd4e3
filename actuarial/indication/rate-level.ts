import type { Book } from '../book/book.ts';
import type { RateChange } from '../book/rows.ts';
import { ifComputable } from '../failure.ts';
import { note } from '../note.ts';
import type { OnLevelMethod } from '../premium/conventions.ts';
import { earnedPremium } from '../premium/earned.ts';
import type { OnLevelFactor, RateLevelGroup } from '../premium/on-level-factor.ts';
import type { OnLevelPremium } from '../premium/on-level-premium.ts';
import { startOfDay } from '../time/instant.ts';
import { onePlus, over, plus, times, type Expression } from '../working/expression.ts';
import { caption, computed, explained, given, type Figure } from '../working/figure.ts';
import { choose, type Reasoned } from './choice.ts';
import { aggregationFor } from './data-on-hand.ts';
import type { Review } from './review.ts';

export interface RateLevel extends Reasoned {
  readonly method: OnLevelMethod;
}

const RERATED_BY_DEFAULT = note(
  'RERATED_BY_DEFAULT',
  'The book has no earned premium, so its exposure is rerated under the current plan.',
);

export function rateLevelOf(review: Review): RateLevel {
  const { book } = review.segment();
  const { basis, grain } = review.lossBasis();
  const typed = review.assumptions.onLevelMethod;
  const mustRerate =
    typed === undefined &&
    book.ratingPlans.length > 0 &&
    ifComputable(() => earnedPremium(book, grain, aggregationFor(basis))) === null;

  const method = choose(
    'onLevelMethod',
    typed,
    mustRerate ? 'EXTENSION_OF_EXPOSURES' : 'PARALLELOGRAM',
  );
  return { method: method.value, choices: [method], notes: mustRerate ? [RERATED_BY_DEFAULT] : [] };
}

export interface OnLevelFigures {
  /** As booked. Null, like the factor, where rerated exposure had no premium. */
  readonly earned: Figure | null;
  readonly onLevelFactor: Figure | null;
  readonly onLevel: Figure;
}

/** A period's premium at current rates. `id` is the row that holds it, and `name` its kind. */
export function onLevelFigures(
  book: Book,
  { period, method, premium, factor, onLevel }: OnLevelPremium,
  id: string,
  name: string,
): OnLevelFigures {
  const bookedCaption = caption(`${id}/earned`, `Booked ${name} ${period}`, 'AMOUNT');
  const factorCaption = caption(`${id}/onLevelFactor`, `On-level factor ${period}`, 'FACTOR');
  const earned = premium === null ? null : given(bookedCaption, premium);

  if (method === 'EXTENSION_OF_EXPOSURES' || !earned || !factor) {
    const rerated = given(caption(`${id}/onLevel`, `Rerated ${name} ${period}`, 'AMOUNT'), onLevel);
    const implied = earned?.value ? computed(factorCaption, over(rerated, earned)) : null;
    return { earned, onLevelFactor: implied, onLevel: rerated };
  }

  const onLevelFactor = explained(factorCaption, factor.factor, () =>
    factorWorking(book.rateChanges, factor, id),
  );
  const onLevelCaption = caption(`${id}/onLevel`, `On-level ${name} ${period}`, 'AMOUNT');
  return { earned, onLevelFactor, onLevel: computed(onLevelCaption, times(earned, onLevelFactor)) };
}

function factorWorking(
  changes: readonly RateChange[],
  { period, currentIndex, averageIndex, groups, inForceAdjustment }: OnLevelFactor,
  id: string,
): Expression {
  const current = explained(
    caption('rates/currentIndex', 'Current rate index', 'FACTOR'),
    currentIndex,
    () => compounded(changes),
  );
  const parts = groups.map((group, at) =>
    groupWorking(changes, group, `${id}/groups/${at + 1}`, at + 1),
  );
  if (inForceAdjustment !== 0) {
    const label = 'Rebilled for in-force changes';
    parts.push(given(caption(`${id}/inForceAdjustment`, label, 'FACTOR'), inForceAdjustment));
  }
  const average = caption(`${id}/averageIndex`, `Average rate index ${period}`, 'FACTOR');
  return over(
    current,
    explained(average, averageIndex, () => plus(...parts)),
  );
}

function groupWorking(
  changes: readonly RateChange[],
  { index, share, written, earned }: RateLevelGroup,
  id: string,
  place: number,
): Expression {
  const inEffect = changes.filter(
    ({ effectiveDate, scope }) =>
      startOfDay(effectiveDate) <= (scope === 'IN_FORCE' ? earned : written).start,
  );
  return times(
    given(caption(`${id}/share`, `Share of exposure in group ${place}`, 'RATIO'), share),
    explained(caption(`${id}/index`, `Rate index of group ${place}`, 'FACTOR'), index, () =>
      compounded(inEffect),
    ),
  );
}

function compounded(changes: readonly RateChange[]): Expression {
  const figures = changes.map(({ id, effectiveDate, change }) =>
    given(caption(`rates/changes/${id}`, `Rate change of ${effectiveDate}`, 'CHANGE'), change),
  );
  return times(...figures.map(onePlus));
}
