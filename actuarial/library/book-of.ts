import { z } from 'zod';
import type { Book } from '../book/book.ts';
import { checkNumericLevels, ratingPlanShape, relativityShape } from '../book/rating-plan.ts';
import * as rows from '../book/rows.ts';
import { settingsShape } from '../book/settings.ts';
import { claimLedger, claimRecordShape } from '../ledger/claim-ledger.ts';
import { policyLedger, policyRecordShape } from '../ledger/policy-ledger.ts';
import { LIMITS } from '../limits.ts';
import { keyedList } from '../losses/development/options.ts';
import { accumulate } from '../losses/triangle/cells.ts';
import { checked } from './input.ts';

/** A table in which these columns pick out one row. */
function table<Row extends z.ZodObject>(
  row: Row,
  ...key: (keyof z.output<Row>)[]
): z.ZodDefault<z.ZodArray<Row>> {
  const keyOf = (entry: z.output<Row>): string => JSON.stringify(key.map((name) => entry[name]));
  return keyedList(row, LIMITS.rows, keyOf).default([]);
}

const bookShape = z.object({
  settings: settingsShape.prefault({}),
  rateChanges: z
    .array(rows.rateChangeShape.omit({ id: true }))
    .max(LIMITS.rateChanges)
    .default([]),
  ratingPlans: table(
    ratingPlanShape.extend({ relativities: table(relativityShape, 'variable', 'level') }),
    'effectiveDate',
  ),
  exposures: table(rows.exposureRowShape, 'period', 'aggregation', 'levels'),
  cells: table(rows.cellShape, 'measure', 'basis', 'origin', 'age'),
  ultimates: table(rows.givenUltimateShape, 'origin', 'basis', 'levels'),
  operatingFigures: table(rows.operatingRowShape, 'period'),
  lossFigures: table(rows.lossFigureRowShape, 'period'),
  indexPoints: table(rows.indexPointShape, 'index', 'period'),
  policies: z.array(policyRecordShape).default([]),
  claims: z.array(claimRecordShape).default([]),
});

export type BookInput = z.input<typeof bookShape>;

/** A book from plain rows, in any order. */
export function bookOf(input: BookInput): Book {
  const book = checked(bookShape, input, 'book');
  book.ratingPlans.forEach(checkNumericLevels);
  return {
    ...book,
    rateChanges: byDate(book.rateChanges).map((change, i) => ({ ...change, id: String(i + 1) })),
    ratingPlans: byDate(book.ratingPlans),
    cells: accumulate(book.cells),
    policies: policyLedger(book.policies),
    claims: claimLedger(book.claims),
  };
}

function byDate<Dated extends { readonly effectiveDate?: string }>(
  list: readonly Dated[],
): Dated[] {
  return list.toSorted((a, b) => (a.effectiveDate ?? '').localeCompare(b.effectiveDate ?? ''));
}
