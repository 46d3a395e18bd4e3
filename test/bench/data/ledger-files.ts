import { closeSync, openSync, writeSync } from 'node:fs';
import { range } from '../../../actuarial/arithmetic.ts';
import type { ClaimLedger } from '../../../actuarial/ledger/claim-ledger.ts';
import { idAt } from '../../../actuarial/ledger/id-column.ts';
import type { PolicyLedger } from '../../../actuarial/ledger/policy-ledger.ts';
import { fromDayNumber } from '../../../actuarial/time/civil-date.ts';

const ROWS_A_WRITE = 10_000;

type ValueAt = (row: number) => string | number;
type CsvColumn = readonly [header: string, valueAt: ValueAt];

/** With exposures to four places, as a policy system would give them. */
export function writePolicies(path: string, { length, columns, variables }: PolicyLedger): void {
  writeCsv(path, length, [
    ['Policy id', (row) => idAt(columns.policyId, row)],
    ['Effective date', dates(columns.effectiveDate)],
    ['Expiration date', dates(columns.expirationDate)],
    ['Transaction date', dates(columns.transactionDate)],
    ['Booked date', dates(columns.bookedDate)],
    ['Exposure', (row) => Math.round(columns.exposure[row]! * 1e4) / 1e4],
    ['Premium', (row) => columns.premium[row]!],
    ...variables.map(({ variable, levels, codes }): CsvColumn => [
      variable,
      (row) => levels[codes[row]!]!,
    ]),
  ]);
}

export function writeClaims(path: string, { length, columns }: ClaimLedger): void {
  writeCsv(path, length, [
    ['Claim id', (row) => idAt(columns.claimId, row)],
    ['Policy id', (row) => idAt(columns.policyId, row)],
    ['Loss date', dates(columns.lossDate)],
    ['Report date', dates(columns.reportDate)],
    ['Transaction date', dates(columns.transactionDate)],
    ['Status', (row) => (columns.closed[row] ? 'Closed' : 'Open')],
    ['Paid', (row) => columns.paid[row]!],
    ['Case reserve', (row) => columns.caseReserve[row]!],
    ['ALAE', (row) => columns.alae[row]!],
    ['Recovery', (row) => columns.recovery[row]!],
  ]);
}

function dates(days: Int32Array): ValueAt {
  const written: string[] = [];
  return (row) => (written[days[row]!] ??= fromDayNumber(days[row]!));
}

/** No simulated value holds a comma or a quotation mark. */
function writeCsv(path: string, length: number, columns: readonly CsvColumn[]): void {
  const lineAt = (row: number) => `${columns.map(([, valueAt]) => valueAt(row)).join()}\n`;
  const file = openSync(path, 'w');
  writeSync(file, `${columns.map(([header]) => header).join()}\n`);
  for (let start = 0; start < length; start += ROWS_A_WRITE)
    writeSync(
      file,
      range(start, Math.min(length, start + ROWS_A_WRITE))
        .map(lineAt)
        .join(''),
    );
  closeSync(file);
}
