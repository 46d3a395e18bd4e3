import { product } from '../arithmetic.ts';
import type { Level } from '../book/fields.ts';
import type { RatingPlan } from '../book/rating-plan.ts';
import { cannotCompute } from '../failure.ts';
import { distinctRows } from '../ledger/distinct-rows.ts';
import { idAt } from '../ledger/id-column.ts';
import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import { note, type Note } from '../note.ts';
import { counted, listed } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import { once } from '../once.ts';
import { addByCover, coverOfRecords, ledgerCovers } from './covers.ts';
import { ledgerEarning } from './earning.ts';
import { policyTerms } from './policy-terms.ts';
import { premiumData, type PremiumData, type Quantity } from './quantity.ts';
import { missingLevel, ratingTables, type RatingTable } from './rating-table.ts';

/** Premium under a plan: extension of exposures. Werner and Modlin, ch. 5. */
export function rerated(book: PremiumData, plan: RatingPlan): Quantity {
  return reratedIn(premiumData(book), plan);
}

const reratedIn = remembered((data: PremiumData, plan: RatingPlan): Quantity => {
  const tables = ratingTables(plan);
  // A summary row has no policies, so each of its insured units counts as one.
  const policiesPerExposure = 12 / data.settings.policyTermMonths;
  return {
    data,
    unit: 'exposure',
    variables: tables.map(({ variable }) => variable),
    perUnit: (levels) =>
      Math.max(
        plan.baseRate * relativityOf(tables, levels),
        plan.minimumPremium * policiesPerExposure,
      ) +
      plan.policyFee * policiesPerExposure,
    byCover: once(() =>
      plan.minimumPremium > 0 || plan.policyFee > 0
        ? addByCover(data.policies, rerateRecords(data, plan))
        : extendByCover(data.policies, premiumRates(data.policies, plan)),
    ),
  };
});

/** Exposure times the relativities of some of a plan's variables. */
export function relativityWeighted(book: PremiumData, tables: readonly RatingTable[]): Quantity {
  return weightedIn(premiumData(book), ...tables);
}

const weightedIn = remembered((data: PremiumData, ...tables: RatingTable[]): Quantity => {
  return {
    data,
    unit: 'exposure',
    variables: tables.map(({ variable }) => variable),
    perUnit: (levels) => relativityOf(tables, levels),
    byCover: once(() => extendByCover(data.policies, cellRates(data.policies, 1, tables))),
  };
});

function relativityOf(tables: readonly RatingTable[], levels: readonly Level[]): number {
  return product(
    tables.map((table) => {
      const level = levels.find(({ variable }) => variable === table.variable)?.level ?? '';
      const relativity = table.relativityFor(level);
      if (relativity === undefined) throw missingLevel(table, level, 'a summary row');
      return relativity;
    }),
  );
}

/** Each record's premium under a plan. A term's fee goes on its first record. */
export function rerateRecords(data: PremiumData, plan: RatingPlan): Float64Array {
  const premiums = extend(data.policies, premiumRates(data.policies, plan));
  if (plan.minimumPremium > 0) raiseToMinimum(data, premiums, plan.minimumPremium);
  if (plan.policyFee > 0) {
    const { count, rows, starts } = policyTerms(data.policies);
    for (let term = 0; term < count; term++) premiums[rows[starts[term]!]!]! += plan.policyFee;
  }
  return premiums;
}

function premiumRates(policies: PolicyLedger, plan: RatingPlan): Float64Array {
  if (policies.columns.exposure.every((exposure) => exposure === 0))
    throw cannotCompute(
      'The policy ledger has no exposure to rerate. Import it with its exposures',
    );
  return cellRates(policies, plan.baseRate, ratingTables(plan));
}

/** A rating cell holds the records that have the same level of every variable, and so one rate. */
const ratingCells = remembered(({ length, variables }: PolicyLedger) =>
  distinctRows(
    length,
    variables.map(({ codes }) => codes),
  ),
);

/** Each cell's base rate x relativities. */
function cellRates(
  policies: PolicyLedger,
  baseRate: number,
  tables: readonly RatingTable[],
): Float64Array {
  const { firstRows } = ratingCells(policies);
  const rates = new Float64Array(firstRows.length).fill(baseRate);
  for (const table of tables) {
    const { codes, relativities } = relativitiesByCode(policies, table);
    for (let cell = 0; cell < rates.length; cell++)
      rates[cell]! *= relativities[codes[firstRows[cell]!]!]!;
  }
  return rates;
}

