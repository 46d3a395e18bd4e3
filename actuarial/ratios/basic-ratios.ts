import { ratio } from '../arithmetic.ts';
import { totalOf } from '../losses/triangle/origin-history.ts';

/** Null is unknown, and so is every ratio that needs it. */
type Known = number | null;

/** One period's figures, from which its ratios follow. */
export interface Account {
  readonly writtenExposure: Known;
  readonly earnedExposure: Known;
  readonly writtenPremium: Known;
  readonly earnedPremium: Known;
  /** Reported: paid plus case reserves. */
  readonly losses: Known;
  readonly reportedCount: Known;
  readonly paidOnClosed: Known;
  readonly closedCount: Known;
  readonly lossAdjustmentExpense: Known;
  /** Commission, other acquisition and taxes: what is spent when a policy is written. */
  readonly acquisitionExpense: Known;
  readonly generalExpense: Known;
  readonly policiesUpForRenewal: Known;
  readonly policiesRenewed: Known;
  readonly quotes: Known;
  readonly acceptedQuotes: Known;
}

export type BasicRatios = Readonly<
  Record<
    | 'frequency'
    | 'paidSeverity'
    | 'reportedSeverity'
    | 'purePremium'
    | 'averageWrittenPremium'
    | 'averageEarnedPremium'
    | 'lossRatio'
    | 'laeRatio'
    | 'underwritingExpenseRatio'
    | 'operatingExpenseRatio'
    | 'combinedRatio'
    | 'tradeCombinedRatio'
    | 'underwritingProfit'
    | 'retentionRatio'
    | 'closeRatio',
    Known
  >
>;

/** Werner and Modlin, ch. 1. */
export function basicRatios(account: Account): BasicRatios {
  const { earnedExposure, writtenPremium, earnedPremium, losses } = account;
  const { lossAdjustmentExpense: lae, acquisitionExpense, generalExpense } = account;

  const lossRatio = ratio(losses, earnedPremium);
  const underwritingExpense = totalOf([acquisitionExpense, generalExpense]);
  const underwritingExpenseRatio = totalOf([
    ratio(acquisitionExpense, writtenPremium),
    ratio(generalExpense, earnedPremium),
  ]);
  const operatingExpenseRatio = totalOf([underwritingExpenseRatio, ratio(lae, earnedPremium)]);
  const costs = totalOf([losses, lae, underwritingExpense]);

  return {
    frequency: ratio(account.reportedCount, earnedExposure),
    paidSeverity: ratio(account.paidOnClosed, account.closedCount),
    reportedSeverity: ratio(losses, account.reportedCount),
    purePremium: ratio(losses, earnedExposure),
    averageWrittenPremium: ratio(writtenPremium, account.writtenExposure),
    averageEarnedPremium: ratio(earnedPremium, earnedExposure),
    lossRatio,
    laeRatio: ratio(lae, losses),
    underwritingExpenseRatio,
    operatingExpenseRatio,
    combinedRatio: totalOf([lossRatio, operatingExpenseRatio]),
    tradeCombinedRatio: totalOf([
      lossRatio,
      ratio(lae, earnedPremium),
      ratio(underwritingExpense, writtenPremium),
    ]),
    underwritingProfit: earnedPremium === null || costs === null ? null : earnedPremium - costs,
    retentionRatio: ratio(account.policiesRenewed, account.policiesUpForRenewal),
    closeRatio: ratio(account.acceptedQuotes, account.quotes),
  };
}
