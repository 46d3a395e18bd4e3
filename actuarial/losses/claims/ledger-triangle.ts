import { range } from '../../arithmetic.ts';
import type { Book } from '../../book/book.ts';
import type { Measure, OriginBasis } from '../../book/rows.ts';
import { cannotCompute } from '../../failure.ts';
import type { ClaimLedger } from '../../ledger/claim-ledger.ts';
import { NO_ROW } from '../../ledger/id-index.ts';
import { NO_POLICIES, type PolicyLedger } from '../../ledger/policy-ledger.ts';
import { note, type Note } from '../../note.ts';
import { remembered } from '../../remembered.ts';
import { toDayNumber, type CivilDate, type DayNumber } from '../../time/civil-date.ts';
import { endOfDay, startOfDayNumber } from '../../time/instant.ts';
import { MONTHS_IN, periodsCovering, spanOf, type Grain, type Period } from '../../time/period.ts';
import type { LossOptions } from '../loss-options.ts';
import { checkSize } from '../triangle/tabulate.ts';
import { addedOn, type Triangle } from '../triangle/triangle.ts';
import { claimHistories, firstRowOf } from './histories.ts';
import { dayTable, LEFT_OUT, SLOTS, SLOTS_A_CELL, sumMovements } from './movements.ts';
import type { DayTable, Grid } from './movements.ts';
import { matchPolicies } from './policy-match.ts';
import { claimsValuation } from './valuation.ts';

type ClaimMeasure = Exclude<Measure, 'WRITTEN_PREMIUM'>;

/** A grid with a row an origin, and a column a valuation date. There are as many of each. */
interface OriginGrid extends Grid {
  readonly basis: OriginBasis;
  readonly grain: Grain;
  readonly yearEndMonth: number;
  readonly date: CivilDate;
  readonly origins: readonly Period[];
  readonly notes: readonly Note[];
}

/** A measure's triangle from the claim ledger. Valuations count back from the book's. */
export function ledgerTriangle(
  { claims, policies, settings }: Book,
  { measure, basis, grain }: { measure: ClaimMeasure; basis: OriginBasis; grain: Grain },
  { netOfRecoveries = false, withAlae = false, largeLossLimit }: LossOptions,
): Triangle {
  const { date, notes } = claimsValuation(claims, settings);
  const terms = basis === 'POLICY' ? policies : NO_POLICIES;
  const grid = originGrid(claims, terms, basis, grain, settings.yearEndMonth, date);
  const totals = movementsIn(grid, claims, netOfRecoveries, withAlae, largeLossLimit);
  return triangleOf(totals, grid, notes, measure);
}

const movementsIn = remembered(
  (grid: Grid, claims: ClaimLedger, netOfRecoveries: boolean, withAlae: boolean, limit?: number) =>
    sumMovements(claims, grid, { netOfRecoveries, withAlae, largeLossLimit: limit }),
);

/** Absorbs the rounding of a day's share of its month. */
const SLIVER = 1e-9;

const originGrid = remembered(
  (
    claims: ClaimLedger,
    policies: PolicyLedger,
    basis: OriginBasis,
    grain: Grain,
    yearEndMonth: number,
    date: CivilDate,
  ): OriginGrid => {
    const [lastDay, valuation, months] = [toDayNumber(date), endOfDay(date), MONTHS_IN[grain]];
    const days = originDays(claims, policies, basis, lastDay);
    const firstDay = earliestOf(days);
    if (firstDay === NO_DAY) throw cannotCompute(whyNoClaims(claims, date));

    const span = { start: startOfDayNumber(firstDay), end: valuation };
    const origins = periodsCovering(span, grain, yearEndMonth);
    const count = origins.length;
    checkSize('triangle of the claim ledger', origins, count);

    const { start } = spanOf(origins[0]!, yearEndMonth);
    const rowOfDay = dayTable(firstDay, lastDay, (day) => Math.floor((day - start) / months));
    return {
      ...{ basis, grain, yearEndMonth, date, origins, rowCount: count, columnCount: count },
      rowOfClaim: turnedIntoRows(days, rowOfDay),
      columnOfDay: dayTable(
        firstDay,
        lastDay,
        (_, dayEnd) => count - 1 - Math.floor((valuation - dayEnd) / months + SLIVER),
      ),
      notes: [...unmatchedNotes(claims, policies, basis), ...midMonthNotes(date)],
    };
  },
);

