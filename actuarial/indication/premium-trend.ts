import type { Book } from '../book/book.ts';
import { attempt, cannotCompute, Failure } from '../failure.ts';
import { note } from '../note.ts';
import { capitalised, inWords } from '../phrases.ts';
import { averagePremium, averagePremiumAtConstantMix } from '../premium/average-premium.ts';
import type { OnLevelMethod, PremiumBasis } from '../premium/conventions.ts';
import { overallRelativity, type MixOptions } from '../premium/mix.ts';
import { onLevelPremium } from '../premium/on-level-premium.ts';
import { remembered } from '../remembered.ts';
import { dayHolding } from '../time/instant.ts';
import { grainOf, type Grain, type Period } from '../time/period.ts';
import { observations, type Observation } from '../trend/series.ts';
import { over, times, type Expression } from '../working/expression.ts';
import { caption, computed, given, type Figure } from '../working/figure.ts';
import { once } from '../once.ts';
import { choose } from './choice.ts';
import { aggregationFor } from './data-on-hand.ts';
import { onLevelHistory } from './projected-premium.ts';
import { onLevelFigures } from './rate-level.ts';
import type { Review } from './review.ts';
import { firstServed, fittable, pointFigure, trendData, type TrendData } from './trend-data.ts';
import { byAmount, byRate, fittedOrZero, fittedRate, projectedRate, trendOf } from './trend.ts';
import { typedRate, type FirstStep, type Trend } from './trend.ts';

export const SERIES_GRAINS: readonly Grain[] = ['QUARTER', 'HALF_YEAR', 'YEAR'];

const ID = 'premiumTrend/fit';

export function premiumTrendOf(review: Review): Trend {
  const typed = review.assumptions.premiumTrend ?? {};
  const data = once(() => premiumTrendData(review));
  const first = firstStep(review, data);

  // Typed rates run between dates of writing, unless their pivot is that of earned averages.
  const pivotsOnData = typed.projected !== undefined && typed.pivotDate === undefined;
  const readsData = pivotsOnData || (typed.selected ?? typed.annualAmount) === undefined;
  const series = readsData ? attempt(data) : null;
  const typedKind = typed.basis === 'EARNED' ? 'EARNED_PREMIUM' : 'WRITTEN_PREMIUM';
  const kind = series && !(series instanceof Failure) ? series.kind : typedKind;

  const name = 'premiumTrend';
  return trendOf(review, { name, kind, first, data }, projectedRate(review, name));
}

function firstStep(review: Review, data: () => TrendData): FirstStep {
  const { selected, annualAmount, projected, basis, grain, includeMix } =
    review.assumptions.premiumTrend ?? {};
  const path = 'premiumTrend/selected';
  if (selected !== undefined) return byRate(typedRate(path, selected));
  if (annualAmount !== undefined)
    return byAmount('premiumTrend', annualAmount, (period) => averageEarned(review, period));
  if (projected !== undefined && !(attempt(data) instanceof Failure))
    return byRatio(review, data());

  const sourceIsTyped = (basis ?? grain) !== undefined || includeMix === false;
  return byRate(
    fittedOrZero(path, sourceIsTyped, () => fittedRate(review, 'premiumTrend', 'selected', data())),
  );
}

/** Written before earned, as it is more recent; and quarters before years. */
function premiumTrendData(review: Review): TrendData {
  const { basis, grain, projected } = review.assumptions.premiumTrend ?? {};
  const bases = basis ? [basis] : (['WRITTEN', 'EARNED'] as const);
  const candidates = bases.flatMap((basis) =>
    (grain ? [grain] : SERIES_GRAINS).map(
      (grain) => () => averagePremiumData(review, basis, grain),
    ),
  );
  // Two steps need only the latest point.
  if (projected !== undefined) return firstServed(candidates);
  return firstServed(candidates.map((candidate) => () => fittable(candidate())));
}

