import { ratio } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import type { OriginBasis } from '../book/rows.ts';
import { attempt, cannotCompute, Failure } from '../failure.ts';
import { lossDataEnd } from '../losses/book-triangle.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { listed } from '../phrases.ts';
import { exposureOrStandIn } from '../premium/earned.ts';
import { endOfDay } from '../time/instant.ts';
import { grainOf, spanOf, type Period } from '../time/period.ts';
import { perExposure, type LossSeries } from './loss-series.ts';
import { seriesOf, type Series } from './series.ts';

interface OriginUltimate {
  readonly origin: Period;
  readonly loss: number;
  readonly claimCount?: number | null;
}

/** Each origin's ultimates over its own exposure, so that growth cannot set one against another's. */
export function seriesOfUltimates(
  book: Book,
  basis: OriginBasis,
  ultimates: readonly OriginUltimate[],
  developmentNotes: readonly Note[] = [],
): LossSeries {
  const earned = ultimates.filter(({ origin }) => isFullyEarned(book, basis, origin));
  if (!earned[0])
    throw cannotCompute(
      'No origin period has both an ultimate and all of its exposure: bring losses for periods that have ended',
    );

  const grain = grainOf(earned[0].origin);
  const base = attempt(() =>
    exposureOrStandIn(book, grain, basis === 'POLICY' ? 'POLICY' : 'CALENDAR'),
  );
  const unearned = ultimates.filter((one) => !earned.includes(one)).map(({ origin }) => origin);
  const notes = mergeNotes(developmentNotes, notesOnUnearned(unearned));

  function perUnit(
    valueOf: (one: OriginUltimate, exposure: number | null) => number | null,
  ): Series | Failure {
    if (base instanceof Failure) return base;
    const values = earned.map((one) => ({
      period: one.origin,
      value: valueOf(one, base.values.get(one.origin) ?? null),
    }));
    return seriesOf(values, mergeNotes(notes, base.notes));
  }

  const severities = earned.map(({ origin, loss, claimCount }) => ({
    period: origin,
    value: ratio(loss, claimCount),
  }));
  const noCounts = earned.every(({ claimCount }) => claimCount == null)
    ? cannotCompute(
        'Frequency and severity need claim counts: bring a triangle of them, or a claim ledger',
      )
    : null;
  return {
    frequency:
      noCounts ?? perUnit((one, exposure) => perExposure(one.claimCount ?? null, exposure)),
    severity: noCounts ?? seriesOf(severities, notes),
    purePremium: perUnit((one, exposure) => perExposure(one.loss, exposure)),
    exposure: perUnit((_, exposure) => exposure),
  };
}

/** An ultimate is for the whole period, and exposure is known only up to the valuation. */
function isFullyEarned(book: Book, basis: OriginBasis, origin: Period): boolean {
  const { valuationDate, policyTermMonths, yearEndMonth } = book.settings;
  const { end } = spanOf(origin, yearEndMonth);
  const coverEnd = basis === 'POLICY' ? end + policyTermMonths : end;
  if (valuationDate && coverEnd > endOfDay(valuationDate)) return false;
  return end <= (lossDataEnd(book) ?? Infinity);
}

function notesOnUnearned(origins: readonly Period[]): Note[] {
  const message = `The trend leaves out ${listed(origins)}, whose exposure was not all earned by the valuation.`;
  return origins.length > 0 ? [note('UNFINISHED_PERIOD', message)] : [];
}
