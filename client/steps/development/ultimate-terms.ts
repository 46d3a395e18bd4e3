import { FACTOR, PERCENT } from '../../kit/format/format.ts';
import type { Term } from '../../kit/surroundings.ts';
import { term, worked } from '../terms.ts';
import { adjustmentTerm, cellTerm, selectedTerms } from './factors/factor-terms.ts';
import { tailTerm, workedLater } from './factors/factor-terms.ts';
import { METHOD_NAMES } from './names.ts';
import type { Development } from './queries.ts';
import type { Selections } from './selections.ts';
import type { Projection } from './use-analysis.ts';

type Method = Development['methods'][number];

/** One line of the table of ultimates: an origin's, or the total's. */
export interface UltimateTerms {
  readonly latest: Term;
  /** In the order of the development's methods. */
  readonly byMethod: readonly Term[];
  readonly ultimate: Term;
  readonly reserve: Term;
  readonly standardError: Term;
}

export interface OriginTerms extends UltimateTerms {
  readonly toUltimate: Term;
  readonly shareDeveloped: Term;
}

export interface Ultimates {
  /** In the order of the development's origins. */
  readonly origins: readonly OriginTerms[];
  readonly total: UltimateTerms;
}

interface Ground extends Projection {
  readonly development: Development;
  readonly selected: readonly Term[];
  readonly tail: Term;
  /** Its figures are the scenario's own, whose live workings run on into the premium. */
  readonly isUsed: boolean;
}

export function ultimateTerms(projection: Projection, selections: Selections): Ultimates | null {
  const { development, growth, ofScenario } = projection;
  if (!development) return null;

  const ground = {
    ...projection,
    development,
    selected: selectedTerms(projection, selections),
    tail: tailTerm(projection, selections),
    isUsed: ofScenario && Boolean(growth) === Boolean(selections.typed('adjustForGrowth')),
  };
  const origins = development.origins.map((_, at) => originTerms(ground, at));
  return { origins, total: totalTerms(ground, origins) };
}

function originTerms(ground: Ground, at: number): OriginTerms {
  const { triangle, development, format, isUsed } = ground;
  const own = development.origins[at]!;
  const { origin } = own;
  const live = (figure: Term, field: string): Term =>
    isUsed && own.method !== 'GIVEN' ? { ...figure, working: `losses/${origin}/${field}` } : figure;

  const cell = cellTerm(ground, triangle.origins.indexOf(origin), own.age, own.latest);
  const latest = worked(cell, "The origin's last cell in the triangle");
  const toUltimate = live(toUltimateTerm(ground, own), 'factorToUltimate');
  const byMethod = development.methods.map((one) =>
    methodTerm(ground, one, at, latest, toUltimate),
  );
  const picked = byMethod[development.methods.findIndex(({ method }) => method === own.method)]!;
  const ultimate = live({ ...picked, value: own.ultimate }, 'ultimate');

  return {
    latest,
    toUltimate,
    shareDeveloped: worked(
      term(`Share developed ${origin}`, own.shareDeveloped, PERCENT),
      '1 ÷ Factor to ultimate',
      [toUltimate],
    ),
    byMethod,
    ultimate,
    reserve: worked(term(`To emerge ${origin}`, own.reserve, format), 'Ultimate − Latest', [
      ultimate,
      latest,
    ]),
    standardError: errorTerm(ground, `Standard error ${origin}`, own),
  };
}

