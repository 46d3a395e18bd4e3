import { z } from 'zod';
import type { Book } from '../../../actuarial/book/book.ts';
import { nameShape, textShape } from '../../../actuarial/book/fields.ts';
import { ratingPlanShape } from '../../../actuarial/book/rating-plan.ts';
import * as rows from '../../../actuarial/book/rows.ts';
import { settingsShape } from '../../../actuarial/book/settings.ts';
import { assumptionsShape } from '../../../actuarial/indication/assumptions.ts';
import { LIMITS } from '../../../actuarial/limits.ts';
import type { LedgerName } from '../../../db/ledger/batches.ts';

// A book as lines of JSON, described in docs/exporting.md. People keep these files for years: a
// change that an older release would misread needs a new version, and the old must stay readable.

export const FORMAT = 'onlevel-book';
export const VERSION = 1;

/** Few enough that a line is quickly read, and takes little memory. */
export const RECORDS_A_LINE = 16_384;

export type Heading = z.output<typeof headingShape>;
export const headingShape = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  name: nameShape,
  description: textShape.optional(),
  settings: settingsShape.strict(),
  signOffsLeftOut: z.int().min(0).default(0),
});

export type TableName = Exclude<keyof Book, 'settings' | LedgerName>;
export const ROW_SHAPES = {
  rateChanges: rows.rateChangeShape.strict(),
  ratingPlans: ratingPlanShape.strict(),
  exposures: rows.exposureRowShape.strict(),
  cells: rows.cellShape.strict(),
  ultimates: rows.givenUltimateShape.strict(),
  operatingFigures: rows.operatingRowShape.strict(),
  lossFigures: rows.lossFigureRowShape.strict(),
  indexPoints: rows.indexPointShape.strict(),
} satisfies Record<TableName, z.ZodType>;
export const TABLES = Object.keys(ROW_SHAPES) as TableName[];

export type ScenarioLine = z.output<typeof scenarioShape>;
export const scenarioShape = z.strictObject({
  name: nameShape,
  assumptions: assumptionsShape.strict(),
  rationales: z.array(z.strictObject({ field: nameShape, text: textShape })).max(LIMITS.pageLength),
});

/** The last line, without which a file that was cut short could pass for a smaller book. */
export const endShape = z.strictObject({ lines: z.int() });
