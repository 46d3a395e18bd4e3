import type { Book } from '../book/book.ts';
import { Failure } from '../failure.ts';
import type { Note } from '../note.ts';
import { allFigures, valuesOf, type Values } from '../working/exhibit.ts';
import type { Figure } from '../working/figure.ts';
import type { Assumptions } from './assumptions.ts';
import { selectionOf, type Reasoned } from './choice.ts';
import {
  effectiveAssumptions,
  reasonsOf,
  type EffectiveAssumption,
} from './effective-assumptions.ts';
import type { Indication } from './indication.ts';
import { outcome } from './outcome.ts';
import type { ProjectedLosses } from './projected-losses.ts';
import type { ProjectedPremium } from './projected-premium.ts';
import { review } from './review.ts';
import { wholeDevelopmentFigures } from './ultimates.ts';

export type Exhibit<Stage> = Values<Stage> & { readonly notes: readonly Note[] };

/** What a scenario shows, whether it is worked now or was frozen by a sign-off. */
export interface Exhibits {
  readonly assumptions: Assumptions;
  readonly effectiveAssumptions: () => readonly EffectiveAssumption[];
  readonly premium: () => Exhibit<ProjectedPremium>;
  readonly losses: () => Exhibit<ProjectedLosses>;
  readonly pureLossTrend: () => number;
  readonly indication: () => Exhibit<Indication>;
  readonly notes: () => readonly Note[];
  /** Every number of the exhibits and of their working. */
  readonly figures: () => Iterable<Figure>;
}

export function exhibitsOf(book: Book, assumptions: Assumptions): Exhibits {
  const stages = review(book, assumptions);
  const shown = [stages.indication, stages.premium, stages.losses, stages.pureLossTrend];
  return {
    assumptions,
    effectiveAssumptions: () => effectiveAssumptions(stages),
    premium: () => exhibitOf(stages.premium()),
    losses: () => exhibitOf(stages.losses()),
    pureLossTrend: () => stages.pureLossTrend().value,
    indication: () => exhibitOf(stages.indication()),
    notes: () => reasonsOf(stages).notes,
    figures: () =>
      allFigures([
        ...shown.map((stage) => outcome<unknown>(stage).value),
        reasonsOf(stages).choices,
        outcome(() => wholeDevelopmentFigures(stages)).value,
      ]),
  };
}

function exhibitOf<Stage extends Reasoned>(stage: Stage): Values<Omit<Stage, 'choices'>> {
  const columns = Object.entries(stage).filter(([name]) => name !== 'choices');
  return valuesOf(Object.fromEntries(columns) as Omit<Stage, 'choices'>);
}

/** The indication shows some figures whose home is elsewhere. They answer to both ids. */
const HOMES: readonly (readonly [shownAs: RegExp, home: string])[] = [
  [/^indication\/([^/]+)\/(premium|losses)$/, '$2/$1/projected'],
  [/^indication\/([^/]+)\/exposure$/, 'premium/$1/projectedExposure'],
  [/^indication\/([^/]+)\/weight$/, 'losses/$1/weight'],
  [/^indication\/(claimCount|complement)$/, 'assumptions/credibility/$1'],
];

export function figureById(exhibits: Exhibits, id: string): Figure {
  const home = HOMES.reduce((path, [shownAs, home]) => path.replace(shownAs, home), id);
  for (const figure of exhibits.figures()) if (figure.id === home) return figure;

  // Such as how many points were fitted: a number that was chosen, though no formula names it.
  for (const { path, value, source } of exhibits.effectiveAssumptions()) {
    const chosen = typeof value === 'number' && selectionOf({ path, value, source });
    if (chosen && chosen.id === id) return chosen;
  }

  // If its exhibit cannot be worked, that is the more useful thing to hear.
  const exhibit = (['premium', 'losses', 'indication'] as const).find((name) =>
    id.startsWith(`${name}/`),
  );
  if (exhibit) exhibits[exhibit]();
  throw new Failure(
    'NOT_FOUND',
    `The exhibits have no figure "${id}". An id is like losses/2021/trendFactor or indication/indicatedChange`,
  );
}
