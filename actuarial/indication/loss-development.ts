import { cannotCompute } from '../failure.ts';
import type { DevelopmentOptions, UltimateMethod } from '../losses/development/options.ts';
import { patternOf, type Pattern } from '../losses/development/pattern.ts';
import { growthAdjustment, type GrowthAdjustment } from '../losses/growth/growth-adjustment.ts';
import type { Triangle } from '../losses/triangle/triangle.ts';
import { inWords } from '../phrases.ts';
import type { Period } from '../time/period.ts';
import { choose, together, type Choice } from './choice.ts';
import { lossMeasureOnHand } from './data-on-hand.ts';
import { developmentFigures, type DevelopmentFigures } from './development-figures.ts';
import { lossOptionsOf } from './experience.ts';
import type { Review } from './review.ts';
import { segmentTriangle } from './segment-triangle.ts';

/** One object, so that what is remembered for it is found again. */
export const NO_OPTIONS: DevelopmentOptions = {};

/** The factors that a scenario selects for its losses. No trend enters them. */
export interface LossDevelopment extends DevelopmentFigures {
  readonly pattern: Pattern;
}

export function lossDevelopmentOf(review: Review): LossDevelopment {
  const { development: options = NO_OPTIONS, adjustForGrowth } = review.assumptions;
  const growth = adjustForGrowth ? growthOf(review) : undefined;
  const pattern = patternOf(lossTriangleOf(review), options, growth);
  const figures = developmentFigures(pattern, options, 'development');
  const choices = [
    choose('adjustForGrowth', adjustForGrowth, false),
    ...(growth ? growthChoices(growth) : []),
  ];
  return { ...figures, pattern, ...together(figures, { choices }) };
}

export function lossTriangleOf(review: Review): Triangle {
  const { basis, measure, grain } = review.lossBasis();
  if (measure) return segmentTriangle(review, { measure, basis, grain, ...lossOptionsOf(review) });
  throw cannotCompute(
    `The ${review.assumptions.segment ? 'segment' : 'book'} has no reported or paid losses by ${inWords(basis)} period: bring a triangle of either, a claim ledger or ultimates`,
  );
}

/** The scenario's adjustment for growth, whether or not it is switched on. */
export function growthOf(review: Review): GrowthAdjustment {
  return growthAdjustment(review.segment().book, lossTriangleOf(review), review.assumptions.growth);
}

function growthChoices({ model, decay }: GrowthAdjustment): Choice[] {
  return [
    choose('growth/model', undefined, model),
    { path: 'growth/decay', value: decay, source: 'FITTED' },
  ];
}

/** A period's own method, else the scenario's. With no triangle, only given ultimates can serve. */
export function methodFor(review: Review, period?: Period): UltimateMethod {
  const { method, methods } = review.assumptions.development ?? {};
  const picked = methods?.find(({ origin }) => origin === period)?.method ?? method;
  if (picked) return picked;
  const { book } = review.segment();
  const { basis } = review.lossBasis();
  const hasUltimates = book.ultimates.some((row) => row.basis === basis);
  return hasUltimates && lossMeasureOnHand(book, basis) === null ? 'GIVEN' : 'CHAIN_LADDER';
}
