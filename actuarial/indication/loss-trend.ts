import { attempt, cannotCompute, Failure } from '../failure.ts';
import { note } from '../note.ts';
import { signedPercent } from '../phrases.ts';
import { earnedExposure } from '../premium/earned.ts';
import { indexMixCorrection } from '../premium/mix.ts';
import type { Period } from '../time/period.ts';
import {
  apply,
  lessOne,
  onePlus,
  over,
  plus,
  times,
  type Expression,
} from '../working/expression.ts';
import { caption, computed, given, type Figure } from '../working/figure.ts';
import { once, onceEach } from '../once.ts';
import type { LossTrendSource } from './assumptions.ts';
import { choose, derivedSelection, together, type Reasoned } from './choice.ts';
import { aggregationFor } from './data-on-hand.ts';
import { lossTrendData, sourceOf, typedSource, type Component } from './loss-trend-source.ts';
import type { Review } from './review.ts';
import { byAmount, byRate, fittedOrZero, fittedRate, projectedRate, trendOf } from './trend.ts';
import { typedRate, type FirstStep, type Rate, type Trend } from './trend.ts';

type Part = 'frequency' | 'severity';

/** A factor by which a fitted trend misses the change in the book's losses. */
interface Correction extends Reasoned {
  readonly factor: Expression | null;
}

const NO_CORRECTION: Correction = { factor: null, choices: [], notes: [] };

export function lossTrendOf(review: Review): Trend {
  const component = componentToFit(review);
  const source = once(() => sourceOf(review, component));
  const part = onceEach((name: Part): Rate => {
    const typed = review.assumptions.lossTrend?.[name];
    return typed === undefined
      ? fitted(review, name, source)
      : typedRate(`lossTrend/${name}`, typed);
  });

  const data = once(() => lossTrendData(review, source(), component));
  const first = firstStep(review, source, part);
  const projected = projectedRate(review, 'lossTrend') ?? projectedByParts(review, part);
  return trendOf(review, { name: 'lossTrend', kind: 'LOSS', first, data }, projected);
}

/** Pure premium, unless one of frequency and severity is typed and the other left to fit. */
export function componentToFit({ assumptions }: Review): Component {
  const { frequency, severity } = assumptions.lossTrend ?? {};
  if ((frequency === undefined) === (severity === undefined)) return 'purePremium';
  return frequency === undefined ? 'frequency' : 'severity';
}

function firstStep(
  review: Review,
  source: () => LossTrendSource,
  part: (name: Part) => Rate,
): FirstStep {
  const { selected, annualAmount, frequency, severity } = review.assumptions.lossTrend ?? {};
  if (selected !== undefined) return byRate(typedRate('lossTrend/selected', selected));
  if (annualAmount !== undefined)
    return byAmount('lossTrend', annualAmount, (period) => purePremiumOf(review, period));
  if ((frequency ?? severity) === undefined) return byRate(fitted(review, 'purePremium', source));
  return byRate(productOf(review, 'selected', part('frequency'), part('severity')));
}

function projectedByParts(review: Review, firstPart: (name: Part) => Rate): Rate | null {
  const { projectedFrequency, projectedSeverity } = review.assumptions.lossTrend ?? {};
  if ((projectedFrequency ?? projectedSeverity) === undefined) return null;

  function part(path: string, typed: number | undefined, name: Part): Rate {
    if (typed !== undefined) return typedRate(path, typed);
    const rate = derivedSelection(path, firstPart(name).rate, 'DEFAULT');
    return { rate, ...together(firstPart(name), { choices: [rate] }) };
  }
  return productOf(
    review,
    'projected',
    part('lossTrend/projectedFrequency', projectedFrequency, 'frequency'),
    part('lossTrend/projectedSeverity', projectedSeverity, 'severity'),
  );
}

