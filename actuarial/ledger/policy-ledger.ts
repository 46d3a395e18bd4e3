import { z } from 'zod';
import { amountShape, levelsShape, nameShape } from '../book/fields.ts';
import { civilDateShape, fromDayNumber, toDayNumber, type DayNumber } from '../time/civil-date.ts';
import { idAt, idColumn, type IdColumn } from './id-column.ts';
import { levelsAt, variablesOf, type Ledger } from './ledger.ts';

/**
 * A record covers `[transactionDate, expirationDate)` and reaches the books on `bookedDate`. A
 * cancellation is a negative record; an audit covers the term and is booked late.
 */
export type PolicyLedger = Ledger<{
  policyId: IdColumn;
  effectiveDate: Int32Array;
  expirationDate: Int32Array;
  transactionDate: Int32Array;
  bookedDate: Int32Array;
  exposure: Float64Array;
  premium: Float64Array;
}>;

export type PolicyRecord = Readonly<z.output<typeof policyRecordShape>>;
export const policyRecordShape = z
  .object({
    policyId: nameShape,
    effectiveDate: civilDateShape,
    /** The first day not covered. */
    expirationDate: civilDateShape,
    transactionDate: civilDateShape.optional(),
    bookedDate: civilDateShape.optional(),
    exposure: amountShape,
    premium: amountShape,
    levels: levelsShape,
  })
  .transform(({ transactionDate, bookedDate, ...record }, context) => {
    const start = transactionDate ?? record.effectiveDate;
    const problem = policyDatesProblem(
      toDayNumber(record.effectiveDate),
      toDayNumber(record.expirationDate),
      toDayNumber(start),
    );
    if (problem) context.addIssue(`policy ${record.policyId}: ${problem}`);
    return { ...record, transactionDate: start, bookedDate: bookedDate ?? start };
  });

/** Why a record cannot have these dates, or null if it can. */
export function policyDatesProblem(
  effective: DayNumber,
  expiration: DayNumber,
  transaction: DayNumber,
): string | null {
  if (expiration <= effective)
    return `the expiration date ${fromDayNumber(expiration)} is not after the effective date ${fromDayNumber(effective)}`;
  if (transaction < effective || transaction >= expiration)
    return `the transaction date ${fromDayNumber(transaction)}, when the record's cover starts, is outside the term from ${fromDayNumber(effective)} to ${fromDayNumber(expiration)}; the day on which it reached the books is its booked date`;
  return null;
}

export function policyLedger(records: readonly PolicyRecord[]): PolicyLedger {
  return {
    length: records.length,
    columns: {
      policyId: idColumn(records.map((record) => record.policyId)),
      effectiveDate: Int32Array.from(records, (record) => toDayNumber(record.effectiveDate)),
      expirationDate: Int32Array.from(records, (record) => toDayNumber(record.expirationDate)),
      transactionDate: Int32Array.from(records, (record) => toDayNumber(record.transactionDate)),
      bookedDate: Int32Array.from(records, (record) => toDayNumber(record.bookedDate)),
      exposure: Float64Array.from(records, (record) => record.exposure),
      premium: Float64Array.from(records, (record) => record.premium),
    },
    variables: variablesOf(records),
  };
}

export function policyRecordAt(ledger: PolicyLedger, row: number): PolicyRecord {
  const { columns } = ledger;
  return {
    policyId: idAt(columns.policyId, row),
    effectiveDate: fromDayNumber(columns.effectiveDate[row]!),
    expirationDate: fromDayNumber(columns.expirationDate[row]!),
    transactionDate: fromDayNumber(columns.transactionDate[row]!),
    bookedDate: fromDayNumber(columns.bookedDate[row]!),
    exposure: columns.exposure[row]!,
    premium: columns.premium[row]!,
    levels: levelsAt(ledger, row),
  };
}

export const NO_POLICIES = policyLedger([]);
