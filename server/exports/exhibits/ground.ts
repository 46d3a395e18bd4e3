import { NO_OPTIONS } from '../../../actuarial/indication/loss-development.ts';
import { outcome } from '../../../actuarial/indication/outcome.ts';
import { review } from '../../../actuarial/indication/review.ts';
import { Figures } from './figures.ts';
import type { Subject } from './subject.ts';
import { completeTriangle, linkDiagonal, linkPayments, patternIn } from './whole-triangle.ts';
import type { Averages, Section } from './whole-triangle.ts';

/** What every sheet is drawn from. */
export interface Ground {
  readonly subject: Subject;
  readonly figures: Figures;
  readonly averages: ReadonlyMap<Section, Averages>;
  /** Without typed weights, the indication is a ratio of totals, and no weight enters it. */
  readonly weighted: boolean;
}

export function groundOf(subject: Subject): Ground {
  const { book, exhibits } = subject;
  const figures = new Figures(exhibits.figures());
  const averages = new Map<Section, Averages>();

  for (const section of ['development', 'premiumDevelopment'] as const) {
    const pattern =
      book && outcome(() => patternIn(review(book, exhibits.assumptions), section)).value;
    if (!pattern) continue;
    const options = exhibits.assumptions[section] ?? NO_OPTIONS;
    averages.set(section, completeTriangle(figures, pattern, options, section));
    linkPayments(figures, pattern.triangle);
  }
  linkDiagonal(figures);

  const weighted = figures
    .keys('assumptions/experience/weights/*')
    .some((period) => exhibits.assumptions.experience?.weights?.some((w) => w.period === period));
  return { subject, figures, averages, weighted };
}
