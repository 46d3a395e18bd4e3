import { sum } from '../arithmetic.ts';
import { EMPTY_BOOK, type Book } from '../book/book.ts';
import { limitExceeded } from '../failure.ts';
import { LIMITS } from '../limits.ts';
import { amount } from '../phrases.ts';
import { dayEndingAt } from '../time/instant.ts';
import type { ClaimModel } from './claim-model.ts';
import { cohortsOf, risksOf, type Cohort } from './cohorts.ts';
import { descriptionOf, nameOf } from './description.ts';
import { drawClaims, ledgerOfClaims, type Claim } from './drawn-claims.ts';
import { drawPolicies } from './drawn-policies.ts';
import { expectedPolicies } from './expected-policies.ts';
import { expectedTriangles } from './expected-triangles.ts';
import { parametersOf, type SimulationOptions } from './parameters.ts';
import { seededRandom } from './random.ts';
import { baseRateAt, simulatedRates } from './rates.ts';
import { costIndex, operatingFigures } from './side-figures.ts';
import { HISTORY_END, TERM_MONTHS } from './timeline.ts';
import { claimsNeeding, FORECAST, provisionsAt, type Provisions } from './truth.ts';

export interface Simulation {
  readonly name: string;
  readonly description: string;
  readonly book: Book;
  /** What a scenario must assume for its indication to aim at `trueChange`. */
  readonly assumptions: { forecast: typeof FORECAST; provisions: Provisions };
  readonly trueChange: number;
}

/** The most policies and expected claims that may be drawn. */
interface DrawLimits {
  readonly simulatedPolicies: number;
  readonly simulatedClaims: number;
}

/**
 * A book whose rate need is known. It is built from policies, accidents and payments, and uses none
 * of the methods that it serves to test. The same options give the same book.
 */
export function simulate(options: SimulationOptions, limits: DrawLimits = LIMITS): Simulation {
  const parameters = parametersOf(options);
  const rates = simulatedRates(parameters);
  const cohorts = cohortsOf(parameters, rates);
  const baseRate = baseRateAt(rates, HISTORY_END);
  const model = claimsNeeding(parameters, baseRate);

  const experience = parameters.noiseFree
    ? { policies: expectedPolicies(cohorts), cells: expectedTriangles(cohorts, model) }
    : drawLedgers(cohorts, model, parameters.seed, limits);

  return {
    name: nameOf(parameters),
    description: descriptionOf(parameters),
    book: {
      ...EMPTY_BOOK,
      ...rates,
      ...experience,
      settings: {
        ...EMPTY_BOOK.settings,
        policyTermMonths: TERM_MONTHS,
        valuationDate: dayEndingAt(HISTORY_END),
      },
      operatingFigures: operatingFigures(cohorts, model),
      indexPoints: costIndex(cohorts, model),
    },
    assumptions: { forecast: FORECAST, provisions: provisionsAt(parameters, baseRate) },
    trueChange: parameters.rateNeed,
  };
}

function drawLedgers(
  cohorts: readonly Cohort[],
  model: ClaimModel,
  seed: number,
  limits: DrawLimits,
): Pick<Book, 'policies' | 'claims'> {
  const expectedClaims = cohorts.map(
    (cohort) => risksOf(cohort) * TERM_MONTHS * model.frequencyAt(cohort.month + TERM_MONTHS / 2),
  );
  requireAtMost(limits.simulatedPolicies, 'policies', sum(cohorts.map(({ policies }) => policies)));
  requireAtMost(limits.simulatedClaims, 'claims', sum(expectedClaims));

  const random = seededRandom(seed);
  const claims: Claim[] = [];
  const policies = drawPolicies(cohorts, random, (cover) =>
    drawClaims(model, cover, random, claims),
  );
  return { policies, claims: ledgerOfClaims(claims) };
}

function requireAtMost(limit: number, what: 'policies' | 'claims', expected: number): void {
  const count = Math.round(expected);
  if (count > limit)
    throw limitExceeded(
      `This simulation would draw ${amount(count)} ${what}, and the limit is ${amount(limit)}: ask for fewer policies${what === 'claims' ? ' or a lower frequency' : ''}`,
    );
}
