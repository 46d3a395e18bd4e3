import { claimRecordAt, type ClaimRecord } from '../../actuarial/ledger/claim-ledger.ts';
import { PAGE_ARGUMENTS } from '../arguments.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { BookRef } from './book.ts';
import { ledgerPage, ledgerPageRef } from './ledger-page.ts';
import { LevelInput, LevelRef } from './level.ts';

const ClaimStatusEnum = describedEnum<ClaimRecord['status']>(
  'ClaimStatus',
  'Whether a claim is settled.',
  {
    OPEN: 'Open, or reopened.',
    CLOSED: 'Closed, with or without a payment.',
  },
);

const DESCRIPTION =
  'One transaction on a claim: what it paid and recovered, and the reserve and status that it left.';

const FIELDS = {
  claimId: { description: "The claim number, which all of a claim's records share." },
  policyId: { description: 'With the policy ledger, it finds the term that covers lossDate.' },
  lossDate: { type: 'Date', description: 'The day of the accident.' },
  reportDate: { type: 'Date', description: 'When the insurer learned of it.' },
  transactionDate: { type: 'Date', description: 'The day of this transaction.' },
  status: { type: ClaimStatusEnum, description: "The claim's status after this transaction." },
  paid: { description: 'Paid by this transaction.' },
  caseReserve: { description: 'The balance after this transaction.' },
  alae: { description: 'Allocated loss adjustment expense paid by this transaction.' },
  recovery: { description: 'Salvage and subrogation received by this transaction.' },
  levels: {
    description: "The claim's own rating levels, for variables that its policy does not give.",
  },
} as const;

const ClaimTransactionRef = builder.objectRef<ClaimRecord>('ClaimTransaction').implement({
  description: DESCRIPTION,
  fields: (t) => ({
    claimId: t.exposeString('claimId', FIELDS.claimId),
    policyId: t.exposeString('policyId', { ...FIELDS.policyId, nullable: true }),
    lossDate: t.expose('lossDate', FIELDS.lossDate),
    reportDate: t.expose('reportDate', FIELDS.reportDate),
    transactionDate: t.expose('transactionDate', FIELDS.transactionDate),
    status: t.expose('status', FIELDS.status),
    paid: t.exposeFloat('paid', FIELDS.paid),
    caseReserve: t.exposeFloat('caseReserve', FIELDS.caseReserve),
    alae: t.exposeFloat('alae', FIELDS.alae),
    recovery: t.exposeFloat('recovery', FIELDS.recovery),
    levels: t.expose('levels', { ...FIELDS.levels, type: [LevelRef] }),
  }),
});

const ZERO_IF_LEFT_OUT = { required: true, defaultValue: 0 } as const;

export const ClaimTransactionInput = builder.inputType('ClaimTransactionInput', {
  description: DESCRIPTION,
  fields: (t) => ({
    claimId: t.string({ ...FIELDS.claimId, required: true }),
    policyId: t.string(FIELDS.policyId),
    lossDate: t.field({ ...FIELDS.lossDate, required: true }),
    reportDate: t.field({ ...FIELDS.reportDate, required: true }),
    transactionDate: t.field({ ...FIELDS.transactionDate, required: true }),
    status: t.field({ ...FIELDS.status, required: true }),
    paid: t.float({ ...FIELDS.paid, ...ZERO_IF_LEFT_OUT }),
    caseReserve: t.float({ ...FIELDS.caseReserve, ...ZERO_IF_LEFT_OUT }),
    alae: t.float({ ...FIELDS.alae, ...ZERO_IF_LEFT_OUT }),
    recovery: t.float({ ...FIELDS.recovery, ...ZERO_IF_LEFT_OUT }),
    levels: t.field({ ...FIELDS.levels, type: [LevelInput] }),
  }),
});

const ClaimPageRef = ledgerPageRef('ClaimPage', ClaimTransactionRef);

builder.objectField(BookRef, 'claims', (t) =>
  t.field({
    type: ClaimPageRef,
    description: 'The claim ledger, a page at a time.',
    args: PAGE_ARGUMENTS,
    resolve: async (book, page) => ledgerPage((await book.data()).claims, claimRecordAt, page),
  }),
);