function toUltimateTerm(ground: Ground, own: Development['origins'][number]): Term {
  const { triangle, growth, selected, tail } = ground;
  const { ages } = triangle.onCycle;
  const row = triangle.origins.indexOf(own.origin);
  const from = Math.max(
    0,
    ages.findLastIndex((age) => age <= own.age),
  );

  const adjusted = growth ? ', each ÷ its Growth adjustment,' : '';
  const product = `product of the factors from ${ages[from]} months on${adjusted} × Tail factor`;
  const isBetween = own.age < ages.at(-1)! && !ages.includes(own.age);
  return workedLater(
    term(`Factor to ultimate ${own.origin}`, own.factorToUltimate, FACTOR),
    isBetween
      ? `1 ÷ the share developed at ${own.age} months, on the line between those at the ages either side. They come from the ${product}`
      : `The ${product}`,
    () => [
      ...selected.flatMap((factor, column) =>
        column < from ? [] : [factor, ...(growth ? [adjustmentTerm(ground, row, column)] : [])],
      ),
      tail,
    ],
  );
}

function methodTerm(ground: Ground, one: Method, at: number, latest: Term, toUltimate: Term): Term {
  const { development, format, ofScenario } = ground;
  const { origin } = development.origins[at]!;
  const result = term(`${METHOD_NAMES[one.method]} ultimate ${origin}`, one.ultimates[at], format);
  if (one.method === 'GIVEN') return worked(result, 'As the book holds it, estimated elsewhere');
  if (one.premiums[at] == null)
    return worked(result, 'Latest × Factor to ultimate', [latest, toUltimate]);

  const premium = worked(
    term(`Premium ${origin}`, one.premiums[at], format),
    ofScenario
      ? "Projected premium ÷ Loss trend factor: the forecast's rates, at this origin's cost level"
      : 'Earned premium, as the book gives it',
  );
  const expected = [premium, lossRatioTerm(ground, one)];
  if (one.method === 'EXPECTED_LOSS') return worked(result, 'Premium × Loss ratio', expected);
  return worked(result, 'Latest + Premium × Loss ratio × (1 − 1 ÷ Factor to ultimate)', [
    latest,
    ...expected,
    toUltimate,
  ]);
}

function lossRatioTerm(
  { development, format, ofScenario }: Projection,
  { method, expectedLossRatio }: Method,
): Term {
  if (method !== 'CAPE_COD') return term('Expected loss ratio', expectedLossRatio, PERCENT);
  const pool = development?.capeCod;
  const level = ofScenario ? ", at the forecast's level" : '';
  return worked(
    term('Cape Cod loss ratio', expectedLossRatio, PERCENT),
    `Latest losses ÷ Used premium, over the origins that have premium${level}. Used premium is premium × the share developed`,
    [term('Latest losses', pool?.losses, format), term('Used premium', pool?.usedPremium, format)],
  );
}

function errorTerm(
  { format }: Ground,
  label: string,
  { standardError, errorParts }: Pick<Development, 'standardError' | 'errorParts'>,
): Term {
  return worked(
    term(label, standardError, format),
    'SQRT(Process error ^ 2 + Parameter error ^ 2)',
    [
      worked(
        term('Process error', errorParts?.process, format),
        'How far the link ratios still to come may fall from their factors, by the spread of those observed. Mack (1993)',
      ),
      worked(
        term('Parameter error', errorParts?.parameter, format),
        'How far the averages may be from the true factors, by the same spread. Mack (1993)',
      ),
    ],
  );
}

function totalTerms(ground: Ground, origins: readonly OriginTerms[]): UltimateTerms {
  const { development, format } = ground;
  const total = (label: string, value: number | null, part: (own: OriginTerms) => Term): Term =>
    worked(term(label, value, format), 'The sum over the origins', origins.map(part));

  const latest = total('Latest', development.latest, (own) => own.latest);
  const ultimate = total('Ultimate', development.ultimate, (own) => own.ultimate);
  return {
    latest,
    byMethod: development.methods.map((one, at) =>
      total(`${METHOD_NAMES[one.method]} ultimate`, one.total, (own) => own.byMethod[at]!),
    ),
    ultimate,
    reserve: worked(term('To emerge', development.reserve, format), 'Ultimate − Latest', [
      ultimate,
      latest,
    ]),
    standardError: errorTerm(ground, "Mack's standard error", development),
  };
}
