import { mean, sum } from '../../actuarial/arithmetic.ts';
import type { Book } from '../../actuarial/book/book.ts';
import { ifComputable } from '../../actuarial/failure.ts';
import { backTest, type TestedOrigin } from '../../actuarial/losses/back-test.ts';
import { bookTriangle } from '../../actuarial/losses/book-triangle.ts';
import { inWords, percent, signedPercent } from '../../actuarial/phrases.ts';
import { markdownTable, shareThat, standardError } from './statistics.ts';

/** The correction has moved a prediction when it changes the next cumulative value by this much. */
const MOVED = 0.03;

/** The errors of the chain ladder in one prediction, as shares of the cumulative value that came. */
interface Pair {
  readonly observed: number;
  readonly growthFree: number;
  readonly moved: boolean;
}

export function backTestEvidence(books: readonly Book[]): string[] {
  const rows = (['PAID_LOSS', 'REPORTED_LOSS'] as const).flatMap((measure) => {
    const tested = books.flatMap(
      (book) => ifComputable(() => [originsTested(book, measure)]) ?? [],
    );
    const youngest = tested.flatMap((origins) => origins.slice(-1));
    const nextYear = youngest.flatMap((origin) => pairOf([origin], 'next'));
    const samples = {
      'Latest year, a year on': nextYear,
      [`The same, where it moves by ${percent(MOVED, 0)} or more`]: nextYear.filter(
        ({ moved }) => moved,
      ),
      'Latest year, to the last valuation': youngest.flatMap((origin) =>
        pairOf([origin], 'latest'),
      ),
      'All open years, to the last valuation': tested.flatMap((origins) =>
        pairOf(origins, 'latest'),
      ),
    };
    return Object.entries(samples)
      .filter(([, pairs]) => pairs.length > 1)
      .map(([prediction, pairs]) => ({
        Triangle: inWords(measure),
        Prediction: prediction,
        ...compared(pairs),
      }));
  });

  if (rows.length === 0)
    return ['No book in the file has a triangle that can be tested both ways.'];
  return [markdownTable(`Chain ladder errors on the ${books.length} books of the file`, rows)];
}

type Both = readonly [observed: TestedOrigin, growthFree: TestedOrigin];

/** None, unless both chain ladders could be worked at the time. */
function originsTested(book: Book, measure: 'PAID_LOSS' | 'REPORTED_LOSS'): Both[] {
  const triangle = bookTriangle(book, { measure, basis: 'ACCIDENT', grain: 'YEAR' });
  const [observed, growthFree] = backTest(book, triangle).predictions.filter(
    ({ method }) => method === 'CHAIN_LADDER',
  );
  if (observed!.unavailable || growthFree!.unavailable) return [];
  return observed!.origins.map((origin, at) => [origin, growthFree!.origins[at]!]);
}

/** None where there was nothing to develop, or nothing came to measure the error against. */
function pairOf(origins: readonly Both[], horizon: 'next' | 'latest'): Pair[] {
  const total = (side: 0 | 1, field: 'predicted' | 'actual'): number =>
    sum(origins.map((both) => both[side].value + (both[side][horizon]?.[field] ?? NaN)));
  const [actual, observed, growthFree] = [
    total(0, 'actual'),
    total(0, 'predicted'),
    total(1, 'predicted'),
  ];
  if (!(actual > 0 && observed > 0)) return [];
  return [
    {
      observed: observed / actual - 1,
      growthFree: growthFree / actual - 1,
      moved: Math.abs(growthFree / observed - 1) >= MOVED,
    },
  ];
}

/** A few tiny books miss by several times their losses, and would otherwise decide the means. */
const LARGEST_ERROR = 1;

function compared(pairs: readonly Pair[]) {
  const sizes = (side: 'observed' | 'growthFree'): number[] =>
    pairs.map((pair) => Math.min(LARGEST_ERROR, Math.abs(pair[side])));
  const [observed, growthFree] = [sizes('observed'), sizes('growthFree')];
  const changes = growthFree.map((size, at) => (size - observed[at]!) / mean(observed));
  return {
    Books: pairs.length,
    Observed: percent(mean(observed)),
    'Growth-free': percent(mean(growthFree)),
    'Change in error (standard error)': `${signedPercent(mean(changes))} (${percent(standardError(changes))})`,
    'Growth-free is closer': shareThat(
      pairs,
      (pair) => Math.abs(pair.growthFree) < Math.abs(pair.observed),
    ),
  };
}
