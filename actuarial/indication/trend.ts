import { attempt, Failure, ifComputable } from '../failure.ts';
import { note } from '../note.ts';
import { inWords, signedPercent } from '../phrases.ts';
import type { CivilDate } from '../time/civil-date.ts';
import { dayHolding, startOfDay, type Instant } from '../time/instant.ts';
import type { Period } from '../time/period.ts';
import type { TrendModel } from '../trend/fit.ts';
import type { Compounding } from '../trend/trend-factor.ts';
import { trendPeriod, type TrendKind } from '../trend/trend-period.ts';
import { apply, onePlus, type Expression } from '../working/expression.ts';
import type { Figure } from '../working/figure.ts';
import { describeAssumption } from './assumption-labels.ts';
import { choose, derivedSelection, select, selectionOf, together } from './choice.ts';
import { typedSelection, type Reasoned, type Selection } from './choice.ts';
import type { Review } from './review.ts';
import { fittedFigure, type TrendData } from './trend-data.ts';

export type TrendName = 'premiumTrend' | 'lossTrend' | 'exposureTrend';

/** How a scenario carries premium, losses or exposure from the experience to the forecast. */
export interface Trend extends Reasoned {
  readonly name: TrendName;
  readonly kind: TrendKind;
  readonly compounding: Compounding;
  readonly first: FirstStep;
  readonly second: { readonly rate: Selection; readonly pivot: Selection } | null;
  /** What it is fitted to; for a typed rate, what it would have been. */
  readonly data: () => TrendData;
}

export type FirstStep = Reasoned &
  (
    | { readonly by: 'RATE'; readonly rate: Selection }
    /** An amount a year, added to each period's average per exposure. */
    | { readonly by: 'AMOUNT'; readonly amount: Selection; readonly average: Average }
    /** The latest average over each period's. */
    | {
        readonly by: 'RATIO';
        readonly latest: Expression;
        readonly average: (period: Period) => Expression;
      }
  );

type Average = (period: Period) => Figure;

export interface Rate extends Reasoned {
  readonly rate: Selection;
}

interface TypedTrend {
  readonly pivotDate?: CivilDate;
  readonly compounding?: Compounding;
  readonly model?: TrendModel;
}

/** Completes a trend with its compounding and, if it has a projected rate, its pivot. */
export function trendOf(
  review: Review,
  parts: Pick<Trend, 'name' | 'kind' | 'first' | 'data'>,
  projected: Rate | null,
): Trend {
  const typed: TypedTrend = review.assumptions[parts.name] ?? {};
  const compounding = choose(`${parts.name}/compounding`, typed.compounding, 'ANNUAL');
  const pivot = projected && pivotOf(review, parts, typed.pivotDate);
  return {
    ...parts,
    compounding: compounding.value,
    second: projected && pivot && { rate: projected.rate, pivot: pivot.date },
    ...together(parts.first, projected, pivot, { choices: [compounding] }),
  };
}

function pivotOf(
  review: Review,
  { name, kind, data }: Pick<Trend, 'name' | 'kind' | 'data'>,
  typed: CivilDate | undefined,
): Reasoned & { readonly date: Selection } {
  const fromData = typed ? startOfDay(typed) : ifComputable(() => data().latestDate);
  const instant = fromData ?? latestExperienceDate(review, kind);
  const choice = choose(`${name}/pivotDate`, typed, dayHolding(instant));
  const message = `With no data for the ${inWords(name)}, its second step starts on ${choice.value}, the latest period's average date.`;
  return {
    date: selectionOf({ ...choice, value: instant }),
    choices: [choice],
    notes: fromData === null ? [note('DEFAULT_PIVOT', message)] : [],
  };
}

function latestExperienceDate(review: Review, kind: TrendKind): Instant {
  const { periods, basis } = review.experience();
  const { settings } = review.wholeBook;
  return trendPeriod(kind, periods.at(-1)!, basis, settings, review.forecast().forecast).start;
}

export function typedRate(path: string, value: number): Rate {
  const rate = typedSelection(path, value);
  return { rate, choices: [rate], notes: [] };
}

export function projectedRate({ assumptions }: Review, name: TrendName): Rate | null {
  const typed = assumptions[name]?.projected;
  return typed === undefined ? null : typedRate(`${name}/projected`, typed);
}

/** `corrected` turns the fitted annual trend into the one to use, as an index needs. */
export function fittedRate(
  { assumptions }: Review,
  name: TrendName,
  field: string,
  data: TrendData,
  corrected: (annualTrend: Figure) => Expression = (annualTrend) => annualTrend,
): Rate {
  const typed: TypedTrend = assumptions[name] ?? {};
  const { model, points, notes } = data.fit();
  const annual = corrected(fittedFigure(data));
  // Compounded continuously, the rate that retraces the fit is the logarithm of a year's factor.
  const inTerms = typed.compounding === 'CONTINUOUS' ? apply('LN', onePlus(annual)) : annual;
  const rate = derivedSelection(`${name}/${field}`, inTerms, 'FITTED');

  const message = `The ${rate.label.toLowerCase()} of ${signedPercent(rate.value)} a year is fitted to ${data.name}, ${points[0]!.period} to ${points.at(-1)!.period}.`;
  return {
    rate,
    choices: [
      rate,
      ...data.choices,
      choose(`${name}/model`, typed.model, model),
      choose(`${name}/latest`, undefined, points.length),
    ],
    notes: [note('FITTED_TREND', message), ...notes],
  };
}

/** A trend that was left out is 0 if nothing can be fitted, unless its source was asked for by name. */
export function fittedOrZero(path: string, sourceIsTyped: boolean, fit: () => Rate): Rate {
  const fitted = sourceIsTyped ? fit() : attempt(fit);
  if (!(fitted instanceof Failure)) return fitted;

  const rate = select(path, undefined, 0);
  const message = `The ${describeAssumption(path).label.toLowerCase()} is taken as 0, because none could be fitted: select one. ${fitted.message}.`;
  return { rate, choices: [rate], notes: [note('NO_TREND', message)] };
}

export function byRate(rate: Rate): FirstStep {
  return { by: 'RATE', ...rate };
}

export function byAmount(name: TrendName, annualAmount: number, average: Average): FirstStep {
  const amount = typedSelection(`${name}/annualAmount`, annualAmount);
  return { by: 'AMOUNT', amount, average, choices: [amount], notes: [] };
}
