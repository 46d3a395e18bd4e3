import { z } from 'zod';
import type { Book } from '../../actuarial/book/book.ts';
import { nameShape, textShape } from '../../actuarial/book/fields.ts';
import { settingsShape, type Settings } from '../../actuarial/book/settings.ts';
import { parse } from '../../actuarial/parse.ts';
import type { Database } from '../database.ts';
import { pathOf, type Fields, type Json, type Write } from '../../actuarial/patch/fields.ts';
import { cellWrites } from './cell-fields.ts';
import { LEDGERS, ledgerWrites, type LedgerPatch } from './ledger-fields.ts';
import { planWrites, type PlanPatch } from './plan-fields.ts';
import { rateChangeWrites, type RateChangePatch } from './rate-change-fields.ts';
import { ROW_TABLES, type RowPatch } from './row-fields.ts';

type RowPatches = {
  readonly [Name in keyof typeof ROW_TABLES | 'cells']?:
    readonly RowPatch<Book[Name][number]>[] | null;
};

/** Any change to a book. What is left out keeps its value; null clears it, or restores its default. */
export interface BookPatch extends RowPatches {
  readonly name?: string | null;
  readonly description?: string | null;
  readonly settings?: RowPatch<Settings>;
  readonly rateChanges?: readonly RateChangePatch[] | null;
  readonly ratingPlans?: readonly PlanPatch[] | null;
  readonly policies?: LedgerPatch<Book['policies']>;
  readonly claims?: LedgerPatch<Book['claims']>;
}

/** The patch that gives a new book all of this one's data. */
export function wholeBook({ policies, claims, ...summaries }: Book): BookPatch {
  return { ...summaries, policies: { records: policies }, claims: { records: claims } };
}

export function bookWrites(db: Database, fields: Fields, patch: BookPatch): Write[] {
  return [
    ...headingWrites(patch),
    ...settingWrites(patch.settings ?? {}),
    ...rateChangeWrites(fields, patch.rateChanges ?? []),
    ...planWrites(fields, patch.ratingPlans ?? []),
    ...cellWrites(fields, patch.cells ?? []),
    ...ROW_TABLES.exposures.writes(patch.exposures ?? []),
    ...ROW_TABLES.ultimates.writes(patch.ultimates ?? []),
    ...ROW_TABLES.operatingFigures.writes(patch.operatingFigures ?? []),
    ...ROW_TABLES.lossFigures.writes(patch.lossFigures ?? []),
    ...ROW_TABLES.indexPoints.writes(patch.indexPoints ?? []),
    ...LEDGERS.flatMap((name) => ledgerWrites(db, fields, name, patch[name])),
  ];
}

const descriptionShape = z.optional(textShape);

function headingWrites({ name, description }: BookPatch): Write[] {
  const writes: Write[] = [];
  if (name !== undefined) writes.push(['name', parse(nameShape, name ?? '', 'name')]);
  if (description !== undefined)
    writes.push(['description', parse(descriptionShape, description, 'description') || null]);
  return writes;
}

function settingWrites(patch: RowPatch<Settings>): Write[] {
  const settings = parse(settingsShape, patch);
  const names = Object.keys(settingsShape.shape) as (keyof Settings)[];
  return names
    .filter((name) => patch[name] !== undefined)
    .map((name) => [
      pathOf('settings', name),
      patch[name] === null ? null : (settings[name] as Json),
    ]);
}
