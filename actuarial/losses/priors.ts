import { sum } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import type { GivenUltimate, OriginBasis } from '../book/rows.ts';
import { ifComputable } from '../failure.ts';
import { groupBy } from '../group-by.ts';
import { note, type Note } from '../note.ts';
import { earnedPremium, type PeriodAmounts } from '../premium/earned.ts';
import { remembered } from '../remembered.ts';
import { GRAINS, grainOf, periodsCovering, spanOf, type Period } from '../time/period.ts';
import { noteOn } from './development/pattern-notes.ts';
import type { Priors } from './development/ultimates.ts';
import { totalOf } from './triangle/origin-history.ts';
import type { Triangle } from './triangle/triangle.ts';

const POLICY_PREMIUM = note(
  'PART_EARNED',
  'Premium is as earned so far. A policy period that is still earning has expected losses for that part alone.',
);

/** Earned premium as the book gives it, not on level, and the book's given ultimates. */
export function bookPriors(book: Book, { measure, basis, grain }: Triangle): Priors {
  let earned: PeriodAmounts | null | undefined;
  const premium = (): PeriodAmounts | null =>
    (earned ??= ifComputable(() =>
      earnedPremium(book, grain, basis === 'POLICY' ? 'POLICY' : 'CALENDAR'),
    ));
  const ofLosses = measure === 'PAID_LOSS' || measure === 'REPORTED_LOSS';
  return {
    premium: (origin) => premium()?.values.get(origin) ?? null,
    premiumNotes: (): Note[] => [
      ...(premium()?.notes ?? []),
      ...(basis === 'POLICY' ? [POLICY_PREMIUM] : []),
    ],
    given: (origin) => (ofLosses ? givenUltimate(book, basis, origin) : null),
    givenNotes: () => givenUltimateNotes(book.ultimates, basis),
  };
}

/** A figure for the whole origin wins; else its levels add up; else its finer periods do. */
export function givenUltimate(
  book: Pick<Book, 'ultimates' | 'settings'>,
  basis: OriginBasis,
  origin: Period,
): number | null {
  const rows = ultimatesByOrigin(book.ultimates, basis).get(origin);
  if (rows) return sum(simplestSplit(rows).map(({ loss }) => loss));

  const finer = GRAINS[GRAINS.indexOf(grainOf(origin)) + 1];
  if (!finer) return null;
  const { yearEndMonth } = book.settings;
  const parts = periodsCovering(spanOf(origin, yearEndMonth), finer, yearEndMonth);
  return totalOf(parts.map((part) => givenUltimate(book, basis, part)));
}

const ultimatesByOrigin = remembered((rows: readonly GivenUltimate[], basis: OriginBasis) =>
  groupBy(
    rows.filter((row) => row.basis === basis),
    ({ origin }) => origin,
  ),
);

/** Rows by state and rows by class each cover the book, so only one such split may be added up. */
function simplestSplit(rows: readonly GivenUltimate[]): [GivenUltimate, ...GivenUltimate[]] {
  return [...groupBy(rows, splitOf).values()].reduce((simplest, split) =>
    split[0].levels.length < simplest[0].levels.length ? split : simplest,
  );
}

function splitOf({ levels }: GivenUltimate): string {
  return JSON.stringify(levels.map(({ variable }) => variable));
}

function levelsOf({ levels }: GivenUltimate): string {
  return levels.map(({ variable, level }) => `${variable} ${level}`).join(' with ');
}

/** Names the origins whose total lacks a level that others have. It may be new, or forgotten. */
export const givenUltimateNotes = remembered(
  (ultimates: readonly GivenUltimate[], basis: OriginBasis): Note[] => {
    const origins = [...ultimatesByOrigin(ultimates, basis).values()];
    const bySplit = groupBy(origins.flat(), splitOf);
    const levelsIn = new Map(
      [...bySplit].map(([split, rows]) => [split, [...new Set(rows.map(levelsOf))]]),
    );

    const gaps = origins.map(simplestSplit).flatMap((rows) => {
      const own = new Set(rows.map(levelsOf));
      const lacking = levelsIn.get(splitOf(rows[0]))!.find((levels) => !own.has(levels));
      return lacking === undefined ? [] : [`${rows[0].origin} (${lacking})`];
    });
    return noteOn(
      'LEVEL_WITHOUT_ULTIMATE',
      gaps,
      (list) =>
        `A level that has a given ultimate in other periods has none in ${list}. The total counts it as 0: give it, if only as 0.`,
    );
  },
);
