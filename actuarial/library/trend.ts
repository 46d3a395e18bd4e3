import type { z } from 'zod';
import type { Book } from '../book/book.ts';
import * as calendar from '../trend/calendar-trend.ts';
import * as fit from '../trend/fit.ts';
import { periodValuesShape, type Series, seriesOf } from '../trend/series.ts';
import { checked } from './input.ts';

/** A series of your own figures, to fit a trend to. */
export function series(points: z.input<typeof periodValuesShape>): Series {
  return seriesOf(checked(periodValuesShape, points, 'points'));
}

/** An exponential or linear trend, by least squares. */
export function fitTrend(
  points: Series,
  options: z.input<typeof fit.fitOptionsShape> = {},
): fit.TrendFit {
  return fit.fitTrend(points, checked(fit.fitOptionsShape, options, 'options'));
}

/** Calendar-period frequency, severity and pure premium, as observed and adjusted for growth. */
export function calendarTrend(
  book: Book,
  options: z.input<typeof calendar.calendarTrendShape> = {},
): calendar.CalendarTrend {
  return calendar.calendarTrend(book, checked(calendar.calendarTrendShape, options, 'options'));
}
