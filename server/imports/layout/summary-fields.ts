import { AT_AGE, field, repeating, SEGMENT, VARIABLE } from './field.ts';

const LENGTH = 'year|quarter|month|half|period';
const BASIS = 'accident|policy|report|underwriting|origin|loss|occurrence';
const ON_BASIS = 'gross|direct|net?';
const TO_DATE = `cumulative|incremental? ${ON_BASIS}`;

/** Where a table has no rating levels, any of these tells one book's rows from another's. */
const ANY_SEGMENT = {
  ...SEGMENT,
  rankOf: field(
    'segment',
    'text',
    'segment|book|line|business|company|state|cover|product|program|region|territory|class|peril|entity|portfolio name|code?',
  ).rankOf,
};

/** Beside a column of years: Q1, 3 or March. */
const PART_OF_YEAR = field(
  'partOfYear',
  'text',
  new RegExp(`^(cal|calendar|fiscal|acc|${BASIS})?(quarter|qtr|month|mo|half)$`),
);

const PREMIUM_FIELDS = [
  field('earnedPremium', 'money', 'earned premium calendar? year?', `earned premium ${ON_BASIS}`),
  field(
    'writtenPremium',
    'money',
    'written premium calendar? year?',
    `written premium ${ON_BASIS}`,
  ),
  field('premium', 'money', `premium ${ON_BASIS}`),
  field(
    'earnedExposure',
    'quantity',
    'earned exposure|exp unit?',
    'earned car|house|policy year?',
    'earned payroll',
  ),
  field(
    'writtenExposure',
    'quantity',
    'written exposure|exp unit?',
    'written car|house|policy year?',
    'written payroll',
  ),
  field('exposure', 'quantity', 'exposure unit?', 'car|house year', 'payroll'),
];

export const TRIANGLE_FIELDS = [
  field(
    'origin',
    'period',
    `${BASIS} ${LENGTH} end|start?`,
    'origin date?',
    `fiscal? ${LENGTH} end?`,
    `${BASIS} date`,
  ),
  PART_OF_YEAR,
  field(
    'development',
    'age',
    `development|age|lag ${LENGTH}?`,
    `valuation date|end? ${LENGTH}? age?`,
    'development date',
    `calendar|paid|transaction ${LENGTH} end?`,
    /^months$/,
  ),
  AT_AGE,
  field(
    'PAID_LOSS',
    'money',
    'cumulative paid loss?',
    `paid loss? ${TO_DATE}`,
    `paid claim ${TO_DATE}`,
    `paid loss alae|lae ${TO_DATE}`,
  ),
  field(
    'REPORTED_LOSS',
    'money',
    'cumulative report loss',
    `report loss incurred? ${TO_DATE}`,
    'cumulative incurred loss?',
    `incurred case? loss|claim? ${TO_DATE}`,
    `report|incurred loss alae|lae ${TO_DATE}`,
  ),
  field('CASE_RESERVE', 'money', `case|reserve|outstanding loss|claim? ${ON_BASIS}`),
  field('PAID_ALAE', 'money', `alae paid? ${TO_DATE}`, `paid expense ${TO_DATE}`),
  field('RECOVERIES', 'money', `recovery|salvage|subrogation received? ${TO_DATE}`),
  field(
    'REPORTED_COUNT',
    'quantity',
    `report|incurred count|number claim? ${TO_DATE}`,
    `claim count|number ${TO_DATE}`,
    `count ${TO_DATE}`,
  ),
  {
    ...field('reported', 'money', `report claim? ${TO_DATE}`),
    label: 'Reported (a count if incurred loss is given too)',
  },
  field('CLOSED_COUNT', 'quantity', `closed claim? count|number? ${TO_DATE}`),
  field(
    'PAID_COUNT',
    'quantity',
    `paid count|number claim? closed? with? ${TO_DATE}`,
    `closed paid with? claim? ${TO_DATE}`,
  ),
  field('value', 'money', 'value|amount|loss|claim|cumulative|incremental'),
  field('measure', 'text', 'measure|metric|variable|triangle|type|item data|loss? name?'),
  ...PREMIUM_FIELDS,
  ANY_SEGMENT,
];

