import { ifComputable } from '../failure.ts';
import { latestColumn } from '../losses/triangle/triangle.ts';
import { note } from '../note.ts';
import { capitalised, inWords, listed } from '../phrases.ts';
import { startOfDay } from '../time/instant.ts';
import { FULL_CREDIBILITY_CLAIMS } from '../trend/claim-credibility.ts';
import { apply, lessOne, onePlus, over, plus, power } from '../working/expression.ts';
import { caption, computed, given, type Figure } from '../working/figure.ts';
import { derivedSelection, select, together, typedSelection } from './choice.ts';
import type { Reasoned, Selection } from './choice.ts';
import type { Review } from './review.ts';
import { segmentTriangle } from './segment-triangle.ts';
import { yearsBetween } from './trend-steps.ts';

export interface Credibility extends Reasoned {
  /** Null where none is given and the book has no counts. */
  readonly claimCount: Figure | null;
  readonly credibility: Figure;
  readonly complement: Figure;
}

interface Selected extends Reasoned {
  readonly figure: Selection;
}

/** In the order in which they are preferred. */
const COUNT_MEASURES = ['REPORTED_COUNT', 'PAID_COUNT', 'CLOSED_COUNT'] as const;

const CREDIBILITY = caption('indication/credibility', 'Credibility', 'RATIO');

const NO_COUNTS = note(
  'NO_CLAIM_COUNTS',
  'The book has no claim counts for the experience, so it is given full credibility. Type a claim count to weigh it.',
);

/** Classical credibility, by the square root rule. Werner and Modlin, ch. 12. */
export function credibilityOf(review: Review): Credibility {
  const claims = claimCountOf(review);
  const complement = complementOf(review);
  const standard = select(
    'credibility/standard',
    review.assumptions.credibility?.standard,
    FULL_CREDIBILITY_CLAIMS,
  );
  const credibility = claims
    ? computed(CREDIBILITY, apply('MIN', 1, apply('SQRT', over(claims.figure, standard))))
    : given(CREDIBILITY, 1, 'DEFAULT');

  return {
    claimCount: claims?.figure ?? null,
    credibility,
    complement: complement.figure,
    ...together(claims ?? { notes: [NO_COUNTS] }, {
      choices: [standard, ...complement.choices],
      notes: credibility.value < 1 ? complement.notes : [],
    }),
  };
}

function selected(figure: Selection, ...notes: Reasoned['notes']): Selected {
  return { figure, choices: [figure], notes };
}

/** The claims known so far, not developed, of the periods that have any weight. */
function claimCountOf(review: Review): Selected | null {
  const path = 'credibility/claimCount';
  const typed = review.assumptions.credibility?.claimCount;
  if (typed !== undefined) return selected(typedSelection(path, typed));

  const { basis, grain, periods, weights } = review.experience();
  const weighted = periods.filter((period) => weights.shares.get(period)!.value > 0);
  for (const measure of COUNT_MEASURES) {
    const triangle = ifComputable(() => segmentTriangle(review, { measure, basis, grain }));
    const counts = weighted.flatMap((period) => {
      const row = triangle?.values[triangle.origins.indexOf(period)] ?? [];
      const count = row[latestColumn(row)];
      const label = `${capitalised(inWords(measure))} ${period}`;
      return count == null
        ? []
        : [
            {
              period,
              figure: given(caption(`losses/${period}/claimCount`, label, 'COUNT'), count),
            },
          ];
    });
    if (counts.length === 0) continue;

    const total = derivedSelection(path, plus(...counts.map(({ figure }) => figure)), 'DEFAULT');
    const lacking = weighted.filter((period) => !counts.some((count) => count.period === period));
    const message = `Credibility counts no claims for ${listed(lacking)}, which the book has no count for.`;
    return lacking.length > 0
      ? selected(total, note('PARTIAL_CLAIM_COUNTS', message))
      : selected(total);
  }
  return null;
}

/** Trended present rates: what the last change would need now, if it was adequate then. */
function complementOf(review: Review): Selected {
  const path = 'credibility/complement';
  const typed = review.assumptions.credibility?.complement;
  if (typed !== undefined) return selected(typedSelection(path, typed));

  const last = review.wholeBook.rateChanges.at(-1)?.effectiveDate;
  if (!last) {
    const message =
      'The book has no rate change to trend from, so the complement of credibility is no change.';
    return selected(select(path, undefined, 0), note('NO_COMPLEMENT', message));
  }

  const lastChange = given(
    caption('rates/lastChangeDate', 'Date of the last rate change', 'DATE'),
    startOfDay(last),
  );
  const years = computed(
    caption('indication/complementYears', 'Years since the last rate change', 'YEARS'),
    apply('MAX', 0, yearsBetween(lastChange, review.forecast().effectiveDate)),
  );
  const trend = lessOne(power(onePlus(review.pureLossTrend()), years));
  const message = `The complement of credibility is the pure loss trend from the rate change of ${last} to the effective date.`;
  return selected(derivedSelection(path, trend, 'DEFAULT'), note('DEFAULT_COMPLEMENT', message));
}
