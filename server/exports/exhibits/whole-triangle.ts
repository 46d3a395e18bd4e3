import { ifComputable } from '../../../actuarial/failure.ts';
import { developmentFigures } from '../../../actuarial/indication/development-figures.ts';
import type { Review } from '../../../actuarial/indication/review.ts';
import { bookTriangle } from '../../../actuarial/losses/book-triangle.ts';
import type { DevelopmentOptions } from '../../../actuarial/losses/development/options.ts';
import { patternOf, type Pattern } from '../../../actuarial/losses/development/pattern.ts';
import { usualAverages } from '../../../actuarial/losses/development/usual-averages.ts';
import type { Triangle } from '../../../actuarial/losses/triangle/triangle.ts';
import { capitalised, inWords } from '../../../actuarial/phrases.ts';
import { MONTHS_IN, ordinalOf, period } from '../../../actuarial/time/period.ts';
import { allFigures } from '../../../actuarial/working/exhibit.ts';
import { minus } from '../../../actuarial/working/expression.ts';
import { caption, given, type Figure } from '../../../actuarial/working/figure.ts';
import type { Figures } from './figures.ts';

// The working names only the cells that a selection uses. A reviewer also wants those that it left
// out, and the averages that it might have been.

export type Section = 'development' | 'premiumDevelopment';

/** Each average's factors, by age. */
export type Averages = ReadonlyMap<string, ReadonlyMap<string, Figure>>;

export function patternIn(review: Review, section: Section): Pattern | null {
  if (section === 'development') return review.lossDevelopment().pattern;
  if (!review.premiumDevelopment().figures) return null;
  const { basis, grain } = review.experience();
  const written = bookTriangle(review.segment().book, { measure: 'WRITTEN_PREMIUM', basis, grain });
  return patternOf(written, review.assumptions.premiumDevelopment ?? {});
}

/** Adds every cell, link ratio and selected factor of the triangle, and gives its usual averages. */
export function completeTriangle(
  figures: Figures,
  pattern: Pattern,
  options: DevelopmentOptions,
  section: Section,
): Averages {
  const { triangle, growth } = pattern;
  const factorsBy = (way: DevelopmentOptions): Figure[] =>
    ifComputable(() => {
      const other = patternOf(triangle, way, growth ?? undefined);
      const factors = developmentFigures(other, way, section).selected();
      return factors.filter((_, at) => other.steps[at]!.average !== null);
    }) ?? [];

  figures.add(cellsOf(triangle, section));
  figures.add(developmentFigures(pattern, options, section).selected());
  // A simple average of everything names every link ratio.
  const everything = [...allFigures(factorsBy({ average: 'SIMPLE' }))];
  figures.add(everything.filter(({ id }) => /\/(linkRatio|adjustment)$/.test(id)));

  // Which ratios are the high and the low would not follow a changed cell.
  const usual = usualAverages(triangle, options).filter(({ excludeHighLow }) => !excludeHighLow);
  return new Map(
    usual.map(({ label, average, latest }) => {
      const factors = factorsBy({ average, latest, exclusions: options.exclusions });
      const byAge = factors.map((factor): [string, Figure] => [
        factor.id.split('/').at(-1)!,
        { ...factor, id: `${factor.id}/${label}` },
      ]);
      return [label, new Map(byAge)];
    }),
  );
}

function cellsOf({ measure, origins, ages, values }: Triangle, section: Section): Figure[] {
  return origins.flatMap((origin, row) =>
    ages.flatMap((age, column) => {
      const value = values[row]![column];
      const label = `${capitalised(inWords(measure))} ${origin} at ${age} months`;
      const about = caption(`${section}/${origin}/${age}`, label, 'AMOUNT');
      return value == null ? [] : [given(about, value)];
    }),
  );
}

/** The latest diagonal is figures of its own in the working. Here it must follow the triangle. */
export function linkDiagonal(figures: Figures): void {
  const ages = figures.keys('development/?/*');
  for (const origin of figures.keys('losses/*/latest')) {
    const latest = figures.get('losses', origin, 'latest')!;
    const row = ages.map((age) => figures.get('development', origin, age));
    const cell = row.find((one) => one?.label === latest.label);
    if (cell) figures.link(latest, cell);
  }
}

/** So must the payments of a calendar trend, where it is their triangle that is developed. */
export function linkPayments(figures: Figures, { measure, basis, grain }: Triangle): void {
  if (measure !== 'PAID_LOSS' || basis !== 'ACCIDENT') return;
  const origins = figures.keys('lossTrend/paid/?/*');
  for (const paidIn of figures.keys('lossTrend/paid/*/?'))
    for (const origin of origins) {
      const lag = ordinalOf(period(paidIn)) - ordinalOf(period(origin));
      const [before, after] = [lag, lag + 1].map((steps) =>
        figures.get('development', origin, String(steps * MONTHS_IN[grain])),
      );
      const paid = figures.get('lossTrend/paid', paidIn, origin);
      if (paid && after) figures.link(paid, before ? minus(after, before) : after);
    }
}