const NO_DAY = 2 ** 31 - 1;

/** The day that decides each claim's origin; NO_DAY if it has none, or is not yet reported. */
function originDays(
  claims: ClaimLedger,
  policies: PolicyLedger,
  basis: OriginBasis,
  lastDay: DayNumber,
): Int32Array {
  const histories = claimHistories(claims);
  const { lossDate, reportDate } = claims.columns;
  const policyRows = basis === 'POLICY' ? matchPolicies(claims, policies).policyRows : null;
  const { effectiveDate } = policies.columns;
  const dates = basis === 'REPORT' ? reportDate : lossDate;

  const days = new Int32Array(histories.count).fill(NO_DAY);
  for (let claim = 0; claim < histories.count; claim++) {
    const row = firstRowOf(histories, claim);
    if (reportDate[row]! > lastDay) continue;
    if (!policyRows) days[claim] = dates[row]!;
    else if (policyRows[claim] !== NO_ROW) days[claim] = effectiveDate[policyRows[claim]!]!;
  }
  return days;
}

function earliestOf(days: Int32Array): DayNumber {
  let earliest = NO_DAY;
  for (let at = 0; at < days.length; at++) if (days[at]! < earliest) earliest = days[at]!;
  return earliest;
}

/** In place of the days. */
function turnedIntoRows(days: Int32Array, { firstDay, values }: DayTable): Int32Array {
  for (let at = 0; at < days.length; at++)
    days[at] = days[at] === NO_DAY ? LEFT_OUT : values[days[at]! - firstDay]!;
  return days;
}

function whyNoClaims(claims: ClaimLedger, date: CivilDate): string {
  return claimHistories(claims).firstReport > toDayNumber(date)
    ? `No claim was reported by the valuation date, ${date}: set a later one`
    : 'No claim matches a policy, so none has a policy period: bring the policy ledger, and give each claim its policyId';
}

function unmatchedNotes(claims: ClaimLedger, policies: PolicyLedger, basis: OriginBasis): Note[] {
  if (basis !== 'POLICY') return [];
  return matchPolicies(claims, policies).notes.map(({ code, message }) => ({
    code,
    message: `${message} Triangles by policy period leave out what has no policy.`,
  }));
}

function midMonthNotes(date: CivilDate): Note[] {
  if (Number.isInteger(endOfDay(date))) return [];
  return [
    note(
      'MID_MONTH_VALUATION',
      `The valuation date, ${date}, is not a month's end. Every diagonal is valued as far into its month, and ages are rounded up.`,
    ),
  ];
}

const triangleOf = remembered(
  (
    totals: Float64Array,
    grid: OriginGrid,
    ledgerNotes: readonly Note[],
    measure: ClaimMeasure,
  ): Triangle => {
    const { basis, grain, yearEndMonth, origins, columnCount } = grid;
    const valuation = endOfDay(grid.date);
    const firstAge = Math.ceil(valuation) - spanOf(origins.at(-1)!, yearEndMonth).start;
    const ages = range(0, columnCount).map((column) => firstAge + column * MONTHS_IN[grain]);

    // An origin's first valuation is in the grid's column of the same number as its row.
    const increments = origins.map((_, row) =>
      ages.map((_, column) =>
        row + column < columnCount
          ? totals[(row * columnCount + row + column) * SLOTS_A_CELL + SLOTS[measure]]!
          : null,
      ),
    );
    const values = increments.map((row) => {
      let total = 0;
      return row.map((increment) =>
        increment === null ? null : (total = addedOn(total, increment)),
      );
    });

    const notes = [...ledgerNotes, ...grid.notes];
    const table = { origins, ages, values, increments, valuation, offCycle: false };
    return { measure, basis, grain, yearEndMonth, source: 'LEDGER', notes, ...table };
  },
);
