import { ratio, sum } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import { attempt, cannotCompute, Failure } from '../failure.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { asOf } from '../segment/as-of.ts';
import type { CivilDate } from '../time/civil-date.ts';
import { dayEndingAt, endOfDay, type Instant } from '../time/instant.ts';
import { spanOf, type Period } from '../time/period.ts';
import { develop, type DevelopedOrigin, type Development } from './development/development.ts';
import type { DevelopmentOptions, GrowthOptions, UltimateMethod } from './development/options.ts';
import { growthAdjustment } from './growth/growth-adjustment.ts';
import { bookPriors } from './priors.ts';
import { tabulate } from './triangle/tabulate.ts';
import { nameOf, observationsOf, onCycle, type Triangle } from './triangle/triangle.ts';

/** The expected loss method predicts the same emergence as Bornhuetter-Ferguson. */
const METHODS = ['CHAIN_LADDER', 'BORNHUETTER_FERGUSON', 'CAPE_COD'] as const;

/** The change after the earlier valuation, as predicted then and as it came. */
export interface Emergence {
  readonly predicted: number;
  readonly actual: number;
  /** Predicted less actual. */
  readonly error: number;
  /** Over the size of the actual change; null where that is 0. */
  readonly relativeError: number | null;
  /** The sum of the origins' errors without their signs, so that they cannot cancel. */
  readonly absoluteError: number;
}

export interface TestedOrigin {
  readonly origin: Period;
  /** At the earlier valuation, as is the value. */
  readonly age: number;
  readonly value: number;
  /** Null where the next diagonal lacks the origin. */
  readonly next: Emergence | null;
  readonly latestAge: number;
  readonly latest: Emergence;
}

export interface Prediction {
  readonly method: UltimateMethod;
  readonly growthFree: boolean;
  /** What the method lacked then. If it is set, there are no origins or totals. */
  readonly unavailable: string | null;
  readonly origins: readonly TestedOrigin[];
  readonly next: Emergence | null;
  readonly latest: Emergence | null;
  readonly notes: readonly Note[];
}

export interface BackTest {
  readonly date: CivilDate;
  readonly predictions: readonly Prediction[];
  readonly notes: readonly Note[];
}

export interface BackTestOptions {
  /** Default: the end of the last origin if the triangle runs past it, else one diagonal back. */
  readonly asOf?: CivilDate | null;
  readonly development?: DevelopmentOptions;
  readonly growth?: GrowthOptions;
}

/** What each method predicted from the triangle as it stood earlier, against what emerged. */
export function backTest(book: Book, triangle: Triangle, options: BackTestOptions = {}): BackTest {
  const later = onCycle(triangle);
  const valuation = diagonalFor(later, options.asOf);
  const date = dayEndingAt(valuation);
  const earlier = truncated(later, valuation);
  const known = asOf(book, date);

  const priors = bookPriors(known.book, earlier);
  const growth = attempt(() => growthAdjustment(known.book, earlier, options.growth));
  const predictions = METHODS.flatMap((method) =>
    [undefined, growth].map((adjustment) => {
      const selections = { ...options.development, method, methods: [] };
      const development =
        adjustment instanceof Failure
          ? adjustment
          : attempt(() => develop(earlier, selections, priors, adjustment));
      return { method, growthFree: adjustment !== undefined, ...compared(development, later) };
    }),
  );

  const notes = mergeNotes(triangle.notes, limitNotes(earlier, later, options.asOf));
  return { date, predictions, notes };
}

/** The valuations from which a triangle can be tested: all but its first and its latest. */
export function earlierDiagonals(triangle: Triangle): Instant[] {
  const cycle = onCycle(triangle);
  const shortOfMonthEnd = Math.ceil(cycle.valuation) - cycle.valuation;
  return [...new Set(observationsOf(cycle).map(({ valuation }) => valuation - shortOfMonthEnd))]
    .sort((a, b) => a - b)
    .slice(1, -1);
}

