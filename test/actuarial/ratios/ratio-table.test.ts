import { describe, expect, it } from 'vitest';
import { ratioTable } from '../../../actuarial/ratios/ratio-table.ts';
import { bookOf, codesOf } from '../premium/books.ts';

const claim = (claimId, transactionDate, rest) => ({
  claimId,
  lossDate: '2020-02-01',
  reportDate: '2020-02-01',
  transactionDate,
  status: 'OPEN',
  ...rest,
});

const YEAR = {
  valuationDate: '2020-12-31',
  exposures: [
    {
      period: '2020',
      writtenExposure: 50,
      earnedExposure: 40,
      writtenPremium: 1250,
      earnedPremium: 800,
    },
  ],
  claims: [
    claim('1', '2020-03-01', { paid: 100, alae: 12, status: 'CLOSED' }),
    claim('2', '2020-04-01', { paid: 80, caseReserve: 300 }),
  ],
};
const OPERATIONS = {
  period: '2020',
  lossAdjustmentExpense: 48,
  commission: 125,
  otherAcquisition: 50,
  taxes: 25,
  generalExpense: 40,
  policiesUpForRenewal: 40,
  policiesRenewed: 34,
  quotes: 80,
  acceptedQuotes: 16,
};

const years = (input) => ratioTable(bookOf(input), 'YEAR');

describe('the basic ratios', () => {
  it('agree with a hand calculation', () => {
    const [year] = years({ ...YEAR, operatingFigures: [OPERATIONS] });
    const expected = {
      frequency: 0.05,
      paidSeverity: 100,
      reportedSeverity: 240,
      purePremium: 12,
      averageWrittenPremium: 25,
      averageEarnedPremium: 20,
      lossRatio: 0.6,
      laeRatio: 0.1,
      underwritingExpenseRatio: 0.16 + 0.05,
      operatingExpenseRatio: 0.27,
      combinedRatio: 0.87,
      tradeCombinedRatio: 0.66 + 0.192,
      underwritingProfit: 32,
      retentionRatio: 0.85,
      closeRatio: 0.2,
    };
    for (const [name, value] of Object.entries(expected))
      expect(year[name], name).toBeCloseTo(value, 10);
    expect(year.notes).toEqual([]);
  });

  it('have no combined ratio without expenses', () => {
    expect(years(YEAR)[0]).toMatchObject({
      lossRatio: 0.6,
      combinedRatio: null,
      underwritingProfit: null,
    });
  });

  it('say which expenses they take as 0, and when ALAE stands in', () => {
    const [year] = years({ ...YEAR, operatingFigures: [{ period: '2020', commission: 125 }] });
    expect(year.combinedRatio).toBeCloseTo(0.6 + 12 / 800 + 0.1, 10);
    expect(codesOf(year)).toEqual(['ALAE_AS_LAE', 'EXPENSE_TAKEN_AS_ZERO']);
  });

  it('add up finer rows only where they fill the period', () => {
    const operatingFigures = ['2020-H1', '2020-Q3', '2020-Q4', '2021-H1', '2022'].map((period) => ({
      period,
      quotes: 10,
      acceptedQuotes: period === '2020-H1' ? 7 : 1,
    }));
    expect(years({ operatingFigures }).map(({ closeRatio }) => closeRatio)).toEqual([
      0.3,
      null,
      0.1,
    ]);
  });

  it('do not set a year of losses against part of its premium', () => {
    const exposures = [{ period: '2020-H1', earnedPremium: 400 }];
    expect(years({ ...YEAR, exposures })[0]).toMatchObject({
      lossRatio: null,
      reportedSeverity: 240,
    });
  });

  it('warn when the claims stop before the premium does', () => {
    expect(codesOf(years({ ...YEAR, valuationDate: undefined })[0])).toContain('LOSSES_END_EARLY');
  });

  it('use the table of loss figures where there are no claims', () => {
    const lossFigures = [{ period: '2020', earnedExposure: 200, claimCount: 10, losses: 5000 }];
    expect(years({ lossFigures })[0]).toMatchObject({ frequency: 0.05, purePremium: 25 });
  });

  it('say what to bring to an empty book', () => {
    expect(() => years({})).toThrow(/Add premium and exposure/);
  });
});
