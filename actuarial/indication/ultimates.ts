import { cannotCompute, ifComputable } from '../failure.ts';
import {
  develop,
  type DevelopedOrigin,
  type Development,
} from '../losses/development/development.ts';
import type { UltimateMethod } from '../losses/development/options.ts';
import type { Priors } from '../losses/development/ultimates.ts';
import { givenUltimate, givenUltimateNotes } from '../losses/priors.ts';
import { note, type Note } from '../note.ts';
import { inWords } from '../phrases.ts';
import type { Period } from '../time/period.ts';
import { minus, over, plus, times, type Expression } from '../working/expression.ts';
import { caption, explained, given, type Caption, type Figure } from '../working/figure.ts';
import { onceEach } from '../once.ts';
import { choose, together, typedSelection, type Reasoned } from './choice.ts';
import { lossOptionsOf } from './experience.ts';
import { lossTriangleOf, methodFor, NO_OPTIONS } from './loss-development.ts';
import { onLevelHistory } from './projected-premium.ts';
import type { Review } from './review.ts';
import { trended } from './trend-steps.ts';

export interface Ultimate {
  readonly method: UltimateMethod;
  /** Null for a given ultimate, as is the factor. */
  readonly latest: Figure | null;
  readonly factorToUltimate: Figure | null;
  readonly ultimate: Figure;
}

export interface Ultimates extends Reasoned {
  /** Of a period in the experience. */
  readonly of: (period: Period) => Ultimate;
}

export function ultimatesOf(review: Review): Ultimates {
  const { periods } = review.experience();
  const developed = periods.filter((period) => methodFor(review, period) !== 'GIVEN');
  const development = developed.length > 0 ? developOrigins(review, developed) : null;
  const method = choose(
    'development/method',
    review.assumptions.development?.method,
    methodFor(review),
  );

  return {
    of: onceEach((period: Period) =>
      development && developed.includes(period)
        ? developedUltimate(review, development, period)
        : givenFor(review, period),
    ),
    ...together(development && review.lossDevelopment(), {
      choices: [method],
      notes: [
        ...(development?.notes ?? []),
        ...(developed.length < periods.length ? notesOnGiven(review) : []),
      ],
    }),
  };
}

/** Every origin of the triangle. Outside the experience, one with no premium takes the chain ladder. */
export function wholeDevelopment(
  review: Review,
  growth = review.lossDevelopment().pattern.growth,
): Development {
  const triangle = lossTriangleOf(review);
  const options = review.assumptions.development ?? NO_OPTIONS;
  const priors = priorsOf(review);
  const experience = ifComputable(review.experience)?.periods ?? [];

  const methods = triangle.origins.map((origin) => {
    const method = methodFor(review, origin);
    const serves = (): boolean =>
      (method === 'GIVEN' ? priors.given : priors.premium)(origin) !== null;
    const keeps = method === 'CHAIN_LADDER' || experience.includes(origin) || serves();
    return { origin, method: keeps ? method : 'CHAIN_LADDER' };
  });
  return develop(triangle, { ...options, methods }, priors, growth ?? undefined);
}

/** The figures of the whole triangle, of which the experience uses some. */
export function wholeDevelopmentFigures(review: Review): unknown {
  const development = wholeDevelopment(review);
  const origins = development.origins.filter(({ method }) => method !== 'GIVEN');
  return [
    review.lossDevelopment().selected(),
    origins.map(({ origin }) => developedUltimate(review, development, origin)),
  ];
}

function developOrigins(review: Review, only: readonly Period[]): Development {
  const { triangle, growth } = review.lossDevelopment().pattern;
  const options = review.assumptions.development ?? NO_OPTIONS;
  return develop(triangle, options, { ...priorsOf(review), only }, growth ?? undefined);
}

/**
 * The expected loss ratio is at the forecast's rate and cost level. So an origin's premium is its
 * projected premium, taken back to its own cost level by its loss trend factor.
 */
function priorsOf(review: Review): Required<Pick<Priors, 'premium' | 'costLevel' | 'given'>> {
  const costLevel = (origin: Period): number => costLevelOf(review, origin).value;
  return {
    costLevel,
    premium: (origin) =>
      ifComputable(() => onLevelHistory(review, origin))?.complete
        ? review.premiumOf(origin).row.projected.value / costLevel(origin)
        : null,
    given: (origin) => givenUltimate(review.segment().book, review.experience().basis, origin),
  };
}

function costLevelOf(review: Review, origin: Period): Figure {
  const trend = review.lossTrend();
  if (trend.first.by === 'RATE') return trended(review, trend, origin).trendFactor;
  throw cannotCompute(
    'Expected losses need the loss trend as a rate, because an amount a year rests on the ultimates themselves: select a rate, or use the chain ladder',
  );
}

function ultimateCaption(period: Period): Caption {
  return caption(`losses/${period}/ultimate`, `Ultimate losses ${period}`, 'AMOUNT');
}

function givenFor(review: Review, period: Period): Ultimate {
  const { basis } = review.experience();
  const loss = givenUltimate(review.segment().book, basis, period);
  if (loss === null)
    throw cannotCompute(
      `The book has no ultimate for ${inWords(basis)} period ${period}: bring one, or leave it out of the experience`,
    );
  return {
    method: 'GIVEN',
    latest: null,
    factorToUltimate: null,
    ultimate: given(ultimateCaption(period), loss),
  };
}

function notesOnGiven(review: Review): Note[] {
  const { netOfRecoveries, withAlae, largeLossLimit } = lossOptionsOf(review);
  const message =
    'Given ultimates are used as they are: no recoveries, ALAE or limit is applied to them.';
  const asGiven =
    netOfRecoveries || withAlae || largeLossLimit ? [note('ULTIMATES_AS_GIVEN', message)] : [];
  return [
    ...givenUltimateNotes(review.segment().book.ultimates, review.lossBasis().basis),
    ...asGiven,
  ];
}

function developedUltimate(review: Review, development: Development, period: Period): Ultimate {
  const { latest, factorToUltimate } = review.lossDevelopment().of(period);
  const own = development.origins.find(({ origin }) => origin === period)!;

  const ultimate = explained(ultimateCaption(period), own.ultimate, () => {
    if (own.premium === null) return times(latest, factorToUltimate);
    const expected = expectedLosses(review, development, own);
    return own.method === 'EXPECTED_LOSS'
      ? expected
      : plus(latest, times(expected, minus(1, over(1, factorToUltimate))));
  });
  return { method: own.method, latest, factorToUltimate, ultimate };
}

function expectedLosses(review: Review, development: Development, own: DevelopedOrigin): Figure {
  const { origin, method, premium, expectedLossRatio } = own;
  const ratio =
    method === 'CAPE_COD'
      ? explained(
          caption('development/capeCodRatio', 'Cape Cod loss ratio', 'RATIO'),
          expectedLossRatio!,
          () => capeCodWorking(review, development.capeCod!.origins),
        )
      : typedSelection('development/expectedLossRatio', expectedLossRatio!);
  return explained(
    caption(`losses/${origin}/expected`, `Expected losses ${origin}`, 'AMOUNT'),
    premium! * ratio.value,
    () => over(times(review.premiumOf(origin).row.projected, ratio), costLevelOf(review, origin)),
  );
}

function capeCodWorking(review: Review, origins: readonly Period[]): Expression {
  const { of } = review.lossDevelopment();
  return over(
    plus(...origins.map((origin) => times(of(origin).latest, costLevelOf(review, origin)))),
    plus(
      ...origins.map((origin) =>
        over(review.premiumOf(origin).row.projected, of(origin).factorToUltimate),
      ),
    ),
  );
}
