import { clamp, sum } from '../arithmetic.ts';
import type { IndexPoint, OperatingRow } from '../book/rows.ts';
import { middle, type Span } from '../time/instant.ts';
import { spanOf } from '../time/period.ts';
import { lossCostAt, type ClaimModel } from './claim-model.ts';
import { quartersOf, risksOf, type Cohort } from './cohorts.ts';
import { toCents } from './rates.ts';
import { HISTORY_END, TERM_MONTHS } from './timeline.ts';
import { PROVISIONS } from './truth.ts';

// What an actuary would bring beside the ledgers. It follows expected values, and has no noise.

const VARIABLE_EXPENSE_SHARES = { commission: 0.7, otherAcquisition: 0.15, taxes: 0.15 };
const RETENTION = 0.85;
const CLOSE_RATIO = 0.25;

export function operatingFigures(cohorts: readonly Cohort[], model: ClaimModel): OperatingRow[] {
  return quartersOf(cohorts).map((period) => {
    const quarter = spanOf(period, 12);
    return { period, ...expenses(cohorts, model, quarter), ...sales(cohorts, quarter) };
  });
}

/** The cost of one unchanging risk. Like any outside index, it knows nothing of the book's mix. */
export function costIndex(cohorts: readonly Cohort[], model: ClaimModel): IndexPoint[] {
  const base = lossCostAt(model, HISTORY_END);
  return quartersOf(cohorts).map((period) => ({
    index: 'Simulated claim cost index',
    period,
    value: (100 * lossCostAt(model, middle(spanOf(period, 12)))) / base,
  }));
}

type Figures = Omit<OperatingRow, 'period'>;

function expenses(cohorts: readonly Cohort[], model: ClaimModel, quarter: Span): Figures {
  const writtenPremium = sum(writtenIn(cohorts, quarter).map(premiumOf));
  const variable = writtenPremium * PROVISIONS.variableExpenseRatio;
  const earnedPremium = sum(
    cohorts.map((cohort) => (premiumOf(cohort) * monthsCovered(cohort, quarter)) / TERM_MONTHS),
  );
  const riskMonths = sum(cohorts.map((cohort) => risksOf(cohort) * monthsCovered(cohort, quarter)));
  const losses = riskMonths * lossCostAt(model, middle(quarter));

  return {
    commission: toCents(variable * VARIABLE_EXPENSE_SHARES.commission),
    otherAcquisition: toCents(variable * VARIABLE_EXPENSE_SHARES.otherAcquisition),
    taxes: toCents(variable * VARIABLE_EXPENSE_SHARES.taxes),
    generalExpense: toCents(earnedPremium * PROVISIONS.fixedExpenseRatio),
    lossAdjustmentExpense: toCents(losses * PROVISIONS.laeRatio),
  };
}

function sales(cohorts: readonly Cohort[], quarter: Span): Figures {
  const policiesIn = (span: Span): number =>
    Math.round(sum(writtenIn(cohorts, span).map(({ policies }) => policies)));

  const written = policiesIn(quarter);
  const expiring = policiesIn({
    start: quarter.start - TERM_MONTHS,
    end: quarter.end - TERM_MONTHS,
  });
  const renewed = Math.round(RETENTION * Math.min(expiring, written));
  return {
    policiesUpForRenewal: expiring,
    policiesRenewed: renewed,
    quotes: (written - renewed) / CLOSE_RATIO,
    acceptedQuotes: written - renewed,
  };
}

function writtenIn(cohorts: readonly Cohort[], { start, end }: Span): Cohort[] {
  return cohorts.filter(({ month }) => start <= month && month < end);
}

function premiumOf(cohort: Cohort): number {
  return risksOf(cohort) * cohort.baseRate;
}

function monthsCovered({ month }: Cohort, { start, end }: Span): number {
  const written = month + 0.5;
  return clamp(written + TERM_MONTHS, start, end) - clamp(written, start, end);
}