function averagePremiumData(review: Review, basis: PremiumBasis, grain: Grain): TrendData {
  const { book } = review.segment();
  const typed = review.assumptions.premiumTrend ?? {};
  const includeMix = choose('premiumTrend/includeMix', typed.includeMix, true);
  const options = { basis, grain, method: review.rateLevel().method };
  const premium = `${inWords(basis)} premium`;

  function working({ period, value }: Observation): Expression {
    const history = onLevelPremium(book, period, { ...options, aggregation: 'CALENDAR' });
    const { onLevel } = onLevelFigures(book, history, `${ID}/${period}`, premium);
    const label = `${capitalised(inWords(basis))} exposure ${period}`;
    const exposure = given(
      caption(`${ID}/${period}/exposure`, label, 'EXPOSURE'),
      history.exposure!,
    );
    if (includeMix.value) return over(onLevel, exposure);

    const restated = caption(`${ID}/${period}/mix`, `Factor to the latest mix ${period}`, 'FACTOR');
    return times(
      over(onLevel, exposure),
      given(restated, (value * exposure.value) / onLevel.value || 1),
    );
  }

  return trendData(
    {
      id: ID,
      name: `average ${premium} at current rates${includeMix.value ? '' : ' and constant mix'}`,
      unit: 'AMOUNT',
      kind: basis === 'WRITTEN' ? 'WRITTEN_PREMIUM' : 'EARNED_PREMIUM',
      series: averageSeries(book, basis, grain, options.method, includeMix.value),
      choices: [
        choose('premiumTrend/basis', typed.basis, basis),
        choose('premiumTrend/grain', typed.grain, grain),
        includeMix,
      ],
      working,
    },
    typed,
    book.settings.yearEndMonth,
  );
}

const averageSeries = remembered(
  (book: Book, basis: PremiumBasis, grain: Grain, method: OnLevelMethod, withMix: boolean) =>
    (withMix ? averagePremium : averagePremiumAtConstantMix)(book, { basis, grain, method }),
);

/** Brings each period to the latest average premium. Werner and Modlin, ch. 5. */
function byRatio(review: Review, data: TrendData): FirstStep {
  const { includeMix = true, pivotDate } = review.assumptions.premiumTrend ?? {};
  const point = observations(data.series).at(-1)!;
  const latestDay = dayHolding(data.latestDate);

  function average(period: Period): Expression {
    const earned = averageEarned(review, period);
    if (includeMix) return earned;
    const aggregation = aggregationFor(review.experience().basis);
    const basis = data.kind === 'WRITTEN_PREMIUM' ? 'WRITTEN' : 'EARNED';
    const now = relativityOf(review, point.period, `${ID}/latestRelativity`, { basis });
    const then = relativityOf(review, period, `premium/${period}/relativity`, { aggregation });
    return times(earned, over(now, then));
  }

  const notes = [
    note(
      'TREND_BY_RATIO',
      `The first step of the premium trend brings each period to the ${data.name} of ${point.period}.`,
    ),
    ...data.series.notes,
  ];
  if (pivotDate && pivotDate !== latestDay)
    notes.push(
      note(
        'PIVOT_OFF_DATA',
        `The first step of the premium trend reaches ${latestDay}, but the second starts on ${pivotDate}. Clear the pivot date, or select a rate for the first step.`,
      ),
    );
  return { by: 'RATIO', latest: pointFigure(data, point), average, choices: data.choices, notes };
}

function averageEarned(review: Review, period: Period): Figure {
  const { onLevel, exposure } = onLevelHistory(review, period);
  if (!exposure?.value)
    throw cannotCompute(
      `This premium trend starts from the average earned premium of ${period}, which has no earned exposure. Add it, or select an annual rate`,
    );
  const label = `Average earned premium at current rates ${period}`;
  return computed(caption(`premium/${period}/average`, label, 'AMOUNT'), over(onLevel, exposure));
}

function relativityOf(
  review: Review,
  period: Period,
  id: string,
  options: Omit<MixOptions, 'grain'>,
): Figure {
  const series = overallRelativity(review.segment().book, { ...options, grain: grainOf(period) });
  const point = observations(series).find((one) => one.period === period);
  if (!point)
    throw cannotCompute(
      `A premium trend at constant mix needs the exposure of ${period} by rating level`,
    );
  return given(caption(id, `Average relativity ${period}`, 'FACTOR'), point.value);
}
