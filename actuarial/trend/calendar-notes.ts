import { mean, range, sum } from '../arithmetic.ts';
import { totalOf } from '../losses/triangle/origin-history.ts';
import { note, type Note } from '../note.ts';
import { amount, counted, listed, percent } from '../phrases.ts';
import { periodAt, type Grain } from '../time/period.ts';
import { contributions, paidAfterLag, type Matching } from './calendar-rates.ts';
import { claimCredibility, FULL_CREDIBILITY_CLAIMS } from './claim-credibility.ts';
import type { LagTable } from './lag-table.ts';
import { perExposure } from './loss-series.ts';

/** Later lags matter once they are this share of the latest period's adjusted rate. */
const MATERIAL_SHARE = 0.01;

/** An origin is small below this share of the average exposure of those beside it in a point. */
const SMALL_EXPOSURE = 0.2;
const DOMINANT_SHARE = 0.25;

/** What the adjusted series of `table` rests on, over these calendar periods. */
export function notesOnLags(
  table: LagTable,
  periods: readonly number[],
  matching: Matching,
  grain: Grain,
): Note[] {
  const named = (ordinals: readonly number[]): string =>
    listed([...new Set(ordinals)].sort((a, b) => a - b).map((one) => periodAt(one, grain)));
  const origins = range(periods[0]! - matching.maxLag, periods.at(-1)! + 1);
  const unexposed = origins.filter((origin) => !((matching.exposureOf(origin) ?? 0) > 0));
  const small = periods.flatMap((period) => dominantSmallOrigins(table, period, matching));

  const notes = olderLagNotes(table, periods.at(-1)!, matching);
  if (unexposed.length > 0)
    notes.push(
      note(
        'NO_EXPOSURE',
        `There is no exposure above 0 for ${named(unexposed)}, so the points that need it are blank.`,
      ),
    );
  if (small.length > 0)
    notes.push(
      note(
        'SMALL_ORIGIN',
        `The exposure of ${named(small)} is so small that a few payments dominate the adjusted sum, as in a new line. Compare reported claims and developed accident periods, or fit other points.`,
      ),
    );
  return notes;
}

function olderLagNotes(table: LagTable, latest: number, matching: Matching): Note[] {
  const { maxLag, olderLags, exposureOf } = matching;
  const older = perExposure(paidAfterLag(table, latest, maxLag), exposureOf(latest - maxLag));
  const kept = totalOf(
    contributions(table, latest, { ...matching, olderLags: 'DROP' }).map((part) =>
      perExposure(part.amount, part.exposure),
    ),
  );
  if (!older || kept === null) return [];
  const share = Math.abs(older) / (Math.abs(older) + Math.abs(kept));
  if (share < MATERIAL_SHARE) return [];

  const weight = `Lags after ${maxLag} make up ${percent(share)} of the latest period`;
  const bias = older > 0 ? 'overstates' : 'understates';
  return [
    olderLags === 'GROUP'
      ? note(
          'OLDER_LAGS_GROUPED',
          `${weight}, and the early points lack them, because the triangle starts too late. So GROUP ${bias} the trend; DROP does not.`,
        )
      : note(
          'OLDER_LAGS_DROPPED',
          `${weight}, and are left out of every point. So the points show the trend, and not the whole cost.`,
        ),
  ];
}

function dominantSmallOrigins(table: LagTable, period: number, matching: Matching): number[] {
  const parts = contributions(table, period, matching).flatMap(({ origin, amount, exposure }) => {
    const rate = perExposure(amount, exposure);
    return rate === null ? [] : [{ origin, exposure: exposure!, size: Math.abs(rate) }];
  });
  const small = SMALL_EXPOSURE * mean(parts.map(({ exposure }) => exposure));
  const dominant = DOMINANT_SHARE * sum(parts.map(({ size }) => size));
  return parts
    .filter(({ exposure, size }) => exposure < small && size > dominant)
    .map(({ origin }) => origin);
}

export function notesOnClaimCount(claimCount: number | null): Note[] {
  if (claimCount === null)
    return [
      note(
        'NO_CLAIM_COUNTS',
        'With no claim counts for these periods, pure premium cannot be split into frequency and severity, and its credibility is unknown.',
      ),
    ];
  if (claimCount >= FULL_CREDIBILITY_CLAIMS) return [];
  return [
    note(
      'FEW_CLAIMS',
      `The points rest on ${counted(Math.round(claimCount), 'claim')} in all, which have a credibility of ${percent(claimCredibility(claimCount), 0)} against a standard of ${amount(FULL_CREDIBILITY_CLAIMS)}.`,
    ),
  ];
}
