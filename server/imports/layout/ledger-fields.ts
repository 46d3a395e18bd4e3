import { field, repeating, SEGMENT, VARIABLE } from './field.ts';

const POLICY_ID = field('policyId', 'text', 'policy id|number|code', 'policy');
const ON_BASIS = 'gross|direct|net?';

export const POLICY_FIELDS = [
  POLICY_ID,
  field(
    'effectiveDate',
    'date',
    'policy|term? effective|inception date?',
    'policy|term|cover? start|from date?',
  ),
  field(
    'expirationDate',
    'date',
    'policy|term? expiration|exp date?',
    'policy|term|cover? end|to|through|thru date?',
  ),
  field('termMonths', 'average', 'policy? term length? month?'),
  field(
    'transactionDate',
    'date',
    'transaction|endorsement|change effective date?',
    'transaction|endorsement|change date',
  ),
  field(
    'bookedDate',
    'date',
    'transaction? booked date',
    'booked on?',
    'written|issue|issued date',
    'transaction date',
  ),
  field('cancellationDate', 'date', 'policy? cancellation effective? date'),
  field(
    'exposure',
    'quantity',
    'written exposure|exp unit?',
    'exposure unit|count?',
    'written? car|house|policy year',
    'payroll|unit',
  ),
  field(
    'premium',
    'money',
    'written premium',
    `written premium ${ON_BASIS}`,
    `transaction|policy|term? premium change? ${ON_BASIS}`,
    'annual premium written?',
  ),
  VARIABLE,
  SEGMENT,
];

const WHEN = 'cumulative|incremental|transaction?';

export const CLAIM_FIELDS = [
  field('claimId', 'text', 'claim id|number|code', 'claim', 'file|loss|occurrence id|number'),
  POLICY_ID,
  field(
    'lossDate',
    'date',
    'claim? loss|accident|occurrence|incident|injury|event date',
    'incurred date',
    'occurred',
  ),
  field(
    'reportDate',
    'date',
    'claim|loss? report date',
    'claim? open|opened|received date',
    'report on',
  ),
  field(
    'transactionDate',
    'date',
    'transaction date',
    'paid|booked|activity|movement date',
    'date',
  ),
  field('valuationDate', 'date', 'valuation date?'),
  field('closedDate', 'date', 'claim? closed date', 'closed on'),
  field(
    'status',
    'text',
    'claim? status code?',
    'open closed',
    /^(claim|is)?(open|closed)(flag|ind|indicator)?$/,
  ),
  field('paid', 'money', `paid loss ${WHEN} gross?`, `paid claim? ${WHEN} gross?`),
  repeating(
    field('paidPart', 'money', `paid indemnity|medical loss? ${WHEN}`),
    'Part of paid (added up)',
  ),
  field('caseReserve', 'money', 'case|reserve|outstanding|unpaid loss|claim? balance|end|current?'),
  repeating(
    field('reservePart', 'money', 'case|reserve|outstanding indemnity|medical loss?'),
    'Part of case reserve (added up)',
  ),
  field('reserveChange', 'money', 'case|reserve|outstanding change|movement|incremental loss?'),
  field(
    'incurred',
    'money',
    'incurred case? loss|claim? cumulative? gross?',
    'report loss cumulative?',
  ),
  field('alae', 'money', `alae paid? ${WHEN}`, `expense|lae paid? ${WHEN}`, `exp paid ${WHEN}`),
  repeating(
    field('recovery', 'money', `recovery|salvage|subrogation received? ${WHEN}`),
    'Recovery (added up)',
  ),
  VARIABLE,
  SEGMENT,
];