/** Frequency × severity. Rates that compound continuously add up instead. */
function productOf({ assumptions }: Review, field: string, ...parts: Rate[]): Rate {
  const rates = parts.map(({ rate }) => rate);
  const whole =
    assumptions.lossTrend?.compounding === 'CONTINUOUS'
      ? plus(...rates)
      : lessOne(times(...rates.map(onePlus)));
  const source = rates.some(({ source }) => source === 'FITTED') ? 'FITTED' : 'DEFAULT';
  const rate = derivedSelection(`lossTrend/${field}`, whole, source);
  return { rate, ...together(...parts, { choices: [rate] }) };
}

function fitted(review: Review, component: Component, source: () => LossTrendSource): Rate {
  const field = component === 'purePremium' ? 'selected' : component;
  return fittedOrZero(`lossTrend/${field}`, typedSource(review) !== undefined, () => {
    const data = lossTrendData(review, source(), component);
    const { factor, ...reasons } =
      source() === 'INDEX' ? mixCorrection(review) : exposureCorrection(review, component);
    const rate = fittedRate(review, 'lossTrend', field, data, (trend) =>
      factor === null ? trend : lessOne(times(onePlus(trend), factor)),
    );
    return { ...rate, ...together(rate, reasons) };
  });
}

/** An outside index lacks the book's drift between rating levels. McCarthy, Premium Trend Revisited. */
function mixCorrection(review: Review): Correction {
  const { includeMix, amountVariable } = review.assumptions.lossTrend ?? {};
  if (includeMix === false) return NO_CORRECTION;

  const excluding = amountVariable === undefined ? [] : [amountVariable];
  const correct = (): ReturnType<typeof indexMixCorrection> =>
    indexMixCorrection(review.segment().book, { grain: 'YEAR', excluding });
  const mix = (includeMix ?? amountVariable) ? correct() : attempt(correct);
  const choices = [choose('lossTrend/includeMix', includeMix, !(mix instanceof Failure))];
  if (mix instanceof Failure) {
    const message = `The index is not corrected for any shift in the book's mix. ${mix.message}.`;
    return { factor: null, choices, notes: [note('INDEX_WITHOUT_MIX', message)] };
  }

  const drifts = mix.variables.map(({ variable, annualTrend }, at) =>
    given(
      caption(`lossTrend/mix/${at + 1}`, `Trend in the average ${variable} relativity`, 'CHANGE'),
      annualTrend,
      'FITTED',
    ),
  );
  const factor = computed(
    caption('lossTrend/mix', 'Mix factor a year', 'FACTOR'),
    times(...drifts.map(onePlus)),
  );
  const message = `The index is corrected by ${signedPercent(factor.value - 1)} a year for the shift in the book's mix.`;
  return { factor, choices, notes: [note('INDEX_WITH_MIX', message), ...mix.notes] };
}

const PER_INFLATED_EXPOSURE = note(
  'LOSSES_FOLLOW_EXPOSURE',
  'The loss trend is fitted per unit of an exposure that inflates, so it is multiplied by the exposure trend.',
);

/** Losses per dollar of payroll leave out the inflation that payroll, and so premium, is given. */
function exposureCorrection(review: Review, component: Component): Correction {
  const trend = review.exposureTrend();
  if (component === 'severity' || trend?.first.by !== 'RATE') return NO_CORRECTION;
  const { rate } = trend.first;
  const factor = trend.compounding === 'CONTINUOUS' ? apply('EXP', rate) : onePlus(rate);
  return { factor, ...together(trend.first, { notes: [PER_INFLATED_EXPOSURE] }) };
}

function purePremiumOf(review: Review, period: Period): Figure {
  const { basis, grain } = review.experience();
  const earned = earnedExposure(review.segment().book, grain, aggregationFor(basis)).values.get(
    period,
  );
  if (!earned)
    throw cannotCompute(
      `A loss trend of an amount a year needs the earned exposure of ${period}. Add it, or select an annual rate`,
    );
  const exposure = given(
    caption(`losses/${period}/exposure`, `Earned exposure ${period}`, 'EXPOSURE'),
    earned,
  );
  return computed(
    caption(`losses/${period}/purePremium`, `Ultimate pure premium ${period}`, 'AMOUNT'),
    over(review.ultimates().of(period).ultimate, exposure),
  );
}