/** Each record's exposure x its cell's rate. */
function extend(policies: PolicyLedger, rates: Float64Array): Float64Array {
  const { exposure } = policies.columns;
  const { groupOf: cellOf } = ratingCells(policies);
  const amounts = new Float64Array(exposure.length);
  for (let row = 0; row < amounts.length; row++)
    amounts[row] = exposure[row]! * rates[cellOf[row]!]!;
  return amounts;
}

/** The same amounts, summed by cover as they are made, so that none is stored. */
function extendByCover(policies: PolicyLedger, rates: Float64Array): Float64Array {
  const { exposure } = policies.columns;
  const { groupOf: cellOf } = ratingCells(policies);
  const coverOf = coverOfRecords(policies);
  const sums = new Float64Array(ledgerCovers(policies).length);
  for (let row = 0; row < exposure.length; row++)
    sums[coverOf[row]!]! += exposure[row]! * rates[cellOf[row]!]!;
  return sums;
}

/** A record with no exposure, such as an audit of premium alone, needs no rate. */
function relativitiesByCode(
  policies: PolicyLedger,
  table: RatingTable,
): { codes: Int32Array; relativities: Float64Array } {
  const { exposure, policyId } = policies.columns;
  const { levels, codes } = policies.variables.find(
    ({ variable }) => variable === table.variable,
  ) ?? { levels: [''], codes: new Int32Array(policies.length) };
  const relativities = new Float64Array(levels.map((level) => table.relativityFor(level) ?? 0));

  if (relativities.includes(0)) {
    const row = codes.findIndex((code, at) => relativities[code] === 0 && exposure[at] !== 0);
    if (row >= 0) throw missingLevel(table, levels[codes[row]!]!, `policy ${idAt(policyId, row)}`);
  }
  return { codes, relativities };
}

/** Fewer insured units than this are what rounded exposures leave after a cancellation. */
const NOTHING_INSURED = 0.02;

/**
 * While a term insures anything, its full-term premium is held up to the minimum. Each change to
 * the policy books the change in that top-up for its own cover, so a cancellation returns its share.
 */
function raiseToMinimum(data: PremiumData, premiums: Float64Array, minimum: number): void {
  const { count, rows, starts } = policyTerms(data.policies);
  const coverOf = coverOfRecords(data.policies);
  const { shareOfTerm } = ledgerEarning(data.policies, data.settings);
  const { exposure } = data.policies.columns;

  for (let term = 0; term < count; term++) {
    let [premium, insured, mostInsured, topUp] = [0, 0, 0, 0];
    for (let at = starts[term]!; at < starts[term + 1]!; at++) {
      const row = rows[at]!;
      const share = shareOfTerm(coverOf[row]!);
      premium += premiums[row]! / share;
      insured += exposure[row]! / share;
      mostInsured = Math.max(mostInsured, insured);

      const needed = insured > NOTHING_INSURED * mostInsured ? Math.max(0, minimum - premium) : 0;
      premiums[row]! += (needed - topUp) * share;
      topUp = needed;
    }
  }
}

/** What a rerating rests on. `fromRows` says whether summary rows were rerated, not policies. */
export function notesOnRerating(data: PremiumData, plan: RatingPlan, fromRows: boolean): Note[] {
  if (fromRows) {
    const message =
      'Summary rows do not count policies, so the fee and the minimum premium apply to each insured unit.';
    return plan.policyFee + plan.minimumPremium > 0 ? [note('UNITS_AS_POLICIES', message)] : [];
  }

  const rated = new Set(ratingTables(plan).map(({ variable }) => variable));
  const unrated = data.policies.variables
    .map(({ variable }) => variable)
    .filter((name) => !rated.has(name));
  const message = `The rating plan does not rate by ${listed(unrated)}, which the policy ledger gives.`;
  const notes = unrated.length > 0 ? [note('UNRATED_VARIABLES', message)] : [];
  return [...notes, ...notesOnPremiumAlone(data.policies)];
}

const notesOnPremiumAlone = remembered(({ length, columns }: PolicyLedger): Note[] => {
  let count = 0;
  for (let row = 0; row < length; row++)
    if (columns.exposure[row] === 0 && columns.premium[row] !== 0) count++;
  const message = `Rerating leaves out the premium of ${counted(count, 'policy record')} with no exposure, such as audits of premium alone.`;
  return count > 0 ? [note('PREMIUM_WITHOUT_EXPOSURE', message)] : [];
});
