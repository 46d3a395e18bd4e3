import { policyRecordAt, type PolicyRecord } from '../../actuarial/ledger/policy-ledger.ts';
import { PAGE_ARGUMENTS } from '../arguments.ts';
import { builder } from '../builder.ts';
import { BookRef } from './book.ts';
import { ledgerPage, ledgerPageRef } from './ledger-page.ts';
import { LevelInput, LevelRef } from './level.ts';

const DESCRIPTION =
  'One transaction on a policy. A cancellation is a negative record; a mid-term change is a ' +
  'negative record for the unexpired part and a positive one; an audit covers the term and is booked late.';

const FIELDS = {
  policyId: { description: 'The policy number. Renewals may share it.' },
  effectiveDate: { type: 'Date', description: 'The first day of the term.' },
  expirationDate: { type: 'Date', description: 'The first day not covered.' },
  transactionDate: {
    type: 'Date',
    description: "When this record's cover starts. Default: effectiveDate.",
  },
  bookedDate: { type: 'Date', description: 'When it reached the books. Default: transactionDate.' },
  exposure: { description: 'Exposure written: 0.5 for one car insured for six months.' },
  premium: { description: 'Premium written.' },
  levels: { description: 'Its level of each rating variable.' },
} as const;

const PolicyTransactionRef = builder.objectRef<PolicyRecord>('PolicyTransaction').implement({
  description: DESCRIPTION,
  fields: (t) => ({
    policyId: t.exposeString('policyId', FIELDS.policyId),
    effectiveDate: t.expose('effectiveDate', FIELDS.effectiveDate),
    expirationDate: t.expose('expirationDate', FIELDS.expirationDate),
    transactionDate: t.expose('transactionDate', FIELDS.transactionDate),
    bookedDate: t.expose('bookedDate', FIELDS.bookedDate),
    exposure: t.exposeFloat('exposure', FIELDS.exposure),
    premium: t.exposeFloat('premium', FIELDS.premium),
    levels: t.expose('levels', { ...FIELDS.levels, type: [LevelRef] }),
  }),
});

export const PolicyTransactionInput = builder.inputType('PolicyTransactionInput', {
  description: DESCRIPTION,
  fields: (t) => ({
    policyId: t.string({ ...FIELDS.policyId, required: true }),
    effectiveDate: t.field({ ...FIELDS.effectiveDate, required: true }),
    expirationDate: t.field({ ...FIELDS.expirationDate, required: true }),
    transactionDate: t.field(FIELDS.transactionDate),
    bookedDate: t.field(FIELDS.bookedDate),
    exposure: t.float({ ...FIELDS.exposure, required: true }),
    premium: t.float({ ...FIELDS.premium, required: true }),
    levels: t.field({ ...FIELDS.levels, type: [LevelInput] }),
  }),
});

const PolicyPageRef = ledgerPageRef('PolicyPage', PolicyTransactionRef);

builder.objectField(BookRef, 'policies', (t) =>
  t.field({
    type: PolicyPageRef,
    description: 'The policy ledger, a page at a time.',
    args: PAGE_ARGUMENTS,
    resolve: async (book, page) => ledgerPage((await book.data()).policies, policyRecordAt, page),
  }),
);
