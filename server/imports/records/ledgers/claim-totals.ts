import type { ClaimLedger } from '../../../../actuarial/ledger/claim-ledger.ts';
import { idAt } from '../../../../actuarial/ledger/id-column.ts';
import { sliceRecords } from '../../../../actuarial/ledger/ledger.ts';
import { claimHistories } from '../../../../actuarial/losses/claims/histories.ts';
import { fromDayNumber } from '../../../../actuarial/time/civil-date.ts';
import { quoted } from '../../findings.ts';
import type { TableReader } from '../table-reader.ts';
import { RECORDS_A_CHUNK } from './builder.ts';
import type { ClaimForm } from './claim-form.ts';

/** Turns payments to date into each date's payment, and changes of reserve into balances, in place. */
export function* asTransactions(
  reader: TableReader,
  claims: ClaimLedger,
  form: ClaimForm,
  reserveIsChange: boolean,
): Generator<ClaimLedger> {
  const { columns } = claims;
  const { count, rows, starts } = claimHistories(claims);

  for (let claim = 0; claim < count; claim++) {
    const [first, last] = [starts[claim]!, starts[claim + 1]! - 1];
    for (let at = last; at > first; at--) {
      const [row, before] = [rows[at]!, rows[at - 1]!];
      for (const payment of form.toDate) columns[payment][row]! -= columns[payment][before]!;
      if (
        form.isSnapshot &&
        (!form.dates || columns.transactionDate[row] === columns.transactionDate[before])
      )
        refuseRepeat(reader, claims, row, form);
    }
    // Rounding drops the error of the sums, so that a reserve that is released is 0.
    for (let at = first + 1; reserveIsChange && at <= last; at++)
      columns.caseReserve[rows[at]!] =
        Math.round(1e6 * (columns.caseReserve[rows[at]!]! + columns.caseReserve[rows[at - 1]!]!)) /
        1e6;
  }

  for (let start = 0; start < claims.length; start += RECORDS_A_CHUNK)
    yield sliceRecords(claims, start, Math.min(claims.length, start + RECORDS_A_CHUNK));
}

function refuseRepeat(
  reader: TableReader,
  { columns }: ClaimLedger,
  row: number,
  { dates }: ClaimForm,
): void {
  const when = dates
    ? ` for ${fromDayNumber(columns.transactionDate[row]!)}`
    : ', and no column dates them';
  const what = `claim ${quoted(idAt(columns.claimId, row))} has several rows${when}. Map the column of transaction dates, or give each part of a claim an id of its own`;
  reader.problem(undefined, reader.column('claimId'), what, 'mapping');
}
