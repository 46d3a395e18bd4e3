import { z } from 'zod';
import { range, ratio } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import type { LossFigureRow } from '../book/rows.ts';
import { cannotCompute, ifComputable, type Failure } from '../failure.ts';
import { totalOf } from '../losses/triangle/origin-history.ts';
import { note, type Note } from '../note.ts';
import { inWords } from '../phrases.ts';
import { earnedExposure } from '../premium/earned.ts';
import {
  GRAINS,
  grainOf,
  MONTHS_IN,
  periodsCovering,
  shiftPeriod,
  spanOf,
} from '../time/period.ts';
import type { Grain, Period } from '../time/period.ts';
import { perExposure, type LossSeries } from './loss-series.ts';
import { commonestGrain, seriesOf, windowShape, type Series } from './series.ts';

type LossTableOptions = Readonly<z.output<typeof lossTableShape>>;
export const lossTableShape = z.object({
  grain: z.enum(GRAINS).optional(),
  window: windowShape.optional(),
});

type Figures = Readonly<Record<keyof LossSeries | 'claims' | 'losses', number | null>>;

const UNADJUSTED = note(
  'LOSS_TABLE_UNADJUSTED',
  'A table of calendar-period figures cannot be adjusted for changes in exposure: its trend is too low while growth speeds up, and too high while it slows. A paid triangle or a claim ledger can be.',
);

const NEEDS: Readonly<Record<keyof LossSeries, string>> = {
  frequency: 'claim counts and earned exposure',
  severity: 'losses and claim counts',
  purePremium: 'losses and earned exposure',
  exposure: 'it',
};

/** The series of a book's plain table of calendar-period figures, by default at its usual grain. */
export function lossTableSeries(book: Book, options: LossTableOptions = {}): LossSeries {
  const { grain = commonestGrain(book.lossFigures), window = 1 } = options;
  const figuresOf = figureReader(book);
  const points = periodsOf(book, grain)
    .slice(window - 1)
    .map((period) => {
      const parts = range(1 - window, 1).map((offset) => figuresOf(shiftPeriod(period, offset)));
      return { period, figures: combined(parts) };
    });

  const notes = [UNADJUSTED, ...borrowedExposureNotes(book)];
  function seriesFor(component: keyof LossSeries): Series | Failure {
    const values = points.map(({ period, figures }) => ({ period, value: figures[component] }));
    if (values.some(({ value }) => value !== null)) return seriesOf(values, notes, window);
    return cannotCompute(
      `The table of loss figures gives no ${inWords(component)} for any ${window > 1 ? `${window} ${inWords(grain)}s in a row` : `whole ${inWords(grain)}`}: add ${NEEDS[component]}, or use the grain of its rows and a window of 1`,
    );
  }
  return {
    frequency: seriesFor('frequency'),
    severity: seriesFor('severity'),
    purePremium: seriesFor('purePremium'),
    exposure: seriesFor('exposure'),
  };
}

function periodsOf({ lossFigures, settings: { yearEndMonth } }: Book, grain: Grain): Period[] {
  if (lossFigures.length === 0)
    throw cannotCompute(
      'The book has no table of loss figures: import claim counts, losses and earned exposure by calendar period',
    );
  const whole = lossFigures
    .map(({ period }) => spanOf(period, yearEndMonth))
    .reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));
  return periodsCovering(whole, grain, yearEndMonth);
}

/** A period's own row wins; without one, finer rows add up. */
function figureReader(book: Book): (period: Period) => Figures {
  const { yearEndMonth } = book.settings;
  const rows = new Map(book.lossFigures.map((row) => [row.period, row]));

  return function figuresOf(period: Period): Figures {
    const row = rows.get(period);
    const finer = GRAINS.find((grain) => MONTHS_IN[grain] < MONTHS_IN[grainOf(period)]);
    if (row) return completed(row, row.earnedExposure ?? bookExposure(book, period));
    if (!finer) return completed({ period }, null);
    return combined(
      periodsCovering(spanOf(period, yearEndMonth), finer, yearEndMonth).map(figuresOf),
    );
  };
}

/** A figure that is given wins; one that is not follows from the others. */
function completed(row: LossFigureRow, exposure: number | null): Figures {
  const givenFrequency = row.frequency ?? perExposure(row.claimCount ?? null, exposure);
  const givenSeverity = row.severity ?? ratio(row.losses, row.claimCount);
  const purePremium =
    row.purePremium ??
    perExposure(row.losses ?? null, exposure) ??
    times(givenFrequency, givenSeverity);
  const frequency = givenFrequency ?? ratio(purePremium, givenSeverity);
  const severity = givenSeverity ?? ratio(purePremium, frequency);

  const claims = row.claimCount ?? times(frequency, exposure) ?? ratio(row.losses, severity);
  const losses = row.losses ?? times(purePremium, exposure) ?? times(severity, claims);
  return { exposure, claims, losses, frequency, severity, purePremium };
}

/** Rates do not add up, so several periods are joined through their totals. */
function combined(parts: readonly Figures[]): Figures {
  if (parts.length === 1) return parts[0]!;
  const exposure = totalOf(parts.map((part) => part.exposure));
  const claims = totalOf(parts.map((part) => part.claims));
  const losses = totalOf(parts.map((part) => part.losses));
  return {
    exposure,
    claims,
    losses,
    frequency: perExposure(claims, exposure),
    severity: ratio(losses, claims),
    purePremium: perExposure(losses, exposure),
  };
}

function bookExposure(book: Book, period: Period): number | null {
  return ifComputable(() => earnedExposure(book, grainOf(period)))?.values.get(period) ?? null;
}

function borrowedExposureNotes(book: Book): Note[] {
  const borrows = book.lossFigures.some(
    (row) => row.earnedExposure === undefined && bookExposure(book, row.period) !== null,
  );
  const message = "Where the table of loss figures has no exposure, the book's own is used.";
  return borrows ? [note('BOOK_EXPOSURE', message)] : [];
}

function times(a: number | null, b: number | null): number | null {
  return a === null || b === null ? null : a * b;
}
