import { z } from 'zod';
import { amountShape, levelsShape, nameShape } from '../book/fields.ts';
import { civilDateShape, fromDayNumber, toDayNumber, type DayNumber } from '../time/civil-date.ts';
import { idAt, idColumn, type IdColumn } from './id-column.ts';
import { levelsAt, variablesOf, type Ledger } from './ledger.ts';

const CLAIM_STATUSES = ['OPEN', 'CLOSED'] as const;

/** A record is one transaction: what it paid and recovered, and the reserve and status it left. */
export type ClaimLedger = Ledger<{
  claimId: IdColumn;
  policyId: IdColumn;
  lossDate: Int32Array;
  reportDate: Int32Array;
  transactionDate: Int32Array;
  /** 1 where the transaction left the claim closed. */
  closed: Uint8Array;
  paid: Float64Array;
  caseReserve: Float64Array;
  alae: Float64Array;
  recovery: Float64Array;
}>;

export type ClaimRecord = Readonly<z.output<typeof claimRecordShape>>;
export const claimRecordShape = z
  .object({
    claimId: nameShape,
    policyId: nameShape.optional(),
    lossDate: civilDateShape,
    reportDate: civilDateShape,
    transactionDate: civilDateShape,
    status: z.enum(CLAIM_STATUSES),
    paid: amountShape.default(0),
    caseReserve: amountShape.default(0),
    alae: amountShape.default(0),
    recovery: amountShape.default(0),
    /** The claim's own levels, for variables that its policy does not give. */
    levels: levelsShape,
  })
  .superRefine((record, context) => {
    const problem = claimDatesProblem(
      toDayNumber(record.lossDate),
      toDayNumber(record.reportDate),
      toDayNumber(record.transactionDate),
    );
    if (problem) context.addIssue(`claim ${record.claimId}: ${problem}`);
  });

/** Why a record cannot have these dates, or null if it can. */
export function claimDatesProblem(
  loss: DayNumber,
  report: DayNumber,
  transaction: DayNumber,
): string | null {
  if (report < loss)
    return `the report date ${fromDayNumber(report)} is before the loss date ${fromDayNumber(loss)}`;
  if (transaction < report)
    return `the transaction date ${fromDayNumber(transaction)} is before the report date ${fromDayNumber(report)}`;
  return null;
}

export function claimLedger(records: readonly ClaimRecord[]): ClaimLedger {
  return {
    length: records.length,
    columns: {
      claimId: idColumn(records.map((record) => record.claimId)),
      policyId: idColumn(records.map((record) => record.policyId ?? '')),
      lossDate: Int32Array.from(records, (record) => toDayNumber(record.lossDate)),
      reportDate: Int32Array.from(records, (record) => toDayNumber(record.reportDate)),
      transactionDate: Int32Array.from(records, (record) => toDayNumber(record.transactionDate)),
      closed: Uint8Array.from(records, (record) => Number(record.status === 'CLOSED')),
      paid: Float64Array.from(records, (record) => record.paid),
      caseReserve: Float64Array.from(records, (record) => record.caseReserve),
      alae: Float64Array.from(records, (record) => record.alae),
      recovery: Float64Array.from(records, (record) => record.recovery),
    },
    variables: variablesOf(records),
  };
}

export function claimRecordAt(ledger: ClaimLedger, row: number): ClaimRecord {
  const { columns } = ledger;
  return {
    claimId: idAt(columns.claimId, row),
    policyId: idAt(columns.policyId, row) || undefined,
    lossDate: fromDayNumber(columns.lossDate[row]!),
    reportDate: fromDayNumber(columns.reportDate[row]!),
    transactionDate: fromDayNumber(columns.transactionDate[row]!),
    status: columns.closed[row] ? 'CLOSED' : 'OPEN',
    paid: columns.paid[row]!,
    caseReserve: columns.caseReserve[row]!,
    alae: columns.alae[row]!,
    recovery: columns.recovery[row]!,
    levels: levelsAt(ledger, row),
  };
}

export const NO_CLAIMS = claimLedger([]);
