import { cannotCompute } from '../failure.ts';
import { capitalised, inWords } from '../phrases.ts';
import type { CivilDate } from '../time/civil-date.ts';
import { dayHolding, middle } from '../time/instant.ts';
import { spanOf, type Period } from '../time/period.ts';
import type { Compounding } from '../trend/trend-factor.ts';
import { trendPeriod } from '../trend/trend-period.ts';
import { apply, minus, onePlus, over, plus, power, times } from '../working/expression.ts';
import type { Expression } from '../working/expression.ts';
import {
  caption,
  computed,
  explained,
  given,
  type Caption,
  type Figure,
} from '../working/figure.ts';
import { formulaWithValues } from '../working/formula.ts';
import type { Review } from './review.ts';
import type { Trend, TrendName } from './trend.ts';

// Trend factors, in one step or two. Werner and Modlin, ch. 5 and 6.

export interface TrendStep {
  readonly from: CivilDate;
  readonly to: CivilDate;
  readonly years: Figure;
  /** Null for a step by ratio, or by an amount a year. */
  readonly rate: Figure | null;
  readonly factor: Figure;
}

export interface Trended {
  readonly trendYears: Figure;
  readonly trendFactor: Figure;
  readonly steps: readonly TrendStep[];
}

const FACTORS: Record<Compounding, (rate: Expression, years: Expression) => Expression> = {
  ANNUAL: (rate, years) => power(onePlus(rate), years),
  CONTINUOUS: (rate, years) => apply('EXP', times(rate, years)),
  LINEAR: (rate, years) => onePlus(times(rate, years)),
};

/** The exhibit that holds each trend's figures, and how their names start. */
const PLACES: Record<TrendName, readonly [exhibit: string, stem: string]> = {
  premiumTrend: ['premium', 'trend'],
  lossTrend: ['losses', 'trend'],
  exposureTrend: ['premium', 'exposureTrend'],
};

export function trended(review: Review, trend: Trend, period: Period): Trended {
  const [exhibit, stem] = PLACES[trend.name];
  const id = `${exhibit}/${period}/${stem}`;
  const name = capitalised(inWords(trend.name));
  const { from, to } = averageDates(review, trend, period, id);
  const trendYears = computed(
    caption(`${id}Years`, `${name} years ${period}`, 'YEARS'),
    yearsBetween(from, to),
  );
  const factorCaption = caption(`${id}Factor`, `${name} factor ${period}`, 'FACTOR');
  const firstRate = trend.first.by === 'RATE' ? trend.first.rate : null;

  if (!trend.second) {
    const factor = usable(factorCaption, firstFactor(trend, period, trendYears));
    const only = { ...days(from, to), years: trendYears, rate: firstRate, factor };
    return { trendYears, trendFactor: factor, steps: [only] };
  }

  const { pivot, rate } = trend.second;
  const step = (
    place: number,
    start: Figure,
    end: Figure,
    factor: (years: Figure) => Expression,
  ): Omit<TrendStep, 'rate'> => {
    const [stepId, stepName] = [`${id}Steps/${place}`, `${name} step ${place}`];
    const years = computed(
      caption(`${stepId}/years`, `${stepName} years ${period}`, 'YEARS'),
      yearsBetween(start, end),
    );
    const about = caption(`${stepId}/factor`, `${stepName} factor ${period}`, 'FACTOR');
    return { ...days(start, end), years, factor: usable(about, factor(years)) };
  };
  const steps = [
    { ...step(1, from, pivot, (years) => firstFactor(trend, period, years)), rate: firstRate },
    { ...step(2, pivot, to, (years) => FACTORS[trend.compounding](rate, years)), rate },
  ];
  const trendFactor = usable(factorCaption, times(...steps.map(({ factor }) => factor)));
  return { trendYears, trendFactor, steps };
}

function firstFactor({ first, compounding }: Trend, period: Period, years: Figure): Expression {
  switch (first.by) {
    case 'RATE':
      return FACTORS[compounding](first.rate, years);
    case 'AMOUNT':
      return onePlus(over(times(first.amount, years), first.average(period)));
    case 'RATIO':
      return over(first.latest, first.average(period));
  }
}

/** The rate at which a trend runs into the forecast. An amount is a share of the latest average. */
export function forwardRate({ experience }: Review, { first, second }: Trend): Expression {
  if (second) return second.rate;
  if (first.by === 'AMOUNT') return over(first.amount, first.average(experience().periods.at(-1)!));
  return first.by === 'RATE' ? first.rate : 0;
}

function usable(about: Caption, expression: Expression): Figure {
  const factor = computed(about, expression);
  if (factor.value > 0) return factor;
  throw cannotCompute(
    `${about.label} is ${formulaWithValues(expression)}, which is not above 0: select a milder trend, or check the dates`,
  );
}

/** Dates are in months. */
export function yearsBetween(from: Figure, to: Figure): Expression {
  return over(minus(to, from), 12);
}

function days(from: Figure, to: Figure): Pick<TrendStep, 'from' | 'to'> {
  return { from: dayHolding(from.value), to: dayHolding(to.value) };
}

function averageDates(
  review: Review,
  { kind, name }: Trend,
  period: Period,
  id: string,
): Record<'from' | 'to', Figure> {
  const { settings } = review.wholeBook;
  const { basis } = review.experience();
  const { forecast, effectiveDate, monthsInEffect, policyTermMonths } = review.forecast();
  const { start, end } = trendPeriod(kind, period, basis, settings, forecast);
  const byWriting = kind === 'WRITTEN_PREMIUM';
  const date = `${byWriting ? 'written' : kind === 'LOSS' ? 'accident' : 'earned'} date`;

  const from = explained(caption(`${id}From`, `Average ${date} ${period}`, 'DATE'), start, () => {
    const centre = middle(spanOf(period, settings.yearEndMonth));
    const ofPeriod = given(
      caption(`periods/${period}/middle`, `Middle of ${period}`, 'DATE'),
      centre,
    );
    const term = given(
      caption('book/policyTermMonths', 'Policy term', 'MONTHS'),
      settings.policyTermMonths,
    );
    if (start === centre) return ofPeriod;
    return start > centre ? plus(ofPeriod, over(term, 2)) : minus(ofPeriod, over(term, 2));
  });
  const to = explained(caption(`${name}/to`, `Forecast average ${date}`, 'DATE'), end, () =>
    plus(
      effectiveDate,
      ...(forecast.writing === 'UNIFORM' ? [over(monthsInEffect, 2)] : []),
      ...(byWriting ? [] : [over(policyTermMonths, 2)]),
    ),
  );
  return { from, to };
}
