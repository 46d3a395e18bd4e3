import { graphql, type FragmentOf } from '../../graphql.ts';
import { AMOUNT, FACTOR, MONEY, PERCENT, type Format } from '../../kit/format/format.ts';
import type { Term } from '../../kit/surroundings.ts';
import { term, worked } from '../terms.ts';

export const RATIO_PERIOD = graphql(`
  fragment RatioPeriodParts on RatioPeriod {
    period
    notes {
      message
    }
    writtenExposure
    earnedExposure
    writtenPremium
    earnedPremium
    losses
    reportedCount
    paidOnClosed
    closedCount
    lossAdjustmentExpense
    acquisitionExpense
    generalExpense
    policiesUpForRenewal
    policiesRenewed
    quotes
    acceptedQuotes
    frequency
    paidSeverity
    reportedSeverity
    purePremium
    averageWrittenPremium
    averageEarnedPremium
    lossRatio
    laeRatio
    underwritingExpenseRatio
    operatingExpenseRatio
    combinedRatio
    tradeCombinedRatio
    underwritingProfit
    retentionRatio
    closeRatio
  }
`);

export type RatioPeriod = FragmentOf<typeof RATIO_PERIOD>;

const FIGURES = {
  writtenExposure: 'Written exposure',
  earnedExposure: 'Earned exposure',
  writtenPremium: 'Written premium',
  earnedPremium: 'Earned premium',
  losses: 'Reported losses',
  reportedCount: 'Claims reported',
  paidOnClosed: 'Paid on closed claims',
  closedCount: 'Claims closed',
  lossAdjustmentExpense: 'LAE',
  acquisitionExpense: 'Commission, other acquisition and taxes',
  generalExpense: 'General expense',
  policiesUpForRenewal: 'Policies up for renewal',
  policiesRenewed: 'Policies renewed',
  quotes: 'Quotes',
  acceptedQuotes: 'Quotes accepted',
};

type FigureName = keyof typeof FIGURES;
export type RatioName = Exclude<keyof RatioPeriod, FigureName | 'period' | 'notes'>;

/** In a formula, `{name}` is another ratio or a figure. Werner and Modlin, ch. 1. */
export const RATIOS: Record<
  RatioName,
  readonly [label: string, format: Format<number>, formula: string]
> = {
  frequency: ['Frequency', FACTOR, '{reportedCount} ÷ {earnedExposure}'],
  paidSeverity: ['Paid severity', AMOUNT, '{paidOnClosed} ÷ {closedCount}'],
  reportedSeverity: ['Reported severity', AMOUNT, '{losses} ÷ {reportedCount}'],
  purePremium: ['Pure premium', MONEY, '{losses} ÷ {earnedExposure}'],
  averageWrittenPremium: ['Average written premium', MONEY, '{writtenPremium} ÷ {writtenExposure}'],
  averageEarnedPremium: ['Average earned premium', MONEY, '{earnedPremium} ÷ {earnedExposure}'],
  lossRatio: ['Loss ratio', PERCENT, '{losses} ÷ {earnedPremium}'],
  laeRatio: ['LAE ratio', PERCENT, '{lossAdjustmentExpense} ÷ {losses}'],
  underwritingExpenseRatio: [
    'Underwriting expense ratio',
    PERCENT,
    '{acquisitionExpense} ÷ {writtenPremium} + {generalExpense} ÷ {earnedPremium}',
  ],
  operatingExpenseRatio: [
    'Operating expense ratio',
    PERCENT,
    '{underwritingExpenseRatio} + {lossAdjustmentExpense} ÷ {earnedPremium}',
  ],
  combinedRatio: ['Combined ratio', PERCENT, '{lossRatio} + {operatingExpenseRatio}'],
  tradeCombinedRatio: [
    'Combined ratio, trade basis',
    PERCENT,
    '{lossRatio} + {lossAdjustmentExpense} ÷ {earnedPremium} + ({acquisitionExpense} + {generalExpense}) ÷ {writtenPremium}',
  ],
  underwritingProfit: [
    'Underwriting profit',
    AMOUNT,
    '{earnedPremium} − {losses} − {lossAdjustmentExpense} − {acquisitionExpense} − {generalExpense}',
  ],
  retentionRatio: ['Retention', PERCENT, '{policiesRenewed} ÷ {policiesUpForRenewal}'],
  closeRatio: ['Close ratio', PERCENT, '{acceptedQuotes} ÷ {quotes}'],
};

function isRatio(name: RatioName | FigureName): name is RatioName {
  return name in RATIOS;
}

export function ratioTerm(row: RatioPeriod, name: RatioName | FigureName): Term {
  if (!isRatio(name)) return term(`${FIGURES[name]} ${row.period}`, row[name], AMOUNT);

  const [label, format, template] = RATIOS[name];
  const inputs: Term[] = [];
  const formula = template.replace(/\{(\w+)\}/g, (_, part: RatioName | FigureName) => {
    inputs.push(ratioTerm(row, part));
    return isRatio(part) ? RATIOS[part][0] : FIGURES[part];
  });
  return worked(term(`${label} ${row.period}`, row[name], format), formula, inputs);
}