function diagonalFor(triangle: Triangle, date?: CivilDate | null): Instant {
  const diagonals = earlierDiagonals(triangle);
  if (diagonals.length === 0)
    throw cannotCompute(`A back-test needs three or more diagonals of the ${nameOf(triangle)}`);

  if (!date) {
    const { end } = spanOf(triangle.origins.at(-1)!, triangle.yearEndMonth);
    return diagonals.find((diagonal) => diagonal >= end) ?? diagonals.at(-1)!;
  }

  const diagonal = diagonals.findLast((one) => dayEndingAt(one) <= date);
  if (diagonal === undefined || endOfDay(date) >= triangle.valuation)
    throw cannotCompute(
      `The ${nameOf(triangle)} cannot be tested as of ${date}: choose a date from ${dayEndingAt(diagonals[0]!)} to ${dayEndingAt(diagonals.at(-1)!)}`,
    );
  return diagonal;
}

function truncated(triangle: Triangle, valuation: Instant): Triangle {
  const cells = observationsOf(triangle).filter((cell) => cell.valuation <= Math.ceil(valuation));
  return { ...tabulate({ ...triangle, notes: [] }, cells), valuation };
}

function compared(
  development: Development | Failure,
  later: Triangle,
): Omit<Prediction, 'method' | 'growthFree'> {
  if (development instanceof Failure)
    return { unavailable: development.message, origins: [], next: null, latest: null, notes: [] };

  const origins = development.origins.flatMap((origin) => tested(origin, later) ?? []);
  return {
    unavailable: null,
    origins,
    next: totalled(origins.flatMap(({ next }) => next ?? [])),
    latest: totalled(origins.map(({ latest }) => latest)),
    notes: development.notes,
  };
}

/** Null if nothing has emerged at an age for which the origin had a factor. */
function tested(own: DevelopedOrigin, later: Triangle): TestedOrigin | null {
  const row = later.values[later.origins.indexOf(own.origin)]!;
  const base = developedFrom(own);
  let factorSoFar = 1;
  const outcomes = own.factors.map(({ step, factor }) => {
    factorSoFar *= factor;
    const value = row[later.ages.indexOf(step.nextAge)];
    return value == null ? null : emergence(base * (factorSoFar - 1), value - own.latest);
  });

  const last = outcomes.findLastIndex((outcome) => outcome !== null);
  if (last < 0) return null;
  return {
    origin: own.origin,
    age: own.age,
    value: own.latest,
    next: outcomes[0]!,
    latestAge: own.factors[last]!.step.nextAge,
    latest: outcomes[last]!,
  };
}

/** The chain ladder develops the latest value; the others, the part of expected losses due by now. */
function developedFrom(own: DevelopedOrigin): number {
  const { latest, premium, expectedLossRatio, factorToUltimate } = own;
  return premium === null ? latest : (premium * expectedLossRatio!) / factorToUltimate;
}

function emergence(predicted: number, actual: number): Emergence {
  const error = predicted - actual;
  const relativeError = ratio(error, Math.abs(actual));
  return { predicted, actual, error, relativeError, absoluteError: Math.abs(error) };
}

function totalled(parts: readonly Emergence[]): Emergence | null {
  if (parts.length === 0) return null;
  const total = (field: 'predicted' | 'actual' | 'absoluteError'): number =>
    sum(parts.map((part) => part[field]));
  return {
    ...emergence(total('predicted'), total('actual')),
    absoluteError: total('absoluteError'),
  };
}

function limitNotes(earlier: Triangle, later: Triangle, asked?: CivilDate | null): Note[] {
  const [date, lastAge] = [dayEndingAt(earlier.valuation), earlier.ages.at(-1)!];
  const notes: Note[] = [];
  if (asked && asked !== date)
    notes.push(
      note('EARLIER_DIAGONAL', `The test is as of ${date}, the last diagonal by ${asked}.`),
    );
  if (lastAge < later.ages.at(-1)!)
    notes.push(
      note(
        'TAIL_NOT_TESTED',
        `As of ${date} the factors ran to ${lastAge} months, so what emerged after that age is not compared.`,
      ),
    );
  return notes;
}
