import { mean } from '../arithmetic.ts';
import { attempt, cannotCompute, Failure } from '../failure.ts';
import { remembered } from '../remembered.ts';
import { capitalised } from '../phrases.ts';
import type { Instant } from '../time/instant.ts';
import { grainOf, ordinalOf, periodsPerYear, type Period } from '../time/period.ts';
import { fitTrend, type FitOptions, type TrendFit, type TrendModel } from '../trend/fit.ts';
import { observations, type Observation, type Series } from '../trend/series.ts';
import { middleOfPoint, type TrendKind } from '../trend/trend-period.ts';
import { apply, lessOne, over, plus, times, type Expression } from '../working/expression.ts';
import { caption, computed, explained, given, type Figure, type Unit } from '../working/figure.ts';
import type { Choice } from './choice.ts';

/** The series behind a trend. */
export interface TrendData {
  /** Of the fitted trend's figure; those of its slope and points lie under it. */
  readonly id: string;
  /** What a point is, in the middle of a sentence: "average written premium". */
  readonly name: string;
  readonly unit: Unit;
  /** Whether its points are dated by writing or by cover. */
  readonly kind: TrendKind;
  readonly series: Series;
  /** The choices that picked this series. */
  readonly choices: readonly Choice[];
  readonly fit: () => TrendFit;
  /** The middle of the latest point. */
  readonly latestDate: Instant;
  /** How a point is worked, unless it is the book's own figure. */
  readonly working?: (point: Observation) => Expression;
}

/** `lagMonths` is how long after its middle a point's average date falls. */
export function trendData(
  data: Omit<TrendData, 'fit' | 'latestDate'>,
  { model, latest }: FitOptions,
  yearEndMonth: number,
  lagMonths = 0,
): TrendData {
  const last = observations(data.series).at(-1);
  if (!last) throw cannotCompute(`The book has no period with ${data.name}`);
  return {
    ...data,
    fit: () => fitOf(data.series, model, latest),
    latestDate: middleOfPoint(data.series, last.period, yearEndMonth) + lagMonths,
  };
}

const fitOf = remembered((series: Series, model?: TrendModel, latest?: number) =>
  fitTrend(series, { model, latest }),
);

/** The first candidate that the book can serve. If there is none, the first one's failure. */
export function firstServed<Result>(candidates: readonly (() => Result)[]): Result {
  const failures: Failure[] = [];
  for (const candidate of candidates) {
    const result = attempt(candidate);
    if (!(result instanceof Failure)) return result;
    failures.push(result);
  }
  throw failures[0]!;
}

export function fittable(data: TrendData): TrendData {
  data.fit();
  return data;
}

export function pointFigure({ id, name, unit, working }: TrendData, point: Observation): Figure {
  const about = caption(`${id}/${point.period}`, `${capitalised(name)} ${point.period}`, unit);
  return working ? explained(about, point.value, () => working(point)) : given(about, point.value);
}

/** The fitted annual trend. It opens to the slope, and that to the points. */
export function fittedFigure(data: TrendData): Figure {
  const fit = data.fit();
  const about = caption(data.id, `Fitted trend in ${data.name}`, 'CHANGE');
  return explained(about, fit.annualTrend, () => fitWorking(data, fit), 'FITTED');
}

function fitWorking(data: TrendData, { model, points }: TrendFit): Expression {
  const values = points.map((point) => pointFigure(data, point));
  const years = points.map(({ period }) => yearsBetween(points[0]!.period, period));
  const slope = computed(
    caption(`${data.id}/slope`, 'Slope a year', 'NUMBER'),
    apply('SLOPE', ...values.map((y) => (model === 'LINEAR' ? y : apply('LN', y))), ...years),
  );
  if (model === 'EXPONENTIAL') return lessOne(apply('EXP', slope));

  const lastFitted = computed(
    caption(`${data.id}/lastFitted`, 'Last fitted value', data.unit),
    plus(apply('AVERAGE', ...values), times(slope, years.at(-1)! - mean(years))),
  );
  return over(slope, lastFitted);
}

function yearsBetween(earlier: Period, later: Period): number {
  return (ordinalOf(later) - ordinalOf(earlier)) / periodsPerYear(grainOf(later));
}
