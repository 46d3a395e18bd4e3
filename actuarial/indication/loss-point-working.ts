import { range } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import type { LossOptions } from '../losses/loss-options.ts';
import { exposureOrStandIn, type ExposureBase } from '../premium/earned.ts';
import { ordinalOf, periodAt, type Period } from '../time/period.ts';
import { contributions } from '../trend/calendar-rates.ts';
import type { CalendarTrend } from '../trend/calendar-trend.ts';
import { lagTable } from '../trend/lag-table.ts';
import { apply, over, plus, type Expression } from '../working/expression.ts';
import { caption, computed, given, type Figure } from '../working/figure.ts';
import { once } from '../once.ts';
import { aggregationFor } from './data-on-hand.ts';
import { trendFreeUltimate } from './developed-losses.ts';
import type { Review } from './review.ts';

// How one point of a pure premium series comes from the book's losses and exposure.

type PointWorking = (point: { readonly period: Period }) => Expression;

export function developedWorking(review: Review): PointWorking {
  return ({ period }) => {
    const { basis, grain } = review.lossBasis();
    const base = exposureOrStandIn(review.segment().book, grain, aggregationFor(basis));
    return over(trendFreeUltimate(review, period), exposureFigure(base, period));
  };
}

export function calendarWorking(
  book: Book,
  { grain, window, maxLag, olderLags }: CalendarTrend,
  lossOptions: LossOptions,
  adjusted: boolean,
): PointWorking {
  const table = once(() => lagTable(book, 'PAID_LOSS', grain, lossOptions));
  const base = once(() => exposureOrStandIn(book, grain));
  const exposure = (period: Period): Figure => exposureFigure(base(), period);

  function payments(period: Period): { readonly origin: Period; readonly paid: Figure }[] {
    const parts = contributions(table(), ordinalOf(period), {
      maxLag,
      olderLags,
      exposureOf: () => null,
    });
    return parts.map(({ origin: ordinal, amount }) => {
      const origin = periodAt(ordinal, grain);
      const about = caption(
        `lossTrend/paid/${period}/${origin}`,
        `Paid in ${period} on ${origin}`,
        'AMOUNT',
      );
      return { origin, paid: given(about, amount!) };
    });
  }

  const total = (period: Period): Figure =>
    computed(
      caption(`lossTrend/paid/${period}`, `Paid in ${period}`, 'AMOUNT'),
      plus(...payments(period).map(({ paid }) => paid)),
    );
  const adjustedRate = (period: Period): Expression =>
    plus(...payments(period).map(({ origin, paid }) => over(paid, exposure(origin))));
  const named = (period: Period): Figure =>
    computed(
      caption(`lossTrend/adjusted/${period}`, `Adjusted pure premium of ${period} alone`, 'AMOUNT'),
      adjustedRate(period),
    );

  return ({ period }) => {
    const periods = range(1 - window, 1).map((offset) =>
      periodAt(ordinalOf(period) + offset, grain),
    );
    if (!adjusted) return over(plus(...periods.map(total)), plus(...periods.map(exposure)));
    return window === 1 ? adjustedRate(period) : apply('AVERAGE', ...periods.map(named));
  };
}

function exposureFigure({ values, standIn }: ExposureBase, period: Period): Figure {
  const label = `${standIn ? 'On-level earned premium' : 'Earned exposure'} ${period}`;
  return given(
    caption(`lossTrend/exposure/${period}`, label, standIn ? 'AMOUNT' : 'EXPOSURE'),
    values.get(period)!,
  );
}
