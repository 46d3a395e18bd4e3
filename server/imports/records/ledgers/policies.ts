import {
  NO_POLICIES,
  policyDatesProblem,
  policyRecordAt,
  type PolicyLedger,
} from '../../../../actuarial/ledger/policy-ledger.ts';
import { counted } from '../../../../actuarial/phrases.ts';
import { startOfDayNumber } from '../../../../actuarial/time/instant.ts';
import { quoted } from '../../findings.ts';
import type { Line } from '../../layout/table.ts';
import type { TableReader } from '../table-reader.ts';
import type { Batches } from './batches.ts';
import { showRecords } from './examples.ts';
import { fillLedgers, readId, type RecordReader } from './fill.ts';
import { expiriesOf } from './terms.ts';

export function readPolicies(
  reader: TableReader,
  lines: Iterable<readonly Line[]>,
  batches: Batches,
): void {
  const { options, findings } = reader.reading;
  const [ids, effectives, premiums] = [
    reader.column('policyId')!,
    reader.column('effectiveDate')!,
    reader.column('premium')!,
  ];
  const [starts, bookings, exposures, cancellations] = [
    'transactionDate',
    'bookedDate',
    'exposure',
    'cancellationDate',
  ].map((field) => reader.column(field));
  if (!exposures && !options.missingExposure)
    return reader.problem(
      undefined,
      undefined,
      'no column of this policy ledger is its exposure. Map one, or say what stands in for it',
      'missingExposure',
    );

  noteDoubtfulHeaders(reader);
  const expiries = expiriesOf(reader);
  let blanks = 0;

  const read: RecordReader<PolicyLedger> = (line, columns, row) => {
    const effective = reader.date(line, effectives);
    const expiration = effective === undefined ? undefined : expiries.of(line, effective);
    const exposure = reader.amount(line, exposures);
    const premium = reader.amount(line, premiums);
    readId(reader, line, ids, columns.policyId);
    if (effective === undefined || expiration === undefined) return;

    const cancelled = reader.optionalDate(line, cancellations);
    const start =
      reader.optionalDate(line, starts) ?? (premium < 0 ? cancelled : undefined) ?? effective;
    const problem = policyDatesProblem(effective, expiration, start);
    if (problem)
      reader.problem(line, undefined, problem, expiration > effective ? 'mapping' : undefined);
    if (cancelled !== undefined && premium > 0)
      reader.problem(
        line,
        cancellations,
        'the policy is cancelled, and its amounts may be for the full term or for the time it ran. If it has a negative record of its own, leave this column out; if not, put the day on which cover ended in its expiration date',
        'mapping',
      );

    if (
      (premium === 0 && !reader.text(line, premiums)) ||
      (exposure === 0 && exposures && !reader.text(line, exposures))
    )
      blanks++;
    columns.effectiveDate[row] = effective;
    columns.expirationDate[row] = expiration;
    columns.transactionDate[row] = start;
    columns.bookedDate[row] = reader.optionalDate(line, bookings) ?? start;
    columns.premium[row] = premium;
    columns.exposure[row] =
      exposures || options.missingExposure === 'ZERO'
        ? exposure
        : (Math.sign(premium) * (startOfDayNumber(expiration) - startOfDayNumber(start))) / 12;
  };

  fillLedgers(reader, lines, NO_POLICIES, read, (segment, chunk) => {
    showRecords(reader, chunk, policyRecordAt);
    batches.append(reader, 'policies', segment, chunk);
  });
  expiries.confirm();
  if (blanks > 0)
    findings.note(
      'BLANK_AMOUNTS',
      `A blank exposure or premium was read as 0 in ${counted(blanks, 'policy record')}.`,
    );
}

function noteDoubtfulHeaders(reader: TableReader): void {
  const { findings } = reader.reading;
  const [premiums, starts] = [reader.column('premium')!, reader.column('transactionDate')];
  if (/annual/i.test(premiums.text))
    findings.guess(
      'PREMIUM',
      `${quoted(premiums.header)} was read as the premium written for each record's cover, whatever its length.`,
      'mapping',
      '',
    );
  if (starts && !reader.column('bookedDate'))
    findings.guess(
      'TRANSACTION_DATE',
      `${quoted(starts.header)} was read as the day on which a record's cover starts, not only as the day on which it was booked.`,
      'mapping',
      '',
    );
}
