import { z } from 'zod';
import { cannotCompute, ifComputable } from '../failure.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { amount, counted, listed } from '../phrases.ts';
import { grainOf, ordinalOf, periodsPerYear } from '../time/period.ts';
import { leastSquares } from './least-squares.ts';
import { observations, type Observation, type Series } from './series.ts';

export const TREND_MODELS = ['EXPONENTIAL', 'LINEAR'] as const;
export type TrendModel = (typeof TREND_MODELS)[number];

export const fitOptionsShape = z.object({
  model: z.enum(TREND_MODELS).optional(),
  latest: z.int().min(2, 'a fit needs at least 2 points').optional(),
});
export type FitOptions = Readonly<z.output<typeof fitOptionsShape>>;

export interface TrendFit {
  readonly model: TrendModel;
  /** How many of the latest points were asked for; null for all of them. */
  readonly latest: number | null;
  /** The points that it used. `fitted` has a value for each. */
  readonly points: readonly Observation[];
  readonly fitted: readonly number[];
  /** Per year: of the values if linear, of their logarithms if exponential. */
  readonly slope: number;
  readonly annualTrend: number;
  /** The 95% interval of `annualTrend`; null for two points. */
  readonly lower: number | null;
  readonly upper: number | null;
  /**
   * The same interval, wider by the root of the series' window. Overlapping points share their
   * noise, so it is this one that holds the true trend about as often as it should.
   */
  readonly widenedLower: number | null;
  readonly widenedUpper: number | null;
  readonly rSquared: number | null;
  /** The series' notes, and the fit's own. */
  readonly notes: readonly Note[];
}

/** Least squares on time in years, over the latest points that have a value. Werner and Modlin, ch. 5. */
export function fitTrend(series: Series, options: FitOptions = {}): TrendFit {
  const { model = 'EXPONENTIAL', latest = null } = options;
  const points = observations(series).slice(-(latest ?? Infinity));
  if (points.length < 2)
    throw cannotCompute(
      `A trend needs at least 2 points, and the series has ${points.length}: bring more periods, or use a finer grain`,
    );

  const years = points.map(({ period }) => ordinalOf(period) / periodsPerYear(grainOf(period)));
  const line = leastSquares(years, model === 'LINEAR' ? valuesOf(points) : logarithmsOf(points));
  const fitted = model === 'LINEAR' ? line.fitted : line.fitted.map(Math.exp);
  const trendOf = model === 'LINEAR' ? shareOfLastFitted(fitted) : Math.expm1;

  const annualTrend = trendOf(line.slope);
  if (!Number.isFinite(annualTrend) || !fitted.every(Number.isFinite))
    throw cannotCompute('The values move too fast for any annual trend: check their units');
  const bound = (margins: number): number | null =>
    line.slopeMargin === null
      ? null
      : finiteOrNull(trendOf(line.slope + margins * line.slopeMargin));

  return {
    model,
    latest,
    points,
    fitted,
    slope: line.slope,
    annualTrend,
    lower: bound(-1),
    upper: bound(+1),
    widenedLower: bound(-Math.sqrt(series.window)),
    widenedUpper: bound(+Math.sqrt(series.window)),
    rSquared: line.rSquared,
    notes: mergeNotes(series.notes, fitNotes(series, points, latest)),
  };
}

const USUAL_POINT_COUNTS = [4, 6, 8, 12, 16, 20];

/** The fits over the latest 4, 6, 8, 12, 16 and 20 points, then all: those that the series allows. */
export function fitTable(series: Series, model?: TrendModel): TrendFit[] {
  const available = observations(series).length;
  return [...USUAL_POINT_COUNTS.filter((count) => count <= available), undefined].flatMap(
    (latest) => ifComputable(() => fitTrend(series, { model, latest })) ?? [],
  );
}

function valuesOf(points: readonly Observation[]): number[] {
  return points.map(({ value }) => value);
}

function logarithmsOf(points: readonly Observation[]): number[] {
  const unfit = points.filter(({ value }) => value <= 0);
  if (unfit.length > 0)
    throw cannotCompute(
      `An exponential trend needs values above 0, unlike ${listed(unfit.map(({ period, value }) => `${period} (${amount(value)})`))}: fit a linear one, fewer points or a coarser grain`,
    );
  return valuesOf(points).map(Math.log);
}

function shareOfLastFitted(fitted: readonly number[]): (slope: number) => number {
  const last = fitted.at(-1)!;
  if (last <= 0)
    throw cannotCompute(
      `A linear trend is a share of the last fitted value, which is ${amount(last)} and not above 0: fit fewer points`,
    );
  return (slope) => slope / last;
}

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

function fitNotes(series: Series, used: readonly Observation[], latest: number | null): Note[] {
  const notes: Note[] = [];
  const blanks = series.points
    .filter(({ period, value }) => value === null && (latest === null || period > used[0]!.period))
    .map(({ period }) => period);

  if (blanks.length > 0)
    notes.push(note('POINTS_SKIPPED', `The fit skips ${listed(blanks)}, with no value.`));
  if (latest !== null && used.length < latest)
    notes.push(
      note(
        'FEWER_POINTS',
        `The fit was asked for ${latest} points, and the series has only ${used.length}.`,
      ),
    );
  if (used.length < 4)
    notes.push(note('THIN_FIT', `The trend rests on only ${counted(used.length, 'point')}.`));
  if (series.window > 1 && used.length > 2)
    notes.push(
      note(
        'OVERLAPPING_POINTS',
        `Each point covers ${series.window} periods and overlaps its neighbours, so the trend is less certain than the usual interval and R² suggest: judge it by the widened interval.`,
      ),
    );
  return notes;
}
