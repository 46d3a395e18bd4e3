import { closeSync, openSync, writeSync } from 'node:fs';
import { range } from '../../../actuarial/arithmetic.ts';
import { claimRecordAt, type ClaimLedger } from '../../../actuarial/ledger/claim-ledger.ts';
import { policyRecordAt, type PolicyLedger } from '../../../actuarial/ledger/policy-ledger.ts';

const ROWS_A_WRITE = 10_000;

/** With exposures to four places, as a policy system would give them. */
export function writePolicies(path: string, policies: PolicyLedger): void {
  const header = [
    ...['Policy id', 'Effective date', 'Expiration date', 'Transaction date', 'Booked date'],
    ...['Exposure', 'Premium', ...policies.variables.map(({ variable }) => variable)],
  ];
  writeCsv(path, header, policies.length, (row) => {
    const record = policyRecordAt(policies, row);
    return [
      ...[record.policyId, record.effectiveDate, record.expirationDate, record.transactionDate],
      ...[record.bookedDate, Number(record.exposure.toFixed(4)), record.premium],
      ...record.levels.map(({ level }) => level),
    ];
  });
}

export function writeClaims(path: string, claims: ClaimLedger): void {
  const header = [
    ...['Claim id', 'Policy id', 'Loss date', 'Report date', 'Transaction date', 'Status'],
    ...['Paid', 'Case reserve', 'ALAE', 'Recovery'],
  ];
  writeCsv(path, header, claims.length, (row) => {
    const record = claimRecordAt(claims, row);
    return [
      ...[record.claimId, record.policyId, record.lossDate, record.reportDate],
      ...[record.transactionDate, record.status],
      ...[record.paid, record.caseReserve, record.alae, record.recovery],
    ];
  });
}

/** No simulated value holds a comma or a quotation mark. */
function writeCsv(
  path: string,
  header: readonly string[],
  length: number,
  fieldsAt: (row: number) => unknown[],
): void {
  const file = openSync(path, 'w');
  writeSync(file, `${header.join()}\n`);
  for (let start = 0; start < length; start += ROWS_A_WRITE) {
    const rows = range(start, Math.min(length, start + ROWS_A_WRITE));
    writeSync(file, rows.map((row) => `${fieldsAt(row).join()}\n`).join(''));
  }
  closeSync(file);
}
