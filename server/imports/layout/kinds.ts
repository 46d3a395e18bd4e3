import { MEASURES } from '../../../actuarial/book/rows.ts';
import type { Kind } from '../options.ts';
import type { Field } from './field.ts';
import { CLAIM_FIELDS, POLICY_FIELDS } from './ledger-fields.ts';
import {
  INDEX_FIELDS,
  PERIOD_FIELDS,
  RATE_CHANGE_FIELDS,
  RATING_PLAN_FIELDS,
  SCHEDULE_P_FIELDS,
  TRIANGLE_FIELDS,
} from './summary-fields.ts';

/** One kind of table, and how to know it. */
export interface KindOfTable {
  readonly kind: Kind;
  readonly label: string;
  readonly fields: readonly Field[];
  /** A table has a field from each list. The first list's is its key, which every data row fills. */
  readonly needs: readonly (readonly string[])[];
  /** Words of a title or a sheet's name that announce it, so that plainer headers will do. */
  readonly title?: RegExp;
}

export const PREMIUM_FIGURES = [
  'earnedPremium',
  'writtenPremium',
  'premium',
  'earnedExposure',
  'writtenExposure',
  'exposure',
] as const;
export const LOSS_FIGURES = [
  'losses',
  'claimCount',
  'frequency',
  'severity',
  'purePremium',
] as const;
export const OPERATING_FIGURES = [
  'lossAdjustmentExpense',
  'commission',
  'otherAcquisition',
  'taxes',
  'generalExpense',
  'policiesUpForRenewal',
  'policiesRenewed',
  'quotes',
  'acceptedQuotes',
] as const;

/** The most particular first. */
export const KINDS_OF_TABLE: readonly KindOfTable[] = [
  {
    kind: 'SCHEDULE_P',
    label: 'Schedule P',
    fields: SCHEDULE_P_FIELDS,
    needs: [['origin'], ['companyCode'], ['lag'], ['paid'], ['incurred'], ['bulk']],
  },
  {
    kind: 'CLAIMS',
    label: 'Claim ledger',
    fields: CLAIM_FIELDS,
    needs: [['lossDate'], ['claimId'], ['paid', 'paidPart', 'caseReserve', 'incurred']],
  },
  {
    kind: 'POLICIES',
    label: 'Policy ledger',
    fields: POLICY_FIELDS,
    needs: [['effectiveDate'], ['policyId'], ['premium']],
  },
  {
    kind: 'TRIANGLE',
    label: 'Triangle',
    fields: TRIANGLE_FIELDS,
    needs: [
      ['origin'],
      ['development', 'atAge'],
      ['value', 'atAge', ...MEASURES, 'reported', 'writtenPremium'],
    ],
  },
  {
    kind: 'RATING_PLAN',
    label: 'Rating plan',
    fields: RATING_PLAN_FIELDS,
    needs: [['relativity'], ['level']],
  },
  {
    kind: 'RATE_CHANGES',
    label: 'Rate changes',
    fields: RATE_CHANGE_FIELDS,
    needs: [['effectiveDate'], ['change', 'factor', 'rateIndex']],
  },
  {
    kind: 'ULTIMATES',
    label: 'Ultimate losses',
    fields: PERIOD_FIELDS,
    needs: [['period'], ['ultimate']],
    title: /\bultimate\b/,
  },
  {
    kind: 'LOSS_FIGURES',
    label: 'Calendar-period losses',
    fields: PERIOD_FIELDS,
    needs: [['period'], LOSS_FIGURES],
  },
  {
    kind: 'EXPOSURES',
    label: 'Exposure and premium',
    fields: PERIOD_FIELDS,
    needs: [['period'], PREMIUM_FIGURES],
  },
  {
    kind: 'OPERATING_FIGURES',
    label: 'Operating figures',
    fields: PERIOD_FIELDS,
    needs: [['period'], OPERATING_FIGURES],
  },
  {
    kind: 'INDEX',
    label: 'Trend index',
    fields: INDEX_FIELDS,
    needs: [['period'], ['index', 'indexName', 'indexInPart']],
    title: /\b(cpi|ppi|(price|cost|wage|trend) index|inflation)\b/,
  },
];

export function isLedger({ kind }: KindOfTable): boolean {
  return kind === 'POLICIES' || kind === 'CLAIMS';
}