export const RATE_CHANGE_FIELDS = [
  field(
    'effectiveDate',
    'date',
    'rate? change? effective date?',
    'rate? change|revision|implementation|start date',
    'renewal effective? date',
    'date',
    'from',
  ),
  field(
    'change',
    'ratio',
    'rate? level? change|increase|revision overall? average? percent? approved|implemented?',
    'rate? level? impact|effect|adjustment overall? percent?',
    'rate? percent approved|implemented|filed?',
    /^(?!.*(cum|indicat|propos|request|date|eff|type|desc|reason|factor|index|prem|expos|id$|no$)).*(change|chg|impact)/,
    'rate',
  ),
  field('factor', 'ratio', 'rate? level? change? factor|multiplier'),
  field('rateIndex', 'index', 'cumulative rate? level? index|factor?', 'rate level|index'),
  field(
    'scope',
    'text',
    'scope|applies|applied|application to?',
    'rate? change? type|basis',
    'in force',
    'law change?',
  ),
  ANY_SEGMENT,
];

const PERIOD_KEYS = [
  field(
    'period',
    'period',
    `calendar|fiscal|experience|${BASIS}? ${LENGTH} end|start? date?`,
    'origin',
    'date',
  ),
  PART_OF_YEAR,
];

/** One table by period may hold any of these together. */
export const PERIOD_FIELDS = [
  ...PERIOD_KEYS,
  ...PREMIUM_FIELDS,
  field(
    'ultimate',
    'money',
    'selected ultimate loss|claim? alae|lae?',
    `ultimate loss|claim? alae|lae? estimated|projected? incurred? ${ON_BASIS}`,
  ),
  field(
    'claimCount',
    'quantity',
    'claim? count|number paid|closed|report?',
    'closed claim',
    'claim',
  ),
  field(
    'losses',
    'money',
    `paid loss|claim? alae? ${ON_BASIS}`,
    `loss incurred|report? alae? ${ON_BASIS}`,
    'incurred claim?',
  ),
  field('frequency', 'ratio', 'frequency claim? paid|closed|report? percent?'),
  field(
    'severity',
    'average',
    'severity claim? average? paid|closed|report?',
    'average claim cost|size',
  ),
  field('purePremium', 'average', 'pure premium paid|report?', 'loss cost paid|report|average?'),
  field('lossAdjustmentExpense', 'money', 'lae expense? incurred|paid?', 'loss adjustment expense'),
  field('commission', 'money', 'commission brokerage? expense?'),
  field('otherAcquisition', 'money', 'other? acquisition expense|cost?'),
  field('taxes', 'money', 'tax premium? licenses|licences? fee?'),
  field('generalExpense', 'money', 'general expense?'),
  field(
    'policiesUpForRenewal',
    'quantity',
    'policy? up|due|eligible|offered renewal',
    'policy? expiring',
  ),
  field('policiesRenewed', 'quantity', 'policy? renewed', 'renewal'),
  field('quotes', 'quantity', 'quote count|number|issued?'),
  field('acceptedQuotes', 'quantity', 'quote? accepted|bound count|number?'),
  VARIABLE,
  SEGMENT,
];

export const INDEX_FIELDS = [
  ...PERIOD_KEYS,
  field('indexName', 'text', 'index|series name|id', 'series'),
  repeating(
    field(
      'index',
      'index',
      /^(?!.*(change|chg|ratelevel|rateindex|cumulative)).*(cpi|ppi|index|deflator)/,
    ),
    'Index (named by its header)',
  ),
  field('value', 'index', 'value'),
  repeating(field('indexInPart', 'index'), 'Index in the month or quarter of the header'),
  SEGMENT,
];

export const RATING_PLAN_FIELDS = [
  field(
    'variable',
    'text',
    'rating? variable|characteristic name?',
    'rating? factor name',
    'table',
  ),
  field('level', 'text', 'rating|variable? level|band|category|code|option', 'value'),
  field(
    'relativity',
    'ratio',
    'current? rate|rating? relativity|differential',
    'current? rate|rating? factor|multiplier',
    'value',
    /(relativity|factor)$/,
  ),
  field('scale', 'text', 'scale|interpolation'),
  field('effectiveDate', 'date', 'version? effective date?'),
  SEGMENT,
];

/** The CAS's files add a suffix for the line to each amount: CumPaidLoss_D, IncurLoss_h1. */
export const SCHEDULE_P_FIELDS = [
  field('companyCode', 'text', /^grcode$/),
  field('companyName', 'text', /^grname$/),
  field('line', 'text', /^lob$/),
  field('origin', 'period', /^accidentyear$/),
  field('lag', 'age', /^developmentlag$/),
  field('incurred', 'money', /^incur(red)?loss(es)?([a-z]\d?)?$/),
  field('paid', 'money', /^cumpaidloss([a-z]\d?)?$/),
  field('bulk', 'money', /^bulkloss([a-z]\d?)?$/),
  field('earnedPremium', 'money', /^earnedpremnet([a-z]\d?)?$/),
];
