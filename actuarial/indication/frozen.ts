import type { Book } from '../book/book.ts';
import { cannotCompute } from '../failure.ts';
import type { Note } from '../note.ts';
import { restoreFigures, storeFigure, type StoredFigure } from '../working/stored-working.ts';
import type { Assumptions } from './assumptions.ts';
import type { EffectiveAssumption } from './effective-assumptions.ts';
import { exhibitsOf, type Exhibits } from './exhibits.ts';
import { outcome, valueOrThrow, type Outcome } from './outcome.ts';

const VERSION = 1;

/**
 * A scenario's results as plain JSON, read back without working any of them again. Databases hold
 * these for ever: a change of shape needs a new version, and `thaw` must go on reading the old.
 */
export interface FrozenExhibits {
  readonly version: number;
  readonly assumptions: Assumptions;
  readonly effectiveAssumptions: readonly EffectiveAssumption[];
  readonly premium: Frozen<'premium'>;
  readonly losses: Frozen<'losses'>;
  readonly pureLossTrend: Frozen<'pureLossTrend'>;
  readonly indication: Frozen<'indication'>;
  readonly notes: readonly Note[];
  readonly figures: readonly StoredFigure[];
}

type Frozen<Name extends Exclude<keyof Exhibits, 'assumptions'>> = Outcome<
  ReturnType<Exhibits[Name]>
>;

/** An exhibit that cannot be worked is frozen as its failure. */
export function freeze(book: Book, assumptions: Assumptions): FrozenExhibits {
  const exhibits = exhibitsOf(book, assumptions);
  return {
    version: VERSION,
    assumptions,
    effectiveAssumptions: exhibits.effectiveAssumptions(),
    premium: outcome(exhibits.premium),
    losses: outcome(exhibits.losses),
    pureLossTrend: outcome(exhibits.pureLossTrend),
    indication: outcome(exhibits.indication),
    notes: exhibits.notes(),
    figures: Array.from(exhibits.figures(), storeFigure),
  };
}

export function thaw(frozen: FrozenExhibits): Exhibits {
  if (frozen.version !== VERSION)
    throw cannotCompute(
      `These results were frozen in format ${frozen.version}, by a newer Onlevel: upgrade to read them`,
    );
  return {
    assumptions: frozen.assumptions,
    effectiveAssumptions: () => frozen.effectiveAssumptions,
    premium: () => valueOrThrow(frozen.premium),
    losses: () => valueOrThrow(frozen.losses),
    pureLossTrend: () => valueOrThrow(frozen.pureLossTrend),
    indication: () => valueOrThrow(frozen.indication),
    notes: () => frozen.notes,
    figures: () => restoreFigures(frozen.figures).values(),
  };
}
