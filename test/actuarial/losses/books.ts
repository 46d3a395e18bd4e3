import { expect } from 'vitest';
import { EMPTY_BOOK, type Book } from '../../../actuarial/book/book.ts';
import { cellShape, exposureRowShape, givenUltimateShape } from '../../../actuarial/book/rows.ts';
import { settingsShape } from '../../../actuarial/book/settings.ts';
import { claimLedger, claimRecordShape } from '../../../actuarial/ledger/claim-ledger.ts';
import { policyLedger, policyRecordShape } from '../../../actuarial/ledger/policy-ledger.ts';
import { bookTriangle } from '../../../actuarial/losses/book-triangle.ts';
import { period, shiftPeriod } from '../../../actuarial/time/period.ts';

/** A book from plain rows and records. */
export function bookOf({
  cells = [],
  exposures = [],
  ultimates = [],
  policies = [],
  claims = [],
  ...settings
}): Book {
  return {
    ...EMPTY_BOOK,
    settings: settingsShape.parse(settings),
    cells,
    exposures: exposures.map((row) => exposureRowShape.parse(row)),
    ultimates: ultimates.map((row) => givenUltimateShape.parse(row)),
    policies: policyLedger(policies.map((record) => policyRecordShape.parse(record))),
    claims: claimLedger(claims.map((record) => claimRecordShape.parse(record))),
  };
}

/** Cells from a row an origin, at ages `step`, 2 x `step` and so on. Null leaves a cell out. */
export function cellsOf(first, rows, { step = 12, measure = 'PAID_LOSS', ...rest } = {}) {
  return rows.flatMap((row, at) =>
    row.flatMap((value, column) => {
      const origin = shiftPeriod(period(first), at);
      const age = step * (column + 1);
      return value === null ? [] : [cellShape.parse({ measure, origin, age, value, ...rest })];
    }),
  );
}

/** Paid cells from [origin, age, value]. */
export function cellsAt(...cells) {
  return cells.map(([origin, age, value]) =>
    cellShape.parse({ measure: 'PAID_LOSS', origin, age, value }),
  );
}

/** One figure for each of a run of periods. */
export function rowsOf(field, first, values) {
  return values.map((value, at) => ({ period: shiftPeriod(period(first), at), [field]: value }));
}

export function triangleIn(book, request = {}) {
  return bookTriangle(book, { measure: 'PAID_LOSS', basis: 'ACCIDENT', grain: 'YEAR', ...request });
}

export function triangleOf(first, rows, options = {}) {
  return triangleIn(bookOf({ cells: cellsOf(first, rows, options) }));
}

/** A claim's records, each [transaction date, fields]. It is reported on its first. */
export function claim(claimId, lossDate, records, shared = {}) {
  return records.map(([transactionDate, fields]) => ({
    ...{ claimId, lossDate, reportDate: records[0][0], transactionDate, status: 'OPEN' },
    ...shared,
    ...fields,
  }));
}

export function policy(policyId, effectiveDate, expirationDate, fields = {}) {
  return { policyId, effectiveDate, expirationDate, exposure: 1, premium: 100, ...fields };
}

/** Matches numbers, in lists of any depth, to so many decimal places. */
export function near(expected, places = 9) {
  if (Array.isArray(expected)) return expected.map((part) => near(part, places));
  return expected === null ? null : expect.closeTo(expected, places);
}

export function codes({ notes }) {
  return notes.map(({ code }) => code);
}
