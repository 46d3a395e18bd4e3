import type { ClaimLedger } from '../../ledger/claim-ledger.ts';
import { idAt } from '../../ledger/id-column.ts';
import { indexIds, NO_ROW } from '../../ledger/id-index.ts';
import { counted, listed } from '../../phrases.ts';
import { remembered } from '../../remembered.ts';
import type { DayNumber } from '../../time/civil-date.ts';

/**
 * A ledger's records, claim by claim. Claims are numbered from 0 in order of appearance, and each
 * takes its dates from its earliest record, so that a later one never restates a closed period.
 */
export interface ClaimHistories {
  readonly count: number;
  /** Ledger rows by claim, then by date. Records of one day keep their ledger order. */
  readonly rows: Int32Array;
  /** Claim c has `rows[starts[c]]` up to `rows[starts[c + 1]]`. */
  readonly starts: Int32Array;
  /** The claims whose records disagree on the loss date or the report date. */
  readonly disagreeing: Int32Array;
  readonly firstReport: DayNumber;
  readonly lastTransaction: DayNumber;
}

export const claimHistories = remembered((claims: ClaimLedger): ClaimHistories => {
  const { claimId, lossDate, reportDate, transactionDate } = claims.columns;
  const { next } = indexIds(claimId);
  const isTaken = new Uint8Array(next.length);
  const rows = new Int32Array(next.length);
  const starts = new Int32Array(next.length + 1);
  const disagreeing: number[] = [];
  let count = 0;
  let end = 0;
  let firstReport = Infinity;
  let lastTransaction = -Infinity;

  for (let head = 0; head < next.length; head++) {
    if (isTaken[head]) continue;
    const start = end;
    let agrees = true;
    for (let row = head; row !== NO_ROW; row = next[row]!) {
      agrees &&= lossDate[row] === lossDate[head] && reportDate[row] === reportDate[head];
      isTaken[row] = 1;
      rows[end++] = row;
    }
    sortByDate(rows, start, end, transactionDate);

    if (!agrees) disagreeing.push(count);
    firstReport = Math.min(firstReport, reportDate[rows[start]!]!);
    lastTransaction = Math.max(lastTransaction, transactionDate[rows[end - 1]!]!);
    starts[++count] = end;
  }
  return {
    count,
    rows,
    starts: starts.subarray(0, count + 1),
    disagreeing: Int32Array.from(disagreeing),
    firstReport,
    lastTransaction,
  };
});

/** Most claims have a few records, for which an insertion sort is far quicker than the built-in. */
const FEW_RECORDS = 32;

function sortByDate(rows: Int32Array, start: number, end: number, dates: Int32Array): void {
  if (end - start > FEW_RECORDS) {
    rows.subarray(start, end).sort((a, b) => dates[a]! - dates[b]! || a - b);
    return;
  }
  for (let at = start + 1; at < end; at++) {
    const row = rows[at]!;
    let place = at;
    for (; place > start && dates[rows[place - 1]!]! > dates[row]!; place--)
      rows[place] = rows[place - 1]!;
    rows[place] = row;
  }
}

/** The ledger row of a claim's earliest record. */
export function firstRowOf({ rows, starts }: ClaimHistories, claim: number): number {
  return rows[starts[claim]!]!;
}

const MOST_NAMED = 3;

/** "5 claims (A, B, C and others)", for notes. */
export function namedClaims(claims: ClaimLedger, some: Int32Array): string {
  const histories = claimHistories(claims);
  const ids = Array.from(some.subarray(0, MOST_NAMED), (claim) =>
    idAt(claims.columns.claimId, firstRowOf(histories, claim)),
  );
  const names = some.length > MOST_NAMED ? [...ids, 'others'] : ids;
  return `${counted(some.length, 'claim')} (${listed(names)})`;
}
