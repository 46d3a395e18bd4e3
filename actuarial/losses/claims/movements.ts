import type { ClaimLedger } from '../../ledger/claim-ledger.ts';
import type { DayNumber } from '../../time/civil-date.ts';
import { startOfDayNumber, type Instant } from '../../time/instant.ts';
import type { LossOptions } from '../loss-options.ts';
import { claimHistories } from './histories.ts';

/** Where each amount stands among the totals of one cell. */
export const SLOTS = {
  PAID_LOSS: 0,
  REPORTED_LOSS: 1,
  CASE_RESERVE: 2,
  PAID_ALAE: 3,
  RECOVERIES: 4,
  REPORTED_COUNT: 5,
  CLOSED_COUNT: 6,
  PAID_COUNT: 7,
  PAID_ON_CLOSED: 8,
} as const;
export const SLOTS_A_CELL = Object.keys(SLOTS).length;

/** Amounts that are reversed in full leave less than this behind, by rounding. */
const NEGLIGIBLE = 1e-7;

export const LEFT_OUT = -1;

/** A value for each day of a range, so that a ledger's loop does no arithmetic on dates. */
export interface DayTable {
  readonly firstDay: DayNumber;
  readonly values: Int32Array;
}

export function dayTable(
  firstDay: DayNumber,
  lastDay: DayNumber,
  valueOf: (start: Instant, end: Instant) => number,
): DayTable {
  const values = new Int32Array(lastDay - firstDay + 1);
  for (let day = firstDay; day <= lastDay; day++)
    values[day - firstDay] = valueOf(startOfDayNumber(day), startOfDayNumber(day + 1));
  return { firstDay, values };
}

/** The cells that a ledger is summed into. */
export interface Grid {
  readonly rowCount: number;
  readonly columnCount: number;
  /** For each claim, its row or LEFT_OUT. */
  readonly rowOfClaim: Int32Array;
  /** It reaches from before the first report to the valuation date. Later records are left out. */
  readonly columnOfDay: DayTable;
}

/**
 * The change in every measure, in every cell, from one pass over the ledger. A cell's totals start
 * at `(row * columnCount + column) * SLOTS_A_CELL`.
 */
export function sumMovements(claims: ClaimLedger, grid: Grid, options: LossOptions): Float64Array {
  const { count, rows, starts } = claimHistories(claims);
  const { reportDate, transactionDate, closed, paid, caseReserve, alae, recovery } = claims.columns;
  const { rowOfClaim, columnCount } = grid;
  const { firstDay, values: columns } = grid.columnOfDay;
  const lastDay = firstDay + columns.length - 1;
  const limit = options.largeLossLimit ?? Infinity;
  const recoveryShare = Number(options.netOfRecoveries ?? false);
  const alaeShare = Number(options.withAlae ?? false);
  const totals = new Float64Array(grid.rowCount * columnCount * SLOTS_A_CELL);

  for (let claim = 0; claim < count; claim++) {
    const reported = reportDate[rows[starts[claim]!]!]!;
    if (rowOfClaim[claim] === LEFT_OUT || reported > lastDay) continue;
    const rowStart = rowOfClaim[claim]! * columnCount;
    totals[(rowStart + columns[reported - firstDay]!) * SLOTS_A_CELL + SLOTS.REPORTED_COUNT]! += 1;

    // Sums to date, and each balance as the claim's last record left it.
    let gross = 0;
    let recovered = 0;
    let expense = 0;
    let lastPaid = 0;
    let lastReserve = 0;
    let lastClosed = 0;
    let lastClosedPaid = 0;
    let lastPaidOnClosed = 0;

    for (let at = starts[claim]!; at < starts[claim + 1]!; at++) {
      const row = rows[at]!;
      if (transactionDate[row]! > lastDay) break;
      gross += paid[row]!;
      recovered += recovery[row]!;
      expense += alae[row]!;

      const net = gross - recoveryShare * recovered;
      const nowPaid = (net < limit ? net : limit) + alaeShare * expense;
      const nowReserve = reserveWithin(limit, net, caseReserve[row]!);
      const nowClosed = closed[row]!;
      const nowClosedPaid = gross > NEGLIGIBLE ? nowClosed : 0;
      const nowPaidOnClosed = nowClosed * nowPaid;

      const cell = (rowStart + columns[transactionDate[row]! - firstDay]!) * SLOTS_A_CELL;
      totals[cell + SLOTS.PAID_LOSS]! += nowPaid - lastPaid;
      totals[cell + SLOTS.REPORTED_LOSS]! += nowPaid + nowReserve - (lastPaid + lastReserve);
      totals[cell + SLOTS.CASE_RESERVE]! += nowReserve - lastReserve;
      totals[cell + SLOTS.PAID_ALAE]! += alae[row]!;
      totals[cell + SLOTS.RECOVERIES]! += recovery[row]!;
      totals[cell + SLOTS.CLOSED_COUNT]! += nowClosed - lastClosed;
      totals[cell + SLOTS.PAID_COUNT]! += nowClosedPaid - lastClosedPaid;
      totals[cell + SLOTS.PAID_ON_CLOSED]! += nowPaidOnClosed - lastPaidOnClosed;

      lastPaid = nowPaid;
      lastReserve = nowReserve;
      lastClosed = nowClosed;
      lastClosedPaid = nowClosedPaid;
      lastPaidOnClosed = nowPaidOnClosed;
    }
  }
  return totals.map((total) => (Math.abs(total) < NEGLIGIBLE ? 0 : total));
}

/** Capped reported less capped paid. */
function reserveWithin(limit: number, paid: number, reserve: number): number {
  if (paid <= limit && paid + reserve <= limit) return reserve;
  return Math.min(paid + reserve, limit) - Math.min(paid, limit);
}
