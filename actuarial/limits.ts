/** Bounds on what a book holds and a method computes, set above what a rate review needs. */
export const LIMITS = {
  firstYear: 1900,
  lastYear: 2199,
  /** A century of months. */
  periodsInRange: 1200,
  ageMonths: 1200,
  /** Origins x ages of one triangle: 50 years by month. */
  triangleCells: 360_000,
  policyTermMonths: 360,
  earningPatternSlices: 366,
  rateChanges: 1000,
  /** Rate level groups: of one period, and of all the periods in one table of on-level factors. */
  groupsInPeriod: 2000,
  groupsInTable: 100_000,
  /** Of each kind of summary row: exposures, ultimates, relativities, index points and so on. */
  rows: 200_000,
  ratingVariables: 50,
  /** Of each ledger: as many as docs/performance.md measures. */
  ledgerRecords: 10_000_000,
  simulatedYears: 20,
  simulatedPolicies: 15_000_000,
  /** Expected claims of one simulated book, each of up to two records. */
  simulatedClaims: 3_000_000,
  /** Of a list that is read a page at a time. */
  pageLength: 10_000,
  sensitivityRanges: 50,
  nameLength: 200,
  textLength: 10_000,
  /** The size of any one amount, which keeps every sum and square finite. */
  amount: 1e18,
} as const;
